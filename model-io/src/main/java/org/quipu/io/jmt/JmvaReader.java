package org.quipu.io.jmt;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.OpenedModel;
import org.quipu.io.TextFile;
import org.quipu.io.imports.Tag;
import org.quipu.io.jmt.JmtNode.Kind;
import org.quipu.io.jmt.JmtNode.Routing;
import org.quipu.io.text.Numerals;
import org.quipu.net.Distribution;
import org.quipu.net.Quantity;

/**
 * Reads a model for mean value analysis. It has visits and no routes, and any routes with those
 * visits give the same figures: here a row of stations, or else a choice among them.
 */
final class JmvaReader {
  private final QueueingNetwork network;
  private final Map<String, Tag> classTags = new LinkedHashMap<>();
  private final Map<JmtNode, Map<String, Double>> visits = new LinkedHashMap<>();
  private final Map<JmtNode, Map<String, List<Double>>> times = new HashMap<>();

  private JmvaReader(TextFile file) {
    network = new QueueingNetwork(file);
  }

  static OpenedModel read(TextFile file) {
    Tag root = Tag.parse(file);
    Tag parameters = root.first("parameters");
    if (parameters == null) {
      throw file.error("It is not a model of JMVA's: its <model> has no <parameters>.");
    }
    JmvaReader reader = new JmvaReader(file);
    reader.readModel(parameters);
    root.all("whatif").forEach(reader::readWhatIf);
    root.all("description").forEach(text -> reader.network.description = text.text());
    for (Tag region : root.all("blockingregion")) {
      reader.network.report.omit(
          "",
          "Region \"" + region.attribute("name") + "\": JMVA has no routes that it could limit.");
      region.skip();
    }
    root.skip("algParams", "solutions", "jaba");
    return reader.network.report.finish(Translation.of(reader.network), root, Set.of("number"));
  }

  private void readModel(Tag parameters) {
    List<Tag> classes = children(parameters, "classes");
    classes.forEach(tag -> classTags.put(tag.attribute("name"), tag));
    children(parameters, "stations").forEach(this::readStation);
    Map<String, String> references = new HashMap<>();
    for (Tag reference : children(parameters, "referencestation")) {
      references.put(reference.attribute("name"), reference.attribute("refStation"));
    }
    for (Tag tag : classes) {
      String name = tag.attribute("name");
      boolean closed = tag.name().equals("closedclass");
      Map<JmtNode, Double> route = route(name);
      JmtNode reference = reference(route, name, references.get(name));
      CustomerClass read =
          new CustomerClass(name, closed, 0, closed && reference != null ? reference.name : "");
      network.add(tag, read);
      // Only a station with priorities looks at it, and that is reported.
      tag.skip("priority");
      Quantity load =
          closed
              ? network.number(tag, "population", tag.attribute("population"))
              : network.number(tag, "rate", tag.attribute("rate"));
      route.keySet().forEach(station -> addTimes(station, read));
      if (reference == null) {
        network.report.warn(
            "", "Class \"" + name + "\" needs no service, so the net leaves it out.");
      } else if (closed) {
        reference.preload.put(read, load);
        addRoute(tag, read, route, reference, reference);
      } else if (!Terms.isZero(load)) {
        JmtNode source = extra(tag, "Arrivals", Kind.SOURCE);
        source.times.put(read, Distribution.exponential(1).withNumber("rate", load));
        addRoute(tag, read, route, source, extra(tag, "Done", Kind.SINK));
      }
    }
    visits.keySet().forEach(this::chooseDiscipline);
  }

  private static List<Tag> children(Tag parent, String list) {
    return parent.all(list).stream()
        .flatMap(all -> all.children().stream())
        .map(Tag::markRead)
        .toList();
  }

  private void readStation(Tag tag) {
    Kind kind =
        switch (tag.name()) {
          case "delaystation" -> Kind.DELAY;
          case "ldstation" -> Kind.LOAD_DEPENDENT;
          default -> Kind.QUEUE;
        };
    JmtNode station = network.add(tag, tag.attribute("name"), kind);
    if (kind == Kind.QUEUE && !tag.name().equals("listation")) {
      network.lacks(
          station, "Quipu does not know <" + tag.name() + ">, and made it a plain queue.");
    }
    String servers = tag.attribute("servers");
    station.servers =
        servers.isEmpty() ? Quantity.ONE : network.number(tag, "number of servers", servers);
    if (kind == Kind.LOAD_DEPENDENT && !station.servers.equals(Quantity.ONE)) {
      network.warn(station, "its times are those of the whole station, whatever its servers.");
    }
    Map<String, Double> visited = new HashMap<>();
    Map<String, List<Double>> means = new HashMap<>();
    children(tag, "visits")
        .forEach(it -> visited.put(classOf(it), atLeastZero(it, "number of visits", it.text())));
    for (Tag time : children(tag, "servicetimes")) {
      means.put(classOf(time), values(time, "service time", time.text()));
    }
    visits.put(station, visited);
    times.put(station, means);
  }

  private String classOf(Tag tag) {
    String name = tag.attribute("customerclass");
    if (!classTags.containsKey(name)) {
      throw network.report.error(tag, "There is no class \"" + name + "\". Correct the name.");
    }
    return name;
  }

  private List<Double> values(Tag tag, String what, String list) {
    return Stream.of(list.split(";")).map(value -> atLeastZero(tag, what, value.strip())).toList();
  }

  private double atLeastZero(Tag tag, String what, String text) {
    double value = network.fixed(tag, what, text);
    if (value < 0) {
      throw network.report.error(tag, "The " + what + " is " + text + ", but must be 0 or more.");
    }
    return value;
  }

  private List<Double> means(JmtNode station, String className) {
    return times.getOrDefault(station, Map.of()).getOrDefault(className, List.of());
  }

  /** The stations where a class spends time, with its visits. */
  private Map<JmtNode, Double> route(String className) {
    Map<JmtNode, Double> route = new LinkedHashMap<>();
    visits.forEach(
        (station, counts) -> {
          double count = counts.getOrDefault(className, 0.0);
          if (count > 0 && means(station, className).stream().anyMatch(mean -> mean > 0)) {
            route.put(station, count);
          }
        });
    return route;
  }

  /** The one that the file names; else one that is visited once in a cycle, a delay if possible. */
  private @Nullable JmtNode reference(
      Map<JmtNode, Double> route, String className, @Nullable String named) {
    JmtNode chosen =
        route.keySet().stream()
            .min(
                Comparator.comparing((JmtNode it) -> !it.name.equals(named))
                    .thenComparing(it -> route.getOrDefault(it, 0.0) != 1)
                    .thenComparing(it -> it.kind != Kind.DELAY))
            .orElse(null);
    Tag tag = Objects.requireNonNull(classTags.get(className));
    if (chosen != null && tag.name().equals("closedclass") && !chosen.name.equals(named)) {
      double count = route.getOrDefault(chosen, 1.0);
      if (count != 1) {
        network.warn(
            chosen,
            "the flow of \"%s\" counts cycles here, so its throughput is %s times JMVA's."
                .formatted(className, Numerals.spell(count)));
      }
    }
    return chosen;
  }

  private void addTimes(JmtNode station, CustomerClass of) {
    List<Double> means = means(station, of.name());
    if (station.kind == Kind.LOAD_DEPENDENT) {
      station.meansByLoad.put(of, means);
    } else {
      station.times.put(
          of,
          Distribution.exponential(1)
              .withNumber("rate", new Quantity("1/" + Numerals.spell(means.get(0)))));
    }
  }

  /** A station that JMVA does without. */
  private JmtNode extra(Tag tag, String wish, Kind kind) {
    String name = wish;
    while (network.stations.containsKey(name) && network.station(tag, name).kind != kind) {
      name += "'";
    }
    return network.stations.containsKey(name)
        ? network.station(tag, name)
        : network.add(tag, name, kind);
  }

  private void addRoute(
      Tag tag, CustomerClass of, Map<JmtNode, Double> route, JmtNode start, JmtNode end) {
    Map<JmtNode, Double> others = new LinkedHashMap<>(route);
    Double own = others.remove(start);
    double once = own == null ? 1 : own;
    if (others.values().stream().allMatch(count -> count == once)) {
      JmtNode last = start;
      for (JmtNode next : others.keySet()) {
        link(of, last, Map.of(next, 1.0));
        last = next;
      }
      link(of, last, Map.of(end, 1.0));
      return;
    }
    JmtNode choice = extra(tag, "Next visit", Kind.ROUTER);
    link(of, start, Map.of(choice, 1.0));
    others.keySet().forEach(station -> link(of, station, Map.of(choice, 1.0)));
    others.put(end, once);
    link(of, choice, others);
  }

  private static void link(CustomerClass of, JmtNode from, Map<JmtNode, Double> weights) {
    Map<String, Quantity> named = new HashMap<>();
    weights.forEach(
        (to, weight) -> {
          from.connect(to);
          named.put(to.name, Quantity.of(weight));
        });
    from.routing.put(of, new Routing(Routing.Rule.CHANCE, "", named));
  }

  /** The analysis is exact for processor sharing, and for a queue whose classes are alike. */
  private void chooseDiscipline(JmtNode station) {
    station.sharesProcessor = Set.copyOf(station.times.values()).size() > 1;
    Set<List<Long>> speeds = new HashSet<>();
    for (List<Double> means : station.meansByLoad.values()) {
      speeds.add(means.stream().map(mean -> Math.round(1e6 * mean / means.get(0))).toList());
      if (means.contains(0.0)) {
        network.lacks(station, "one of its load-dependent times is 0, which is no rate.");
      }
    }
    if (speeds.size() > 1) {
      network.lacks(
          station,
          "its classes slow down differently with the load. No queue has the figures that JMVA gives for that.");
    }
  }

  private void readWhatIf(Tag tag) {
    WhatIf whatIf = new WhatIf(network, tag.attribute("type"));
    List<Double> values = values(tag, "what-if value", tag.attribute("values"));
    CustomerClass of = network.classes.get(tag.attribute("className"));
    JmtNode at = network.stations.get(tag.attribute("stationName"));
    JmtNode source = of == null ? null : whatIf.sourceOf(of).orElse(null);
    String type = tag.attribute("type").toLowerCase(Locale.ROOT);
    if (type.equals("arrival rates") && of == null) {
      whatIf.arrivalFactor(values);
    } else if (type.equals("arrival rates") && of != null && source != null) {
      whatIf.arrivalRate(source, of, values);
    } else if (type.equals("customer numbers") && of == null) {
      double total = network.closedPopulation();
      whatIf.allCustomers(values.stream().map(factor -> Math.rint(factor * total)).toList());
    } else if (type.equals("customer numbers") && of != null) {
      whatIf.customers(of, values.stream().map(Math::rint).toList());
    } else if (type.equals("population mix") && of != null) {
      whatIf.mix(of, values);
    } else if (type.equals("service demands") && at != null && of == null) {
      whatIf.serviceFactor(at, values);
    } else if (type.equals("service demands") && at != null && of != null) {
      // The other classes keep their times, so only sharing keeps the analysis exact.
      at.sharesProcessor = at.times.size() > 1;
      whatIf.serviceTime(at, of, "serviceDemand", route(of.name()).getOrDefault(at, 1.0), values);
    } else {
      whatIf.refuse("Quipu does not know it, or its class or station is missing");
    }
  }
}
