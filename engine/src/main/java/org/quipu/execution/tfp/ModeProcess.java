package org.quipu.execution.tfp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.ProtocolMessage.Kind;
import org.quipu.execution.ProtocolView;
import org.quipu.kernel.firing.PassiveMode;
import org.quipu.kernel.firing.PassiveNet;
import org.quipu.net.Timing;

/**
 * One mode of a transition as a logical process, with the automaton of section 4.2 of the paper.
 * The second handshake is the same for all modes; when they send Requests depends on their timing.
 */
abstract sealed class ModeProcess extends LogicalProcess permits EagerMode, RacingMode {
  /** Times any arc's count, this still fits into a long. */
  static final long MOST_AT_ONCE = Integer.MAX_VALUE;

  /** The ticks from sending a Request to the stamp of the Deposit, if there is no delay. */
  static final int REQUEST_TO_DEPOSIT = 3;

  final int mode;
  final String name;
  final long priority;

  /** The most firings that it can use an Activate for. */
  final long servers;

  final PassiveMode firing;
  final double leastDelay;
  Channel[] negotiations = {};
  Channel[] outputs = {};

  /** When it sent the Requests that it awaits Grants for; null in the automaton's state 0. */
  @Nullable VirtualTime requested;

  private final PassiveNet tokens;
  private final CompiledNet.FlatMode flat;
  private final CompiledNet.FlatTransition transition;
  private final boolean races;

  ModeProcess(CompiledNet net, int mode, int number, int thread, Bounds bounds, PassiveNet tokens) {
    super(number, thread, bounds);
    this.mode = mode;
    this.tokens = tokens;
    flat = net.modes().get(mode);
    transition = net.transitionOf(mode);
    name = transition.name() + (transition.modes().size() > 1 ? " (" + flat.name() + ")" : "");
    long rank =
        switch (transition.timing()) {
          case IMMEDIATE -> 2;
          case CONSUME_AT_START -> 1;
          default -> 0;
        };
    priority = (rank << 32) + transition.priority();
    races = !transition.timing().isChosenByWeight();
    servers = transition.timing() == Timing.SINGLE_SERVER ? 1 : MOST_AT_ONCE;
    firing = tokens.mode(mode);
    leastDelay = flat.delay() == null ? 0 : flat.delay().leastTime();
  }

  final void connect(List<Channel> channels) {
    negotiations = channels.stream().filter(each -> each.negotiates).toArray(Channel[]::new);
    outputs = channels.stream().filter(each -> each.gives.length > 0).toArray(Channel[]::new);
    for (Channel channel : negotiations) {
      channel.feedsBack = Arrays.stream(outputs).anyMatch(each -> each.place == channel.place);
    }
  }

  /** Lookahead: the earliest that it could send a Request which it has not confirmed yet. */
  abstract VirtualTime earliestRequest(LogicalProcess asker);

  /** The clock of its channels to its output places, less {@link #REQUEST_TO_DEPOSIT}. */
  abstract VirtualTime earliestFiring(LogicalProcess asker);

  /** The horizon for the next action; also sets {@link #cause}. */
  abstract VirtualTime horizon();

  @Override
  final boolean isSafe() {
    return requested != null || next.isBefore(horizon());
  }

  /** While it awaits Grants, the Deposit that may follow them holds back all later actions. */
  @Override
  final VirtualTime releases() {
    return requested == null ? VirtualTime.NEVER : requested.plus(REQUEST_TO_DEPOSIT);
  }

  /** Goes on with the firings that all places have granted. */
  abstract void granted(long firings, ThreadTurn turn);

  /** Whether Selective Receive leaves out a channel, while it collects Activates. */
  abstract boolean ignores(Channel channel);

  final boolean races() {
    return races;
  }

  final boolean isStamped() {
    return firing.stamps() > 0;
  }

  final String transitionName() {
    return transition.name();
  }

  /** The chance of each, up to a common factor: that of its transition, shared among its modes. */
  static double[] weights(List<ModeProcess> rivals) {
    double[] weights = new double[rivals.size()];
    for (int i = 0; i < weights.length; i++) {
      ModeProcess each = rivals.get(i);
      double total = 0;
      for (int other = 0; other < weights.length; other++) {
        CompiledNet.FlatMode rival = rivals.get(other).flat;
        total += rival.transition() == each.flat.transition() ? rival.weight() : 0;
      }
      weights[i] = each.transition.weight() * each.flat.weight() / total;
    }
    return weights;
  }

  /**
   * The stamp of the next Activate on a channel, at the earliest. A place that asks can leave out
   * its own future Activates: whatever they cause comes after the action that sends them.
   */
  final VirtualTime activateClock(Channel channel, LogicalProcess asker) {
    if (channel.heard != null) {
      return channel.heard;
    } else if (channel.place != asker) {
      return channel.place.promise.earliest(bounds);
    }
    Message unread = channel.activates.peekFirst();
    return unread == null ? VirtualTime.NEVER : unread.time();
  }

  /** Whose progress would raise {@link #activateClock}. */
  final LogicalProcess behind(Channel channel, LogicalProcess asker) {
    return channel.heard != null || channel.place == asker ? this : channel.place;
  }

  final void hearActivates() {
    for (Channel channel : negotiations) {
      Message first = channel.activates.peekFirst();
      channel.heard = first == null ? null : first.time();
    }
  }

  /** The time of the Confirms, once all Grants are there. */
  final VirtualTime confirmation(VirtualTime asked) {
    for (Channel channel : negotiations) {
      if (channel.grant == null) {
        return VirtualTime.NEVER;
      }
    }
    return asked.plus(2);
  }

  final void request(long firings, ThreadTurn turn) {
    requested = next;
    Message request = message(firings, null);
    for (Channel channel : negotiations) {
      channel.request = request;
      channel.lastToPlace = request.time();
      turn.sent(Kind.REQUEST, channel, request, channel.place);
      turn.noticeRequest(channel);
    }
  }

  final void confirm(ThreadTurn turn) {
    long firings = MOST_AT_ONCE;
    for (Channel channel : negotiations) {
      firings = Math.min(firings, accept(Objects.requireNonNull(channel.grant)).firings());
    }
    Message confirm = message(firings, null);
    for (Channel channel : negotiations) {
      // A place that granted nothing knows the answer, and does not wait for it.
      if (Objects.requireNonNull(channel.grant).firings() > 0) {
        channel.confirm = confirm;
        channel.lastToPlace = confirm.time();
        turn.sent(Kind.CONFIRM, channel, confirm, channel.place);
      }
    }
    if (firings > 0) {
      granted(firings, turn);
    }
    for (Channel channel : negotiations) {
      channel.grant = null;
    }
    requested = null;
  }

  /** Turns to one of the granted firings, and joins the stamps of its tokens. */
  final void begin(int index) {
    firing.begin();
    for (int i = 0; isStamped() && i < negotiations.length; i++) {
      Message grant = Objects.requireNonNull(negotiations[i].grant);
      double[] stamps = grant.stamps();
      int start = 0;
      for (CompiledNet.Tokens arc : negotiations[i].takes) {
        int length = arc.count() * tokens.stamps(arc.slot());
        if (stamps != null) {
          firing.join(stamps, start + index * length, start + (index + 1) * length);
        }
        start += (int) grant.firings() * length;
      }
    }
  }

  /** Ends the granted firings at once. */
  final void fire(long firings, ThreadTurn turn) {
    double[] stamps = isStamped() ? Message.roomForStamps(firings * firing.stamps()) : null;
    for (int index = 0; stamps != null && index < firings; index++) {
      begin(index);
      firing.complete(stamps, index * firing.stamps(), next.time());
    }
    deposit(firings, stamps, turn);
  }

  final void deposit(long firings, double @Nullable [] stamps, ThreadTurn turn) {
    firing.count(firings);
    Message deposit = message(firings, stamps);
    for (Channel channel : outputs) {
      channel.deposits.add(deposit);
      turn.sent(Kind.DEPOSIT, channel, deposit, channel.place);
      turn.noticeDeposit(channel);
    }
  }

  @Override
  final VirtualTime shownHorizon() {
    return horizon().max(bounds.floor.plus(1));
  }

  final ProtocolView.ProcessState view() {
    List<String> ignored = new ArrayList<>();
    Arrays.stream(negotiations)
        .filter(each -> requested == null ? ignores(each) : each.grant != null)
        .filter(each -> bounds.selectiveReceive)
        .forEach(each -> ignored.add(each.marking.name));
    VirtualTime horizon = shownHorizon();
    return new ProtocolView.ProcessState(
        name,
        false,
        clock.time(),
        horizon.time(),
        requested == null
            ? ProtocolView.State.COLLECTS_ACTIVATES
            : ProtocolView.State.AWAITS_GRANTS,
        next.time() < bounds.limit && !next.isBefore(horizon),
        ignored);
  }
}
