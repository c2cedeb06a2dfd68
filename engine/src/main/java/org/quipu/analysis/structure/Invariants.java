package org.quipu.analysis.structure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.limits.LimitReached;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;

/**
 * The minimal invariants of a net with its colours unfolded.
 *
 * @param places weighted sums of tokens that no firing changes; a queueing place counts its queue
 *     and depository together
 * @param transitions numbers of firings that together change no marking
 * @param stopped why the lists may be incomplete, if so
 */
public record Invariants(
    List<Invariant> places, List<Invariant> transitions, @Nullable String stopped) {
  /**
   * One invariant.
   *
   * @param weights by slot or by mode
   * @param elementIds the places or transitions that it covers
   */
  public record Invariant(Map<Integer, BigInteger> weights, Set<String> elementIds, String words) {}

  public static Invariants of(CompiledNet net, Budget budget) {
    List<Map<Integer, Integer>> byMode = new ArrayList<>();
    List<Map<Integer, Integer>> bySlot = effects(net, byMode);
    budget.progress().accept("Finding invariants");
    List<String> stops = new ArrayList<>();
    return new Invariants(
        semiflows(bySlot, byMode.size(), budget, stops).stream()
            .map(flow -> ofPlaces(net, flow))
            .toList(),
        semiflows(byMode, bySlot.size(), budget, stops).stream()
            .map(flow -> ofTransitions(net, flow))
            .toList(),
        stops.isEmpty() ? null : stops.get(0));
  }

  /** The weights of the place invariants, or of those found within the budget. */
  public static List<Map<Integer, BigInteger>> placeWeights(CompiledNet net, Budget budget) {
    return semiflows(
        effects(net, new ArrayList<>()), net.modes().size(), budget, new ArrayList<>());
  }

  /** The weights of all place invariants; empty if the budget does not suffice. */
  public static Optional<List<Map<Integer, BigInteger>>> allPlaceWeights(
      CompiledNet net, Budget budget) {
    List<String> stops = new ArrayList<>();
    List<Map<Integer, BigInteger>> found =
        semiflows(effects(net, new ArrayList<>()), net.modes().size(), budget, stops);
    return stops.isEmpty() ? Optional.of(found) : Optional.empty();
  }

  /**
   * The weights of the place invariants that would hold without some modes, as found within the
   * budget.
   */
  public static List<Map<Integer, BigInteger>> placeWeightsWithout(
      CompiledNet net, Set<Integer> modes, Budget budget) {
    List<Map<Integer, Integer>> bySlot = effects(net, new ArrayList<>());
    bySlot.forEach(effect -> effect.keySet().removeAll(modes));
    return semiflows(bySlot, net.modes().size(), budget, new ArrayList<>());
  }

  /** The incidence matrix by slot. Adds it by mode to the list. */
  private static List<Map<Integer, Integer>> effects(
      CompiledNet net, List<Map<Integer, Integer>> byMode) {
    List<Map<Integer, Integer>> bySlot = new ArrayList<>();
    net.slots().forEach(slot -> bySlot.add(new HashMap<>()));
    for (FlatMode mode : net.modes()) {
      Map<Integer, Integer> effect = new HashMap<>();
      for (Tokens tokens : mode.inputs()) {
        effect.put(tokens.slot(), -tokens.count());
      }
      for (Tokens tokens : mode.outputs()) {
        effect.merge(tokens.slot(), tokens.count(), Integer::sum);
      }
      effect.values().removeIf(change -> change == 0);
      effect.forEach((slot, change) -> bySlot.get(slot).put(byMode.size(), change));
      byMode.add(effect);
    }
    return bySlot;
  }

  /** Whether every slot is in a place invariant, which bounds the net from any initial marking. */
  public boolean coverAllPlaces(CompiledNet net) {
    return places.stream()
            .flatMap(invariant -> invariant.weights().keySet().stream())
            .distinct()
            .count()
        == net.slots().size();
  }

  private static List<Map<Integer, BigInteger>> semiflows(
      List<Map<Integer, Integer>> vectors, int columns, Budget budget, List<String> stops) {
    Semiflows search = null;
    try {
      search = new Semiflows(vectors, columns, budget);
      search.solve();
    } catch (LimitReached limit) {
      stops.add(String.valueOf(limit.getMessage()));
    }
    return search == null ? List.of() : search.found();
  }

  private static Invariant ofPlaces(CompiledNet net, Map<Integer, BigInteger> weights) {
    BigInteger total = BigInteger.ZERO;
    for (Map.Entry<Integer, BigInteger> term : weights.entrySet()) {
      total =
          total.add(
              term.getValue()
                  .multiply(BigInteger.valueOf(net.slots().get(term.getKey()).initial())));
    }
    return new Invariant(
        weights,
        weights.keySet().stream()
            .map(slot -> net.placeOf(slot).id())
            .collect(Collectors.toUnmodifiableSet()),
        sum(weights, net::slotName) + " = " + total);
  }

  private static Invariant ofTransitions(CompiledNet net, Map<Integer, BigInteger> weights) {
    return new Invariant(
        weights,
        weights.keySet().stream()
            .map(mode -> net.transitionOf(mode).id())
            .collect(Collectors.toUnmodifiableSet()),
        "firing " + sum(weights, net::modeName) + " restores the marking");
  }

  private static String sum(Map<Integer, BigInteger> weights, IntFunction<String> names) {
    return weights.entrySet().stream()
        .map(
            term ->
                (term.getValue().equals(BigInteger.ONE) ? "" : term.getValue() + " × ")
                    + names.apply(term.getKey()))
        .collect(Collectors.joining(" + "));
  }
}
