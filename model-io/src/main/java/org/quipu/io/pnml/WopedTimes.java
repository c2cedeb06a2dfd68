package org.quipu.io.pnml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quipu.io.imports.ArcTable;
import org.quipu.io.imports.ImportReport;
import org.quipu.io.imports.Tag;
import org.quipu.io.pnml.Nodes.Item;
import org.quipu.io.text.Numerals;
import org.quipu.net.Distribution;
import org.quipu.net.Incidence;
import org.quipu.net.Quantity;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/**
 * WoPeD's mean service times and branching probabilities. A case chooses its branch first and is
 * then served, which is what a transition that consumes at the start does.
 */
final class WopedTimes {
  private static final List<String> UNITS =
      List.of("s", "min", "h", "d", "weeks", "months", "years");
  private static final int HOURS = 2;

  private final ImportReport report;
  private final Map<String, Double> chances = new HashMap<>();
  private final int unit;

  WopedTimes(ImportReport report, List<Item> nodes) {
    this.report = report;
    unit =
        nodes.stream()
            .filter(node -> number(node.tag(), "time") > 0)
            .mapToInt(WopedTimes::unitOf)
            .min()
            .orElse(-1);
    if (unit >= 0) {
      report.warn(
          "",
          "WoPeD stores only mean times. They are taken as exponential, and any number of cases are served at once.");
    }
  }

  private static double number(Tag owner, String label) {
    return PnmlTools.dataOf(owner, "WoPeD").stream()
        .mapToDouble(data -> Numerals.parse(data.label(label)).orElse(0))
        .findFirst()
        .orElse(0);
  }

  private static int unitOf(Item node) {
    return (int) Math.max(0, Math.min(UNITS.size() - 1, number(node.tag(), "timeunit")));
  }

  String timeUnit() {
    return unit < 0 ? "" : UNITS.get(unit);
  }

  /** Takes note of the probability on an arc. Old versions write 0 for none. */
  void addArc(Tag arc, Item transition) {
    double chance = number(arc, "probability");
    if (chance > 0 && chance != 1) {
      chances.merge(transition.id(), chance, (one, other) -> one * other);
    }
  }

  Transition apply(Item item, Transition plain) {
    Double chance = chances.get(item.id());
    Transition weighted = chance == null ? plain : plain.withWeight(Quantity.of(chance));
    double time = number(item.tag(), "time");
    if (time <= 0) {
      return weighted;
    }
    if (unitOf(item) != unit && unitOf(item) > HOURS) {
      report.omit(
          item.id(),
          "%s: its time is in %s, whose working hours the file does not give. It was read as %s."
              .formatted(item.words(), UNITS.get(unitOf(item)), timeUnit()));
    } else {
      time *= Math.pow(60, unitOf(item) - unit);
    }
    for (Tag data : PnmlTools.dataOf(item.tag(), "WoPeD")) {
      for (Tag resource : data.all("transitionresource")) {
        report.omit(
            item.id(),
            "%s: it needs a resource in the role \"%s\", which is left out, so no case waits. Add a pool for it."
                .formatted(item.words(), resource.attribute("roleName")));
      }
    }
    return started(
        weighted,
        Distribution.exponential(1).withNumber("rate", new Quantity("1/" + Quantity.of(time))));
  }

  /** An immediate transition would always beat a timed rival, so it gets a delay of 0 instead. */
  List<Transition> evenOut(List<Transition> transitions, ArcTable arcs) {
    if (unit < 0) {
      return transitions;
    }
    Set<String> contested = new HashSet<>();
    List<Transition> evened = new ArrayList<>(transitions);
    for (int known = -1; known != contested.size(); ) {
      known = contested.size();
      for (int i = 0; i < evened.size(); i++) {
        Transition each = evened.get(i);
        List<String> inputs =
            arcs.inputsOf(each.id()).stream().map(Incidence::placeColorId).toList();
        if (each.timing() == Timing.IMMEDIATE && inputs.stream().anyMatch(contested::contains)) {
          evened.set(i, started(each, Distribution.deterministic(0)));
        }
        if (evened.get(i).timing() == Timing.CONSUME_AT_START) {
          contested.addAll(inputs);
        }
      }
    }
    return evened;
  }

  private static Transition started(Transition plain, Distribution delay) {
    return plain
        .withTiming(Timing.CONSUME_AT_START)
        .withModes(List.of(plain.modes().get(0).withDelay(delay)));
  }
}
