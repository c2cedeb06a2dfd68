package org.quipu.results;

import org.jspecify.annotations.Nullable;
import org.quipu.Api;
import org.quipu.Internal;

/**
 * How results came about.
 *
 * @param configuration its name, or empty for a model that has none
 * @param method such as {@code batch means}, {@code replication/deletion} or {@code Welch}
 * @param length the model time reached, with the warm-up; over replications, that of each
 * @param events service completions and timed firings, which no engine changes
 * @param partial the run ended before its stopping rule or length said so
 */
@Api
public record RunSummary(
    String configuration,
    String method,
    long seed,
    double warmUp,
    double length,
    int replications,
    long events,
    boolean partial,
    Execution execution) {
  /**
   * The engine of results that were solved for. Their length is the moment, or 0 for steady state.
   */
  @Internal public static final String EXACT = "exact";

  /**
   * The only part of the results that differs between runs with one seed.
   *
   * @param engine its name on the command line
   * @param reason why that engine, as a sentence; empty if it was asked for
   * @param protocol null unless the engine is {@code tfp}
   * @param splicing null unless the engine is {@code time-parallel}, and has finished
   */
  @Api
  public record Execution(
      String engine,
      String reason,
      int threads,
      double wallSeconds,
      @Nullable ProtocolCosts protocol,
      @Nullable Splicing splicing) {
    public Execution(String engine, String reason, int threads, double wallSeconds) {
      this(engine, reason, threads, wallSeconds, null, null);
    }

    @Internal
    public Execution with(Splicing joined) {
      return new Execution(engine, reason, threads, wallSeconds, protocol, joined);
    }
  }
}
