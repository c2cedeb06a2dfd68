package org.quipu.measurement;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.structure.Invariants;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.results.Finding;

/**
 * Finds tokens that rare firings destroy for good: a sum that the frequent modes keep constant,
 * that no other mode raises, and that one lowers. What a run measures before it is gone is no
 * steady state.
 */
final class LeakCheck {
  private static final int MOST_SLOTS = 3_000;
  private static final int MOST_STEPS = 20_000;

  private LeakCheck() {}

  static List<Finding> findings(Evidence evidence, ExpectedRates rates) {
    CompiledNet net = evidence.net;
    Set<Integer> rare = new TreeSet<>();
    boolean mayLeak = false;
    for (int mode = 0; mode < net.modes().size(); mode++) {
      if (!rates.isOften(mode)) {
        rare.add(mode);
        mayLeak |= rates.ofMode(mode) > 0;
      }
    }
    if (!mayLeak || net.slots().size() > MOST_SLOTS) {
      return List.of();
    }
    int[] steps = {0};
    for (Map<Integer, BigInteger> weights :
        Invariants.placeWeightsWithout(
            net, rare, Budget.standard().withCancellation(() -> ++steps[0] > MOST_STEPS))) {
      Finding leak = leak(evidence, rates, rare, weights);
      if (leak != null) {
        return List.of(leak);
      }
    }
    return List.of();
  }

  private static @Nullable Finding leak(
      Evidence evidence, ExpectedRates rates, Set<Integer> rare, Map<Integer, BigInteger> weights) {
    CompiledNet net = evidence.net;
    double tokens = 0;
    int home = CompiledNet.NONE;
    for (int slot : new TreeSet<>(weights.keySet())) {
      long initial = net.slots().get(slot).initial();
      tokens += weightOf(slot, weights) * (double) initial;
      // Tokens that no frequent mode needs are not missed.
      home =
          initial > 0 && evidence.structure.consumers(slot).stream().anyMatch(rates::isOften)
              ? slot
              : home;
    }
    double loss = 0;
    int culprit = CompiledNet.NONE;
    for (int mode : rare) {
      double change =
          sum(net.modes().get(mode).outputs(), weights)
              - sum(net.modes().get(mode).inputs(), weights);
      if (change > 0) {
        return null;
      }
      loss -= change * rates.ofMode(mode);
      culprit = change * rates.ofMode(mode) < 0 ? mode : culprit;
    }
    return home == CompiledNet.NONE || culprit == CompiledNet.NONE
        ? null
        : new Finding(
            Finding.Kind.RARE_EVENT,
            net.transitionOf(culprit).id(),
            "Transition \""
                + net.modeName(culprit)
                + "\" now and then loses a token of \""
                + net.slotName(home)
                + "\", and nothing replaces it. At this rate all are gone after about "
                + Evidence.roughly(tokens / loss)
                + ", so the figures hold only for the time until then, and are no steady state. Give the token back, or add a repair.");
  }

  private static double sum(List<Tokens> arcs, Map<Integer, BigInteger> weights) {
    return arcs.stream().mapToDouble(arc -> arc.count() * weightOf(arc.slot(), weights)).sum();
  }

  private static double weightOf(int slot, Map<Integer, BigInteger> weights) {
    return weights.getOrDefault(slot, BigInteger.ZERO).doubleValue();
  }
}
