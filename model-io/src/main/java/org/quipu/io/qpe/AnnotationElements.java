package org.quipu.io.qpe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.quipu.net.Annotations;
import org.quipu.net.Measure;
import org.quipu.net.Omission;

/** Writes and reads what the user has said about a net's meaning: one element for each id. */
final class AnnotationElements {
  private static final String TIME_UNIT = "quipu:time-unit";
  static final String OMISSION = "quipu:omission";
  static final String MEASURE = "quipu:measure";
  static final String ITEM = "quipu:annotation";

  private AnnotationElements() {}

  static void write(Annotations annotations, Element root, FieldWriter fields) {
    FieldWriter.text(root, TIME_UNIT, annotations.timeUnit());
    Map<String, Element> byId = new HashMap<>();
    Function<String, Element> about =
        id ->
            byId.computeIfAbsent(
                id,
                unused -> {
                  Element element = root.addItem(ITEM);
                  element.set("ref", id);
                  return element;
                });
    annotations.losses().forEach(id -> about.apply(id).set("loss", "true"));
    annotations.roles().forEach((id, role) -> about.apply(id).set("role", role.name()));
    annotations.flowNames().forEach((id, name) -> about.apply(id).set("flow-name", name));
    annotations.hiddenFlows().forEach(id -> about.apply(id).set("hidden", "true"));
    annotations.sweep().forEach((target, values) -> about.apply(target).set("sweep", values));
    for (Omission omission : annotations.omissions()) {
      Element element = root.addItem(OMISSION);
      FieldWriter.text(element, "element", omission.elementId());
      element.set("text", omission.message());
      fields.within("");
      fields.lose("QPME would run the net without telling what its import left out");
    }
    for (Measure measure : annotations.measures()) {
      Element element = root.addItem(MEASURE);
      element.set("name", measure.name());
      element.set("reading", measure.reading().name());
      element.set("of", String.join(" ", measure.of()));
      FieldWriter.text(element, "per", String.join(" ", measure.per()));
    }
    if (!annotations.withOmissions(List.of()).withMeasures(List.of()).equals(Annotations.NONE)) {
      fields.within("");
      fields.lose(
          "QPME runs the same net, but without the unit of time, loss marks, roles of places and names of flows");
    }
  }

  static Annotations read(Element root, FieldReader fields) {
    Annotations read = Annotations.NONE.withTimeUnit(root.get(TIME_UNIT, ""));
    SortedMap<String, String> sweep = new TreeMap<>();
    for (Element element : root.items(ITEM)) {
      String id = element.token("ref");
      if (fields.flag(element, "loss")) {
        read = read.withLoss(id, true);
      }
      if (!element.token("role").isEmpty()) {
        read = read.withRole(id, fields.choice(element, "role", Annotations.Role.PLAIN));
      }
      if (element.has("flow-name")) {
        read = read.withFlowName(id, element.get("flow-name"));
      }
      if (element.has("sweep")) {
        sweep.put(id, element.get("sweep"));
      }
      if (fields.flag(element, "hidden")) {
        read = read.withHiddenFlow(id, true);
      }
    }
    return read.withSweep(sweep)
        .withMeasures(
            root.items(MEASURE).stream().map(element -> measure(element, fields)).toList())
        .withOmissions(
            root.items(OMISSION).stream()
                .map(element -> new Omission(element.token("element"), element.get("text", "")))
                .toList());
  }

  private static Measure measure(Element element, FieldReader fields) {
    return new Measure(
        element.get("name", ""),
        fields.choice(element, "reading", Measure.Reading.THROUGHPUT),
        ids(element.token("of")),
        ids(element.token("per")));
  }

  private static List<String> ids(String list) {
    return list.isEmpty() ? List.of() : List.of(list.split("\\s+"));
  }
}
