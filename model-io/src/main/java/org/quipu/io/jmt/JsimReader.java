package org.quipu.io.jmt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.quipu.io.OpenedModel;
import org.quipu.io.TextFile;
import org.quipu.io.imports.Tag;
import org.quipu.io.text.Numerals;
import org.quipu.net.Position;
import org.quipu.net.Quantity;

/** Reads a simulation model: its classes, the graph of its stations, and what is measured. */
final class JsimReader {
  /** Attributes that only tell JMT how to build an object, log, or stop. */
  private static final Set<String> HARMLESS =
      Set.of(
          ("name classpath array timestamp seed polling debug maxtime maxsamples maxevents logpath"
                  + " logdelimiter logreplacemode logdecimalseparator logexecutiontimestamp")
              .split(" ", -1));

  private final QueueingNetwork network;
  private final Map<CustomerClass, Quantity> populations = new LinkedHashMap<>();

  private JsimReader(TextFile file) {
    network = new QueueingNetwork(file);
  }

  static OpenedModel read(TextFile file) {
    Tag root = Tag.parse(file);
    Tag sim = root.name().equals("sim") ? root : root.first("sim");
    if (sim == null) {
      throw file.error("It is not a model of JMT's: its <archive> has no <sim>.");
    }
    JsimReader reader = new JsimReader(file);
    reader.readModel(sim);
    Tag drawing = root.first("jmodel");
    if (drawing != null) {
      reader.readDrawing(drawing);
    }
    root.skip("results", "solutions");
    return reader.network.report.finish(Translation.of(reader.network), root, HARMLESS);
  }

  private void readModel(Tag sim) {
    sim.all("userclass").forEach(this::readClass);
    sim.all("node").forEach(node -> SectionReader.read(node, network));
    for (Tag link : sim.all("connection")) {
      network
          .station(link, link.attribute("source"))
          .connect(network.station(link, link.attribute("target")));
    }
    sim.all("blockingregion").forEach(region -> RegionReader.read(region, network));
    sim.all("preload").forEach(this::readPreload);
    populations.forEach(this::placePopulation);
    for (Tag measure : sim.all("measure")) {
      network.measures.add(
          new QueueingNetwork.Index(
              measure.attribute("type"),
              measure.attribute("referenceNode"),
              measure.attribute("referenceUserClass")));
      measure.skip("alpha", "precision", "verbose", "nodeType");
    }
    Quantity longest = network.limit(sim, "maxSimulated", sim.attribute("maxSimulated"));
    network.longestRun = longest == null || Terms.isZero(longest) ? null : longest;
    network.stopsAtPrecision = !sim.attribute("disableStatisticStop").equalsIgnoreCase("true");
  }

  private void readClass(Tag tag) {
    String type = tag.attribute("type").toLowerCase(Locale.ROOT);
    if (!type.equals("open") && !type.equals("closed")) {
      throw network.report.error(
          tag,
          "The type of class \"%s\" is \"%s\", but must be open or closed."
              .formatted(tag.attribute("name"), type));
    }
    String priority = tag.attribute("priority");
    CustomerClass read =
        new CustomerClass(
            tag.attribute("name"),
            type.equals("closed"),
            priority.isEmpty() ? 0 : network.whole(tag, "priority", priority),
            tag.attribute("referenceSource"));
    network.add(tag, read);
    String customers = tag.attribute("customers");
    if (read.closed() && !customers.isEmpty()) {
      populations.put(read, network.number(tag, "number of customers", customers));
    }
    // Only the disciplines that go by deadlines look at it, and those are reported.
    tag.skip("softDeadline", "dueDate");
  }

  private void readPreload(Tag preload) {
    for (Tag at : preload.all("stationpopulations")) {
      JmtNode station = network.station(at, at.attribute("stationName"));
      for (Tag jobs : at.all("classpopulation")) {
        CustomerClass of = network.customerClass(jobs, jobs.attribute("refClass"));
        Quantity count = network.number(jobs, "population", jobs.attribute("population"));
        if (!Terms.isZero(count)) {
          station.preload.merge(of, count, (one, other) -> Terms.sum(List.of(one, other)));
        }
      }
    }
  }

  /** The preload decides. A class that has none starts at its reference station. */
  private void placePopulation(CustomerClass closed, Quantity population) {
    List<Quantity> loaded =
        network.stations.values().stream()
            .map(station -> station.preload.get(closed))
            .filter(Objects::nonNull)
            .toList();
    JmtNode reference = network.stations.get(closed.reference());
    if (Terms.sum(loaded).equals(population)) {
      return;
    }
    if (!loaded.isEmpty()) {
      network.report.warn(
          "",
          "Class \"%s\" has %s customers, but %s are preloaded. The net has the preloaded ones."
              .formatted(closed.name(), population, Terms.sum(loaded)));
    } else if (reference == null) {
      network.report.omit(
          "",
          "Class \"%s\" has no reference station, so its %s customers are nowhere. Add them to a place."
              .formatted(closed.name(), population));
    } else {
      reference.preload.put(closed, population);
    }
  }

  private void readDrawing(Tag drawing) {
    for (Tag look : drawing.all("userclass")) {
      CustomerClass drawn = network.classes.get(look.attribute("name"));
      String argb = look.attribute("color");
      if (drawn != null && argb.matches("#\\p{XDigit}{8}")) {
        network.rgb.put(drawn, "#" + argb.substring(3).toLowerCase(Locale.ROOT));
      }
      look.skip();
    }
    for (Tag look : drawing.all("station")) {
      JmtNode drawn = network.stations.get(look.attribute("name"));
      Tag at = look.first("position");
      if (drawn != null && at != null) {
        double x = Numerals.parse(at.attribute("x")).orElse(Double.NaN);
        double y = Numerals.parse(at.attribute("y")).orElse(Double.NaN);
        drawn.position = Math.abs(x) + Math.abs(y) < 1e7 ? new Position(x, y) : null;
      }
      look.skip();
    }
    drawing.skip("connectionShape", "connection", "arcShape");
    drawing.all("parametric").forEach(whatIf -> ParametricReader.read(whatIf, network));
  }
}
