package org.quipu.net;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quipu.Internal;

/**
 * How to run a net and what to measure.
 *
 * @param warmUp model time that is not measured; null to find it automatically
 * @param length the whole run with its warm-up, which also caps a precision rule; null for no cap
 * @param checkInterval the least model time between checks of the rule; 0 to choose it
 * @param levels statistics levels from 0 to 5, by the id of a place or probe
 * @param observations settings for residence times, where they are given
 */
public record RunConfiguration(
    String id,
    String name,
    String description,
    Method method,
    StoppingRule stoppingRule,
    @Nullable Quantity warmUp,
    @Nullable Quantity length,
    Quantity checkInterval,
    Quantity replications,
    Map<String, Integer> levels,
    Map<ObservationKey, ObservationSettings> observations) {
  /** The level of a place or probe that {@link #levels} does not mention. */
  public static final int DEFAULT_LEVEL = 3;

  /** How intervals are found. */
  public enum Method {
    BATCH_MEANS,
    REPLICATIONS,
    WELCH
  }

  /** What ends a run. */
  public enum StoppingRule {
    FIXED_LENGTH,
    ABSOLUTE_PRECISION,
    RELATIVE_PRECISION
  }

  /**
   * Where residence times are observed.
   *
   * @param id that of a {@link PlaceColor} or of a {@link Probe.Followed}
   * @param inQueue the queue of a queueing place, as opposed to its depository
   */
  public record ObservationKey(String id, boolean inQueue) {
    // A record's own are linked on first use, which adds 20 ms to the start of every command.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ObservationKey key && key.id.equals(id) && key.inQueue == inQueue;
    }

    @Override
    public int hashCode() {
      return 31 * id.hashCode() + Boolean.hashCode(inQueue);
    }
  }

  public RunConfiguration {
    levels = Map.copyOf(levels);
    observations = Map.copyOf(observations);
  }

  /** Batch means with automatic warm-up, until the default relative precision is reached. */
  public static RunConfiguration automatic(String id, String name) {
    return new RunConfiguration(
        id,
        name,
        "",
        Method.BATCH_MEANS,
        StoppingRule.RELATIVE_PRECISION,
        null,
        null,
        Quantity.ZERO,
        Quantity.ONE,
        Map.of(),
        Map.of());
  }

  public int level(String placeOrProbeId) {
    return levels.getOrDefault(placeOrProbeId, DEFAULT_LEVEL);
  }

  public ObservationSettings observation(ObservationKey key) {
    return observations.getOrDefault(key, ObservationSettings.DEFAULT);
  }

  public RunConfiguration withId(String id) {
    return with(copy -> copy.id = id);
  }

  public RunConfiguration withName(String name) {
    return with(copy -> copy.name = name);
  }

  public RunConfiguration withDescription(String description) {
    return with(copy -> copy.description = description);
  }

  public RunConfiguration withMethod(Method method) {
    return with(copy -> copy.method = method);
  }

  public RunConfiguration withStoppingRule(StoppingRule stoppingRule) {
    return with(copy -> copy.stoppingRule = stoppingRule);
  }

  public RunConfiguration withWarmUp(@Nullable Quantity warmUp) {
    return with(copy -> copy.warmUp = warmUp);
  }

  public RunConfiguration withLength(@Nullable Quantity length) {
    return with(copy -> copy.length = length);
  }

  public RunConfiguration withCheckInterval(Quantity checkInterval) {
    return with(copy -> copy.checkInterval = checkInterval);
  }

  public RunConfiguration withReplications(Quantity replications) {
    return with(copy -> copy.replications = replications);
  }

  public RunConfiguration withLevels(Map<String, Integer> levels) {
    return with(copy -> copy.levels = levels);
  }

  public RunConfiguration withObservations(Map<ObservationKey, ObservationSettings> observations) {
    return with(copy -> copy.observations = observations);
  }

  private RunConfiguration with(Consumer<Copy> change) {
    Copy copy = new Copy();
    change.accept(copy);
    return new RunConfiguration(
        copy.id,
        copy.name,
        copy.description,
        copy.method,
        copy.stoppingRule,
        copy.warmUp,
        copy.length,
        copy.checkInterval,
        copy.replications,
        copy.levels,
        copy.observations);
  }

  private final class Copy {
    String id = id();
    String name = name();
    String description = description();
    Method method = method();
    StoppingRule stoppingRule = stoppingRule();
    @Nullable Quantity warmUp = warmUp();
    @Nullable Quantity length = length();
    Quantity checkInterval = checkInterval();
    Quantity replications = replications();
    Map<String, Integer> levels = levels();
    Map<ObservationKey, ObservationSettings> observations = observations();
  }

  /**
   * A configuration asks a flow for the loosest precision that it asks of any colour, if it asks
   * any.
   */
  @Internal
  public ObservationSettings flowObservation() {
    ObservationSettings settings = ObservationSettings.DEFAULT;
    double relative = 0;
    double absolute = 0;
    double significance = 0;
    for (ObservationSettings each : observations.values()) {
      if (each.minBatches() == 0) {
        continue;
      }
      relative = Math.max(relative, each.relativePrecision());
      absolute = Math.max(absolute, each.absolutePrecision());
      significance = Math.max(significance, each.significance() < 1 ? each.significance() : 0);
    }
    if (relative > 0 && absolute > 0 && significance > 0) {
      settings =
          settings
              .withRelativePrecision(relative)
              .withAbsolutePrecision(absolute)
              .withSignificance(significance);
    }
    boolean allExempt = relative == 0 && !observations.isEmpty();
    return allExempt ? settings.withMinBatches(0) : settings;
  }
}
