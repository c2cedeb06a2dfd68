package org.quipu.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.captions.Caption.Topic;
import org.quipu.captions.FreeChoices;
import org.quipu.captions.NumberText;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Parameter;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Quantity;
import org.quipu.net.Queue;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** Lists the numbers that decide how a node, an arc or a whole net behaves. */
public final class ModelNumbers {
  private final Net net;
  private final List<ModelNumber> numbers = new ArrayList<>();
  private String ownerId = "";
  private String colorId = "";
  private String suffix = "";

  private ModelNumbers(Net net) {
    this.net = net;
  }

  /** Those of a node or an arc on any page. For an empty id, the net's parameters. */
  public static List<ModelNumber> of(Net net, String elementId) {
    ModelNumbers found = new ModelNumbers(net);
    if (elementId.isEmpty()) {
      net.parameters().forEach(found::parameter);
    }
    Pages.holding(net, elementId).ifPresent(pageId -> found.element(pageId, elementId));
    return found.numbers;
  }

  /** What the number of a distribution with some name must be. */
  public static NumberRule ruleOf(String name) {
    return switch (name.replaceAll("\\d+$", "")) {
      case "rate", "shape", "freedom", "concentration", "tau" -> NumberRule.POSITIVE;
      case "value", "deviation", "sigma", "probability", "continue" -> NumberRule.NOT_NEGATIVE;
      case "phases" -> NumberRule.POSITIVE_COUNT;
      case "p" -> NumberRule.FRACTION;
      default -> NumberRule.ANY;
    };
  }

  private void about(String owner, String color, String name) {
    ownerId = owner;
    colorId = color;
    suffix = name.isEmpty() ? "" : " (" + name + ")";
  }

  private void add(
      Topic topic,
      String label,
      Quantity value,
      NumberRule rule,
      BiFunction<Net, Quantity, Net> set) {
    numbers.add(new ModelNumber(ownerId, colorId, topic, label + suffix, value, rule, set));
  }

  /** A parameter is taken to be whole if a count or a priority follows it. */
  private void parameter(Parameter parameter) {
    String name = parameter.name();
    boolean whole =
        Stream.of(
                net.queues().stream().map(Queue::servers),
                Pages.places(net)
                    .flatMap(place -> place.colors().stream())
                    .flatMap(
                        entry -> Stream.of(entry.initial(), entry.capacity(), entry.priority())),
                Pages.transitions(net)
                    .flatMap(transition -> transition.modes().stream())
                    .flatMap(mode -> mode.incidences().stream())
                    .map(Incidence::count))
            .flatMap(counts -> counts)
            .anyMatch(count -> count.parameters().contains(name));
    about(name, "", "");
    add(
        Topic.OTHER,
        name,
        Objects.requireNonNullElse(parameter.value(), Quantity.ONE),
        whole ? NumberRule.COUNT : NumberRule.ANY,
        (old, value) -> Parameters.setValue(old, name, value));
  }

  private void element(String pageId, String id) {
    Page page = Pages.get(net, pageId);
    Node node = Pages.node(page, id).orElse(null);
    if (node instanceof Place place) {
      place(place);
    } else if (node instanceof Transition transition) {
      transition(page, transition);
    }
    page.arcs().stream()
        .filter(arc -> arc.id().equals(id))
        .flatMap(arc -> Attachment.of(page, arc).stream())
        .forEach(attachment -> arc(page, attachment));
  }

  private void place(Place place) {
    Queue queue = Queues.of(net, place).orElse(null);
    if (queue != null) {
      queue(queue);
    }
    boolean timed = place.kind() instanceof PlaceKind.Queueing kind && !kind.immediate();
    for (PlaceColor entry : place.colors()) {
      String color = entry.colorId();
      about(entry.id(), color, place.colors().size() > 1 ? Colors.name(net, color) : "");
      BiFunction<Net, UnaryOperator<PlaceColor>, Net> update =
          (old, change) -> Places.updateEntries(old, Set.of(place.id()), color, change);
      if (timed) {
        time(entry.service(), (old, time) -> update.apply(old, one -> one.withService(time)));
      }
      if (queue != null
          && (queue.strategy() == Strategy.PRIO || queue.strategy() == Strategy.PRIO_PREEMPTIVE)) {
        add(
            Topic.PRIORITY,
            "Priority",
            entry.priority(),
            NumberRule.WHOLE,
            (old, value) -> update.apply(old, one -> one.withPriority(value)));
      }
      add(
          Topic.TOKENS,
          "Tokens",
          entry.initial(),
          NumberRule.COUNT,
          (old, value) -> update.apply(old, one -> one.withInitial(value)));
      add(
          Topic.CAPACITY,
          "Capacity",
          entry.capacity(),
          NumberRule.COUNT,
          (old, value) -> update.apply(old, one -> one.withCapacity(value)));
    }
  }

  private void queue(Queue queue) {
    Set<String> ids = Set.of(queue.id());
    about(queue.id(), "", "");
    if (queue.strategy() != Strategy.IS) {
      add(
          Topic.QUEUE,
          "Servers",
          queue.servers(),
          NumberRule.POSITIVE_COUNT,
          (old, value) -> Queues.update(old, ids, one -> one.withServers(value)));
    }
    if (queue.strategy() == Strategy.ROUND_ROBIN) {
      add(
          Topic.QUEUE,
          "Quantum",
          queue.quantum(),
          NumberRule.POSITIVE,
          (old, value) -> Queues.update(old, ids, one -> one.withQuantum(value)));
    }
  }

  private void time(@Nullable Distribution time, BiFunction<Net, Distribution, Net> set) {
    if (time == null) {
      return;
    }
    Family family = time.family();
    if (Distributions.acceptsMean(family)
        && family != Family.DETERMINISTIC
        && family != Family.NORMAL) {
      Quantity mean =
          Distributions.symbolicMean(time)
              .orElseGet(() -> new Quantity(NumberRule.brief(Distributions.mean(time, net))));
      add(
          Topic.TIME,
          "Mean",
          mean,
          NumberRule.POSITIVE,
          (old, value) -> set.apply(old, Distributions.withMean(time, value, old)));
    }
    for (String name : time.numberNames()) {
      add(
          Topic.TIME,
          Character.toUpperCase(name.charAt(0)) + name.substring(1).replaceAll("(\\d+)$", " $1"),
          time.numbers().getOrDefault(name, new Quantity("")),
          ruleOf(name),
          (old, value) -> set.apply(old, time.withNumber(name, value)));
    }
  }

  private void transition(Page page, Transition transition) {
    FreeChoices choices = new FreeChoices(page, new NumberText(net));
    for (Mode mode : transition.modes()) {
      about(mode.id(), "", transition.modes().size() > 1 ? mode.name() : "");
      if (transition.timing() != Timing.IMMEDIATE) {
        time(
            mode.delay(),
            (old, time) -> Modes.update(old, Set.of(mode.id()), one -> one.withDelay(time)));
      }
      if (transition.modes().size() > 1 && transition.timing().isChosenByWeight()) {
        weight(mode, choices);
      }
    }
    about(transition.id(), "", "");
    if (transition.timing().isChosenByWeight()) {
      weight(transition, transition.modes(), choices);
    }
    add(
        Topic.PRIORITY,
        "Priority",
        transition.priority(),
        NumberRule.WHOLE,
        (old, value) ->
            Pages.updateTransitions(old, Set.of(transition.id()), one -> one.withPriority(value)));
  }

  private void weight(Transition transition, List<Mode> modes, FreeChoices choices) {
    List<Double> chances =
        modes.stream()
            .flatMap(mode -> choices.branch(mode).stream())
            .map(FreeChoices.Branch::ofTransition)
            .distinct()
            .toList();
    weight(
        transition.weight(),
        chances.size() == 1 ? chances.get(0) : 1,
        (old, value) ->
            Pages.updateTransitions(old, Set.of(transition.id()), one -> one.withWeight(value)));
  }

  private void weight(Mode mode, FreeChoices choices) {
    weight(
        mode.weight(),
        choices.branch(mode).map(FreeChoices.Branch::ofMode).orElse(1.0),
        (old, value) -> Modes.update(old, Set.of(mode.id()), one -> one.withWeight(value)));
  }

  /** A new probability changes only this weight, so the other branches keep their proportions. */
  private void weight(Quantity weight, double chance, BiFunction<Net, Quantity, Net> set) {
    if (chance > 0 && chance < 1 && weight.literal().isPresent()) {
      double others = weight.literal().getAsDouble() * (1 - chance) / chance;
      add(
          Topic.WEIGHT,
          "Probability",
          new Quantity(NumberRule.brief(chance)),
          NumberRule.FRACTION,
          (old, wanted) ->
              set.apply(
                  old,
                  wanted.literal().isPresent()
                      ? new Quantity(
                          NumberRule.brief(others / (1 / wanted.literal().getAsDouble() - 1)))
                      : new Quantity(NumberRule.brief(others) + "/(1/(" + wanted + ")-1)")));
    }
    add(Topic.WEIGHT, "Weight", weight, NumberRule.POSITIVE, set);
  }

  private void arc(Page page, Attachment arc) {
    Transition transition = arc.transition();
    FreeChoices choices = new FreeChoices(page, new NumberText(net));
    List<Mode> modes =
        Lists.where(transition.modes(), mode -> mode.incidences().stream().anyMatch(arc::carries));
    about(transition.id(), "", "");
    if (arc.role() == Incidence.Role.INPUT
        && modes.stream()
            .flatMap(mode -> choices.branch(mode).stream())
            .anyMatch(branch -> branch.ofTransition() < 1)) {
      weight(transition, modes, choices);
    }
    for (Mode mode : modes) {
      about(mode.id(), "", modes.size() > 1 ? mode.name() : "");
      if (arc.role() == Incidence.Role.OUTPUT
          && choices.branch(mode).filter(branch -> branch.ofMode() < 1).isPresent()) {
        weight(mode, choices);
      }
      for (Incidence incidence : Lists.where(mode.incidences(), arc::carries)) {
        about(incidence.id(), "", modes.size() > 1 ? mode.name() : "");
        add(
            Topic.TOKENS,
            "Tokens",
            incidence.count(),
            NumberRule.POSITIVE_COUNT,
            (old, value) ->
                Modes.setCount(old, mode.id(), arc.role(), incidence.placeColorId(), value));
      }
    }
  }
}
