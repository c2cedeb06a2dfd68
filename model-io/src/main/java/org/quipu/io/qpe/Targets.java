package org.quipu.io.qpe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.io.text.Nearest;
import org.quipu.io.text.Numerals;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Parameter;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Quantity;
import org.quipu.net.Queue;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Strategy;
import org.quipu.net.Transition;
import org.quipu.validation.ModelException;

/**
 * The fields of a net that can be set by name: a parameter, {@code Place:colour:attribute}, {@code
 * Queue:attribute} and so on, with attributes spelt as in the file.
 */
public final class Targets {
  /**
   * The attribute that stands for a whole distribution, in the words of {@link DistributionText}.
   */
  public static final String DISTRIBUTION = "distribution";

  private final Map<String, String> current = new LinkedHashMap<>();
  private final Map<String, List<String>> fields = new LinkedHashMap<>();
  private final Set<String> ambiguous = new HashSet<>();
  private final Map<String, String> colorNames = new HashMap<>();
  private final Map<String, String> placeColorNames = new HashMap<>();
  private final Set<String> mentioned = new LinkedHashSet<>();
  private final Map<String, String> wanted;
  private final boolean wholeDistributions;
  private final Net changed;

  private Targets(Net net, Map<String, String> wanted) {
    this(net, wanted, false);
  }

  /** One pass over the net both lists its targets and rebuilds it with the wanted values. */
  private Targets(Net net, Map<String, String> wanted, boolean wholeDistributions) {
    this.wanted = wanted;
    this.wholeDistributions = wholeDistributions;
    net.page()
        .andNested()
        .forEach(page -> page.colors().forEach(color -> colorNames.put(color.id(), color.name())));
    net.parameters()
        .forEach(
            parameter -> current.put(parameter.name(), Objects.toString(parameter.value(), "")));
    Page page = page(net.page(), "");
    List<Queue> queues = net.queues().stream().map(this::queue).toList();
    changed = net.withPage(page).withQueues(queues).withParameters(parameters(net));
  }

  /** Every target with its present value, parameters first. One without a value has "". */
  public static Map<String, String> of(Net net) {
    return new Targets(net, Map.of()).current;
  }

  /** As {@link #of}, and each distribution as a whole, which cannot be varied as a number can. */
  public static Map<String, String> withDistributionsOf(Net net) {
    return new Targets(net, Map.of(), true).current;
  }

  /** The targets but for parameters, with a value for each element that has the name. */
  public static Map<String, List<String>> fieldsOf(Net net) {
    return new Targets(net, Map.of()).fields;
  }

  /**
   * The net with the given values, each a number, arithmetic, or the name of a strategy.
   *
   * @throws ModelException if a target does not exist, with the nearest that does
   */
  public static Net set(Net net, Map<String, String> values) {
    return set(net, values, false);
  }

  /** As {@link #set}, for the targets of {@link #withDistributionsOf}. */
  public static Net setWithDistributions(Net net, Map<String, String> values) {
    return set(net, values, true);
  }

  private static Net set(Net net, Map<String, String> values, boolean wholeDistributions) {
    if (values.isEmpty()) {
      return net;
    }
    Map<String, String> wanted = new LinkedHashMap<>();
    values.forEach((target, value) -> wanted.put(canonical(target), value));
    Targets targets = new Targets(net, wanted, wholeDistributions);
    targets.check(wanted.keySet());
    return targets.changed;
  }

  /** Throws as {@link #set} would for these names. */
  public static void check(Net net, Collection<String> names) {
    new Targets(net, Map.of()).check(names.stream().map(Targets::canonical).toList());
  }

  /** One spelling of a target: without # marks, and with one name for a deterministic time. */
  public static String canonical(String target) {
    String bare = target.strip();
    if (bare.length() > 2 && bare.startsWith("#") && bare.endsWith("#")) {
      return bare.substring(1, bare.length() - 1);
    }
    return bare.endsWith(":c") ? bare.substring(0, bare.length() - 1) + "p1" : bare;
  }

  private void check(Collection<String> names) {
    for (String name : names) {
      if (!wholeDistributions
          && name.endsWith(":" + DISTRIBUTION)
          && withDistributionsOf(changed).containsKey(name)) {
        throw new ModelException(
            "",
            "Only --set takes a whole distribution such as \""
                + name
                + "\". Name one of its numbers.");
      }
      if (!current.containsKey(name)) {
        throw new ModelException(
            "",
            "The model has no target \""
                + name
                + "\"."
                + Nearest.suggestion(name, likeliest(name)));
      }
      if (ambiguous.contains(name)) {
        throw new ModelException(
            "",
            "The target \"" + name + "\" fits more than one element. Give them different names.");
      }
    }
  }

  /** By edits alone, "servers" would be nearer to "strategy" than to "number-of-servers". */
  private Collection<String> likeliest(String typed) {
    String owner = typed.substring(0, typed.lastIndexOf(':') + 1);
    String part = typed.substring(owner.length()).toLowerCase(Locale.ROOT);
    List<String> longer =
        current.keySet().stream()
            .filter(name -> name.startsWith(owner) && name.indexOf(':', owner.length()) < 0)
            .filter(name -> name.indexOf(part, owner.length()) >= 0)
            .toList();
    return owner.isEmpty() || longer.isEmpty() ? current.keySet() : longer;
  }

  /** A name that a field mentions is a parameter, whether or not the net declares it. */
  private List<Parameter> parameters(Net net) {
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter parameter : net.parameters()) {
      String value = wanted.get(parameter.name());
      parameters.add(
          value == null ? parameter : parameter.withValue(quantity(parameter.name(), value)));
      mention(parameter.value());
    }
    for (RunConfiguration configuration : net.configurations()) {
      mention(configuration.warmUp());
      mention(configuration.length());
      mention(configuration.checkInterval());
      mention(configuration.replications());
    }
    for (String name : mentioned) {
      String value = wanted.get(name);
      if (current.putIfAbsent(name, "") == null && value != null) {
        parameters.add(new Parameter(name, quantity(name, value), ""));
      }
    }
    return parameters;
  }

  private void mention(@Nullable Quantity quantity) {
    if (quantity != null) {
      mentioned.addAll(quantity.parameters());
    }
  }

  private Queue queue(Queue queue) {
    String name = queue.name() + ":";
    Queue changedQueue =
        queue
            .withServers(field(name + "number-of-servers", queue.servers()))
            .withStrategy(choice(name + "strategy", queue.strategy()));
    return changedQueue.strategy() == Strategy.ROUND_ROBIN || wanted.containsKey(name + "quantum")
        ? changedQueue.withQuantum(field(name + "quantum", queue.quantum()))
        : changedQueue;
  }

  private Page page(Page page, String prefix) {
    return page.withPlaces(
            page.places().stream().map(place -> place(place, prefix + place.name())).toList())
        .withTransitions(
            page.transitions().stream()
                .map(transition -> transition(transition, prefix + transition.name() + ":"))
                .toList());
  }

  private Place place(Place place, String name) {
    List<PlaceColor> colors = new ArrayList<>();
    for (PlaceColor color : place.colors()) {
      String owner = name + ":" + colorNames.getOrDefault(color.colorId(), "") + ":";
      placeColorNames.put(
          color.id(), place.name() + ":" + colorNames.getOrDefault(color.colorId(), ""));
      PlaceColor counted =
          color
              .withInitial(field(owner + "initial-population", color.initial()))
              .withCapacity(field(owner + "maximum-capacity", color.capacity()));
      colors.add(
          place.kind() instanceof PlaceKind.Queueing
              ? counted
                  .withService(distribution(owner, color.service()))
                  .withPriority(field(owner + "priority", color.priority()))
              : counted);
    }
    Place filled =
        place
            .withColors(colors)
            .withDeparture(choice(name + ":departure-discipline", place.departure()));
    return place.kind() instanceof PlaceKind.Subnet subnet
        ? filled.withKind(new PlaceKind.Subnet(page(subnet.page(), name + ".")))
        : filled;
  }

  private Transition transition(Transition transition, String name) {
    return transition
        .withWeight(field(name + "weight", transition.weight()))
        .withPriority(field(name + "priority", transition.priority()))
        .withModes(
            transition.modes().stream().map(mode -> mode(mode, name + mode.name() + ":")).toList());
  }

  private Mode mode(Mode mode, String name) {

    Distribution delay = distribution(name, mode.delay());
    Quantity rate = delay == null ? null : delay.numbers().get("rate");
    if (delay != null && rate != null && delay.family() == Family.EXPONENTIAL) {
      Quantity mean =
          rate.text().matches("1/[\\w.#]+")
              ? new Quantity(rate.text().substring(2))
              : DistributionReader.rateFor(rate);
      Quantity wantedMean = field(name + "mean-firing-delay", mean);
      delay =
          wantedMean.equals(mean)
              ? delay
              : delay.withNumber("rate", DistributionReader.rateFor(wantedMean));
    }
    return mode.withWeight(field(name + "firing-weight", mode.weight()))
        .withDelay(delay)
        .withIncidences(mode.incidences().stream().map(arc -> incidence(arc, name)).toList());
  }

  /** The role is part of the name, since a mode can both take from a place and give to it. */
  private Incidence incidence(Incidence arc, String mode) {
    String end = placeColorNames.get(arc.placeColorId());
    if (end == null) {
      mention(arc.count());
      return arc;
    }
    String role = arc.role().name().toLowerCase(Locale.ROOT);
    return arc.withCount(field(mode + end + ":" + role + "-count", arc.count()));
  }

  private @Nullable Distribution distribution(String owner, @Nullable Distribution distribution) {
    if (distribution == null) {
      return null;
    }
    Distribution result =
        wholeDistributions ? whole(owner + DISTRIBUTION, distribution) : distribution;
    for (String name : result.numberNames()) {
      Quantity old = result.numbers().getOrDefault(name, new Quantity(""));
      Quantity value = field(owner + Spellings.number(result.family(), name), old);
      result = value.equals(old) ? result : result.withNumber(name, value);
    }
    return result;
  }

  private Distribution whole(String target, Distribution present) {
    String text = DistributionText.of(present);
    String value = visit(target, text);
    return value == null || value.equals(text) ? present : DistributionText.read(target, value);
  }

  private Quantity field(String target, Quantity present) {
    mention(present);
    String value = visit(target, present.text());
    return value == null ? present : quantity(target, value);
  }

  private <E extends Enum<E>> E choice(String target, E present) {
    String value = visit(target, present.name());
    if (value == null) {
      return present;
    }
    E[] constants = present.getDeclaringClass().getEnumConstants();
    return Arrays.stream(constants)
        .filter(constant -> constant.name().equalsIgnoreCase(value.strip().replace('-', '_')))
        .findFirst()
        .orElseThrow(
            () ->
                new ModelException(
                    "",
                    target
                        + " is \""
                        + value
                        + "\", but must be one of "
                        + Arrays.toString(constants)
                        + "."));
  }

  private @Nullable String visit(String target, String present) {
    fields.computeIfAbsent(target, any -> new ArrayList<>()).add(present);
    if (current.put(target, present) != null) {
      ambiguous.add(target);
    }
    return wanted.get(target);
  }

  static Quantity quantity(String target, String value) {
    if (Numerals.isAmbiguous(value)) {
      throw new ModelException("", target + " " + Numerals.ambiguity(value));
    }
    return new Quantity(Numerals.plain(value));
  }
}
