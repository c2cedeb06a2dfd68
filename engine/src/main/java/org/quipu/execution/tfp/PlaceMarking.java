package org.quipu.execution.tfp;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.kernel.firing.PassiveNet;
import org.quipu.sampling.Weights;

/** The tokens and the free room of one place: which firings they allow, and who gets them. */
final class PlaceMarking {
  final int place;
  final String name;
  final boolean queueing;

  /**
   * Whether an inhibitor, a capacity or a departure discipline allows only one firing at a time.
   */
  boolean guarded;

  /** How many modes need its consent. */
  int negotiations;

  private final PassiveNet tokens;
  private final UniformRandomProvider random;
  private final List<Channel> rivals = new ArrayList<>();

  /** By slot, for the whole net; each place uses only its own. */
  private final long[] room;

  PlaceMarking(CompiledNet net, int place, PassiveNet tokens, long[] room) {
    this.place = place;
    this.tokens = tokens;
    this.room = room;
    CompiledNet.FlatPlace flat = net.places().get(place);
    name = flat.name();
    queueing = flat.isQueueing();
    random = tokens.choices(flat.id());
    guarded = flat.offer() != null;
    for (int slot : flat.slots()) {
      CompiledNet.Slot each = net.slots().get(slot);
      if (each.capacity() > 0) {
        room[slot] = each.capacity() - each.initial();
        guarded = true;
      }
    }
  }

  /** How many firings of the channel's mode this place could serve. */
  long allows(Channel channel) {
    long firings = ModeProcess.MOST_AT_ONCE;
    for (CompiledNet.Tokens arc : channel.takes) {
      long offered = tokens.offered(arc.slot());
      firings = Math.min(firings, arc.count() == 1 ? offered : offered / arc.count());
    }
    for (CompiledNet.Tokens arc : channel.inhibitors) {
      firings = tokens.offered(arc.slot()) < arc.count() ? firings : 0;
    }
    for (int i = 0; i < channel.limitedSlots.length; i++) {
      if (channel.freedRoom[i] < 0) {
        firings = Math.min(firings, room[channel.limitedSlots[i]] / -channel.freedRoom[i]);
      }
    }
    return firings;
  }

  /** Enters a Request for the next choice, unless the tokens that it counted on are gone. */
  void consider(Channel channel) {
    if (allows(channel) == 0) {
      return;
    }
    if (!rivals.isEmpty() && channel.mode.priority > rivals.get(0).mode.priority) {
      rivals.clear();
    }
    if (rivals.isEmpty() || channel.mode.priority == rivals.get(0).mode.priority) {
      rivals.add(channel);
    }
  }

  /**
   * The decentralised rule: offer one firing to one of the requests, and let the others try again.
   */
  void choose() {
    if (rivals.isEmpty()) {
      return;
    }
    Channel chosen = rivals.size() == 1 ? rivals.get(0) : draw();
    boolean uncontested = negotiations == 1 && chosen.inhibitors.length == 0;
    long requested = Objects.requireNonNull(chosen.request).firings();
    chosen.granted = uncontested ? Math.min(requested, allows(chosen)) : 1;
    rivals.clear();
  }

  private Channel draw() {
    List<ModeProcess> modes = new ArrayList<>(rivals.size());
    rivals.forEach(channel -> modes.add(channel.mode));
    double[] weights = ModeProcess.weights(modes);
    return rivals.get(Weights.draw(weights, weights.length, random));
  }

  /**
   * The timestamps of the granted tokens, arc by arc; null if they have none.
   *
   * @param earlier the channels whose grants are taken out first
   */
  double @Nullable [] stamps(Channel channel, List<Channel> earlier, double now) {
    long length = 0;
    for (CompiledNet.Tokens arc : channel.takes) {
      length += channel.granted * arc.count() * tokens.stamps(arc.slot());
    }
    if (length == 0) {
      return null;
    }
    DoubleBuffer stamps = DoubleBuffer.wrap(Message.roomForStamps(length));
    for (CompiledNet.Tokens arc : channel.takes) {
      long skipped = 0;
      for (Channel other : earlier) {
        for (CompiledNet.Tokens taken : other.takes) {
          skipped += taken.slot() == arc.slot() ? other.granted * taken.count() : 0;
        }
      }
      tokens.preview(arc.slot(), skipped, channel.granted * arc.count(), stamps, now);
    }
    return stamps.array();
  }

  void take(Channel channel, long firings, double now) {
    for (CompiledNet.Tokens arc : channel.takes) {
      tokens.take(arc.slot(), firings * arc.count(), now);
    }
    for (int i = 0; i < channel.limitedSlots.length; i++) {
      room[channel.limitedSlots[i]] += firings * channel.freedRoom[i];
    }
  }

  void put(Channel channel, Message deposit, double now) {
    for (CompiledNet.Tokens arc : channel.gives) {
      tokens.put(arc, deposit.firings(), deposit.stamps(), now);
    }
  }
}
