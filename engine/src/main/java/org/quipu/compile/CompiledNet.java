package org.quipu.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Annotations;
import org.quipu.net.Color;
import org.quipu.net.Probe;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;

/**
 * A valid net, flat and numbered. A <em>slot</em> is one colour in one place. Every int in these
 * records that names an element is an index into the list of that kind.
 */
public record CompiledNet(
    List<FlatPlace> places,
    List<Slot> slots,
    List<FlatQueue> queues,
    List<FlatTransition> transitions,
    List<FlatMode> modes,
    List<FlatProbe> probes,
    Annotations annotations) {
  /** In place of an index. */
  public static final int NONE = -1;

  /**
   * An ordinary or queueing place.
   *
   * @param name {@code subnet.name} inside a subnet
   * @param queue {@link #NONE} unless tokens spend time in a queue here
   * @param offer null if transitions see every token; otherwise they see one, picked by FCFS, LCFS,
   *     PRIO or RANDOM. It stands for a departure discipline or an immediate queueing place.
   */
  public record FlatPlace(
      String id, String name, int queue, @Nullable Strategy offer, List<Integer> slots) {
    public boolean isQueueing() {
      return queue != NONE;
    }
  }

  /**
   * One colour in one place.
   *
   * @param id that of the {@code PlaceColor}
   * @param capacity 0 for no limit
   * @param service present exactly in the places that have a queue
   */
  public record Slot(
      String id,
      int place,
      Color color,
      long initial,
      long capacity,
      int priority,
      @Nullable Law service) {}

  /** A queue that at least one place spends time in. */
  public record FlatQueue(
      String id,
      String name,
      Strategy strategy,
      int servers,
      double quantum,
      List<Integer> places) {}

  /** A transition. */
  public record FlatTransition(
      String id, String name, Timing timing, int priority, double weight, List<Integer> modes) {
    /** Orders transitions by who goes first: immediate ones, then consume-at-start, then races. */
    public long urgency() {
      long band = timing == Timing.IMMEDIATE ? 2 : timing == Timing.CONSUME_AT_START ? 1 : 0;
      return band == 0 ? 0 : (band << 32) + priority; // In a race, priority only breaks ties.
    }
  }

  /**
   * A mode. Each list names a slot at most once.
   *
   * @param delay present exactly in timed transitions; its rate is NaN if {@code function} gives it
   * @param inhibitors with an entry that never inhibits for each slot that {@code function} reads,
   *     so that whatever asks what a mode depends on finds those slots too
   * @param function the rate of a racing mode, or else the weight of its transition, if that is not
   *     a constant above 0
   */
  public record FlatMode(
      String id,
      String name,
      String rgb,
      int transition,
      double weight,
      @Nullable Law delay,
      List<Tokens> inputs,
      List<Tokens> outputs,
      List<Tokens> inhibitors,
      @Nullable MarkingFunction function) {}

  /** A positive number of tokens in a slot. */
  public record Tokens(int slot, int count) {
    /** Among inhibitors, the count of a slot that is only read. */
    public static final int READ = Integer.MAX_VALUE;
  }

  /** A probe, with at least one colour. */
  public record FlatProbe(
      String id,
      String name,
      int startPlace,
      Probe.Trigger startTrigger,
      int endPlace,
      Probe.Trigger endTrigger,
      List<ProbeColor> colors) {}

  /** A colour that a probe follows, under the id that configurations know it by. */
  public record ProbeColor(String id, Color color) {}

  /** The slots of all places that share a queue, place by place. */
  public List<Integer> slotsOfQueue(int queue) {
    return slotsOf(queues.get(queue));
  }

  public List<Integer> slotsOf(FlatQueue queue) {
    List<Integer> all = new ArrayList<>();
    for (int place : queue.places()) {
      all.addAll(places.get(place).slots());
    }
    return all;
  }

  public FlatPlace placeOf(int slot) {
    return places.get(slots.get(slot).place());
  }

  public FlatTransition transitionOf(int mode) {
    return transitions.get(modes.get(mode).transition());
  }

  /** The place's name, with the colour's if it has several. */
  public String slotName(int slot) {
    FlatPlace place = placeOf(slot);
    return place.slots().size() == 1
        ? place.name()
        : place.name() + " (" + slots.get(slot).color().name() + ")";
  }

  /** The transition's name, with the mode's if it has several. */
  public String modeName(int mode) {
    FlatTransition transition = transitionOf(mode);
    return transition.modes().size() == 1
        ? transition.name()
        : transition.name() + " (" + modes.get(mode).name() + ")";
  }

  /** Names a slot inside a sentence. */
  public String describe(int slot) {
    return "place \""
        + placeOf(slot).name()
        + "\", colour \""
        + slots.get(slot).color().name()
        + "\"";
  }

  /** By slot with a capacity, the room that a firing frees; negative if it needs room. */
  public Map<Integer, Long> effectsOnRoom(FlatMode mode) {
    Map<Integer, Long> effects = new TreeMap<>();
    mode.inputs().forEach(input -> effects.put(input.slot(), (long) input.count()));
    mode.outputs()
        .forEach(output -> effects.merge(output.slot(), (long) -output.count(), Long::sum));
    effects.keySet().removeIf(slot -> slots.get(slot).capacity() == 0);
    return effects;
  }
}
