package org.quipu.exercise;

import java.util.List;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatPlace;
import org.quipu.compile.CompiledNet.FlatQueue;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Components;
import org.quipu.execution.window.WindowSimulator;
import org.quipu.exercise.Judgement.Reason;
import org.quipu.io.text.Numerals;
import org.quipu.lesson.Requirement.Count;
import org.quipu.lesson.TargetWords;
import org.quipu.net.Net;
import org.quipu.net.Strategy;
import org.quipu.validation.ModelException;

/** Judges limits on what can be counted without running a net. */
final class Counts {
  private Counts() {}

  static Reason judge(Count count, Net given, NetStructure structure) {
    CompiledNet net = structure.net();
    double found =
        switch (count.counted()) {
          case SERVERS -> servers(count.name(), given, structure);
          case TOKENS ->
              places(count.name(), net).stream()
                  .flatMap(place -> place.slots().stream())
                  .filter(slot -> !count.name().isEmpty() || !structure.isSource(slot))
                  .mapToDouble(slot -> (double) net.slots().get(slot).initial())
                  .sum();
          case PLACES -> net.places().size();
          case TRANSITIONS -> net.transitions().size();
          case CELLS -> new Cells(net).count();
          case PROCESSES -> new Components(new Cells(net)).mostParts();
          case WINDOW_PROCESSES -> new WindowSimulator(new Cells(net), 1).mostParts();
          case BOUND ->
              throw new IllegalArgumentException("A bound takes a search of the markings.");
        };
    return reason(count, found);
  }

  static Reason reason(Count count, double found) {
    return new Reason(
        count.allows(found),
        "%s is %s, which %s %s %s."
            .formatted(
                TargetWords.capitalised(count.subject()),
                Double.isFinite(found) ? Numerals.spell(found) : "unlimited",
                count.allows(found) ? "meets" : "misses",
                count.atMost() ? "<=" : ">=",
                Numerals.spell(count.limit())));
  }

  /** All of them, for no name. */
  static List<FlatPlace> places(String name, CompiledNet net) {
    List<FlatPlace> named =
        net.places().stream().filter(place -> name.isEmpty() || place.name().equals(name)).toList();
    if (named.isEmpty() && !name.isEmpty()) {
      throw new ModelException("", "The net has no place \"" + name + "\".");
    }
    return named;
  }

  /** The total leaves out sources, and the infinite servers that the student was given. */
  private static double servers(String name, Net given, NetStructure structure) {
    CompiledNet net = structure.net();
    List<FlatQueue> counted =
        net.queues().stream()
            .filter(
                queue ->
                    name.isEmpty()
                        ? !isGivenDelay(queue, given)
                            && !net.slotsOf(queue).stream().allMatch(structure::isSource)
                        : queue.name().equals(name)
                            || queue.places().stream()
                                .anyMatch(at -> net.places().get(at).name().equals(name)))
            .toList();
    if (counted.isEmpty() && !name.isEmpty()) {
      throw new ModelException("", "The net has no queue \"" + name + "\".");
    }
    return counted.stream()
        .mapToDouble(
            queue -> queue.strategy() == Strategy.IS ? Double.POSITIVE_INFINITY : queue.servers())
        .sum();
  }

  private static boolean isGivenDelay(FlatQueue queue, Net given) {
    return queue.strategy() == Strategy.IS
        && given.queues().stream()
            .anyMatch(each -> each.name().equals(queue.name()) && each.strategy() == Strategy.IS);
  }
}
