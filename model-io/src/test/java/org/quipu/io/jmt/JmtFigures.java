package org.quipu.io.jmt;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.quipu.compile.Law;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.Queue;
import org.quipu.net.Scope;
import org.quipu.net.Strategy;
import org.quipu.results.Estimate;
import org.quipu.results.Flow;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.sampling.LawShape;

/** Reads JMT's measures from Quipu's results, in the way that the manual describes. */
record JmtFigures(Net net, Results results) {
  /** Station and class are empty for all. Throws if the results have no such figure. */
  Estimate of(String measure, String station, String of) {
    return switch (measure.toLowerCase(Locale.ROOT)) {
      case "number of customers", "queue length" -> customers(station, of);
      case "utilization" -> utilisation(station, of);
      case "throughput" -> pick(station(station).orElseThrow(), of, Metric.DEPARTURE_THROUGHPUT);
      case "queue time" -> pick(station(station).orElseThrow(), of, Metric.MEAN_WAITING_TIME);
      case "response time" ->
          pick(
              results
                  .find(LocationKind.PROBE, station + " response time")
                  .or(() -> station(station))
                  .orElseThrow(),
              of,
              Metric.MEAN_RESIDENCE_TIME);
      case "residence time" -> ratio(customers(station, of), throughput(""));
      case "firing throughput" ->
          pick(results.at(LocationKind.TRANSITION, station), of, Metric.DEPARTURE_THROUGHPUT);
      case "system throughput" -> throughput(of);
      case "system response time" -> systemResponseTime(of);
      case "system number of customers" ->
          sum(
              results.locations().stream()
                  .filter(
                      at -> at.kind() == LocationKind.PLACE_QUEUE && !isSource(at) && has(at, of))
                  .map(at -> pick(at, of, Metric.MEAN_POPULATION)));
      default -> throw new IllegalArgumentException(measure);
    };
  }

  private Estimate utilisation(String station, String of) {
    Queue queue =
        net.queues().stream().filter(it -> it.name().equals(station)).findAny().orElseThrow();
    Location at = station(station).orElseThrow();
    if (queue.strategy() == Strategy.IS || of.isEmpty()) {
      return pick(
          at, of, queue.strategy() == Strategy.IS ? Metric.MEAN_POPULATION : Metric.UTILIZATION);
    }
    Scope scope = new Scope(net.parameters());
    Place place =
        net.page().places().stream()
            .filter(it -> it.name().equals(station))
            .findAny()
            .orElseThrow();
    String color =
        net.page().colors().stream()
            .filter(it -> it.name().equals(of))
            .findAny()
            .orElseThrow()
            .id();
    double service = LawShape.mean(Law.of(place.entry(color).service(), scope));
    return ratio(
        pick(at, of, Metric.DEPARTURE_THROUGHPUT),
        Estimate.point(scope.valueOf(queue.servers()) / service));
  }

  private boolean isSource(Location place) {
    String id =
        net.page().places().stream()
            .filter(it -> it.name().equals(place.name()))
            .findAny()
            .orElseThrow()
            .id();
    return results.flows().stream().anyMatch(flow -> flow.start().equals(place.name()))
        && !net.annotations().roles().containsKey(id);
  }

  private Optional<Location> station(String name) {
    return results
        .find(LocationKind.PLACE_QUEUE, name)
        .or(() -> results.find(LocationKind.PLACE, name));
  }

  private Estimate customers(String station, String of) {
    station(station).orElseThrow();
    return sum(
        Stream.of(station, station + " waiting", station + " entrance")
            .flatMap(name -> station(name).stream())
            .map(at -> pick(at, of, Metric.MEAN_POPULATION)));
  }

  private List<Flow> flows(String of) {
    return results.flows().stream()
        .filter(flow -> of.isEmpty() || flow.color().equals(of))
        .toList();
  }

  private Estimate throughput(String of) {
    return sum(flows(of).stream().map(Flow::throughput));
  }

  private Estimate systemResponseTime(String of) {
    List<Location> probes =
        results.locations().stream()
            .filter(at -> at.kind() == LocationKind.PROBE && has(at, of))
            .filter(at -> at.name().startsWith("Cycle at ") || at.name().contains(" to "))
            .toList();
    if (probes.size() == 1) {
      return pick(probes.get(0), of, Metric.MEAN_RESIDENCE_TIME);
    }
    if (flows(of).size() != 1) {
      throw new IllegalArgumentException("Several flows or probes have a part in it.");
    }
    return flows(of).get(0).responseTime().orElseThrow();
  }

  private static boolean has(Location at, String of) {
    return of.isEmpty() || at.colors().stream().anyMatch(color -> color.name().equals(of));
  }

  private static Estimate pick(Location at, String of, Metric metric) {
    return of.isEmpty() ? at.get(metric) : at.color(of).get(metric);
  }

  private static Estimate sum(Stream<Estimate> parts) {
    return parts
        .reduce((a, b) -> new Estimate(a.value() + b.value(), width(a) + width(b), a.confidence()))
        .orElseThrow();
  }

  private static Estimate ratio(Estimate top, Estimate bottom) {
    double value = top.value() / bottom.value();
    return new Estimate(
        value, (width(top) + value * width(bottom)) / bottom.value(), top.confidence());
  }

  static double width(Estimate estimate) {
    return estimate.hasInterval() ? estimate.halfWidth() : 0;
  }
}
