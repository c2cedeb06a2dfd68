package org.quipu.execution.tfp;

import org.jspecify.annotations.Nullable;
import org.quipu.events.Agenda;

/**
 * A logical process, with a clock of its own. It takes its messages and events in the order of
 * their stamps, as long as they are before its horizon, which is the least clock of the channels
 * that it listens to. A channel's clock is the earliest stamp that a further message could have.
 */
abstract sealed class LogicalProcess permits PlaceProcess, ModeProcess {
  final int number;
  final int thread;
  final Bounds bounds;

  /** The time of its latest action. */
  VirtualTime clock = VirtualTime.START;

  /** The time of the earliest action that it knows of. */
  VirtualTime next = VirtualTime.NEVER;

  /** Whose progress its next action waits for, if it is blocked. */
  @Nullable LogicalProcess blocker;

  /** Set by whoever works out a channel's clock for this process: whose progress would raise it. */
  LogicalProcess cause = this;

  long actions;

  /** The longest chain of actions that ends in its latest. */
  long depth;

  @SuppressWarnings("NullAway.Init") // Set once all sources of events are known.
  Agenda agenda;

  LogicalProcess(int number, int thread, Bounds bounds) {
    this.number = number;
    this.thread = thread;
    this.bounds = bounds;
  }

  /** Looks at its channels and events, and sets {@link #next}. Repeating it changes nothing. */
  abstract void plan();

  /** Whether the next action is before the horizon. If not, sets {@link #cause}. */
  abstract boolean isSafe();

  /** The least clock of the channels that it listens to, for showing. */
  abstract VirtualTime shownHorizon();

  /** Of the processes that wait for this one, only those with an earlier action may now be free. */
  abstract VirtualTime releases();

  abstract void act(VirtualTime at, ThreadTurn turn);

  /** Does all that is safe. */
  void run(ThreadTurn turn) {
    blocker = null;
    for (plan(); next.time() < bounds.limit; plan()) {
      if (bounds.floor.isBefore(next) && !isSafe()) {
        blocker = cause == this ? null : cause;
        return;
      }
      if (!clock.isBefore(next)) {
        throw new IllegalStateException("A message for " + next + " came after " + clock + ".");
      }
      actions++;
      depth++;
      agenda.moveTo(next.time());
      act(next, turn);
      clock = next;
      if (turn.tracer != null) {
        turn.acted(turn.tracer, this);
      }
    }
  }

  final Message accept(Message message) {
    depth = Math.max(depth, message.depth() + 1);
    return message;
  }

  /** A message from the action in progress. */
  final Message message(long firings, double @Nullable [] stamps) {
    return new Message(next.plus(1), firings, stamps, depth);
  }
}
