package org.quipu.execution;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Logical processes that move through model time in barrier rounds. One thread drives them. */
public interface Rounds extends AutoCloseable {
  /**
   * What one process did in the latest round.
   *
   * @param horizon how far it was safe for it to run
   */
  record Activity(double clock, double horizon, long workNanos, long sent) {}

  /**
   * Runs one round, of events before {@code target}. If a process is already past that, the others
   * catch up with it.
   *
   * @param wanted about how many events a round should have, in all
   * @return the number of events and messages handled
   */
  long round(double target, long wanted);

  /**
   * Whether every event before {@link #clock} has run, none after it, and no token is under way.
   */
  default boolean isConsistent() {
    return true;
  }

  /** Whether the net, now consistent, must be arranged some other way before the next round. */
  default boolean needsNewPlan() {
    return false;
  }

  /** The clock of the process that is furthest behind. */
  double clock();

  Activity activity(int process);

  /** The state of each logical process, in an engine that has one for every place and mode. */
  default Optional<ProtocolView> protocol() {
    return Optional.empty();
  }

  /** Reports every barrier from now on, and keeps the rounds short; null ends that. */
  default void trace(@Nullable Tracer tracer) {}

  /** The logical processes, if they are others than the parts of the partition. */
  default List<RoundTrace.LogicalProcess> processes() {
    return List.of();
  }

  /** Whether a token has arrived in its receiver's past, after which nothing can go on. */
  default boolean hasStraggler() {
    return false;
  }

  /** The clock of a place, given that of the process that it belongs to. */
  default double clockOfPlace(int place, double processClock) {
    return processClock;
  }

  @Override
  default void close() {}
}
