package org.quipu.ui.live.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Quantity;
import org.quipu.simulation.RoundSnapshot;
import org.quipu.simulation.Run;
import org.quipu.tfp.ProtocolMessage;
import org.quipu.ui.live.history.RunHistory;

/** Moves a run at each speed, and publishes what happened. For the driver's thread. */
abstract sealed class Player implements AutoCloseable permits TokenPlayer, RoundPlayer {
  /** The share of the engine's time that snapshots may take. Beyond it, rounds go unreported. */
  private static final double SNAPSHOT_SHARE = 0.03;

  /** The first snapshots are slow, but a short run has no others. */
  private static final double GRACE_NANOS = 30e6;

  /** Once there are enough snapshots to fill a chart, one for each frame will do. */
  private static final int EAGER_SNAPSHOTS = 100;

  private static final long FRAME_NANOS = 12_000_000;

  final Tape tape;
  boolean over;
  @Nullable String halt;
  private final Feed feed;
  private long busyNanos;
  private long snapshotNanos;
  private long snapshots;
  private long reportedAtNanos;

  Player(Supplier<Run> starter, Feed feed) {
    this.feed = feed;
    tape = new Tape(starter);
  }

  /** The smallest move that can be seen. */
  abstract void step();

  /** Spends some wall time on watching. */
  abstract void watch(double seconds, double pace, @Nullable Breakpoint breakpoint);

  /** Publishes the state with all the detail that Step and Watch show. */
  abstract void publishCloseUp();

  boolean isOver() {
    return over;
  }

  /** Why the run wants to pause, once. */
  Optional<String> takeHalt() {
    Optional<String> reason = Optional.ofNullable(halt);
    halt = null;
    return reason;
  }

  /** A few milliseconds at full speed. */
  final void rush(@Nullable Breakpoint breakpoint) {
    long start = System.nanoTime();
    hurry(breakpoint);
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

  void hurry(@Nullable Breakpoint breakpoint) {
    advance(breakpoint);
  }

  /** One round, which heeds a breakpoint only if it is a time. */
  final void advance(@Nullable Breakpoint breakpoint) {
    if (breakpoint == null) {
      over = !tape.advance(Double.POSITIVE_INFINITY);
    } else {
      double limit = limitOf(breakpoint, tape.run().snapshot().time());
      over = !tape.advance(limit);
      haltAt(limit, tape.run().snapshot().time());
    }
  }

  void nextRound() {
    rush(null);
    if (!over && RunHistory.isInstant(tape.run().snapshot())) {
      rush(null);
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
    publish(tape.run().snapshot(), List.of(), null, List.of());
  }

  final void publish(
      RoundSnapshot snapshot,
      List<Move> moves,
      @Nullable CloseUp closeUp,
      List<ProtocolMessage> messages) {
    feed.publish(
        new Report.Progress(
            snapshot, (double) busyNanos / 1e9, moves, closeUp, tape.run().slices(), messages));
  }

  void publishResults() {
    feed.publish(new Report.Ended(tape.run().results()));
  }

  @Override
  public void close() {
    tape.close();
  }
}
