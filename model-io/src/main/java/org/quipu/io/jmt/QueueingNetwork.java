package org.quipu.io.jmt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quipu.io.TextFile;
import org.quipu.io.imports.ImportReport;
import org.quipu.io.imports.Tag;
import org.quipu.io.text.Numerals;
import org.quipu.net.Omission;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;

/** A model in JMT's terms, and the report on what could not be read or translated. */
final class QueueingNetwork {
  /** A figure that the author asked for. Station and class are empty for all. */
  record Index(String type, String station, String className) {
    String title() {
      return type
          + (station.isEmpty() ? "" : " at " + station)
          + (className.isEmpty() ? "" : " of " + className);
    }
  }

  final TextFile file;
  final ImportReport report;
  final Map<String, CustomerClass> classes = new LinkedHashMap<>();
  final Map<String, JmtNode> stations = new LinkedHashMap<>();
  final Map<CustomerClass, String> rgb = new HashMap<>();
  final List<Index> measures = new ArrayList<>();
  final Map<String, Parameter> parameters = new LinkedHashMap<>();

  /** The values of the what-if, by its parameter. */
  final SortedMap<String, String> sweep = new TreeMap<>();

  private final Set<Omission> omissions = new LinkedHashSet<>();

  String description = "";

  /** The model time after which a run stops at the latest. */
  @Nullable Quantity longestRun;

  boolean stopsAtPrecision = true;

  QueueingNetwork(TextFile file) {
    this.file = file;
    report = new ImportReport(file);
  }

  void add(Tag tag, CustomerClass added) {
    if (added.name().isEmpty() || classes.putIfAbsent(added.name(), added) != null) {
      throw report.error(tag, unnamed("class", added.name()));
    }
  }

  JmtNode add(Tag tag, String name, JmtNode.Kind kind) {
    JmtNode station = new JmtNode(report.newId(name), name, kind);
    if (name.isEmpty() || stations.putIfAbsent(name, station) != null) {
      throw report.error(tag, unnamed("station", name));
    }
    report.became(tag, station.id, "station \"" + name + "\"");
    return station;
  }

  private static String unnamed(String kind, String name) {
    return name.isEmpty()
        ? "A " + kind + " has no name. Give it one."
        : "There is already a " + kind + " \"" + name + "\". Rename one.";
  }

  CustomerClass customerClass(Tag tag, String name) {
    return existing(tag, "class", name, classes);
  }

  JmtNode station(Tag tag, String name) {
    return existing(tag, "station", name, stations);
  }

  private <T> T existing(Tag tag, String kind, String name, Map<String, T> all) {
    T found = all.get(Numerals.trim(name));
    if (found == null) {
      throw report.error(
          tag, "There is no " + kind + " \"" + name + "\". Correct the name, or add it in JMT.");
    }
    return found;
  }

  /** A number; or a parameter without a value, where a script was to fill one in. */
  Quantity number(Tag tag, String what, String text) {
    if (Numerals.isAmbiguous(text)) {
      throw report.error(tag, "The " + what + " " + Numerals.ambiguity(text));
    }
    OptionalDouble value = Numerals.parse(text);
    if (value.isPresent() && Double.isFinite(value.getAsDouble())) {
      return Quantity.of(value.getAsDouble());
    }
    String name = text.replaceAll("^[#$@%{<]+|[#$@%}>]+$", "");
    if (!name.matches("[A-Za-z_]\\w*") || name.matches("(?i)null|nan|infinity")) {
      throw report.error(tag, "The " + what + " is \"" + text + "\", but must be a number.");
    }
    parameters.putIfAbsent(name, new Parameter(name, null, "A placeholder in JMT's file"));
    return new Quantity(name);
  }

  /** A limit; null where JMT says that there is none. */
  @Nullable Quantity limit(Tag tag, String what, String text) {
    if (text.isEmpty() || text.equals("Infinity")) {
      return null;
    }
    Quantity limit = number(tag, what, text);
    double value = limit.literal().orElse(0);
    return value < 0 || value >= Integer.MAX_VALUE ? null : limit;
  }

  /** A number that decides the shape of the net, and so cannot be left open. */
  double fixed(Tag tag, String what, String text) {
    return number(tag, what, text)
        .literal()
        .orElseThrow(
            () ->
                report.error(
                    tag,
                    "The %s is the placeholder \"%s\", but the net's shape depends on it. Put a number there."
                        .formatted(what, text)));
  }

  int whole(Tag tag, String what, String text) {
    double value = fixed(tag, what, text);
    if (value != (int) value) {
      throw report.error(tag, "The " + what + " is " + text + ", but must be a whole number.");
    }
    return (int) value;
  }

  /** Reports something without which the figures are wrong. */
  void lacks(JmtNode station, String what) {
    omissions.add(new Omission(station.id, "Station \"" + station.name + "\": " + what));
  }

  /** An omission lasts as long as its element, so one about a folded station is the whole net's. */
  void reportOmissions(Set<String> elementIds) {
    for (Omission omission : omissions) {
      report.omit(
          elementIds.contains(omission.elementId()) ? omission.elementId() : "",
          omission.message());
    }
  }

  void warn(JmtNode station, String what) {
    report.warn(station.id, "Station \"" + station.name + "\": " + what);
  }

  boolean has(JmtNode.Kind kind) {
    return stations.values().stream().anyMatch(station -> station.kind == kind);
  }

  /** The initial jobs of all closed classes; infinite if that depends on a parameter. */
  double closedPopulation() {
    return stations.values().stream()
        .flatMap(station -> station.preload.entrySet().stream())
        .filter(jobs -> jobs.getKey().closed())
        .mapToDouble(jobs -> jobs.getValue().literal().orElse(Double.POSITIVE_INFINITY))
        .sum();
  }
}
