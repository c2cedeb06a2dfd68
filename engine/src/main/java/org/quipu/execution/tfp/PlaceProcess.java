package org.quipu.execution.tfp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.ProtocolMessage;
import org.quipu.kernel.firing.PassiveNet;
import org.quipu.sampling.Weights;

/** A place as a logical process (section 4.1 of the paper). */
final class PlaceProcess implements LogicalProcess {
  final int place;
  final List<Channel> channels = new ArrayList<>();

  /**
   * Whether an inhibitor, a capacity or a departure discipline allows only one firing at a time.
   */
  boolean guarded;

  private final int thread;
  private final PassiveNet tokens;
  private final UniformRandomProvider random;
  private final Map<Integer, Long> room = new HashMap<>();

  /**
   * Selective Receive: the only channels from which a Request can come, and so the only ones read.
   */
  private final List<Channel> listening = new ArrayList<>();

  private final List<Channel> rivals = new ArrayList<>();
  private int negotiating;

  PlaceProcess(CompiledNet net, int place, int thread, PassiveNet tokens) {
    this.place = place;
    this.thread = thread;
    this.tokens = tokens;
    CompiledNet.FlatPlace flat = net.places().get(place);
    random = tokens.choices(flat.id());
    for (int slot : flat.slots()) {
      CompiledNet.Slot each = net.slots().get(slot);
      if (each.capacity() > 0) {
        room.put(slot, each.capacity() - each.initial());
      }
    }
    guarded = flat.offer() != null || !room.isEmpty();
  }

  @Override
  public int number() {
    return place;
  }

  @Override
  public int thread() {
    return thread;
  }

  @Override
  public void perform(ProtocolStep step, OutgoingMessages outgoing, double now) {
    if (step == ProtocolStep.GRANT) {
      grant(outgoing, now);
    } else {
      updateMarking(now);
      activate(outgoing, now);
    }
  }

  private void updateMarking(double now) {
    for (Channel channel : channels) {
      long firings = channel.confirmed;
      if (firings > 0) {
        channel.confirmed = 0;
        channel.takes.forEach(arc -> tokens.take(arc.slot(), firings * arc.count(), now));
        channel.room.forEach((slot, effect) -> room.merge(slot, firings * effect, Long::sum));
      }
    }
    for (Channel channel : channels) {
      long firings = channel.deposited;
      if (firings > 0) {
        channel.deposited = 0;
        channel.gives.forEach(arc -> tokens.put(arc.slot(), firings * arc.count(), now));
      }
    }
  }

  /** An Activate for no firing takes an earlier one back. */
  private void activate(OutgoingMessages outgoing, double now) {
    listening.clear();
    negotiating = 0;
    for (Channel channel : channels) {
      if (channel.negotiates) {
        negotiating++;
        long firings = allows(channel);
        if (firings != channel.activated) {
          channel.activated = firings;
          outgoing.send(ProtocolMessage.Kind.ACTIVATE, channel, firings, channel.mode, now);
        }
        if (firings > 0) {
          listening.add(channel);
        }
      }
    }
  }

  private long allows(Channel channel) {
    long firings = ModeProcess.MOST_AT_ONCE;
    for (CompiledNet.Tokens arc : channel.takes) {
      firings = Math.min(firings, tokens.offered(arc.slot()) / arc.count());
    }
    for (CompiledNet.Tokens arc : channel.inhibitors) {
      firings = tokens.offered(arc.slot()) < arc.count() ? firings : 0;
    }
    for (Map.Entry<Integer, Long> effect : channel.room.entrySet()) {
      if (effect.getValue() < 0) {
        firings = Math.min(firings, room.getOrDefault(effect.getKey(), 0L) / -effect.getValue());
      }
    }
    return firings;
  }

  /**
   * The decentralised rule: offer one firing to one of the requests, and let the others try again.
   */
  private void grant(OutgoingMessages outgoing, double now) {
    rivals.clear();
    for (Channel channel : listening) {
      if (channel.requested > 0) {
        if (!rivals.isEmpty() && channel.mode.priority > rivals.get(0).mode.priority) {
          rivals.clear();
        }
        if (rivals.isEmpty() || channel.mode.priority == rivals.get(0).mode.priority) {
          rivals.add(channel);
        }
      }
    }
    Channel chosen = rivals.size() == 1 ? rivals.get(0) : draw();
    boolean uncontested = negotiating == 1 && chosen.inhibitors.isEmpty();
    chosen.granted = uncontested ? chosen.requested : 1;
    for (Channel channel : listening) {
      if (channel.requested > 0) {
        channel.requested = 0;
        outgoing.send(ProtocolMessage.Kind.GRANT, channel, channel.granted, channel.mode, now);
      }
    }
  }

  private Channel draw() {
    double[] weights = ModeProcess.weights(rivals.stream().map(channel -> channel.mode).toList());
    return rivals.get(Weights.draw(weights, weights.length, random));
  }
}
