package org.quipu.io.jmt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Distribution;
import org.quipu.net.Position;
import org.quipu.net.Quantity;

/** One of JMT's nodes. Each kind uses only some of the fields. */
final class JmtNode {
  enum Kind {
    SOURCE,
    SINK,
    QUEUE,
    DELAY,
    /** JMVA's load-dependent station, whose speed changes with every arrival. */
    LOAD_DEPENDENT,
    /** A router or a logger. */
    ROUTER,
    CLASS_SWITCH,
    FORK,
    JOIN,
    PLACE,
    TRANSITION
  }

  /** What becomes of a job that finds no room. */
  enum WhenFull {
    DROP,
    /** It waits, and its sender's server with it. */
    BLOCK,
    WAIT
  }

  /**
   * How a class picks the next station.
   *
   * @param title JMT's name of the rule
   * @param weights by the name of a station; null where all count alike
   */
  record Routing(Rule rule, String title, @Nullable Map<String, Quantity> weights) {
    static final Routing RANDOM = new Routing(Rule.CHANCE, "Random", null);

    enum Rule {
      CHANCE,
      ROUND_ROBIN,
      SHORTEST_QUEUE,
      UNKNOWN
    }
  }

  /** One way out of a fork, with the chance of each number of tasks. */
  record Branch(String target, Map<Integer, Double> tasks) {}

  /** So many tokens of a class in a station. */
  record Tokens(String station, CustomerClass customerClass, Quantity count) {}

  /** One mode of a transition. It is immediate without a delay, and unlimited without servers. */
  record FiringMode(
      String name,
      @Nullable Distribution delay,
      @Nullable Quantity servers,
      int priority,
      Quantity weight,
      List<Tokens> inputs,
      List<Tokens> inhibitors,
      List<Tokens> outputs) {}

  /** A Markovian arrival process: the rates between its phases, without and with an arrival. */
  record ArrivalProcess(List<List<Double>> hidden, List<List<Double>> arriving) {}

  final String id;
  final String name;
  final Kind kind;
  final Set<JmtNode> targets = new LinkedHashSet<>();
  final Set<JmtNode> senders = new LinkedHashSet<>();
  @Nullable Position position;
  @Nullable CapacityRegion region;

  Quantity servers = Quantity.ONE;
  boolean sharesProcessor;
  @Nullable Quantity capacity;
  final Map<CustomerClass, Quantity> classCapacities = new HashMap<>();
  final Map<CustomerClass, WhenFull> whenFull = new HashMap<>();

  /** JMT's names of the strategies, without the word "Strategy". */
  final Map<CustomerClass, String> disciplines = new HashMap<>();

  final Map<CustomerClass, Quantity> serviceWeights = new HashMap<>();

  /** Service times, or the times between arrivals. */
  final Map<CustomerClass, Distribution> times = new LinkedHashMap<>();

  final Map<CustomerClass, ArrivalProcess> bursts = new LinkedHashMap<>();
  final Map<CustomerClass, List<Double>> meansByLoad = new LinkedHashMap<>();
  final Map<CustomerClass, Routing> routing = new HashMap<>();
  final Map<CustomerClass, Map<CustomerClass, Quantity>> switches = new HashMap<>();
  final Map<CustomerClass, Quantity> preload = new LinkedHashMap<>();
  final List<FiringMode> modes = new ArrayList<>();

  /** Of a fork; a class that has none sends {@link #tasksPerLink} down every link. */
  final Map<CustomerClass, List<Branch>> branches = new HashMap<>();

  int tasksPerLink = 1;
  @Nullable Quantity mostParents;

  /** The tasks that a join waits for, where that is not all. */
  final Map<CustomerClass, Integer> quorums = new HashMap<>();

  /** What Quipu cannot do for a class, which matters only if the class comes here. */
  final Map<CustomerClass, List<String>> obstacles = new HashMap<>();

  JmtNode(String id, String name, Kind kind) {
    this.id = id;
    this.name = name;
    this.kind = kind;
  }

  void connect(JmtNode target) {
    targets.add(target);
    target.senders.add(this);
  }

  void obstruct(CustomerClass customerClass, String what) {
    obstacles.computeIfAbsent(customerClass, unused -> new ArrayList<>()).add(what);
  }

  Routing routingOf(CustomerClass customerClass) {
    return routing.getOrDefault(customerClass, Routing.RANDOM);
  }

  WhenFull whenFull(CustomerClass customerClass) {
    return whenFull.getOrDefault(customerClass, WhenFull.DROP);
  }

  /** Where a class can go next, with the weights of its routing. A closed class skips sinks. */
  Map<JmtNode, Quantity> choices(CustomerClass customerClass) {
    Map<String, Quantity> weights = routingOf(customerClass).weights();
    Map<JmtNode, Quantity> choices = new LinkedHashMap<>();
    for (JmtNode target : targets) {
      Quantity weight =
          weights == null ? Quantity.ONE : weights.getOrDefault(target.name, Quantity.ZERO);
      if (!Terms.isZero(weight) && !(customerClass.closed() && target.kind == Kind.SINK)) {
        choices.put(target, weight);
      }
    }
    return choices;
  }

  /** The classes that one can leave as, with their weights. */
  Map<CustomerClass, Quantity> switchesOf(CustomerClass customerClass) {
    return switches.getOrDefault(customerClass, Map.of(customerClass, Quantity.ONE));
  }

  List<Branch> branchesOf(CustomerClass customerClass) {
    return branches.getOrDefault(
        customerClass,
        targets.stream()
            .map(target -> new Branch(target.name, Map.of(tasksPerLink, 1.0)))
            .toList());
  }

  /** A queue in which every class waits for room is in effect unlimited. */
  boolean isLimited() {
    boolean allWait =
        !whenFull.isEmpty() && whenFull.values().stream().allMatch(rule -> rule == WhenFull.WAIT);
    return (capacity != null || !classCapacities.isEmpty()) && (kind == Kind.PLACE || !allWait);
  }

  /** Whether a job from there can hold up the server that it has left. */
  boolean blocks(JmtNode sender) {
    return isLimited()
        && whenFull.containsValue(WhenFull.BLOCK)
        && !sender.equals(this)
        && (region == null || region.equals(sender.region));
  }

  /** Whether a full station further on can hold up this one. */
  boolean stalls() {
    return (kind == Kind.SOURCE || kind == Kind.QUEUE || onlyRoutes())
        && targets.stream().anyMatch(target -> target.blocks(this));
  }

  boolean onlyRoutes() {
    return kind == Kind.ROUTER || kind == Kind.CLASS_SWITCH;
  }
}
