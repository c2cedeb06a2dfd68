package org.quipu.captions;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.captions.Caption.Topic;
import org.quipu.io.results.Figures;
import org.quipu.net.Departure;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Probe;
import org.quipu.net.Quantity;
import org.quipu.net.Queue;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** Writes what a drawing says beside the nodes and arcs of a page. For one thread. */
public final class Captions {
  private static final String DOT = " · ";
  private static final String MORE = " …";

  private final Net net;
  private final Roles roles;
  private final NumberText numbers;
  private final FreeChoices choices;
  private final Map<String, Queue> queues = new HashMap<>();
  private final Map<String, SharedQueue> sharedQueues;

  /**
   * Prepares for a page, or for a part of it.
   *
   * @param whole the page with all its modes, which the probabilities depend on
   */
  public Captions(Net net, Page whole, Roles roles) {
    this.net = net;
    this.roles = roles;
    numbers = new NumberText(net);
    choices = new FreeChoices(whole, numbers);
    net.queues().forEach(queue -> queues.put(queue.id(), queue));
    sharedQueues = SharedQueue.in(net);
  }

  /** The short name of a strategy, as in the literature. */
  private static String brief(Strategy strategy) {
    return switch (strategy) {
      case FCFS, PS, IS, LCFS, SJF -> strategy.name();
      case RANDOM -> "Random";
      case PRIO -> "Priority";
      case PRIO_PREEMPTIVE -> "Preemptive";
      case LCFS_PREEMPTIVE -> "LCFS-PR";
      case ROUND_ROBIN -> "RR";
      case SJF_PREEMPTIVE -> "SRPT";
    };
  }

  /** The count of an arc, unless it is 1. Modes that differ give each of their counts. */
  public String count(List<Link.Use> uses) {
    List<String> counts =
        uses.stream().map(use -> numbers.of(use.incidence().count())).distinct().toList();
    return counts.equals(List.of("1")) || counts.size() > 3 ? "" : String.join("|", counts);
  }

  /** The probability of a branch; empty if the arc is none. */
  public String probability(List<Link.Use> uses) {
    boolean backToSource =
        uses.stream()
            .map(Link.Use::incidence)
            .allMatch(
                one ->
                    one.role() == Incidence.Role.OUTPUT
                        && roles.sources().contains(one.placeColorId()));
    return backToSource ? "" : choices.along(uses);
  }

  public Inscription of(Place place) {
    List<Caption> captions = new ArrayList<>();
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    if (any(place, roles.sources())) {
      marks.add(Mark.SOURCE);
    } else if (any(place, roles.pools())) {
      marks.add(Mark.POOL);
    } else if (any(place, roles.sinks())) {
      marks.add(Mark.SINK);
    }
    SharedQueue shared = SharedQueue.ANY;
    if (place.kind() instanceof PlaceKind.Queueing kind && queues.containsKey(kind.queueId())) {
      Queue queue = queues.get(kind.queueId());
      captions.addAll(service(place, queue, kind.immediate()));
      if (sharedQueues.containsKey(queue.id())) {
        shared = sharedQueues.get(queue.id());
        marks.add(Mark.SHARED_QUEUE);
        captions.add(Caption.of("on " + queue.name(), Topic.QUEUE, queue.id()));
      }
    }
    captions.addAll(byColor(place, entry -> tokens(place, entry)));
    captions.addAll(
        byColor(
            place, entry -> unless(0, "capacity ", entry.capacity(), Topic.CAPACITY, entry.id())));
    if (place.departure() != Departure.NORMAL) {
      String order = place.departure() == Departure.FIFO ? "oldest" : "a random one";
      captions.add(Caption.of(order + " leaves first", Topic.OTHER, place.id()));
    }
    for (Probe probe : net.probes()) {
      if (probe.startPlaceId().equals(place.id())) {
        marks.add(Mark.PROBE_START);
      }
      if (probe.endPlaceId().equals(place.id())) {
        marks.add(Mark.PROBE_END);
      }
    }
    return new Inscription(captions, summary(place, captions), marks, shared);
  }

  private static boolean any(Place place, Set<String> ids) {
    return place.colors().stream().anyMatch(entry -> ids.contains(entry.id()));
  }

  private List<Caption> service(Place place, Queue queue, boolean immediate) {
    Strategy strategy = queue.strategy();
    Function<PlaceColor, Caption> time =
        entry ->
            immediate
                ? Caption.of("no delay", Topic.TIME, entry.id())
                : arrivals(place, queue, entry)
                    .orElseGet(() -> numbers.time(entry.service(), entry.id()));
    // Where no token of a source ever waits, its strategy and servers do not matter.
    if (!immediate
        && !place.colors().isEmpty()
        && place.colors().stream()
            .allMatch(
                entry ->
                    arrivals(place, queue, entry).isPresent()
                        && (strategy == Strategy.IS || tokens(entry) <= servers(queue)))) {
      return byColor(place, time.andThen(Optional::of));
    }
    String head =
        brief(strategy)
            + (strategy == Strategy.ROUND_ROBIN ? " " + numbers.of(queue.quantum()) : "")
            + (strategy == Strategy.IS || numbers.value(queue.servers()) == 1
                ? ""
                : " ×" + numbers.of(queue.servers()));
    boolean ranked = strategy == Strategy.PRIO || strategy == Strategy.PRIO_PREEMPTIVE;
    List<Caption> times =
        byColor(
            place,
            entry ->
                Optional.of(
                    time.apply(entry)
                        .before(ranked ? DOT + "priority " + numbers.of(entry.priority()) : "")));
    return times.size() == 1
        ? List.of(times.get(0).after(head + DOT))
        : Stream.concat(Stream.of(Caption.of(head, Topic.QUEUE, queue.id())), times.stream())
            .toList();
  }

  /** The arrivals that a colour of a place makes in a unit of time; NaN if that is not known. */
  private double rate(Place place, PlaceColor entry) {
    Distribution time = entry.service();
    if (time == null
        || !roles.supplies().containsKey(entry.id())
        || !(place.kind() instanceof PlaceKind.Queueing kind)
        || kind.immediate()) {
      return Double.NaN;
    }
    Queue queue = queues.get(kind.queueId());
    if (queue == null) {
      return Double.NaN;
    }
    double tokens = tokens(entry);
    double all =
        sharedQueues.containsKey(queue.id())
                || !place.colors().stream().allMatch(one -> roles.supplies().containsKey(one.id()))
            ? Double.POSITIVE_INFINITY
            : place.colors().stream().mapToDouble(this::tokens).sum();
    // Tokens of several colours that compete for servers slow each other down.
    double busy = all <= servers(queue) ? tokens : all == tokens ? servers(queue) : Double.NaN;
    double rate = busy / numbers.mean(time);
    return Double.isFinite(rate) ? rate : Double.NaN;
  }

  private double servers(Queue queue) {
    return queue.strategy() == Strategy.IS
        ? Double.POSITIVE_INFINITY
        : numbers.value(queue.servers());
  }

  /** The tokens of a source once the net has started. */
  private double tokens(PlaceColor entry) {
    return numbers.value(entry.initial()) + roles.supplies().getOrDefault(entry.id(), 0.0);
  }

  /** One line for a place whose captions have no room. Several times become their range. */
  private List<Caption> summary(Place place, List<Caption> captions) {
    if (captions.size() <= 1) {
      return captions;
    }
    Caption first = captions.get(0);
    if (first.topic() == Topic.QUEUE) {
      DoubleSummaryStatistics means = new DoubleSummaryStatistics();
      for (PlaceColor entry : place.colors()) {
        Distribution time = entry.service();
        means.accept(time == null || rate(place, entry) > 0 ? Double.NaN : numbers.mean(time));
      }
      if (Double.isFinite(means.getSum()) && means.getMin() < means.getMax()) {
        return List.of(
            first.before(
                DOT + Figures.of(means.getMin(), 3) + "–" + Figures.of(means.getMax(), 3)));
      }
    }
    boolean ofAll = first.colorIds().size() == place.colors().size();
    return List.of((ofAll ? first.about(List.of()) : first).before(MORE));
  }

  /** Where chance decides how many tokens a source gets, only the rate of each is known. */
  private Optional<Caption> arrivals(Place place, Queue queue, PlaceColor entry) {
    Distribution time = entry.service();
    boolean each =
        queue.strategy() == Strategy.IS
            && Double.isNaN(roles.supplies().getOrDefault(entry.id(), 0.0));
    double rate = each && time != null ? 1 / numbers.mean(time) : rate(place, entry);
    return rate > 0 && Double.isFinite(rate)
        ? Optional.of(arrivals(time, NumberText.of(rate) + (each ? " per token" : ""), entry.id()))
        : Optional.empty();
  }

  private Caption arrivals(@Nullable Distribution time, String rate, String ownerId) {
    Caption gaps = numbers.time(time, ownerId);
    String text = "rate " + rate + DOT;
    return time != null && gaps.text().equals(gaps.detail()) && time.family() != Family.UNIFORM
        ? Caption.of(text + numbers.family(time), Topic.TIME, ownerId)
        : gaps.after(text);
  }

  /** The tokens are drawn inside too, but there several colours are summed. */
  private Optional<Caption> tokens(Place place, PlaceColor entry) {
    double count = numbers.value(entry.initial());
    String text = numbers.of(entry.initial());
    if (roles.pools().contains(entry.id())) {
      return Optional.of(Caption.of("pool of " + text, Topic.TOKENS, entry.id()));
    }
    return count == 0 || (count == 1 && (place.colors().size() == 1 || rate(place, entry) > 0))
        ? Optional.empty()
        : Optional.of(
            Caption.of(text + (count == 1 ? " token" : " tokens"), Topic.TOKENS, entry.id()));
  }

  private Optional<Caption> unless(
      double usual, String name, Quantity number, Topic topic, String ownerId) {
    return numbers.value(number) == usual
        ? Optional.empty()
        : Optional.of(Caption.of(name + numbers.of(number), topic, ownerId));
  }

  /** Colours that agree share a line. Where a place has several, each line names its own. */
  private static List<Caption> byColor(
      Place place, Function<PlaceColor, Optional<Caption>> caption) {
    if (place.colors().size() == 1) {
      return caption.apply(place.colors().get(0)).stream().toList();
    }
    Map<String, Caption> lines = new LinkedHashMap<>();
    for (PlaceColor entry : place.colors()) {
      caption
          .apply(entry)
          .ifPresent(
              line ->
                  lines.merge(
                      line.detail(),
                      line.about(List.of(entry.colorId())),
                      (first, next) ->
                          first.about(
                              Stream.concat(first.colorIds().stream(), next.colorIds().stream())
                                  .toList())));
    }
    return List.copyOf(lines.values());
  }

  public Inscription of(Transition transition) {
    List<Caption> captions = new ArrayList<>(delays(transition));
    String id = transition.id();
    List<Mode> modes = transition.modes();
    unless(0, "priority ", transition.priority(), Topic.PRIORITY, id).ifPresent(captions::add);
    if (modes.stream().anyMatch(choices::isContested)) {
      unless(1, "weight ", transition.weight(), Topic.WEIGHT, id).ifPresent(captions::add);
    }
    if (modes.size() == 1 && net.annotations().losses().contains(modes.get(0).id())) {
      captions.add(Caption.of("a loss", Topic.OTHER, id));
    }
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    if (modes.stream().anyMatch(mode -> roles.sources().contains(mode.id()))) {
      marks.add(Mark.SOURCE);
    } else if (modes.stream().anyMatch(mode -> roles.sinks().contains(mode.id()))) {
      marks.add(Mark.SINK);
    }
    List<Caption> summary = captions.size() <= 1 ? captions : List.of(captions.get(0).before(MORE));
    return new Inscription(captions, summary, marks, SharedQueue.ANY);
  }

  private List<Caption> delays(Transition transition) {
    if (transition.timing() == Timing.IMMEDIATE) {
      return List.of();
    }
    String servers =
        switch (transition.timing()) {
          case INFINITE_SERVER -> "IS" + DOT;
          case CONSUME_AT_START -> "holds" + DOT;
          default -> "";
        };
    Function<Mode, Caption> delay =
        mode -> {
          Distribution time = mode.delay();
          double rate = time == null ? 0 : 1 / numbers.mean(time);
          return roles.sources().contains(mode.id()) && rate > 0 && Double.isFinite(rate)
              ? arrivals(time, NumberText.of(rate), mode.id()).after(servers)
              : numbers.time(time, mode.id()).after(servers);
        };
    List<Mode> modes = transition.modes();
    return modes.stream().map(delay).map(Caption::detail).distinct().count() == 1
        ? List.of(delay.apply(modes.get(0)))
        : modes.stream().map(mode -> delay.apply(mode).after(mode.name() + ": ")).toList();
  }
}
