package org.quipu.io.jmt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.quipu.io.imports.Tag;
import org.quipu.io.jmt.JmtNode.Kind;
import org.quipu.io.jmt.JmtNode.Routing;
import org.quipu.io.jmt.JmtNode.WhenFull;
import org.quipu.net.Quantity;

/** Reads a node. It has no type: its three sections tell what it is. */
final class SectionReader {
  private static final Map<String, Kind> KINDS =
      Map.ofEntries(
          Map.entry("RandomSource", Kind.SOURCE),
          Map.entry("JobSink", Kind.SINK),
          Map.entry("Server", Kind.QUEUE),
          Map.entry("PSServer", Kind.QUEUE),
          Map.entry("PreemptiveServer", Kind.QUEUE),
          Map.entry("Delay", Kind.DELAY),
          Map.entry("ClassSwitch", Kind.CLASS_SWITCH),
          Map.entry("Fork", Kind.FORK),
          Map.entry("Join", Kind.JOIN),
          Map.entry("Storage", Kind.PLACE),
          Map.entry("Enabling", Kind.TRANSITION));

  private static final Set<String> OTHER_SECTIONS =
      Set.of("Queue", "ServiceTunnel", "Router", "Linkage", "Timing", "Firing", "LogTunnel");

  private final QueueingNetwork network;
  private final JmtNode station;
  private final TimeReader times;
  private boolean simpleFork = true;
  private boolean takesLast;

  private SectionReader(QueueingNetwork network, JmtNode station) {
    this.network = network;
    this.station = station;
    times = new TimeReader(network, station);
  }

  static void read(Tag node, QueueingNetwork network) {
    List<Setting> sections =
        node.all("section").stream().map(section -> new Setting(section, network)).toList();
    JmtNode station = network.add(node, node.attribute("name"), kindOf(sections));
    // These serve disciplines that are reported where they are chosen.
    node.skip("classSoftDeadlines", "classDueDates", "quantumSize", "quantumSwitchoverTime");
    if (station.kind == Kind.TRANSITION) {
      TransitionReader.read(sections, station, network);
      return;
    }
    SectionReader reader = new SectionReader(network, station);
    sections.forEach(reader::readSection);
    if (reader.simpleFork) {
      station.branches.clear();
      station.obstacles.keySet().removeIf(unused -> station.kind == Kind.FORK);
    }
    if (reader.takesLast) {
      station.disciplines.replaceAll((unused, put) -> put.equals("Tail") ? "Head" : "LCFS " + put);
    }
    if (station.kind == Kind.JOIN && sections.stream().anyMatch(s -> s.type().equals("Fork"))) {
      network.lacks(station, "it is a scaler, which Quipu lacks. Draw it as a join and a fork.");
    }
  }

  private static Kind kindOf(List<Setting> sections) {
    for (Setting section : sections) {
      if (KINDS.containsKey(section.type()) || section.type().endsWith("Server")) {
        return KINDS.getOrDefault(section.type(), Kind.QUEUE);
      }
    }
    return Kind.ROUTER;
  }

  private void readSection(Setting section) {
    String type = section.type();
    if (!KINDS.containsKey(type) && !OTHER_SECTIONS.contains(type)) {
      network.lacks(station, "Quipu has nothing like its section \"" + type + "\".");
      section.tag().skip();
    } else if (type.equals("LogTunnel")) {
      network.warn(station, "it passes jobs on, but writes no log.");
      section.tag().skip();
    } else {
      station.sharesProcessor |= type.equals("PSServer");
      section.parts().forEach(this::readSetting);
    }
  }

  private void readSetting(Setting setting) {
    switch (setting.name()) {
      case "size", "totalCapacity" -> station.capacity = setting.limit();
      case "capacities" -> setting.byClass().forEach(this::readClassCapacity);
      case "dropStrategies", "dropRules" -> setting.byClass().forEach(this::readWhenFull);
      case "drop" -> readOldDrop(setting);
      case "maxJobs" -> station.servers = setting.number();
      case "ServiceStrategy", "ServerStrategy" -> setting.byClass().forEach(times::readService);
      case "serviceWeights" ->
          setting.byClass().forEach((of, it) -> station.serviceWeights.put(of, it.number()));
      case "matrix" -> setting.byClass().forEach(this::readSwitches);
      case "jobsPerLink" -> station.tasksPerLink = setting.whole();
      case "block" -> station.mostParents = setting.limit();
      case "isSimplifiedFork" -> simpleFork = setting.flag();
      case "ForkStrategy" -> setting.byClass().forEach(this::readBranches);
      case "JoinStrategy" -> setting.byClass().forEach(this::readJoin);
      case "RoutingStrategy" -> setting.byClass().forEach(this::readRouting);
      case "Impatience" -> setting.byClass().forEach(this::readImpatience);
      case "numberOfVisits" -> requireOne(setting, "visits for each arrival");
      case "classParallelism" -> requireOne(setting, "servers for each job");
      case "maxRunning" -> {
        if (setting.limit() != null) {
          network.lacks(station, "it limits the jobs that share it, and in the net all do.");
        }
      }
      case "serverNames" -> {
        if (setting.parts().size() > 1) {
          network.lacks(station, "it has several types of server, but a queue's are all alike.");
        }
        setting.tag().skip();
      }
      // These matter only with several types of server, or with retrials.
      case "serversPerServerType",
          "serverCompatibilities",
          "schedulingPolicy",
          "retrialDistributions" ->
          setting.tag().skip();
      default -> readByType(setting);
    }
  }

  private void readByType(Setting setting) {
    switch (setting.type()) {
      case "FCFSstrategy" -> takesLast = false;
      case "LCFSstrategy" -> takesLast = true;
      case "QueuePutStrategy", "PSStrategy" ->
          setting
              .byClass()
              .forEach(
                  (of, put) -> station.disciplines.put(of, put.type().replace("Strategy", "")));
      default -> {
        if (!setting.tag().attribute("array").equals("true") || !setting.parts().isEmpty()) {
          network.lacks(station, "Quipu has nothing like its setting \"" + setting.name() + "\".");
        }
        setting.tag().skip();
      }
    }
  }

  private void readClassCapacity(CustomerClass of, Setting setting) {
    Quantity most = setting.limit();
    if (most != null) {
      station.classCapacities.put(of, most);
    }
  }

  private void readWhenFull(CustomerClass of, Setting setting) {
    String rule = setting.text();
    switch (rule.toLowerCase(Locale.ROOT)) {
      case "drop" -> station.whenFull.put(of, WhenFull.DROP);
      case "bas blocking" -> station.whenFull.put(of, WhenFull.BLOCK);
      case "waiting queue" -> station.whenFull.put(of, WhenFull.WAIT);
      default -> {
        station.whenFull.put(of, WhenFull.DROP);
        if (station.capacity != null || station.classCapacities.containsKey(of)) {
          station.obstruct(of, "the rule \"" + rule + "\" for a full queue, and the net drops it");
        }
      }
    }
  }

  /** Early versions have one flag for all classes. */
  private void readOldDrop(Setting setting) {
    WhenFull rule = setting.flag() ? WhenFull.DROP : WhenFull.BLOCK;
    network.classes.values().forEach(of -> station.whenFull.put(of, rule));
  }

  private void readImpatience(CustomerClass of, Setting setting) {
    if (!setting.isNull()) {
      station.obstruct(of, "the impatience \"" + setting.type() + "\", and in the net it stays");
    }
    setting.tag().skip();
  }

  private void requireOne(Setting setting, String what) {
    setting
        .byClass()
        .forEach(
            (of, count) -> {
              if (!count.number().equals(Quantity.ONE)) {
                station.obstruct(of, count.text() + " " + what + ", and in the net one");
              }
            });
  }

  private void readSwitches(CustomerClass from, Setting row) {
    Map<CustomerClass, Quantity> weights = new LinkedHashMap<>();
    row.byClass().forEach((to, cell) -> weights.put(to, cell.number()));
    weights.values().removeIf(Terms::isZero);
    if (weights.isEmpty()) {
      station.obstruct(
          from, "only zeros in its row of the matrix, and in the net it stays as it is");
    } else {
      station.switches.put(from, weights);
    }
  }

  private void readRouting(CustomerClass of, Setting setting) {
    String title = setting.name();
    Routing routing =
        switch (setting.type()) {
          case "RandomStrategy" -> Routing.RANDOM;
          case "EmpiricalStrategy" -> new Routing(Routing.Rule.CHANCE, title, weights(setting));
          case "DisabledRoutingStrategy" -> new Routing(Routing.Rule.CHANCE, title, Map.of());
          case "RoundRobinStrategy" -> new Routing(Routing.Rule.ROUND_ROBIN, title, null);
          case "WeightedRoundRobinStrategy" ->
              new Routing(Routing.Rule.ROUND_ROBIN, title, weights(setting));
          case "ShortestQueueLengthRoutingStrategy" ->
              new Routing(Routing.Rule.SHORTEST_QUEUE, title, null);
          default -> new Routing(Routing.Rule.UNKNOWN, title, null);
        };
    if (routing.rule() == Routing.Rule.UNKNOWN) {
      setting.tag().skip();
    }
    if (setting.type().startsWith("ClassSwitch")) {
      station.obstruct(of, "a routing that switches classes. Use a class switch station instead");
    }
    station.routing.put(of, routing);
  }

  private static Map<String, Quantity> weights(Setting strategy) {
    Map<String, Quantity> weights = new HashMap<>();
    for (Setting array : strategy.parts()) {
      array.parts().forEach(entry -> weights.put(entry.part(0).text(), entry.part(1).number()));
    }
    return weights;
  }

  private void readBranches(CustomerClass of, Setting strategy) {
    if (simpleFork || !strategy.type().equals("ProbabilitiesFork")) {
      station.obstruct(of, "the fork \"" + strategy.name() + "\", and in the net a plain one");
      strategy.tag().skip();
      return;
    }
    List<JmtNode.Branch> branches = new ArrayList<>();
    for (Setting path : strategy.part(0).parts()) {
      double taken = path.part(0).part(1).fixed();
      List<Setting> counts = path.part(1).parts();
      double total = counts.stream().mapToDouble(count -> count.part(1).fixed()).sum();
      Map<Integer, Double> tasks = new TreeMap<>(Map.of(0, 1 - taken));
      for (Setting count : counts) {
        tasks.merge(count.part(0).whole(), taken * count.part(1).fixed() / total, Double::sum);
      }
      tasks.values().removeIf(chance -> !(chance > 0));
      branches.add(new JmtNode.Branch(path.part(0).part(0).text(), tasks));
    }
    station.branches.put(of, branches);
  }

  private void readJoin(CustomerClass of, Setting strategy) {
    if (strategy.type().equals("PartialJoin") && strategy.part(0).whole() > 0) {
      station.quorums.put(of, strategy.part(0).whole());
    } else if (!strategy.type().equals("NormalJoin") && !strategy.type().equals("PartialJoin")) {
      station.obstruct(of, "the join \"" + strategy.name() + "\", and in the net a standard one");
    }
    strategy.tag().skip();
  }
}
