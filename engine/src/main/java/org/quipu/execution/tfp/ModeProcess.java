package org.quipu.execution.tfp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.events.EventSource;
import org.quipu.execution.ProtocolMessage;
import org.quipu.kernel.firing.PassiveNet;
import org.quipu.kernel.firing.Timers;
import org.quipu.net.Timing;
import org.quipu.queueing.Draws;

/** One mode of a transition as a logical process (section 4.2 of the paper). */
final class ModeProcess implements LogicalProcess {
  /** Times any arc's count, this still fits into a long. */
  static final long MOST_AT_ONCE = Integer.MAX_VALUE;

  final int mode;
  final long priority;
  final List<Channel> channels = new ArrayList<>();
  final List<Channel> negotiations = new ArrayList<>();
  final @Nullable Delays delays;

  /** Takes the Requests in place of the places, under the rule of maximal sets. */
  @Nullable MaximalSetArbiter arbiter;

  /** What it has asked for in this cycle. */
  long wanted;

  private final int number;
  private final int thread;
  private final PassiveNet net;
  private final CompiledNet.FlatMode flat;
  private final CompiledNet.FlatTransition transition;

  /** Racing timers that have ended, and whose firing has not been granted yet. */
  private long due;

  /** The running delays of a timed mode. */
  final class Delays extends EventSource {
    private final Timers timers = net.newTimers();
    private final Draws draws = net.delays(mode, () -> timers.size() + 1L);

    Delays() {
      super(number);
    }

    void keepRunning(long count, double now) {
      while (timers.size() > count) {
        timers.removeYoungest();
      }
      while (timers.size() < count) {
        timers.start(draws.nextEnd(now));
      }
      reschedule();
    }

    private void reschedule() {
      if (timers.size() == 0) {
        cancel();
      } else {
        schedule(timers.firstEnd());
      }
    }

    @Override
    protected void fire(double now) {
      timers.removeFirst();
      reschedule();
    }

    /** Passes on the end of the delay that has just fired. */
    void ended(OutgoingMessages outgoing, double now) {
      if (transition.timing() == Timing.CONSUME_AT_START) {
        deposit(1, outgoing, now);
      } else {
        due++;
        outgoing.wake(ModeProcess.this, ProtocolStep.REQUEST);
      }
    }
  }

  ModeProcess(CompiledNet compiled, int mode, int thread, PassiveNet net) {
    this.mode = mode;
    this.thread = thread;
    this.net = net;
    number = compiled.places().size() + mode;
    flat = compiled.modes().get(mode);
    transition = compiled.transitions().get(flat.transition());
    long rank =
        switch (transition.timing()) {
          case IMMEDIATE -> 2;
          case CONSUME_AT_START -> 1;
          default -> 0;
        };
    priority = (rank << 32) + transition.priority();
    delays = flat.delay() == null ? null : new Delays();
  }

  boolean races() {
    return !transition.timing().isChosenByWeight();
  }

  /** The chance of each, up to a common factor: that of its transition, shared among its modes. */
  static double[] weights(List<ModeProcess> rivals) {
    Map<Integer, Double> totals = new HashMap<>();
    rivals.forEach(each -> totals.merge(each.flat.transition(), each.flat.weight(), Double::sum));
    return rivals.stream()
        .mapToDouble(
            each ->
                each.transition.weight()
                    * each.flat.weight()
                    / totals.getOrDefault(each.flat.transition(), 1.0))
        .toArray();
  }

  String transitionName() {
    return transition.name();
  }

  @Override
  public int number() {
    return number;
  }

  @Override
  public int thread() {
    return thread;
  }

  @Override
  public void perform(ProtocolStep step, OutgoingMessages outgoing, double now) {
    if (step == ProtocolStep.REQUEST) {
      request(outgoing, now);
    } else {
      confirm(outgoing, now);
    }
  }

  private void request(OutgoingMessages outgoing, double now) {
    wanted = MOST_AT_ONCE;
    for (Channel channel : negotiations) {
      wanted = Math.min(wanted, channel.activated);
    }
    if (delays != null && races()) {
      long enabled = transition.timing() == Timing.SINGLE_SERVER ? Math.min(wanted, 1) : wanted;
      due = Math.min(due, enabled);
      delays.keepRunning(enabled - due, now);
      wanted = Math.min(due, 1);
    }
    for (int i = 0; wanted > 0 && i < negotiations.size(); i++) {
      Channel channel = negotiations.get(i);
      channel.requested = wanted;
      outgoing.send(
          ProtocolMessage.Kind.REQUEST,
          channel,
          wanted,
          arbiter == null ? channel.place : arbiter,
          now);
    }
  }

  private void confirm(OutgoingMessages outgoing, double now) {
    long firings = wanted;
    wanted = 0;
    for (Channel channel : negotiations) {
      firings = Math.min(firings, channel.granted);
    }
    for (Channel channel : negotiations) {
      // A place that granted nothing knows the answer, and does not wait for it.
      if (channel.granted > 0) {
        channel.granted = 0;
        channel.confirmed = firings;
        outgoing.send(ProtocolMessage.Kind.CONFIRM, channel, firings, channel.place, now);
      }
    }
    outgoing.wake(this, ProtocolStep.REQUEST);
    if (firings > 0 && delays != null && !races()) {
      delays.keepRunning(delays.timers.size() + firings, now);
    } else if (firings > 0) {
      due -= races() ? firings : 0;
      deposit(firings, outgoing, now);
    }
  }

  private void deposit(long firings, OutgoingMessages outgoing, double now) {
    net.countFirings(mode, firings);
    for (Channel channel : channels) {
      if (!channel.gives.isEmpty()) {
        channel.deposited += firings;
        outgoing.send(ProtocolMessage.Kind.DEPOSIT, channel, firings, channel.place, now);
      }
    }
  }
}
