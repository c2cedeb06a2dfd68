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
  Promise promise = Promise.at(BOOT);

  /** The latest time that a blocked process has asked it to promise, since it last ran. */
  VirtualTime wanted = VirtualTime.START;

  InputChannels inputs = new InputChannels(this, List.of());

  private Promise draft = promise;
  private Channel[] outputs = {};

  /** Whether a firing can lead to an Activate for a mode that had no part in it. */
  private boolean firingsActivate;

  private ProtocolView.State state = ProtocolView.State.BOOTING;

  /** The channels that are in the second handshake. */
  private final List<Channel> answered = new ArrayList<>();

  /**
   * Selective Receive: the only channels from which a Request can come, and so the only ones read.
   */
  private final List<Channel> activated = new ArrayList<>();

  /** Those that hold a Request, in a fixed order. */
  private final List<Channel> requesting = new ArrayList<>();

  /** When it changes its marking if no Deposit comes, as of the latest plan. */
  private VirtualTime update = BOOT;

  /** The stamp of the earliest Request that is here. */
  private VirtualTime request = VirtualTime.NEVER;

  // See Promise. Only a change of the marking moves them.
  private double lead;
  private double roundedEnd = Double.POSITIVE_INFINITY;
  private boolean hasChanged = true;

  PlaceProcess(int number, int thread, Bounds bounds) {
    super(number, thread, bounds);
  }

  void connect(List<Channel> channels) {
    inputs =
        new InputChannels(this, channels.stream().filter(each -> each.gives.length > 0).toList());
    outputs = channels.stream().filter(each -> each.negotiates).toArray(Channel[]::new);
    firingsActivate =
        Arrays.stream(outputs).anyMatch(each -> each.marking.guarded || each.mode.races());
  }

  void noticeRequest(Channel channel) {
    channel.enter(requesting);
    request = request.min(Objects.requireNonNull(channel.request).time());
  }

  @Override
  void plan() {
    next = update.min(inputs.first).min(request);
  }

  @Override
  boolean isSafe() {
    return next.isBefore(controlClock()) && inputs.arePast(next);
  }

  /** The least clock of the control channels that it listens to; also sets the cause. */
  private VirtualTime controlClock() {
    for (int i = 0; i < answered.size(); i++) {
      if (answered.get(i).granted > 0 && answered.get(i).confirm == null) {
        // The Confirm will wake it.
        cause = this;
        return update;
      }
    }
    VirtualTime least = furtherRequest().plus(1);
    for (int i = 0; !bounds.selectiveReceive && i < outputs.length; i++) {
      Channel channel = outputs[i];
      if (isIgnorable(channel) && channel.lastToPlace.plus(1).isBefore(least)) {
        least = channel.lastToPlace.plus(1);
        cause = channel.mode;
      }
    }
    return least;
  }

  /** A mode that is neither activated nor yet to confirm can send nothing. */
  private static boolean isIgnorable(Channel channel) {
    return channel.activated == 0 && (channel.granted == 0 || channel.confirm != null);
  }

  /** The earliest that a mode could send a Request which is not here yet; also sets the cause. */
  private VirtualTime furtherRequest() {
    VirtualTime least = VirtualTime.NEVER;
    LogicalProcess limiting = this;
    for (int i = 0; i < activated.size(); i++) {
      Channel channel = activated.get(i);
      if (channel.activated > 0 && channel.request == null) {
        VirtualTime earliest = channel.mode.earliestRequest(this);
        if (earliest.isBefore(least)) {
          least = earliest;
          limiting = cause;
        }
      }
    }
    cause = limiting;
    return least;
  }

  @Override
  void run(ThreadTurn turn) {
    super.run(turn);
    draft = state == ProtocolView.State.AWAITS_CONFIRMS ? Promise.at(update) : lookAhead();
    wanted = VirtualTime.START;
  }

  private Promise lookAhead() {
    if (lookahead != null && hasChanged) {
      lead = lookahead.lead();
      roundedEnd = lookahead.roundedEnd();
      hasChanged = false;
    }
    VirtualTime pending = update.min(Promise.reach(inputs.first, lead, roundedEnd));
    if (inputs.areFew()) {
      inputs.clock = inputs.present();
    } else {
      inputs.arePast(wanted);
    }
    if (firingsActivate && !activated.isEmpty()) {
      VirtualTime first = inputs.clock.min(furtherRequest().plus(ModeProcess.REQUEST_TO_DEPOSIT));
      return Promise.of(first, pending.min(request.plus(2)), 0, roundedEnd);
    }
    return Promise.of(inputs.clock, pending, lead, roundedEnd);
  }

  /** Shows the promise of its latest run to the others, and says whether it is a new one. */
  boolean publish() {
    VirtualTime before = promise.certain();
    promise = draft;
    return before.isBefore(promise.certain());
  }

  @Override
  VirtualTime releases() {
    return promise.earliest(bounds).plus(ModeProcess.REQUEST_TO_DEPOSIT);
  }

  @Override
  void act(VirtualTime at, ThreadTurn turn) {
    if (at.step() == VirtualTime.GRANT) {
      grant(at, turn);
      state = ProtocolView.State.AWAITS_CONFIRMS;
      update = at.next(VirtualTime.ACTIVATE);
    } else {
      if (updateMarking(at)) {
        activate(turn);
      }
      state = ProtocolView.State.COLLECTS_REQUESTS;
      update = at.ofEvent(agenda.nextTime(), VirtualTime.ACTIVATE);
    }
  }

  /** Returns false if tokens have only joined a queue. */
  private boolean updateMarking(VirtualTime at) {
    hasChanged = true;
    double now = at.time();
    boolean due = !at.isBefore(update);
    while (due && state == ProtocolView.State.COLLECTS_REQUESTS && agenda.nextTime() <= now) {
      agenda.runOne();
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
    boolean seen = !at.isBefore(inputs.first) && inputs.deliver(at);
    return due || seen;
  }

  /** An Activate stands until it is answered, but a racing mode must hear of every change. */
  private void activate(ThreadTurn turn) {
    activated.clear();
    for (Channel channel : outputs) {
      if (channel.activated == 0 || channel.mode.races()) {
        long firings = Math.min(channel.marking.allows(channel), channel.mode.servers);
        if (firings != channel.activated) {
          channel.activated = firings;
          Message activate = message(firings, null);
          channel.activates.add(activate);
          channel.lastToMode = activate.time();
          turn.sent(Kind.ACTIVATE, channel, activate, channel.mode);
          if (channel.feedsBack) {
            inputs.expect(channel.mode, activate.time());
          }
        }
      }
      if (channel.activated > 0) {
        activated.add(channel);
      }
    }
  }

  /** Answers the earliest Requests. Later ones remain pending. */
  private void grant(VirtualTime at, ThreadTurn turn) {
    request = VirtualTime.NEVER;
    for (int i = 0; i < requesting.size(); i++) {
      Message asked = Objects.requireNonNull(requesting.get(i).request);
      if (at.isBefore(asked.time())) {
        request = request.min(asked.time());
      } else {
        accept(asked);
        answered.add(requesting.remove(i--));
      }
    }
    if (arbiter != null) {
      arbiter.choose(answered);
    } else {
      for (int i = 0; i < answered.size(); i++) {
        answered.get(i).marking.consider(answered.get(i));
      }
      for (int i = 0; i < answered.size(); i++) {
        answered.get(i).marking.choose();
      }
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
      turn.sent(Kind.GRANT, channel, grant, channel.mode);
    }
  }

  @Override
  VirtualTime shownHorizon() {
    return controlClock().min(inputs.present()).max(bounds.floor.plus(1));
  }

  ProtocolView.ProcessState view(PlaceMarking marking) {
    List<String> ignored =
        Arrays.stream(outputs)
            .filter(each -> each.marking == marking && bounds.selectiveReceive)
            .filter(PlaceProcess::isIgnorable)
            .map(each -> each.mode.name)
            .toList();
    VirtualTime horizon = shownHorizon();
    boolean blocked = next.time() < bounds.limit && !next.isBefore(horizon);
    return new ProtocolView.ProcessState(
        marking.name, true, clock.time(), horizon.time(), state, blocked, ignored);
  }
}
