package org.quipu.analysis.productform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.quipu.analysis.limits.NotApplicable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.FlatQueue;
import org.quipu.compile.CompiledNet.FlatTransition;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.compile.Law;
import org.quipu.net.Family;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.sampling.LawShape;

/**
 * A net read as customers that move alone from stop to stop. A stop is a slot's queue, its
 * available tokens, or a consume-at-start firing; one more stands for the world outside.
 */
final class Network {
  /** The servers of a stop at which nobody waits. */
  static final int INFINITE = Integer.MAX_VALUE;

  /** A way on from a stop, by firing a mode or, with {@link CompiledNet#NONE}, without one. */
  record Route(int target, double probability, int mode) {}

  /** Stops that share a finite number of servers. */
  record Station(String id, String subject, int servers, List<Integer> stops) {}

  private final CompiledNet net;
  private final List<List<Integer>> consumers = new ArrayList<>();
  private final List<List<Route>> routes = new ArrayList<>();
  private final List<Station> stations = new ArrayList<>();
  private final Map<Integer, Double> sourceRates = new LinkedHashMap<>();
  private final double[] meanTimes;

  /** Throws {@link NotApplicable} unless the net is a network with a product form. */
  Network(CompiledNet net) {
    this.net = net;
    meanTimes = new double[outside() + 1];
    for (int stop = 0; stop <= outside(); stop++) {
      routes.add(new ArrayList<>());
    }
    net.slots().forEach(slot -> consumers.add(new ArrayList<>()));
    int[] producers = new int[net.slots().size()];
    for (int m = 0; m < net.modes().size(); m++) {
      FlatMode mode = net.modes().get(m);
      if (mode.inputs().size() != 1 || mode.inputs().get(0).count() != 1) {
        throw refusal(m, "takes several tokens at once, which synchronises them.");
      } else if (mode.function() != null) {
        throw refusal(m, "has a rate or weight that is 0 or depends on the marking.");
      } else if (!mode.inhibitors().isEmpty()) {
        throw refusal(m, "has an inhibitor arc.");
      }
      consumers.get(mode.inputs().get(0).slot()).add(m);
      mode.outputs().forEach(tokens -> producers[tokens.slot()]++);
    }
    for (int slot = 0; slot < producers.length; slot++) {
      if (net.slots().get(slot).capacity() > 0) {
        throw refusalAt(slot, "has a capacity, which blocks.");
      }
      addWaitingStop(slot, producers[slot]);
    }
    for (FlatQueue queue : net.queues()) {
      addQueue(queue);
    }
  }

  int available(int slot) {
    return slot;
  }

  int queued(int slot) {
    return net.slots().size() + slot;
  }

  int firing(int mode) {
    return 2 * net.slots().size() + mode;
  }

  int outside() {
    return firing(net.modes().size());
  }

  /** The slot that a stop belongs to, or that it took its token from. */
  int slotOf(int stop) {
    return stop < firing(0)
        ? stop % net.slots().size()
        : net.modes().get(stop - firing(0)).inputs().get(0).slot();
  }

  List<Route> routes(int stop) {
    return routes.get(stop);
  }

  double meanTime(int stop) {
    return meanTimes[stop];
  }

  List<Station> stations() {
    return stations;
  }

  /** Whether nothing ever takes tokens from the slot. */
  boolean isSink(int slot) {
    return consumers.get(slot).isEmpty();
  }

  /** The rate of each mode that keeps its own token and sends a new one on: a Poisson source. */
  Map<Integer, Double> sourceRates() {
    return sourceRates;
  }

  /** Where the mode sends its customer. A source's own token does not count. */
  int destination(int mode) {
    FlatMode flat = net.modes().get(mode);
    List<Tokens> outputs = new ArrayList<>(flat.outputs());
    if (sourceRates.containsKey(mode)) {
      outputs.remove(flat.inputs().get(0));
    }
    if (outputs.size() > 1 || (outputs.size() == 1 && outputs.get(0).count() > 1)) {
      throw refusal(mode, "makes several tokens out of one, and is no Poisson source.");
    }
    return outputs.isEmpty() ? outside() : entry(outputs.get(0).slot());
  }

  private int entry(int slot) {
    return net.placeOf(slot).isQueueing() ? queued(slot) : available(slot);
  }

  private void addWaitingStop(int slot, int producers) {
    List<Integer> modes = consumers.get(slot);
    Map<Integer, Double> shares = instantChoice(modes);
    boolean timed = shares.isEmpty() && !modes.isEmpty();
    if (shares.isEmpty() && net.placeOf(slot).offer() != null) {
      throw refusalAt(slot, "keeps tokens waiting and offers them one at a time.");
    }
    int servers = INFINITE;
    if (timed) {
      servers = addRace(slot, shares);
    }
    boolean keepsTokens =
        producers == modes.size()
            && modes.stream()
                .allMatch(m -> net.modes().get(m).outputs().contains(new Tokens(slot, 1)));
    if (keepsTokens && modes.stream().anyMatch(m -> net.modes().get(m).outputs().size() > 1)) {
      double rate = sourceRate(slot, timed, servers);
      shares.forEach((mode, share) -> sourceRates.put(mode, rate * share));
    }
    shares.forEach((mode, share) -> addRoute(slot, mode, share));
    if (modes.isEmpty()) {
      routes(available(slot)).add(new Route(outside(), 1, CompiledNet.NONE));
    }
  }

  private void addRoute(int slot, int mode, double share) {
    int target = sourceRates.containsKey(mode) ? entry(slot) : destination(mode);
    if (net.transitionOf(mode).timing() == Timing.CONSUME_AT_START) {
      meanTimes[firing(mode)] = mean(delay(mode), problem -> refusal(mode, problem));
      routes(firing(mode)).add(new Route(target, 1, CompiledNet.NONE));
      target = firing(mode);
    }
    routes(available(slot)).add(new Route(target, share, mode));
  }

  /** The chances of the modes that take a token at once, if any does. */
  private Map<Integer, Double> instantChoice(List<Integer> modes) {
    long top = modes.stream().mapToLong(m -> net.transitionOf(m).urgency()).max().orElse(0);
    Map<Integer, Double> modeWeights = new HashMap<>();
    List<Integer> rivals =
        modes.stream()
            .filter(
                m ->
                    net.transitionOf(m).timing().isChosenByWeight()
                        && net.transitionOf(m).urgency() == top)
            .toList();
    rivals.forEach(
        m ->
            modeWeights.merge(
                net.modes().get(m).transition(), net.modes().get(m).weight(), Double::sum));
    double total =
        modeWeights.keySet().stream().mapToDouble(t -> net.transitions().get(t).weight()).sum();
    Map<Integer, Double> shares = new LinkedHashMap<>();
    for (int m : rivals) {
      FlatMode mode = net.modes().get(m);
      shares.put(
          m,
          net.transitionOf(m).weight()
              / total
              * mode.weight()
              / modeWeights.getOrDefault(mode.transition(), 1.0));
    }
    return shares;
  }

  /** Timed modes that race for a slot's tokens serve them like one station. Returns its servers. */
  private int addRace(int slot, Map<Integer, Double> shares) {
    List<Integer> modes = consumers.get(slot);
    FlatTransition first = net.transitionOf(modes.get(0));
    boolean infinite = first.timing() == Timing.INFINITE_SERVER;
    double total = 0;
    for (int mode : modes) {
      if (net.transitionOf(mode).timing() != first.timing()) {
        throw refusalAt(slot, "feeds both single-server and infinite-server transitions.");
      } else if (delay(mode).family() != Family.EXPONENTIAL && !(infinite && modes.size() == 1)) {
        throw refusal(mode, "has a delay that is not exponential.");
      }
      double rate = 1 / mean(delay(mode), problem -> refusal(mode, problem));
      shares.put(mode, rate);
      total += rate;
    }
    double sum = total;
    shares.replaceAll((mode, rate) -> rate / sum);
    meanTimes[available(slot)] = 1 / total;
    if (!infinite) {
      stations.add(
          new Station(
              first.id(), "Transition \"" + first.name() + "\"", 1, List.of(available(slot))));
    }
    return infinite ? INFINITE : 1;
  }

  /** The firing rate of a loop in which a fixed number of tokens meet one exponential time. */
  private double sourceRate(int slot, boolean timed, int timedServers) {
    CompiledNet.Slot loop = net.slots().get(slot);
    List<Integer> modes = consumers.get(slot);
    Law service = loop.service();
    if (service == null && timed && delay(modes.get(0)).family() == Family.EXPONENTIAL) {
      return Math.min(loop.initial(), timedServers) / meanTimes[available(slot)];
    }
    if (service == null
        && modes.size() == 1
        && net.transitionOf(modes.get(0)).timing() == Timing.CONSUME_AT_START
        && delay(modes.get(0)).family() == Family.EXPONENTIAL) {
      return loop.initial() * delay(modes.get(0)).number("rate");
    }
    if (service != null
        && service.family() == Family.EXPONENTIAL
        && modes.stream().allMatch(m -> net.transitionOf(m).timing() == Timing.IMMEDIATE)) {
      FlatQueue queue = net.queues().get(net.placeOf(slot).queue());
      if (queue.strategy() == Strategy.IS) {
        return loop.initial() * service.number("rate");
      } else if (net.slotsOf(queue).size() == 1) {
        return Math.min(loop.initial(), queue.servers()) * service.number("rate");
      }
    }
    throw refusalAt(slot, "generates tokens, but not as a Poisson stream.");
  }

  private void addQueue(FlatQueue queue) {
    List<Integer> slots = net.slotsOf(queue);
    Strategy strategy = queue.strategy();
    String subject = "Queue \"" + queue.name() + "\"";
    boolean anyTimes =
        strategy == Strategy.IS
            || strategy == Strategy.PS
            || (strategy == Strategy.LCFS_PREEMPTIVE && queue.servers() == 1);
    if (strategy == Strategy.SJF || strategy == Strategy.SJF_PREEMPTIVE) {
      throw new NotApplicable(queue.id(), subject + " serves by the length of the job.");
    }
    for (int slot : slots) {
      Law service = Objects.requireNonNull(net.slots().get(slot).service());
      meanTimes[queued(slot)] = mean(service, problem -> refusalAt(slot, problem));
      routes(queued(slot)).add(new Route(available(slot), 1, CompiledNet.NONE));
      if (!anyTimes
          && (service.family() != Family.EXPONENTIAL
              || meanTimes[queued(slot)] != meanTimes[queued(slots.get(0))])) {
        throw new NotApplicable(
            queue.id(),
            subject
                + " is "
                + strategy
                + ", which needs one exponential service time for all its tokens.");
      }
      if ((strategy == Strategy.PRIO || strategy == Strategy.PRIO_PREEMPTIVE)
          && net.slots().get(slot).priority() != net.slots().get(slots.get(0)).priority()) {
        throw new NotApplicable(queue.id(), subject + " serves by priority.");
      }
    }
    if (strategy != Strategy.IS) {
      stations.add(
          new Station(
              queue.id(), subject, queue.servers(), slots.stream().map(this::queued).toList()));
    }
  }

  private Law delay(int mode) {
    return Objects.requireNonNull(net.modes().get(mode).delay());
  }

  private static double mean(Law law, Function<String, NotApplicable> refusal) {
    if (law.family() == Family.REPLAY
        || law.family() == Family.PERIODICAL
        || law.dependsOnState()) {
      throw refusal.apply(
          "has times that are not independent draws (" + law.family().title() + ").");
    }
    double mean = LawShape.mean(law);
    if (!(mean > 0 && Double.isFinite(mean))) {
      throw refusal.apply("has a time whose mean is not positive and finite.");
    }
    return mean;
  }

  private NotApplicable refusal(int mode, String predicate) {
    return new NotApplicable(
        net.transitionOf(mode).id(), "Transition \"" + net.modeName(mode) + "\" " + predicate);
  }

  NotApplicable refusalAt(int slot, String predicate) {
    return new NotApplicable(
        net.placeOf(slot).id(), "Place \"" + net.slotName(slot) + "\" " + predicate);
  }
}
