package org.quipu.execution;

import java.util.List;
import java.util.Optional;
import org.quipu.measurement.PathsView;
import org.quipu.results.Results;

/**
 * A run in progress, which moves only while its owner calls {@link #advance}. Pausing is not
 * calling, and nothing that the owner does between calls changes the numbers. For one thread.
 */
public interface Run extends AutoCloseable {
  /**
   * Executes one barrier round, which takes about a millisecond.
   *
   * @return whether there is more to do
   * @throws ModelException if the net cannot go on, as in an endless loop of firings
   */
  default boolean advance() {
    return advance(Double.POSITIVE_INFINITY);
  }

  /** As {@link #advance()}, but no logical process goes past the given model time. */
  boolean advance(double limit);

  /** Advances to the end. */
  default void finish() {
    boolean more = true;
    while (more) {
      more = advance();
    }
  }

  /** The share of the run that is done, from 0 to 1; an estimate under a precision rule. */
  double progress();

  /** What keeps a precision run going, such as one figure, inside a sentence; otherwise empty. */
  default String waitingFor() {
    return "";
  }

  /** The state after the latest round. */
  RoundSnapshot snapshot();

  /** The results so far, marked as partial if the run has more to do. The run can go on. */
  Results results();

  /** The same run, for taking single steps. Under replications, the one that snapshots show. */
  TokenGame game();

  /** The slices of a time-parallel run; otherwise none. */
  default List<SliceView> slices() {
    return List.of();
  }

  /** The paths of a precision run, once it has several. */
  default Optional<PathsView> paths() {
    return Optional.empty();
  }

  /** How far the fix-up of coupled slices can still move the results, if the net is monotone. */
  default Optional<FixUpBounds> bounds() {
    return Optional.empty();
  }

  /** The protocol's logical processes after the latest round; empty in the other engines. */
  default Optional<ProtocolView> protocol() {
    return Optional.empty();
  }

  /**
   * Has every event, message and horizon noted, in rounds of a few events for each logical process.
   * That changes no number. Time slices are not traced.
   */
  default void setTracing(boolean on) {}

  /** The rounds that were traced since the last call. */
  default List<RoundTrace> takeTrace() {
    return List.of();
  }

  /** Asks for rounds of about so many events, as for showing them; 0 for the fastest. */
  void setRoundEvents(int events);

  /** The relative half-width at which the run will stop; NaN under any other rule. */
  double targetPrecision();

  /** Ends the run's threads. */
  @Override
  void close();
}
