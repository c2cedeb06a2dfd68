package org.quipu.ui.live.panels;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.io.results.WarningMarks;
import org.quipu.results.Estimate;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.ui.live.history.TrackedFigure;

/** One line of the results table: a place, queue, probe or transition, or one of its colours. */
record ResultRow(
    Location location,
    String color,
    Map<Metric, Estimate> metrics,
    @Nullable Location ownQueue,
    boolean doubted) {
  /** A queue that only one place uses is folded into that place's line. */
  static List<ResultRow> of(Results results, CompiledNet net, boolean everything) {
    Map<String, Location> queues = new HashMap<>();
    results.locations().stream()
        .filter(at -> at.kind() == LocationKind.QUEUE)
        .forEach(at -> queues.put(at.id(), at));
    Map<String, Location> ownQueues = new HashMap<>();
    for (CompiledNet.FlatQueue queue : net.queues()) {
      if (queue.places().size() == 1 && queues.containsKey(queue.id())) {
        ownQueues.put(net.places().get(queue.places().get(0)).id(), queues.get(queue.id()));
      }
    }
    Set<String> folded = ownQueues.values().stream().map(Location::id).collect(Collectors.toSet());
    List<ResultRow> rows = new ArrayList<>();
    WarningMarks marks = WarningMarks.of(results.findings());
    for (Location at : results.locations()) {
      if ((at.kind() == LocationKind.QUEUE && folded.contains(at.id()))
          || (!everything && isDull(at))) {
        continue;
      }
      Map<Metric, Estimate> metrics = new EnumMap<>(Metric.class);
      Location own = at.kind() == LocationKind.PLACE_QUEUE ? ownQueues.get(at.id()) : null;
      metrics.putAll(own == null ? Map.of() : own.metrics());
      metrics.putAll(at.metrics());
      if (at.colors().size() == 1) {
        metrics.putAll(at.colors().get(0).metrics());
      }
      boolean doubted = marks.covers(at.id());
      rows.add(new ResultRow(at, "", metrics, own, doubted));
      at.colors().stream()
          .filter(one -> at.colors().size() > 1)
          .forEach(one -> rows.add(new ResultRow(at, one.name(), one.metrics(), null, doubted)));
    }
    return rows;
  }

  /** Transitions, and depositories in which no token ever had to wait. */
  private static boolean isDull(Location at) {
    Estimate population = at.metrics().get(Metric.MEAN_POPULATION);
    return at.kind() == LocationKind.TRANSITION
        || (at.kind() == LocationKind.DEPOSITORY
            && (population == null || population.value() == 0));
  }

  TrackedFigure measure(Metric metric) {
    Location source = ownQueue != null && metric == Metric.UTILIZATION ? ownQueue : location;
    return new TrackedFigure(source.kind(), source.name(), color, metric);
  }

  String title() {
    return measure(Metric.MEAN_POPULATION).locationLabel();
  }

  Optional<Estimate> get(Metric metric) {
    return Optional.ofNullable(metrics.get(metric));
  }
}
