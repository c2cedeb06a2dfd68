package org.quipu.analysis.flows;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.quipu.compile.CompiledNet;

/**
 * The way of one kind of request. Each token on it has a weight, which is its share of a request:
 * 1, or less between a fork and its join. The weighted tokens are then the requests under way.
 */
public final class Route {
  final Map<Integer, Double> slots = new LinkedHashMap<>();

  /** The modes that take tokens on the way, with the weight that one firing takes. */
  final Map<Integer, Double> steps = new LinkedHashMap<>();

  /** The modes that begin, end and lose requests, with how many in one firing. */
  final Map<Integer, Double> entries = new LinkedHashMap<>();

  final Map<Integer, Double> exits = new LinkedHashMap<>();
  final Map<Integer, Double> losses = new LinkedHashMap<>();

  /** The slots that carry the request's timestamp: between a fork and its join, one branch. */
  final Set<Integer> stamped = new LinkedHashSet<>();

  /** The slots in which a request may have been before it is lost. */
  final Set<Integer> beforeLoss = new HashSet<>();

  /** The slots from which a firing takes several whole requests. */
  final Set<Integer> batches = new LinkedHashSet<>();

  /** The slots that only count its requests, which have ended before them. */
  Set<Integer> counters = Set.of();

  /** The think slot in whose depository requests begin and may wait; else {@code NONE}. */
  int waitsAt = CompiledNet.NONE;

  boolean forks;
  boolean shared;

  /** It shares its whole way with other Poisson streams, which all see the same mean. */
  boolean pooled;

  boolean waitsBeforeLoss;
  boolean delayedBeforeLoss;

  /** Why the requests have no clear end; empty if they have. */
  String ambiguity = "";

  public Set<Integer> slots() {
    return Collections.unmodifiableSet(slots.keySet());
  }

  public Set<Integer> stampedSlots() {
    return Collections.unmodifiableSet(stamped);
  }

  public Set<Integer> entryModes() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  public Set<Integer> exitModes() {
    return Collections.unmodifiableSet(exits.keySet());
  }

  public Set<Integer> lossModes() {
    return Collections.unmodifiableSet(losses.keySet());
  }

  /** The think slot whose end of service begins a request; {@code NONE} if a firing does. */
  public int waitsAt() {
    return waitsAt;
  }

  public boolean hasClearEnd() {
    return ambiguity.isEmpty();
  }

  /** Whether tokens of another flow pass through the same place in the same colour. */
  public boolean isShared() {
    return shared;
  }

  /** Whether {@link #completed} and {@link #present} count other flows with the same mean too. */
  public boolean isPooled() {
    return pooled;
  }

  /** Whether Little's law cannot give the mean, since it would count the time of other tokens. */
  public boolean needsTimestamps() {
    return hasClearEnd() && (shared || waitsBeforeLoss);
  }

  /** Whether single requests can be timed. A firing that ends several keeps only one timestamp. */
  public boolean canBeStamped() {
    boolean single = hasClearEnd();
    for (double requests : exits.values()) {
      single &= requests == 1;
    }
    for (double requests : losses.values()) {
      single &= requests == 1;
    }
    return single;
  }

  /** The requests that began. */
  public double begun(Readings readings) {
    return waitsAt == CompiledNet.NONE ? fired(entries, readings) : readings.served(waitsAt);
  }

  /** The requests that were served, in a flow that is not shared. */
  public double completed(Readings readings) {
    return fired(exits, readings);
  }

  /** The requests that were lost, in a flow that is not shared. */
  public double lost(Readings readings) {
    return fired(losses, readings);
  }

  /** The requests that were lost as they arrived, before they entered any place. */
  public double refused(Readings readings) {
    double sum = 0;
    for (int mode : losses.keySet()) {
      sum += entries.containsKey(mode) ? readings.firings(mode) : 0;
    }
    return sum;
  }

  private static double fired(Map<Integer, Double> modes, Readings readings) {
    double sum = 0;
    for (Map.Entry<Integer, Double> mode : modes.entrySet()) {
      sum += mode.getValue() * readings.firings(mode.getKey());
    }
    return sum;
  }

  /** The requests under way, which Little's law turns into a response time. */
  public double present(Readings readings) {
    double sum = 0;
    for (Map.Entry<Integer, Double> slot : slots.entrySet()) {
      sum += slot.getValue() * tokens(slot.getKey(), readings);
    }
    for (Map.Entry<Integer, Double> mode : steps.entrySet()) {
      sum += mode.getValue() * readings.underWay(mode.getKey());
    }
    return sum;
  }

  /** Whether requests have spent any time where they could still be lost. */
  public boolean spentTimeBeforeLoss(Readings readings) {
    double sum = 0;
    for (int slot : beforeLoss) {
      sum += tokens(slot, readings);
    }

    return sum > 0 || delayedBeforeLoss;
  }

  private double tokens(int slot, Readings readings) {
    return readings.deposited(slot) + (slot == waitsAt ? 0 : readings.queued(slot));
  }
}
