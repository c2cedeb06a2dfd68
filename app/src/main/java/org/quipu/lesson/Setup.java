package org.quipu.lesson;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quipu.simulation.Engine;

/**
 * What a page changes in the window. Anything left out stays as it is.
 *
 * @param set values by their target, as for {@code --set}, until a step names a net
 * @param reset discards the run so far
 * @param useSplit has runs use the partition shown under Split
 * @param select the names of places
 */
public record Setup(
    @Nullable String net,
    Map<String, String> set,
    boolean reset,
    boolean useSplit,
    @Nullable Speed speed,
    @Nullable Tab tab,
    @Nullable List<String> select,
    @Nullable String configuration,
    @Nullable Long seed,
    @Nullable Engine engine,
    @Nullable Integer threads,
    @Nullable Integer slices) {
  public static final Setup NONE = TeachingFiles.JSON.convertValue(Map.of(), Setup.class);

  /** The window's speeds, as files name them. */
  public enum Speed {
    STEP,
    WATCH,
    RUN
  }

  /** The window's panels, as files name them. */
  public enum Tab {
    SUMMARY,
    CHARTS,
    STEPS,
    SPLIT,
    SPACE_TIME,
    ROUNDS,
    RESULTS,
    HUNDRED_RUNS,
    COMPARE
  }

  public Setup {
    set = Objects.requireNonNullElse(set, Map.of());
  }
}
