package org.quipu.io.jmt;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.quipu.io.ModelFiles;
import org.quipu.io.OpenedModel;

/**
 * Writes small simulation models in JMT's format. Arrays have their entries in the classes' order.
 */
final class Jsim {
  static final String RANDOM = object("RandomStrategy");

  private final StringBuilder sim = new StringBuilder();
  private String drawing = "";

  Jsim raw(String xml) {
    sim.append(xml);
    return this;
  }

  Jsim open(String name, int priority) {
    return raw(
        "<userClass name='%s' type='open' priority='%d' referenceSource='In'/>"
            .formatted(name, priority));
  }

  Jsim closed(String name, int customers, String reference) {
    return raw(
        "<userClass name='%s' type='closed' customers='%d' referenceSource='%s'/>"
            .formatted(name, customers, reference));
  }

  Jsim node(String name, String... sections) {
    return raw("<node name='" + name + "'>" + String.join("", sections) + "</node>");
  }

  /** The source "In" and the sink "Out". */
  Jsim arrivals(String... times) {
    return node("In", section("RandomSource", array("ServiceStrategy", times)))
        .node("Out", section("JobSink"));
  }

  Jsim queue(String name, String... times) {
    return node(name, server(1, times));
  }

  Jsim delay(String name, String... times) {
    return node(name, section("Delay", array("ServiceStrategy", times)));
  }

  Jsim path(String... stations) {
    for (int i = 1; i < stations.length; i++) {
      raw("<connection source='%s' target='%s'/>".formatted(stations[i - 1], stations[i]));
    }
    return this;
  }

  Jsim measure(String type, String station) {
    return raw(
        "<measure type='%s' referenceNode='%s' referenceUserClass=''/>".formatted(type, station));
  }

  /** Takes the names and values of its fields. */
  Jsim whatIf(String... fields) {
    drawing = "<parametric enabled='true'>";
    for (int i = 0; i < fields.length; i += 2) {
      drawing += "<field name='%s' value='%s'/>".formatted(fields[i], fields[i + 1]);
    }
    drawing += "</parametric>";
    return this;
  }

  String text() {
    return "<archive><sim>" + sim + "</sim><jmodel>" + drawing + "</jmodel></archive>";
  }

  OpenedModel read() {
    return read(text());
  }

  static OpenedModel read(String text) {
    return ModelFiles.open("test.jsimg", text.getBytes(StandardCharsets.UTF_8));
  }

  static String section(String type, String... parameters) {
    return "<section className='" + type + "'>" + String.join("", parameters) + "</section>";
  }

  static String server(int servers, String... times) {
    return section("Server", setting("maxJobs", servers), array("ServiceStrategy", times));
  }

  static String finite(int size, String... rules) {
    return section(
        "Queue",
        setting("size", size),
        array(
            "dropStrategies",
            List.of(rules).stream().map(rule -> value("rule", rule)).toArray(String[]::new)));
  }

  static String router(String... strategies) {
    return section("Router", array("RoutingStrategy", strategies));
  }

  static String setting(String name, Object value) {
    return "<parameter name='%s'><value>%s</value></parameter>".formatted(name, value);
  }

  static String array(String name, String... entries) {
    return "<parameter array='true' name='%s' classPath='%s'>%s</parameter>"
        .formatted(name, name, String.join("", entries));
  }

  static String object(String type, String... parts) {
    return "<subParameter classPath='jmt.%s' name='%s'>%s</subParameter>"
        .formatted(type, type, String.join("", parts));
  }

  static String value(String name, Object value) {
    return "<subParameter name='%s'><value>%s</value></subParameter>".formatted(name, value);
  }

  static String time(String family, String... numbers) {
    return object("ServiceTimeStrategy", object(family), object("distrPar", numbers));
  }

  static String exp(Object rate) {
    return time("Exponential", value("lambda", rate));
  }
}
