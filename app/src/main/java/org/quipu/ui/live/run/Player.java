package org.quipu.ui.live.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quipu.animation.Move;
import org.quipu.animation.StepDetail;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.Run;
import org.quipu.net.Quantity;
import org.quipu.ui.live.history.RunHistory;

/** Moves a run at each speed, and publishes what happened. For the run's thread. */
abstract sealed class Player implements AutoCloseable
    permits TokenPlayer, ProcessPlayer, SlicePlayer {
  /** The share of the engine's time that snapshots may take. Beyond it, rounds go unreported. */
  private static final double SNAPSHOT_SHARE = 0.03;

  /** The first snapshots are slow, but a short run has no others. */
  private static final double GRACE_NANOS = 30e6;

  /** Once there are enough snapshots to fill a chart, one for each frame will do. */
  private static final int EAGER_SNAPSHOTS = 100;

  private static final long FRAME_NANOS = 12_000_000;

  final RunRecording recording;
  boolean over;
  @Nullable String halt;
  private final UpdateQueue updates;
  private long busyNanos;
  private long snapshotNanos;
  private long snapshots;
  private long reportedAtNanos;

  Player(Supplier<Run> starter, UpdateQueue updates) {
    this.updates = updates;
    recording = new RunRecording(starter);
  }

  /** Takes the smallest step that can be shown. */
  abstract void step();

  /** Advances as far as the pace allows in so much wall time. */
  abstract void watch(double seconds, double pace, @Nullable Breakpoint breakpoint);

  /** Publishes the state with all the detail that Step and Watch show. */
  abstract void publishDetail();

  boolean isOver() {
    return over;
  }

  /** Returns why the run should pause, if it should, and forgets it. */
  Optional<String> takeHalt() {
    Optional<String> reason = Optional.ofNullable(halt);
    halt = null;
    return reason;
  }

  /** Runs for a few milliseconds, and publishes a snapshot if one is due. */
  final void runAtFullSpeed(@Nullable Breakpoint breakpoint) {
    long start = System.nanoTime();
    advanceAtFullSpeed(breakpoint);
    busyNanos += System.nanoTime() - start;
    if (over || isSnapshotDue()) {
      snapshots++;
      reportedAtNanos = busyNanos;
      start = System.nanoTime();
      publish();
      snapshotNanos += System.nanoTime() - start;
    }
  }

  private boolean isSnapshotDue() {
    return (snapshots < EAGER_SNAPSHOTS || busyNanos - reportedAtNanos >= FRAME_NANOS)
        && (double) snapshotNanos <= SNAPSHOT_SHARE * (double) busyNanos + GRACE_NANOS;
  }

  void advanceAtFullSpeed(@Nullable Breakpoint breakpoint) {
    advance(breakpoint);
  }

  /** One round, which heeds a breakpoint only if it is a time. */
  final void advance(@Nullable Breakpoint breakpoint) {
    if (breakpoint == null) {
      over = !recording.advance(Double.POSITIVE_INFINITY);
    } else {
      double limit = limitOf(breakpoint, recording.run().snapshot().time());
      over = !recording.advance(limit);
      haltAt(limit, recording.run().snapshot().time());
    }
  }

  void nextRound() {
    nextRoundAtFullSpeed();
  }

  final void nextRoundAtFullSpeed() {
    runAtFullSpeed(null);
    if (!over && RunHistory.isInstant(recording.run().snapshot())) {
      runAtFullSpeed(null);
    }
  }

  static double limitOf(@Nullable Breakpoint breakpoint, double now) {
    return breakpoint instanceof Breakpoint.Time stop && stop.time() > now
        ? stop.time()
        : Double.POSITIVE_INFINITY;
  }

  final void haltAt(double limit, double now) {
    if (now >= limit) {
      halt = "The time has reached " + Quantity.of(limit).text();
    }
  }

  final void publish() {
    publish(recording.run().snapshot(), List.of(), null);
  }

  final void publish(RoundSnapshot snapshot, List<Move> moves, @Nullable StepDetail detail) {
    updates.publish(
        new RunUpdate.Progress(
            snapshot,
            (double) busyNanos / 1e9,
            moves,
            detail,
            recording.run().slices(),
            recording.run().bounds(),
            takeTraced(),
            recording.run().protocol().orElse(null),
            recording.run().paths().orElse(null),
            recording.run().waitingFor()));
  }

  /** The diagram of a run whose processes are shown, with what is new in it. */
  RunUpdate.@Nullable Traced takeTraced() {
    return null;
  }

  RunUpdate ending() {
    return new RunUpdate.Ended(recording.run().results());
  }

  @Override
  public void close() {
    recording.close();
  }
}
