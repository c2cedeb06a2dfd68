package org.quipu.execution.tfp;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;

/**
 * The arcs between one place and one mode, with the control channel that runs against them. Places
 * and modes run in turns with a barrier between, so only one end uses the messages at a time.
 */
final class Channel {
  final PlaceMarking marking;
  final PlaceProcess place;
  final ModeProcess mode;

  /** The place's first, by which a trace names it. */
  final int slot;

  final CompiledNet.Tokens[] takes;
  final CompiledNet.Tokens[] gives;
  final CompiledNet.Tokens[] inhibitors;

  /** The slots with a capacity, and the room that a firing frees there; negative if it needs it. */
  final int[] limitedSlots;

  final long[] freedRoom;

  /** Whether the mode needs this place's consent, as opposed to only depositing there. */
  final boolean negotiates;

  /** Whether its ends are on different threads. */
  final boolean crosses;

  /** Whether the mode deposits into this place's process. */
  boolean feedsBack;

  /** The place's own: the latest that it knows of the mode's {@link ModeProcess#earliestFiring}. */
  VirtualTime firingClock = VirtualTime.START.plus(-ModeProcess.REQUEST_TO_DEPOSIT);

  // The messages under way.
  final ArrayDeque<Message> activates = new ArrayDeque<>(1);
  @Nullable Message request;
  @Nullable Message grant;
  @Nullable Message confirm;
  final ArrayDeque<Message> deposits = new ArrayDeque<>(1);

  // The stamps of the latest message each way, which are the clocks if nothing else is known.
  VirtualTime lastToMode = VirtualTime.START;
  VirtualTime lastToPlace = VirtualTime.START;

  // The place's own: what its standing Activate offers, and what it granted in this cycle.
  long activated;
  long granted;

  /** The mode's own, which places read: the stamp of the first Activate that it has not used. */
  @Nullable VirtualTime heard;

  /** Likewise: what the latest Activate that a racing mode has used offers. */
  long level;

  Channel(CompiledNet net, PlaceMarking marking, PlaceProcess place, ModeProcess mode) {
    this.marking = marking;
    this.place = place;
    this.mode = mode;
    crosses = place.thread != mode.thread;
    slot = net.places().get(marking.place).slots().get(0);
    CompiledNet.FlatMode flat = net.modes().get(mode.mode);
    takes = own(net, flat.inputs());
    gives = own(net, flat.outputs());
    inhibitors = own(net, flat.inhibitors());
    List<Map.Entry<Integer, Long>> room =
        net.effectsOnRoom(flat).entrySet().stream()
            .filter(effect -> net.slots().get(effect.getKey()).place() == marking.place)
            .toList();
    limitedSlots = room.stream().mapToInt(Map.Entry::getKey).toArray();
    freedRoom = room.stream().mapToLong(Map.Entry::getValue).toArray();
    negotiates = negotiates(net, marking, flat);
  }

  /** For a mode that has an arc with the place. */
  static boolean negotiates(CompiledNet net, PlaceMarking marking, CompiledNet.FlatMode mode) {
    // Filling a place that others test must not happen in the same cycle as their test.
    boolean fillsGuarded = marking.guarded && !marking.queueing;
    Stream<Integer> tested =
        Stream.concat(mode.inputs().stream(), mode.inhibitors().stream())
            .map(CompiledNet.Tokens::slot);
    return fillsGuarded
        || Stream.concat(tested, net.effectsOnRoom(mode).keySet().stream())
            .anyMatch(slot -> net.slots().get(slot).place() == marking.place);
  }

  /** Joins a list once, at a position that does not depend on the order of joining. */
  void enter(List<Channel> channels) {
    if (channels.isEmpty()) {
      channels.add(this);
      return;
    }
    int position = channels.size();
    while (position > 0 && !channels.get(position - 1).precedes(this)) {
      position--;
    }
    if (position == channels.size() || channels.get(position) != this) {
      channels.add(position, this);
    }
  }

  private boolean precedes(Channel other) {
    return mode == other.mode ? marking.place < other.marking.place : mode.mode < other.mode.mode;
  }

  private CompiledNet.Tokens[] own(CompiledNet net, List<CompiledNet.Tokens> arcs) {
    return arcs.stream()
        .filter(arc -> net.slots().get(arc.slot()).place() == marking.place)
        .toArray(CompiledNet.Tokens[]::new);
  }
}
