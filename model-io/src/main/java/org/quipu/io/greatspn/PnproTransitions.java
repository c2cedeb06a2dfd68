package org.quipu.io.greatspn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.quipu.io.imports.ArcTable;
import org.quipu.io.imports.Tag;
import org.quipu.io.text.Numerals;
import org.quipu.net.Distribution;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Quantity;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/**
 * Gives GreatSPN's transitions their timing.
 *
 * @param placeNames by the id of a place's colour
 */
record PnproTransitions(ArcTable arcs, Map<String, String> placeNames) {
  Transition of(ProjectNode node) {
    Tag tag = node.tag();
    String type = tag.attribute("type").toUpperCase(Locale.ROOT);
    Mode mode = Mode.of(node.report().newId(node.id() + ".mode"), node.name(), arcs.of(node.id()));
    Transition plain = Transition.of(node.id(), node.name(), Timing.SINGLE_SERVER, List.of(mode));
    Transition read =
        switch (type) {
          case "IMM" ->
              plain
                  .withTiming(Timing.IMMEDIATE)
                  .withWeight(
                      guarded(
                          node,
                          node.quantity("weight", tag.attribute("weight"), false, Quantity.ONE)))
                  .withPriority(
                      node.fixed("priority", tag.attribute("priority"), true, Quantity.ONE));
          case "EXP" -> exponential(node, plain, mode);
          case "GEN", "DET" -> plain.withModes(List.of(mode.withDelay(general(node, type))));
          default -> {
            node.omit(
                "it is "
                    + (type.equals("CONT") ? "a fluid transition" : "of the type \"" + type + "\"")
                    + ", which Quipu lacks. It was made exponential.");
            yield plain.withModes(List.of(mode.withDelay(Distribution.exponential(1))));
          }
        };
    // The editor keeps these when the type changes, but they then mean nothing.
    tag.skip("delay", "weight", "priority", "nservers", "guard");
    return read;
  }

  private Transition exponential(ProjectNode node, Transition plain, Mode mode) {
    Quantity rate = node.quantity("rate", node.tag().attribute("delay"), false, Quantity.ONE);
    String given = node.tag().attribute("nservers");
    boolean infinite = given.isEmpty() || given.equalsIgnoreCase("Infinite");
    Quantity servers =
        infinite ? Quantity.ONE : node.fixed("number of servers", given, true, Quantity.ONE);
    boolean single = !infinite && servers.literal().orElse(0) == 1;
    if (!single && rate.dependsOnMarking()) {
      node.warn("its rate depends on the marking, so it has one server, as in GreatSPN's solvers.");
      single = true;
    } else if (!single && rate.literal().isEmpty() && !rate.parameters().contains(rate.text())) {
      node.warn(
          "it keeps its servers. GreatSPN's solvers would give it only one, since its rate is an expression.");
    }
    if (!single && !infinite) {
      rate = new Quantity("min(" + servers + ", " + degree(node) + ") * " + bracketed(rate));
    }
    Distribution delay = Distribution.exponential(1).withNumber("rate", guarded(node, rate));
    return plain
        .withTiming(infinite && !single ? Timing.INFINITE_SERVER : Timing.SINGLE_SERVER)
        .withModes(List.of(mode.withDelay(delay)));
  }

  /** How many times over a transition is enabled, as arithmetic. */
  private String degree(ProjectNode node) {
    Map<String, String> counts = new LinkedHashMap<>();
    for (Incidence input : arcs.inputsOf(node.id())) {
      counts.merge(input.placeColorId(), input.count().text(), (one, other) -> one + " + " + other);
    }
    List<String> terms = new ArrayList<>();
    counts.forEach(
        (entry, count) -> {
          String tokens = "#(" + placeNames.get(entry) + ")";
          terms.add(
              count.equals("1")
                  ? tokens
                  : "floor(" + tokens + " / " + bracketed(new Quantity(count)) + ")");
        });
    return String.join(", ", terms);
  }

  private static String bracketed(Quantity value) {
    return value.text().contains(" ") ? "(" + value + ")" : value.text();
  }

  private static Quantity guarded(ProjectNode node, Quantity value) {
    Quantity guard = node.quantity("guard", node.tag().attribute("guard"), true, Quantity.ONE);
    return guard.equals(Quantity.ONE) ? value : new Quantity("if(" + guard + ", " + value + ", 0)");
  }

  private static Distribution general(ProjectNode node, String type) {
    String guard = node.tag().attribute("guard");
    if (!guard.isEmpty() && !guard.equals("True")) {
      node.omit(
          "the guard \""
              + guard
              + "\" is left out. Only exponential and immediate transitions can have one.");
    }
    String text = node.tag().attribute("delay");
    // Old projects give a fixed delay as a bare number or parameter.
    boolean bare =
        type.equals("DET") || Numerals.parse(text).isPresent() || text.matches("(?!x$)\\w*");
    Expression.Call density =
        Expression.call(bare ? "I[" + (text.isEmpty() ? "1" : text) + "]" : text)
            .orElse(new Expression.Call("", List.of()));
    List<Quantity> values = density.arguments();
    boolean fixed = values.stream().noneMatch(Quantity::dependsOnMarking);
    return switch (fixed ? density.name() + values.size() : "") {
      case "I1" -> Distribution.deterministic(1).withNumber("value", values.get(0));
      case "Uniform2" ->
          Distribution.uniform(0, 1)
              .withNumber("min", values.get(0))
              .withNumber("max", values.get(1));
      case "Erlang2" ->
          Distribution.erlang(1, 1)
              .withNumber("rate", values.get(0))
              .withNumber("phases", values.get(1));
      default -> {
        node.omit(
            "Quipu has no distribution with the density \""
                + text
                + "\". It was replaced by a fixed delay of 1.");
        yield Distribution.deterministic(1);
      }
    };
  }
}
