package org.quipu.analysis.flows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quipu.compile.CompiledNet;
import org.quipu.net.Measure;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Measured;
import org.quipu.results.Metric;
import org.quipu.sampling.LawShape;

/**
 * Works out the measures that a model asks for. Half-widths are added, which is wide enough
 * whatever the correlation of the parts. A part that is missing makes the figure NaN.
 */
final class MeasureFigures {
  private static final Estimate NONE = Estimate.point(Double.NaN);

  private record Part(String locationId, Map<Metric, Estimate> metrics) {
    Estimate get(Metric metric) {
      return metrics.getOrDefault(metric, NONE);
    }
  }

  private final CompiledNet net;
  private final Map<String, List<Part>> parts = new HashMap<>();
  private final Map<String, Integer> slots = new HashMap<>();
  private final Map<String, String> colorIds = new HashMap<>();

  private MeasureFigures(NetStructure structure, List<Location> locations) {
    net = structure.net();
    for (CompiledNet.Slot slot : net.slots()) {
      slots.put(slot.id(), slots.size());
      colorIds.put(slot.color().name(), slot.color().id());
    }
    Map<String, String> starts = new HashMap<>();
    structure.flows().forEach(flow -> starts.put(flow.id(), net.slots().get(flow.start()).id()));
    for (Location at : locations) {
      switch (at.kind()) {
        case PLACE, PLACE_QUEUE, TRANSITION, PROBE -> add(at);
        case FLOW ->
            parts
                .computeIfAbsent(
                    Measure.flowFrom(starts.getOrDefault(at.id(), "")), id -> new ArrayList<>())
                .add(new Part(at.id(), at.metrics()));
        default -> {}
      }
    }
  }

  static List<Measured> of(NetStructure structure, List<Location> locations) {
    List<Measure> asked = structure.net().annotations().measures();
    if (asked.isEmpty()) {
      return List.of();
    }
    MeasureFigures figures = new MeasureFigures(structure, locations);
    Map<String, Measured> byName = new LinkedHashMap<>();
    for (Measure measure : asked) {
      byName.merge(
          measure.name(),
          figures.of(measure),
          (first, next) -> Double.isNaN(first.estimate().value()) ? next : first);
    }
    return List.copyOf(byName.values());
  }

  private void add(Location at) {
    parts.put(at.id(), List.of(new Part(at.id(), at.metrics())));
    boolean probe = at.kind() == LocationKind.PROBE;
    if (probe) {
      colorIds.values().forEach(color -> parts.put(Measure.ofProbe(at.id(), color), List.of()));
    }
    for (ColorResults color : at.colors()) {
      Map<Metric, Estimate> metrics = new HashMap<>(color.metrics());
      if (at.kind() == LocationKind.PLACE_QUEUE) {
        metrics.put(Metric.UTILIZATION, utilisation(at, color));
      }
      parts.put(
          probe ? Measure.ofProbe(at.id(), colorIds.getOrDefault(color.name(), "")) : color.id(),
          List.of(new Part(at.id(), metrics)));
    }
  }

  /** Servers keep no account by colour, so this is the utilisation law. */
  private Estimate utilisation(Location place, ColorResults color) {
    Integer slot = slots.get(color.id());
    if (place.colors().size() == 1 || slot == null) {
      return place.metrics().getOrDefault(Metric.UTILIZATION, NONE);
    }
    var service = net.slots().get(slot).service();
    double demand =
        (service == null ? Double.NaN : LawShape.mean(service))
            / net.queues().get(net.placeOf(slot).queue()).servers();
    return times(color.metrics().getOrDefault(Metric.DEPARTURE_THROUGHPUT, NONE), demand);
  }

  private Measured of(Measure measure) {
    List<Part> own = parts(measure.of());
    List<Part> per = parts(measure.per());
    Estimate figure =
        switch (measure.reading()) {
          case POPULATION -> sum(own, Metric.MEAN_POPULATION);
          case ARRIVALS -> sum(own, Metric.ARRIVAL_THROUGHPUT);
          case THROUGHPUT -> sum(own, Metric.DEPARTURE_THROUGHPUT);
          case UTILISATION -> sum(own, Metric.UTILIZATION);
          case TIME -> mean(own, Metric.MEAN_RESIDENCE_TIME);
          case WAITING -> mean(own, Metric.MEAN_WAITING_TIME);
        };
    if (!per.isEmpty()) {
      Estimate rate = sum(per, Metric.ARRIVAL_THROUGHPUT);
      Estimate doubt = new Estimate(0, rate.halfWidth(), rate.confidence());
      figure = times(plus(figure, times(doubt, figure.value() / rate.value())), 1 / rate.value());
    }
    return new Measured(
        measure.name(),
        Double.isFinite(figure.value()) ? figure : NONE,
        Stream.concat(own.stream(), per.stream()).map(Part::locationId).distinct().toList());
  }

  private List<Part> parts(List<String> ids) {
    return ids.stream()
        .flatMap(id -> parts.getOrDefault(id, List.of(new Part(id, Map.of()))).stream())
        .toList();
  }

  private static Estimate sum(List<Part> parts, Metric metric) {
    return parts.stream()
        .map(part -> part.get(metric))
        .reduce(Estimate.point(0), MeasureFigures::plus);
  }

  private static Estimate mean(List<Part> parts, Metric metric) {
    double all = sum(parts, Metric.DEPARTURE_THROUGHPUT).value();
    List<Part> passed =
        parts.stream().filter(part -> part.get(Metric.DEPARTURE_THROUGHPUT).value() != 0).toList();
    Estimate mean = passed.isEmpty() ? NONE : Estimate.point(0);
    for (Part part : passed) {
      double share = part.get(Metric.DEPARTURE_THROUGHPUT).value() / all;
      mean = plus(mean, times(part.get(metric), share));
    }
    // The shares are estimates too, which matters as far as the parts' times differ.
    double middle = mean.value();
    for (Part part : passed) {
      Estimate rate = part.get(Metric.DEPARTURE_THROUGHPUT);
      Estimate doubt = new Estimate(0, rate.halfWidth(), rate.confidence());
      mean = plus(mean, times(doubt, Math.abs(part.get(metric).value() - middle) / all));
    }
    return mean;
  }

  private static Estimate times(Estimate estimate, double factor) {
    return new Estimate(
        factor * estimate.value(), factor * estimate.halfWidth(), estimate.confidence());
  }

  private static Estimate plus(Estimate one, Estimate other) {
    double value = one.value() + other.value();
    if (isNothing(one) || isNothing(other)) {
      return isNothing(one) ? other : one;
    }
    return new Estimate(
        value, one.halfWidth() + other.halfWidth(), Math.min(one.confidence(), other.confidence()));
  }

  /** Any other part without an interval leaves the sum without one. */
  private static boolean isNothing(Estimate estimate) {
    return estimate.value() == 0 && !estimate.hasInterval();
  }
}
