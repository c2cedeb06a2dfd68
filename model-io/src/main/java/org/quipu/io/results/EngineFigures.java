package org.quipu.io.results;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.results.ProtocolCosts;
import org.quipu.results.RunSummary;
import org.quipu.results.Splicing;

/** The figures that only one engine has, under the names that JSON and XML both give them. */
final class EngineFigures {
  private EngineFigures() {}

  /** By group and name: strings, booleans and numbers. */
  static Map<String, Map<String, Object>> of(RunSummary.Execution execution) {
    Map<String, Map<String, Object>> groups = new LinkedHashMap<>();
    ProtocolCosts costs = execution.protocol();
    if (costs != null) {
      Map<String, Object> figures = new LinkedHashMap<>();
      figures.put("selectiveReceive", costs.selectiveReceive());
      figures.put("messagesPerFiring", costs.messagesPerFiring());
      figures.put("recoveries", costs.recoveries());
      figures.put("parallelism", costs.parallelism());
      figures.put("messages", costs.messages());
      figures.put("firings", costs.firings());
      figures.put("actions", costs.actions());
      figures.put("criticalPath", costs.criticalPath());
      groups.put("protocol", figures);
    }
    Splicing splicing = execution.splicing();
    if (splicing != null) {
      Map<String, Object> figures = new LinkedHashMap<>();
      figures.put("matching", splicing.matching());
      figures.put("slices", splicing.slices());
      figures.put("spliced", splicing.spliced());
      figures.put("overhead", splicing.overhead());
      figures.put("furtherOverhead", splicing.furtherOverhead());
      groups.put("splicing", figures);
    }
    return groups;
  }

  static @Nullable ProtocolCosts protocol(Entry parent) {
    return parent
        .find("protocol")
        .map(
            costs ->
                new ProtocolCosts(
                    costs.text("selectiveReceive").strip().equalsIgnoreCase("true"),
                    costs.whole("messages", 0),
                    costs.whole("firings", 0),
                    costs.whole("recoveries", 0),
                    costs.whole("actions", 0),
                    costs.whole("criticalPath", 0)))
        .orElse(null);
  }

  static @Nullable Splicing splicing(Entry parent) {
    return parent
        .find("splicing")
        .map(
            joined ->
                new Splicing(
                    joined.text("matching"),
                    joined.count("slices", 1),
                    joined.count("spliced", 1),
                    joined.number("overhead"),
                    joined.number("furtherOverhead")))
        .orElse(null);
  }
}
