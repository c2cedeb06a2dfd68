package org.quipu.io.pnml;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.imports.ArcTable;
import org.quipu.io.imports.Tag;
import org.quipu.io.pnml.Nodes.Item;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Incidence;
import org.quipu.net.Quantity;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/**
 * Gives transitions the rates, weights and distributions that PIPE, Storm, ProM, pm4py and TAPAAL
 * write.
 */
final class PnmlTimes {
  private static final String STOCHASTIC = "StochasticPetriNet";
  private static final List<String> TAPAAL_NUMBERS =
      List.of(
          "rate",
          "value",
          "a",
          "b",
          "c",
          "p",
          "mean",
          "stddev",
          "shape",
          "scale",
          "logMean",
          "logStddev");

  private final ImportContext source;
  private final PnmlParameters parameters;
  private final Map<String, String> ofNet;

  /** TAPAAL also writes default delays into nets that are not stochastic. */
  private final boolean hasDelays;

  PnmlTimes(ImportContext source, PnmlParameters parameters, Tag root, Tag net) {
    this.source = source;
    this.parameters = parameters;
    ofNet = properties(net);
    net.all("page").forEach(page -> ofNet.putAll(properties(page)));
    hasDelays =
        root.all("feature").stream()
            .allMatch(feature -> feature.attribute("isStochastic").equals("true"));
    String policy = ofNet.getOrDefault("executionpolicy", "");
    if (!policy.isEmpty() && !policy.toLowerCase(Locale.ROOT).contains("enabling")) {
      source.report.omit(
          "",
          "The net's execution policy is \""
              + policy
              + "\", but its transitions race with enabling memory here.");
    }
  }

  /** Only ProM says anything about the net as a whole. */
  private boolean isProm() {
    return !ofNet.isEmpty();
  }

  String timeUnit() {
    String unit = ofNet.getOrDefault("timeunit", "").toLowerCase(Locale.ROOT);
    return unit.equals("unspecified") ? "" : unit;
  }

  private static Map<String, String> properties(Tag owner) {
    Map<String, String> properties = new HashMap<>();
    for (Tag data : PnmlTools.dataOf(owner, STOCHASTIC)) {
      data.markRead().skip("version");
      for (Tag property : data.all("property")) {
        properties.put(property.attribute("key").toLowerCase(Locale.ROOT), property.text());
      }
    }
    return properties;
  }

  /** Takes an immediate transition with one mode. */
  Transition apply(Item item, Transition plain) {
    Tag tag = item.tag();
    Map<String, String> properties = properties(tag);
    if (!properties.isEmpty()) {
      return annotated(item, plain, properties);
    }
    Transition ranked =
        plain.withPriority(
            source.quantity(tag, "priority", source.label(tag, "priority"), Quantity.ZERO));
    Timing race =
        source.flag(tag, "infiniteserver") ? Timing.INFINITE_SERVER : Timing.SINGLE_SERVER;
    boolean urgent = source.flag(tag, "urgent");
    if (!tag.attribute("distribution").isEmpty()) {
      return ofTapaal(item, ranked, urgent);
    }
    Quantity rate = rate(tag);
    boolean rated =
        !source.label(tag, "rate").isEmpty()
            && !tag.has("timed")
            && tag.attribute("timed").isEmpty();
    if (source.flag(tag, "timed") || (rated && !tag.has("priority"))) {
      return timed(plain, race, Distribution.exponential(1).withNumber("rate", rate));
    }
    return weighted(item, ranked, rate);
  }

  private Transition weighted(Item item, Transition plain, Quantity weight) {
    if (weight.literal().orElse(1) != 0) {
      return plain.withWeight(weight);
    }
    if (!item.tag().has("infiniteserver") && item.tag().attribute("distribution").isEmpty()) {
      source.report.omit(
          item.id(),
          item.words()
              + " has the weight 0, by which Storm leaves a choice open. It was given the weight 1.");
      return plain;
    }
    source.report.warn(
        item.id(), item.words() + " has the weight 0, so it never fires, and was given no mode.");
    return plain.withModes(List.of());
  }

  private static Transition timed(Transition plain, Timing timing, Distribution delay) {
    return plain.withTiming(timing).withModes(List.of(plain.modes().get(0).withDelay(delay)));
  }

  /** PIPE writes the value of a rate parameter into the transition, and its name beside it. */
  private Quantity rate(Tag transition) {
    Quantity rate = parameters.formula(transition, "rate", source.label(transition, "rate"));
    for (Tag extra : PnmlTools.dataOf(transition, "PIPE")) {
      rate = parameters.use(extra.attribute("rateDefinition")).orElse(rate);
    }
    return rate;
  }

  private Transition annotated(Item item, Transition plain, Map<String, String> properties) {
    Tag tag = item.tag();
    String name = properties.getOrDefault("distributiontype", "immediate").toLowerCase(Locale.ROOT);
    properties.keySet().stream()
        .filter(
            key ->
                !key.matches(
                    "distribution(type|parameters)|priority|weight|invisible|trainingdata"))
        .sorted()
        .forEach(
            key ->
                source.report.warn(
                    item.id(),
                    item.words()
                        + ": Quipu does not know its property \""
                        + key
                        + "\", and leaves it out."));
    if (name.equals("immediate")) {
      return plain
          .withPriority(
              source.quantity(
                  tag, "priority", properties.getOrDefault("priority", ""), Quantity.ZERO))
          .withWeight(
              source.quantity(tag, "weight", properties.getOrDefault("weight", ""), Quantity.ONE));
    }
    List<Quantity> values =
        Stream.of(properties.getOrDefault("distributionparameters", "").split(";"))
            .filter(text -> !text.isBlank())
            .map(text -> source.quantity(tag, "parameter of the distribution", text, Quantity.ONE))
            .toList();
    if (name.equals("exponential") || name.equals("uniform")) {
      source.report.warn(
          "",
          isProm()
              ? "Distributions are read as ProM writes them: an exponential one by its mean, and a uniform one by its bounds."
              : "Distributions are read as pm4py writes them: an exponential one by its rate, and a uniform one by its start and width.");
    }
    StochasticAnnotation annotation = new StochasticAnnotation(name, values);
    return timed(
        plain,
        Timing.SINGLE_SERVER,
        orStandIn(item, name, isProm() ? annotation.ofProm() : annotation.ofPm4py()));
  }

  private Transition ofTapaal(Item item, Transition plain, boolean urgent) {
    Tag tag = item.tag();
    String name = tag.attribute("distribution").toLowerCase(Locale.ROOT);
    List<Quantity> values =
        TAPAAL_NUMBERS.stream()
            .filter(key -> !tag.attribute(key).isEmpty())
            .map(key -> source.quantity(tag, key, tag.attribute(key), Quantity.ONE))
            .toList();
    String weight = tag.attribute("weight");
    tag.skip("firingMode"); // It picks among tokens of different ages.
    if (!hasDelays) {
      return plain;
    }
    if (urgent
        || (name.equals("constant")
            && values.size() == 1
            && values.get(0).literal().orElse(1) == 0)) {
      return weight.toLowerCase(Locale.ROOT).startsWith("inf")
          ? plain.withPriority(Quantity.ONE)
          : weighted(item, plain, source.quantity(tag, "weight", weight, Quantity.ONE));
    }
    return timed(
        plain,
        Timing.SINGLE_SERVER,
        orStandIn(item, name, new StochasticAnnotation(name, values).common()));
  }

  private Distribution orStandIn(Item item, String name, @Nullable Distribution known) {
    if (known == null) {
      source.report.omit(
          item.id(),
          "%s: Quipu lacks its \"%s\" distribution with these numbers. It was made exponential with the rate 1."
              .formatted(item.words(), name));
    }
    return known == null ? Distribution.exponential(1) : known;
  }

  /** The tools draw lots between equal fixed delays, where Quipu's first transition always wins. */
  void checkTies(List<Transition> transitions, ArcTable arcs) {
    Map<List<Object>, Transition> first = new HashMap<>();
    for (Transition each : transitions) {
      Distribution delay = each.timing().isChosenByWeight() ? null : each.modes().get(0).delay();
      if (delay == null || delay.family() != Family.DETERMINISTIC) {
        continue;
      }
      for (Incidence input : arcs.inputsOf(each.id())) {
        Transition rival = first.putIfAbsent(List.of(input.placeColorId(), delay), each);
        if (rival != null && !rival.equals(each)) {
          source.report.omit(
              each.id(),
              "Transition \"%s\" ties with \"%s\", which has the same fixed delay, and chance does not decide such a tie here. Let both consume at the start, with weights."
                  .formatted(each.name(), rival.name()));
        }
      }
    }
  }
}
