package org.quipu.editing;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Distribution;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.PlaceColor;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Transition;

/** Visits every numeric field of a net. */
record Quantities(UnaryOperator<Quantity> change) {

  static Net update(Net net, UnaryOperator<Quantity> change) {
    Quantities visit = new Quantities(change);
    Net places =
        Pages.updatePlaces(net, place -> place.withColors(Lists.map(place.colors(), visit::entry)));
    return Pages.updateTransitions(places, visit::transition)
        .withQueues(
            Lists.map(
                net.queues(),
                queue ->
                    queue
                        .withServers(change.apply(queue.servers()))
                        .withQuantum(change.apply(queue.quantum()))))
        .withParameters(
            Lists.map(
                net.parameters(),
                parameter -> parameter.withValue(visit.optional(parameter.value()))))
        .withConfigurations(Lists.map(net.configurations(), visit::configuration));
  }

  /** Keeps the counts of tokens, such as {@code #(Busy)}, in step with a place's new name. */
  static Page renamePlace(Page page, String old, String name) {
    return page.withTransitions(Lists.map(page.transitions(), renaming(old, name)::transition));
  }

  static Mode renamePlace(Mode mode, String old, String name) {
    return renaming(old, name).mode(mode);
  }

  private static Quantities renaming(String old, String name) {
    return new Quantities(
        counts(
            text ->
                text.equals(old) || text.startsWith(old + ",")
                    ? name + text.substring(old.length())
                    : text));
  }

  /** Makes a mode that counts one colour of a place count another. */
  static Mode recount(Mode mode, String place, String oldColor, String color) {
    String old = Pattern.quote(place) + "\\s*,\\s*" + Pattern.quote(oldColor);
    return new Quantities(counts(text -> text.matches(old) ? place + ", " + color : text))
        .mode(mode);
  }

  static Net renameColor(Net net, String old, String name) {
    return update(
        net,
        counts(
            text -> {
              int comma = text.lastIndexOf(',');
              return comma >= 0 && text.substring(comma + 1).strip().equals(old)
                  ? text.substring(0, comma) + ", " + name
                  : text;
            }));
  }

  private static UnaryOperator<Quantity> counts(UnaryOperator<String> change) {
    return quantity -> quantity.withCounts(text -> "#(" + change.apply(text) + ")");
  }

  private PlaceColor entry(PlaceColor entry) {
    return new PlaceColor(
        entry.id(),
        entry.colorId(),
        change.apply(entry.initial()),
        change.apply(entry.capacity()),
        distribution(entry.service()),
        change.apply(entry.priority()),
        change.apply(entry.ranking()),
        entry.direction());
  }

  private Transition transition(Transition transition) {
    return transition
        .withPriority(change.apply(transition.priority()))
        .withWeight(change.apply(transition.weight()))
        .withModes(Lists.map(transition.modes(), this::mode));
  }

  private Mode mode(Mode mode) {
    return mode.withWeight(change.apply(mode.weight()))
        .withDelay(distribution(mode.delay()))
        .withIncidences(
            Lists.map(mode.incidences(), each -> each.withCount(change.apply(each.count()))));
  }

  private RunConfiguration configuration(RunConfiguration configuration) {
    return configuration
        .withWarmUp(optional(configuration.warmUp()))
        .withLength(optional(configuration.length()))
        .withCheckInterval(change.apply(configuration.checkInterval()))
        .withReplications(change.apply(configuration.replications()));
  }

  private @Nullable Distribution distribution(@Nullable Distribution distribution) {
    if (distribution == null) {
      return null;
    }
    Map<String, Quantity> numbers = new HashMap<>(distribution.numbers());
    numbers.replaceAll((name, number) -> change.apply(number));
    return new Distribution(distribution.family(), numbers, distribution.series());
  }

  private @Nullable Quantity optional(@Nullable Quantity quantity) {
    return quantity == null ? null : change.apply(quantity);
  }
}
