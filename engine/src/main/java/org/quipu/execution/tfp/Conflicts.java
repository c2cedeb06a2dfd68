package org.quipu.execution.tfp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.compile.CompiledNet;

/** Finds where the protocol's conflict rules may choose differently from the other engines. */
final class Conflicts {
  private Conflicts() {}

  /**
   * The places with such a conflict. The decentralised rule only differs where rivals need
   * different sets of places; maximal sets differ wherever several tokens can meet a choice.
   */
  public static List<String> sensitivePlaces(CompiledNet net, boolean maximalSets) {
    Map<Integer, Set<Set<Integer>>> kinds = new TreeMap<>();
    Map<Integer, Integer> rivals = new HashMap<>();
    for (CompiledNet.FlatMode mode : net.modes()) {
      if (net.transitions().get(mode.transition()).timing().isChosenByWeight()) {
        Set<Integer> needed =
            Stream.concat(mode.inputs().stream(), mode.inhibitors().stream())
                .map(CompiledNet.Tokens::slot)
                .collect(Collectors.toSet());
        for (int slot : needed) {
          kinds.computeIfAbsent(slot, unused -> new HashSet<>()).add(needed);
          rivals.merge(slot, 1, Integer::sum);
        }
      }
    }
    return kinds.keySet().stream()
        .filter(
            slot ->
                maximalSets
                    ? rivals.getOrDefault(slot, 0) > 1
                    : kinds.getOrDefault(slot, Set.of()).size() > 1)
        .map(slot -> "\"" + net.placeOf(slot).name() + "\"")
        .distinct()
        .toList();
  }
}
