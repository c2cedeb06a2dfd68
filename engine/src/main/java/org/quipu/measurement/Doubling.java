package org.quipu.measurement;

import java.util.Optional;

/**
 * Decides when a run doubles its paths. It goes by events and readings alone, so the number of
 * paths depends on the seed and never on the threads.
 */
final class Doubling {
  private static final int MOST_PATHS = 16;

  /** The warm-ups of all added paths may cost this share of what the run is expected to measure. */
  private static final double SHARE_FOR_WARM_UPS = 0.04;

  /** The first path must have measured for so many of its warm-ups, for that guess to be sound. */
  private static final double LEAST_WARM_UPS = 3;

  /**
   * A new path warms up for at least this share of what the first had measured alone. That is
   * several of the batches that were found to be nearly independent, whatever the user's warm-up.
   */
  private static final double LEAST_WARM_UP = 0.02;

  /** A run that is expected to grow by less than this factor ends as it is. */
  private static final double LEAST_GROWTH = 1.5;

  /** The checks are costly, so after a refusal the run must grow by this factor. */
  private static final double PAUSE = 1.25;

  /** Why the latest doubling that was due did not happen; otherwise empty. */
  String refusal = "";

  /** That of every added path. */
  double warmUp;

  private final PathSchedule.Policy policy;
  private long notBefore;

  Doubling(PathSchedule.Policy policy) {
    this.policy = policy;
  }

  /** Whether so many paths are to double now, at a checkpoint that the rule has just judged. */
  boolean isDue(int paths, PrecisionRule rule, long measuredEvents) {
    // A batch is shared out among the paths, so they must not multiply faster than it grows.
    double due = (double) policy.firstDoubling() * (paths == 1 ? 1 : 2 * paths);
    PrecisionRule.Look look = rule.latest;
    if (look == null
        || paths >= MOST_PATHS
        || (double) measuredEvents < Math.max(due, (double) notBefore)) {
      return false;
    }
    Estimator estimator = look.evidence().estimator;
    double start = estimator.grid.start;
    double expected = rule.expectedEnd - start;
    if (expected < LEAST_GROWTH * estimator.duration) {
      return false;
    }
    if (paths == 1) {
      warmUp = Math.max(start, LEAST_WARM_UP * estimator.duration);
    }
    if (estimator.duration < LEAST_WARM_UPS * start
        || (2 * paths - 1) * warmUp > SHARE_FOR_WARM_UPS * expected) {
      refusal = "The warm-up is too long to repeat it for more paths.";
      return false;
    }
    refusal = unsteadiness(rule.experiment, look).or(policy.obstacle()).orElse("");
    notBefore = refusal.isEmpty() ? 0 : (long) (PAUSE * (double) measuredEvents);
    return refusal.isEmpty();
  }

  /** Each new path has the bias of a start, which only one long path can outgrow. */
  private static Optional<String> unsteadiness(Experiment experiment, PrecisionRule.Look look) {
    Evidence evidence = look.evidence();
    RunChecks checks = new RunChecks(experiment, evidence.collector, evidence.estimator);
    if (checks.unstable || !checks.probes.diverging.isEmpty()) {
      return Optional.of("The net keeps growing.");
    }
    if (checks.isHopeless()) {
      return Optional.of("Some times have so heavy a tail that new paths would not settle.");
    }
    boolean slow =
        !checks.settled
            || checks.exposureNeeded > evidence.estimator.duration
            || !look.check().correlated.isEmpty();
    return slow
        ? Optional.of("The net forgets its state too slowly for new paths to settle.")
        : Optional.empty();
  }
}
