package org.quipu.find;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.quipu.compile.CompiledNet;
import org.quipu.net.Net;
import org.quipu.net.ObservationSettings;
import org.quipu.net.RunConfiguration;
import org.quipu.simulation.RunOptions;

/** Makes the run configuration of a search from the model's: its warm-up, and the levels needed. */
final class SearchConfiguration {
  /** An overload shows in populations. */
  private static final int LEAST_LEVEL = 2;

  /** Histograms are only worth their time where a condition reads them. */
  private static final int USUAL_LEVEL = 3;

  private SearchConfiguration() {}

  static RunConfiguration of(
      Net net,
      CompiledNet compiled,
      RunOptions options,
      List<Condition> conditions,
      List<Subject> subjects) {
    RunConfiguration automatic = RunConfiguration.automatic("_find", "find");
    RunConfiguration chosen =
        net.configurations().stream()
            .filter(
                each ->
                    options.configuration() == null || each.name().equals(options.configuration()))
            .findFirst()
            .orElse(automatic);
    Map<String, Integer> levels = new HashMap<>();
    Stream.concat(
            compiled.places().stream().map(CompiledNet.FlatPlace::id),
            compiled.probes().stream().map(CompiledNet.FlatProbe::id))
        .forEach(
            id -> {
              int level = Objects.requireNonNullElse(options.level(), chosen.level(id));
              levels.put(id, Math.max(LEAST_LEVEL, Math.min(USUAL_LEVEL, level)));
            });
    for (int i = 0; i < subjects.size(); i++) {
      int needed = subjects.get(i).levelFor(conditions.get(i).figure());
      subjects.get(i).levelIds().forEach(id -> levels.merge(id, needed, Math::max));
    }
    // A search sizes its own runs, and its allowance counts on intervals of one confidence.
    Map<RunConfiguration.ObservationKey, ObservationSettings> observations =
        new HashMap<>(chosen.observations());
    observations.replaceAll(
        (key, each) ->
            each.minBatches() == 0
                ? ObservationSettings.DEFAULT.withMinBatches(0)
                : ObservationSettings.DEFAULT);
    return automatic
        .withWarmUp(chosen.method() == RunConfiguration.Method.WELCH ? null : chosen.warmUp())
        .withLevels(levels)
        .withObservations(observations);
  }
}
