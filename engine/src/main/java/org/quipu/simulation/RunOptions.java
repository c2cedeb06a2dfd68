package org.quipu.simulation;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quipu.Api;
import org.quipu.Internal;
import org.quipu.measurement.ObservationSink;
import org.quipu.threads.BarrierAlgorithm;
import org.quipu.threads.WaitStrategy;

/**
 * What to run, and how. Start from {@link #DEFAULT}; whatever is null is taken from the
 * configuration.
 *
 * @param configuration its name; null for the first, or automatic settings if the net has none
 * @param seed null to draw one
 * @param threads the most to use; 0 for one per core
 * @param length a fixed length with the warm-up, whatever the configuration's stopping rule
 * @param precision the relative half-width at which to stop; with replications, adds them until it
 *     is reached
 * @param replications more than 1 selects replication/deletion; with a precision, the least number
 * @param level one statistics level for every place and probe
 * @param slices how many the time-parallel engine cuts the run into
 * @param tolerance for that engine, the share of the tokens that may be in other places when states
 *     are matched; 0 for exact matching
 * @param matching how that engine joins its slices
 * @param selectiveReceive whether the processes of {@link Engine#TFP} may ignore channels. Like the
 *     barrier and the way of waiting, it changes the cost of a run and none of its numbers.
 */
@Api
public record RunOptions(
    @Nullable String configuration,
    @Nullable Long seed,
    int threads,
    Engine engine,
    @Nullable Double length,
    @Nullable WarmUp warmUp,
    @Nullable Double precision,
    @Nullable Integer replications,
    @Nullable Integer level,
    int slices,
    double tolerance,
    Matching matching,
    ConflictRule conflictRule,
    boolean selectiveReceive,
    BarrierAlgorithm barrier,
    WaitStrategy waitStrategy,
    @Internal @Nullable ObservationSink observations) {
  public static final RunOptions DEFAULT =
      new RunOptions(
          null,
          null,
          0,
          Engine.AUTO,
          null,
          null,
          null,
          null,
          null,
          8,
          0,
          Matching.AUTO,
          ConflictRule.DECENTRALISED,
          true,
          BarrierAlgorithm.CENTRAL,
          WaitStrategy.ADAPTIVE,
          null);

  public RunOptions withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  public RunOptions withLength(double length) {
    return with(copy -> copy.length = length);
  }

  public RunOptions withPrecision(double precision) {
    return with(copy -> copy.precision = precision);
  }

  public RunOptions withReplications(int replications) {
    return with(copy -> copy.replications = replications);
  }

  public RunOptions withLevel(int level) {
    return with(copy -> copy.level = level);
  }

  @Internal
  public RunOptions withObservations(ObservationSink observations) {
    return with(copy -> copy.observations = observations);
  }

  public RunOptions withConfiguration(@Nullable String configuration) {
    return with(copy -> copy.configuration = configuration);
  }

  public RunOptions withThreads(int threads) {
    return with(copy -> copy.threads = threads);
  }

  public RunOptions withEngine(Engine engine) {
    return with(copy -> copy.engine = engine);
  }

  public RunOptions withWarmUp(@Nullable WarmUp warmUp) {
    return with(copy -> copy.warmUp = warmUp);
  }

  public RunOptions withSlices(int slices) {
    return with(copy -> copy.slices = slices);
  }

  public RunOptions withTolerance(double tolerance) {
    return with(copy -> copy.tolerance = tolerance);
  }

  public RunOptions withMatching(Matching matching) {
    return with(copy -> copy.matching = matching);
  }

  public RunOptions withConflictRule(ConflictRule conflictRule) {
    return with(copy -> copy.conflictRule = conflictRule);
  }

  public RunOptions withSelectiveReceive(boolean selectiveReceive) {
    return with(copy -> copy.selectiveReceive = selectiveReceive);
  }

  public RunOptions withBarrier(BarrierAlgorithm barrier) {
    return with(copy -> copy.barrier = barrier);
  }

  public RunOptions withWaitStrategy(WaitStrategy waitStrategy) {
    return with(copy -> copy.waitStrategy = waitStrategy);
  }

  int threadsToUse() {
    return threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
  }

  private RunOptions with(Consumer<Copy> change) {
    Copy copy = new Copy();
    change.accept(copy);
    return new RunOptions(
        copy.configuration,
        copy.seed,
        copy.threads,
        copy.engine,
        copy.length,
        copy.warmUp,
        copy.precision,
        copy.replications,
        copy.level,
        copy.slices,
        copy.tolerance,
        copy.matching,
        copy.conflictRule,
        copy.selectiveReceive,
        copy.barrier,
        copy.waitStrategy,
        copy.observations);
  }

  private final class Copy {
    @Nullable String configuration = configuration();
    @Nullable Long seed = seed();
    int threads = threads();
    Engine engine = engine();
    @Nullable Double length = length();
    @Nullable WarmUp warmUp = warmUp();
    @Nullable Double precision = precision();
    @Nullable Integer replications = replications();
    @Nullable Integer level = level();
    int slices = slices();
    double tolerance = tolerance();
    Matching matching = matching();
    ConflictRule conflictRule = conflictRule();
    boolean selectiveReceive = selectiveReceive();
    BarrierAlgorithm barrier = barrier();
    WaitStrategy waitStrategy = waitStrategy();
    @Nullable ObservationSink observations = observations();
  }
}
