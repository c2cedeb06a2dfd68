package org.quipu.execution.tfp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quipu.execution.ProtocolMessage.Kind;
import org.quipu.execution.ProtocolView;

/**
 * A place as a logical process, with the automaton of section 4.1 of the paper. Places that share a
 * queue are one process, and so are those of a conflict set under the rule of maximal sets.
 */
final class PlaceProcess extends LogicalProcess {
  private static final VirtualTime BOOT = VirtualTime.START.next(VirtualTime.ACTIVATE);

  @Nullable MaximalSetArbiter arbiter;
  @Nullable ServiceLookahead lookahead;

  /** Read by all processes during a turn, and so only replaced between turns. */
  Promise promise = Promise.of(BOOT, BOOT, 0, Double.POSITIVE_INFINITY);

  private Promise draft = promise;
  private Channel[] inputs = {};
  private Channel[] outputs = {};

  /** Whether a firing can lead to an Activate for a mode that had no part in it. */
  private boolean firingsActivate;

  private ProtocolView.State state = ProtocolView.State.BOOTING;

  /** The channels that are in the second handshake. */
  private final List<Channel> answered = new ArrayList<>();

  // The earliest of each that it holds, as of the latest plan.
  private VirtualTime update = BOOT;
  private VirtualTime deposit = VirtualTime.NEVER;
  private VirtualTime request = VirtualTime.NEVER;

  // The earliest of each that could still come, as of the latest horizon.
  private VirtualTime furtherDeposit = BOOT;
  private VirtualTime furtherRequest = BOOT;
  private boolean horizonIsFresh;

  PlaceProcess(int number, int thread, Bounds bounds) {
    super(number, thread, bounds);
  }

  void connect(List<Channel> channels) {
    inputs = channels.stream().filter(each -> each.gives.length > 0).toArray(Channel[]::new);
    outputs = channels.stream().filter(each -> each.negotiates).toArray(Channel[]::new);
    firingsActivate =
        Arrays.stream(outputs).anyMatch(each -> each.marking.guarded || each.mode.races());
  }

  @Override
  void plan() {
    horizonIsFresh = false;
    update =
        switch (state) {
          case BOOTING -> BOOT;
          case AWAITS_CONFIRMS -> clock.next(VirtualTime.ACTIVATE);
          default -> clock.ofEvent(agenda.nextTime(), VirtualTime.ACTIVATE);
        };
    deposit = VirtualTime.NEVER;
    for (Channel channel : inputs) {
      Message first = channel.deposits.peekFirst();
      deposit = first == null ? deposit : deposit.min(first.time());
    }
    request = VirtualTime.NEVER;
    for (Channel channel : outputs) {
      request = channel.request == null ? request : request.min(channel.request.time());
    }
    next = update.min(deposit).min(request);
  }

  /** Selective Receive: a mode that is neither activated nor yet to confirm can send nothing. */
  @Override
  VirtualTime horizon() {
    LogicalProcess limiting = this;
    furtherDeposit = VirtualTime.NEVER;
    for (Channel channel : inputs) {
      VirtualTime earliest = channel.mode.earliestDeposit(this);
      if (earliest.isBefore(furtherDeposit)) {
        furtherDeposit = earliest;
        limiting = cause;
      }
    }
    VirtualTime horizon = furtherDeposit;
    furtherRequest = VirtualTime.NEVER;
    for (Channel channel : outputs) {
      VirtualTime earliest;
      cause = channel.mode;
      if (channel.granted > 0 && channel.confirm == null) {
        earliest = clock.next(VirtualTime.ACTIVATE);
      } else if (channel.activated > 0 && channel.request == null) {
        earliest = channel.mode.earliestRequest(this).plus(1);
        furtherRequest = furtherRequest.min(earliest);
      } else if (bounds.selectiveReceive) {
        continue;
      } else {
        earliest = channel.lastToPlace.plus(1);
      }
      if (earliest.isBefore(horizon)) {
        horizon = earliest;
        limiting = cause;
      }
    }
    cause = limiting;
    horizonIsFresh = true;
    return horizon;
  }

  @Override
  void run(Sweep sweep) {
    super.run(sweep);
    if (state == ProtocolView.State.AWAITS_CONFIRMS) {
      draft = new Promise(update, update, 0, Double.POSITIVE_INFINITY);
      return;
    }
    if (!horizonIsFresh) {
      horizon();
    }
    double lead = lookahead == null ? 0 : lookahead.lead();
    double roundedEnd = lookahead == null ? Double.POSITIVE_INFINITY : lookahead.roundedEnd();
    VirtualTime pending = update.min(Promise.reach(deposit, lead, roundedEnd));
    if (firingsActivate && request.min(furtherRequest).isBefore(VirtualTime.NEVER)) {
      VirtualTime first = furtherDeposit.min(furtherRequest.plus(2));
      draft = Promise.of(first, pending.min(request.plus(2)), 0, roundedEnd);
    } else {
      draft = Promise.of(furtherDeposit, pending, lead, roundedEnd);
    }
  }

  /** Shows the promise of its latest run to the others, and says whether it is a new one. */
  boolean publish() {
    VirtualTime before = promise.certain();
    promise = draft;
    return before.isBefore(promise.certain());
  }

  @Override
  void act(VirtualTime at, Sweep sweep) {
    if (at.step() == VirtualTime.GRANT) {
      grant(at, sweep);
      state = ProtocolView.State.AWAITS_CONFIRMS;
    } else {
      updateMarking(at);
      activate(sweep);
      state = ProtocolView.State.COLLECTS_REQUESTS;
    }
  }

  private void updateMarking(VirtualTime at) {
    double now = at.time();
    if (state == ProtocolView.State.COLLECTS_REQUESTS && !at.isBefore(update)) {
      while (agenda.nextTime() <= now) {
        agenda.runOne();
      }
    }
    for (int i = 0; i < answered.size(); i++) {
      Channel channel = answered.get(i);
      if (channel.granted > 0) {
        long firings = accept(Objects.requireNonNull(channel.confirm)).firings();
        channel.confirm = null;
        channel.granted = 0;
        if (firings > 0) {
          channel.marking.take(channel, firings, now);
        }
      }
    }
    answered.clear();
    for (int i = 0; i < inputs.length && !at.isBefore(deposit); i++) {
      Channel channel = inputs[i];
      while (!channel.deposits.isEmpty() && !at.isBefore(channel.deposits.getFirst().time())) {
        channel.marking.put(channel, accept(channel.deposits.removeFirst()), now);
      }
    }
  }

  /** An Activate stands until it is answered, but a racing mode must hear of every change. */
  private void activate(Sweep sweep) {
    for (Channel channel : outputs) {
      if (channel.activated == 0 || channel.mode.races()) {
        long firings = Math.min(channel.marking.allows(channel), channel.mode.servers);
        if (firings != channel.activated) {
          channel.activated = firings;
          Message activate = message(firings, null);
          channel.activates.add(activate);
          channel.lastToMode = activate.time();
          sweep.sent(Kind.ACTIVATE, channel, activate, channel.mode);
        }
      }
    }
  }

  /** Answers the earliest Requests. Later ones remain pending. */
  private void grant(VirtualTime at, Sweep sweep) {
    for (Channel channel : outputs) {
      if (channel.request != null && !at.isBefore(channel.request.time())) {
        accept(channel.request);
        answered.add(channel);
      }
    }
    if (arbiter != null) {
      arbiter.choose(answered);
    } else {
      answered.forEach(channel -> channel.marking.consider(channel));
      answered.forEach(channel -> channel.marking.choose());
    }
    for (int i = 0; i < answered.size(); i++) {
      Channel channel = answered.get(i);
      channel.request = null;
      channel.activated = channel.mode.races() ? channel.activated : 0;
      double[] stamps =
          channel.granted == 0 || !channel.mode.isStamped()
              ? null
              : channel.marking.stamps(channel, answered.subList(0, i), at.time());
      Message grant = message(channel.granted, stamps);
      channel.grant = grant;
      channel.lastToMode = grant.time();
      sweep.sent(Kind.GRANT, channel, grant, channel.mode);
    }
  }

  ProtocolView.ProcessState view(Marking marking) {
    List<String> ignored =
        Arrays.stream(outputs)
            .filter(each -> each.marking == marking && bounds.selectiveReceive)
            .filter(each -> each.activated == 0 && (each.granted == 0 || each.confirm != null))
            .map(each -> each.mode.name)
            .toList();
    VirtualTime horizon = horizon().max(bounds.floor.plus(1));
    boolean blocked = next.time() < bounds.limit && !next.isBefore(horizon);
    return new ProtocolView.ProcessState(
        marking.name, true, clock.time(), horizon.time(), state, blocked, ignored);
  }
}
