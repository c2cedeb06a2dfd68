package org.quipu.io.jmt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.io.jmt.JmtDraft.Slot;
import org.quipu.net.Quantity;

/**
 * A mode in the making: all that happens in no time between two places where a job rests.
 *
 * <p>Where a move depends on the state, it is split into moves of the same weight of which exactly
 * one is enabled. The chances of the routing are then the same in every state.
 */
record ModeDraft(
    String name,
    Quantity weight,
    Map<Slot, Quantity> takes,
    Map<Slot, Quantity> gives,
    Map<Slot, Quantity> inhibitors,
    boolean loss,
    @Nullable Drop drop) {
  /** Where a job of which class finds no room. */
  record Drop(JmtNode at, CustomerClass of) {}

  static ModeDraft named(String name) {
    return new ModeDraft(name, Quantity.ONE, Map.of(), Map.of(), Map.of(), false, null);
  }

  /** Adds words to its name. */
  ModeDraft called(String more) {
    return new ModeDraft(name + " " + more, weight, takes, gives, inhibitors, loss, drop);
  }

  ModeDraft withChance(Quantity chance) {
    return new ModeDraft(name, Terms.times(weight, chance), takes, gives, inhibitors, loss, drop);
  }

  ModeDraft lost() {
    return new ModeDraft(name, weight, takes, gives, inhibitors, true, drop);
  }

  ModeDraft dropped(JmtNode at, CustomerClass of) {
    return new ModeDraft(name, weight, takes, gives, inhibitors, true, new Drop(at, of));
  }

  ModeDraft take(Slot slot) {
    return take(slot, Quantity.ONE);
  }

  ModeDraft take(Slot slot, Quantity count) {
    return new ModeDraft(name, weight, plus(takes, slot, count), gives, inhibitors, loss, drop);
  }

  ModeDraft give(Slot slot) {
    return give(slot, Quantity.ONE);
  }

  ModeDraft give(Slot slot, Quantity count) {
    return new ModeDraft(name, weight, takes, plus(gives, slot, count), inhibitors, loss, drop);
  }

  ModeDraft unless(Slot slot, Quantity count) {
    return new ModeDraft(name, weight, takes, gives, plus(inhibitors, slot, count), loss, drop);
  }

  /** How many tokens it must find, after those that it has itself set free. */
  int needs(Slot slot, int count) {
    return count - (int) gives.getOrDefault(slot, Quantity.ZERO).literal().orElse(0);
  }

  /** Takes tokens, and first those that it has itself set free. */
  ModeDraft acquire(Slot slot, int count) {
    int needed = needs(slot, count);
    Map<Slot, Quantity> rest = new LinkedHashMap<>(gives);
    rest.remove(slot);
    return new ModeDraft(name, weight, takes, rest, inhibitors, loss, drop)
        .take(slot, Quantity.of(Math.max(0, needed)))
        .give(slot, Quantity.of(Math.max(0, -needed)));
  }

  private static Map<Slot, Quantity> plus(Map<Slot, Quantity> arcs, Slot slot, Quantity count) {
    Map<Slot, Quantity> more = new LinkedHashMap<>(arcs);
    if (!Terms.isZero(count)) {
      more.merge(slot, count, (one, other) -> Terms.sum(List.of(one, other)));
    }
    return more;
  }
}
