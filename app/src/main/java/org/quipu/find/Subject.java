package org.quipu.find;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.FlowDefinition;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.flows.ResourceDefinition;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Phrases;
import org.quipu.io.text.Nearest;
import org.quipu.results.Estimate;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.validation.ModelException;

/**
 * Something in a net that has figures.
 *
 * @param aliases other names for it, such as that of a flow's start place
 * @param levelIds the places or probe whose statistics level decides what it measures
 */
public record Subject(
    LocationKind kind,
    String id,
    String name,
    List<String> aliases,
    Set<Figure.Kind> figures,
    List<String> levelIds) {
  private static final int MOST_NAMED = 12;

  /** All of a net's, in the order in which a name is looked up. */
  public static List<Subject> all(NetStructure structure) {
    CompiledNet net = structure.net();
    Set<Figure.Kind> times =
        Set.of(Figure.Kind.MEAN, Figure.Kind.PERCENTILE, Figure.Kind.THROUGHPUT);
    List<Subject> all = new ArrayList<>();
    structure.flows().forEach(flow -> all.add(of(net, flow)));
    for (CompiledNet.FlatProbe probe : net.probes()) {
      all.add(
          new Subject(
              LocationKind.PROBE, probe.id(), probe.name(), List.of(), times, List.of(probe.id())));
    }
    for (ResourceDefinition resource : structure.resources()) {
      List<String> aliases = new ArrayList<>(resource.places());
      if (resource.queue() != CompiledNet.NONE) {
        aliases.add(net.queues().get(resource.queue()).name());
      }
      all.add(
          new Subject(
              LocationKind.RESOURCE,
              resource.id(),
              resource.name(),
              aliases,
              Set.of(Figure.Kind.UTILISATION),
              List.of()));
    }
    for (CompiledNet.FlatPlace place : net.places()) {
      CompiledNet.FlatQueue queue = place.isQueueing() ? net.queues().get(place.queue()) : null;
      List<String> aliases =
          queue != null && queue.places().size() == 1 ? List.of(queue.name()) : List.of();
      all.add(
          new Subject(
              queue == null ? LocationKind.PLACE : LocationKind.PLACE_QUEUE,
              place.id(),
              place.name(),
              aliases,
              Set.of(
                  Figure.Kind.MEAN,
                  Figure.Kind.PERCENTILE,
                  Figure.Kind.THROUGHPUT,
                  Figure.Kind.POPULATION),
              List.of(place.id())));
    }
    for (CompiledNet.FlatQueue queue : net.queues()) {
      if (queue.places().size() > 1) {
        List<String> places = queue.places().stream().map(at -> net.places().get(at).id()).toList();
        all.add(
            new Subject(
                LocationKind.QUEUE,
                queue.id(),
                queue.name(),
                List.of(),
                Set.of(Figure.Kind.MEAN, Figure.Kind.THROUGHPUT, Figure.Kind.POPULATION),
                places));
      }
    }
    return all;
  }

  private static Subject of(CompiledNet net, FlowDefinition flow) {
    Set<Figure.Kind> figures = EnumSet.of(Figure.Kind.THROUGHPUT);
    if (flow.route().hasClearEnd()) {
      figures.add(Figure.Kind.MEAN);
    }
    if (flow.route().canBeStamped()) {
      figures.add(Figure.Kind.PERCENTILE);
    }
    if (!flow.route().lossModes().isEmpty()) {
      figures.add(Figure.Kind.LOSS);
    }
    return new Subject(
        LocationKind.FLOW,
        flow.id(),
        flow.name(),
        List.of(net.placeOf(flow.start()).name()),
        figures,
        flow.placeIds().subList(0, 1));
  }

  /**
   * What a condition is about. A flow's start place stands for the flow, and not for itself.
   *
   * @throws ModelException with what there is, if nothing or too much fits
   */
  public static Subject named(Condition condition, List<Subject> all) {
    if (condition.subject() != null) {
      return condition.subject();
    }
    String name = condition.name();
    List<Subject> able =
        all.stream().filter(each -> each.figures.contains(condition.figure().kind())).toList();
    Optional<Subject> own = able.stream().filter(each -> each.name.equals(name)).findFirst();
    List<Subject> aliased = able.stream().filter(each -> each.aliases.contains(name)).toList();
    if (own.isPresent()
        && (own.get().isOfOverview() || aliased.isEmpty() || !aliased.get(0).isOfOverview())) {
      return own.get();
    }
    if (aliased.isEmpty()) {
      throw new ModelException("", unknown(condition, all, able));
    }
    List<Subject> alike =
        aliased.stream().filter(each -> each.kind == aliased.get(0).kind).toList();
    if (alike.size() > 1) {
      throw new ModelException(
          "", "\"" + name + "\" can stand for " + listed(alike) + ". Name one of them.");
    }
    return alike.get(0);
  }

  private boolean isOfOverview() {
    return kind == LocationKind.FLOW || kind == LocationKind.PROBE || kind == LocationKind.RESOURCE;
  }

  private static String unknown(Condition condition, List<Subject> all, List<Subject> able) {
    String name = condition.name();
    String figure = condition.figure().label();
    List<String> others =
        all.stream()
            .filter(each -> each.name.equals(name) || each.aliases.contains(name))
            .flatMap(each -> each.figures.stream())
            .distinct()
            .sorted()
            .map(kind -> new Figure(kind, 95).label())
            .toList();
    String fault =
        others.isEmpty()
            ? "The model has no flow, probe, resource or place \""
                + name
                + "\"."
                + Nearest.suggestion(name, able.stream().map(Subject::name).toList())
            : "\"" + name + "\" has no " + figure + ", only " + Phrases.list(others) + ".";
    if (able.isEmpty()) {
      return fault
          + (condition.figure().equals(Figure.LOSS)
              ? " No flow has a loss rate: mark the mode that drops requests as a loss."
              : " Nothing in the model has a figure " + figure + ".");
    }
    return fault + "\nThe figure " + figure + " exists for " + listed(able) + ".";
  }

  private static String listed(List<Subject> subjects) {
    return Phrases.list(subjects.stream().map(Subject::describe).toList(), MOST_NAMED);
  }

  public String describe() {
    return (kind == LocationKind.PLACE_QUEUE ? LocationKind.PLACE : kind).describe(name);
  }

  /** Whether a figure follows single tokens, which no exact method does. */
  public boolean needsRun(Figure figure) {
    return kind == LocationKind.PROBE || figure.kind() == Figure.Kind.PERCENTILE;
  }

  /** The statistics level that a figure needs. A flow has its means at every level. */
  int levelFor(Figure figure) {
    return switch (figure.kind()) {
      case PERCENTILE -> 4;
      case MEAN -> kind == LocationKind.FLOW ? 1 : 3;
      default -> 1;
    };
  }

  /** Empty if the results lack the figure. */
  Optional<Estimate> read(Figure figure, Results results) {
    return results.allLocations().stream()
        .filter(at -> at.kind() == kind && at.id().equals(id))
        .findFirst()
        .map(
            at ->
                switch (figure.kind()) {
                  case MEAN -> at.metrics().get(Metric.MEAN_RESIDENCE_TIME);
                  case THROUGHPUT -> at.metrics().get(Metric.DEPARTURE_THROUGHPUT);
                  case UTILISATION -> at.metrics().get(Metric.UTILIZATION);
                  case POPULATION -> at.metrics().get(Metric.MEAN_POPULATION);
                  case LOSS -> loss(at, results.summary());
                  case PERCENTILE ->
                      AnyPercentile.of(at, figure.percent() / 100, results.summary());
                })
        .filter(estimate -> !Double.isNaN(estimate.value()));
  }

  /** Seeing no loss among n requests only shows that the rate is below 3 / n. */
  private static @Nullable Estimate loss(Location flow, RunSummary run) {
    Estimate loss = flow.metrics().get(Metric.LOSS_RATE);
    double served = AnyPercentile.observations(flow.metrics(), run);
    return loss == null || served == 0
        ? loss
        : new Estimate(loss.value(), Math.max(loss.halfWidth(), 3 / served), loss.confidence());
  }
}
