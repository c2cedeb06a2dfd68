package org.quipu.io.qpe;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quipu.io.text.Numerals;
import org.quipu.net.Arc;
import org.quipu.net.Color;
import org.quipu.net.Distribution;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Note;
import org.quipu.net.Page;
import org.quipu.net.Parameter;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Probe;
import org.quipu.net.Quantity;
import org.quipu.net.Queue;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** Makes the elements of a fresh 2.1 file of a {@link Net}. */
final class NetWriter {
  private final Net net;
  private final FieldWriter fields;
  private final DistributionWriter distributions;
  private final ConfigurationWriter configurations;
  private final Set<String> placeColorIds = new HashSet<>();

  /** The folder is where the file will be, which decides whether its data files can be found. */
  NetWriter(Net net, @Nullable Path folder) {
    this.net = net;
    this.fields = new FieldWriter(net.parameters());
    this.distributions = new DistributionWriter(fields, new DataFiles(folder));
    this.configurations = new ConfigurationWriter(net.configurations(), fields);
    net.page()
        .andNested()
        .flatMap(page -> page.places().stream())
        .forEach(place -> place.colors().forEach(color -> placeColorIds.add(color.id())));
  }

  /** What QPME would miss or misread in the elements that were written. */
  List<String> losses() {
    return fields.losses();
  }

  /** Lists the parameters if asked to, or if the placeholders alone do not imply them. */
  Element write(boolean listParameters) {
    Element root = new Element("net");
    root.set("qpme-version", VersionUpgrade.VERSION);
    FieldWriter.text(root, "quipu:description", net.description());
    colors(root, net.page());
    root.add("queues");
    net.queues().forEach(queue -> queue(root.addItem("queue"), queue));
    nodesAndArcs(root, net.page());
    net.probes().forEach(probe -> probe(root.addItem("probe"), probe));
    configurations.writeConfigurations(root);
    notes(root, net.page());
    AnnotationElements.write(net.annotations(), root, fields);
    if (listParameters || !net.parameters().equals(fields.impliedParameters())) {
      Element list = root.add("quipu:parameters");
      for (Parameter parameter : net.parameters()) {
        Element element = list.add("quipu:parameter");
        Quantity value = parameter.value();
        element.set("name", parameter.name());
        element.set("value", value == null ? null : value.text());
        FieldWriter.text(element, "description", parameter.description());
      }
    }
    return root;
  }

  private static Element named(Element element, String id, String name) {
    element.set("id", id);
    element.set("name", name);
    return element;
  }

  private static void colors(Element parent, Page page) {
    Element list = parent.add("colors");
    for (Color color : page.colors()) {
      Element element = named(list.add("color"), color.id(), color.name());
      element.set("real-color", color.rgb());
      FieldWriter.text(element, "description", color.description());
    }
  }

  private void nodesAndArcs(Element parent, Page page) {
    Set<String> nodeIds = new HashSet<>();
    Element places = parent.add("places");
    for (Place place : page.places()) {
      place(places.add("place"), place);
      nodeIds.add(place.id());
    }
    Element transitions = parent.add("transitions");
    for (Transition transition : page.transitions()) {
      transition(transitions.add("transition"), transition);
      nodeIds.add(transition.id());
    }
    Element arcs = parent.add("connections");
    fields.within("");
    for (Arc arc : page.arcs()) {
      Element element = connection(arcs, arc.inhibitor(), arc.id(), arc.sourceId(), arc.targetId());
      if (!nodeIds.contains(arc.sourceId()) || !nodeIds.contains(arc.targetId())) {
        element.set(Spellings.UNRESOLVED, "true");
      }
      if (!arc.bends().isEmpty()) {
        element.set(
            "quipu:bends",
            arc.bends().stream()
                .map(bend -> Numerals.spell(bend.x()) + "," + Numerals.spell(bend.y()))
                .collect(Collectors.joining(" ")));
        fields.lose("QPME draws arcs without their bends");
      }
    }
  }

  private static Element connection(
      Element list, boolean inhibitor, String id, String source, String target) {
    Element element = list.add(inhibitor ? "quipu:inhibitor" : "connection");
    element.set("id", id);
    element.set("source-id", source);
    element.set("target-id", target);
    return element;
  }

  private void notes(Element parent, Page page) {
    fields.within("");
    for (Note note : page.notes()) {
      Element element = parent.addItem("quipu:note");
      element.set("id", note.id());
      element.set("x", Numerals.spell(note.position().x()));
      element.set("y", Numerals.spell(note.position().y()));
      element.set("text", note.text());
      fields.lose("QPME does not show notes");
    }
  }

  private void queue(Element element, Queue queue) {
    fields.within(queue.name());
    named(element, queue.id(), queue.name());
    boolean known = Spellings.knowsStrategy(queue.strategy());
    Strategy standIn =
        switch (queue.strategy()) {
          case PRIO_PREEMPTIVE -> Strategy.PRIO;
          case ROUND_ROBIN -> Strategy.PS;
          default -> known ? queue.strategy() : Strategy.FCFS;
        };
    element.set("strategy", standIn.name());
    if (!known) {
      element.set("quipu:strategy", queue.strategy().name());
      fields.lose("QPME would take " + queue.strategy() + " queues for " + standIn);
    }
    fields.quantity(element, "number-of-servers", queue.servers());
    if (!queue.quantum().equals(Quantity.ONE)) {
      fields.verbatim(element, "quipu:quantum", queue.quantum());
    }
    FieldWriter.text(element, "quipu:description", queue.description());
  }

  private void place(Element element, Place place) {
    fields.within(place.name());
    named(element, place.id(), place.name());
    PlaceKind kind = place.kind();
    int index = kind instanceof PlaceKind.Queueing ? 1 : kind instanceof PlaceKind.Subnet ? 2 : 0;
    element.set("xsi:type", Spellings.PLACE_KINDS.get(index));
    element.set("departure-discipline", place.departure().name());
    if (kind instanceof PlaceKind.Queueing queueing) {
      element.set("queue-ref", queueing.queueId());
      if (queueing.immediate()) {
        element.set("quipu:immediate", "true");
        fields.lose("QPME would take immediate queueing places for timed ones");
      }
    }
    place.colors().forEach(color -> placeColor(element.addItem("color-ref"), color, place));
    position(element, place.position());
    configurations.writeLevels(element, place.id());
    if (kind instanceof PlaceKind.Subnet subnet) {
      Element inner = element.add("subnet");
      colors(inner, subnet.page());
      nodesAndArcs(inner, subnet.page());
      notes(inner, subnet.page());
    }
  }

  private void placeColor(Element element, PlaceColor color, Place place) {
    boolean queueing = place.kind() instanceof PlaceKind.Queueing;
    boolean subnet = place.kind() instanceof PlaceKind.Subnet;
    element.set("id", color.id());
    element.set(
        "xsi:type", (queueing ? "queueing" : subnet ? "subnet" : "ordinary") + "-color-reference");
    element.set("color-id", color.colorId());
    fields.quantity(element, "initial-population", color.initial());
    fields.quantity(element, "maximum-capacity", color.capacity());
    if (queueing
        || !color.priority().equals(Quantity.ZERO)
        || !color.ranking().equals(Quantity.ZERO)) {
      fields.quantity(element, "priority", color.priority());
      fields.quantity(element, "ranking", color.ranking());
    }
    if (subnet || color.direction() != PlaceColor.Direction.BOTH) {
      element.set("direction", color.direction().name().toLowerCase(Locale.ROOT));
    }
    Distribution service = color.service();
    if (service != null) {
      distributions.service(element, service, queueing);
    }
    configurations.writeObservations(element, place.id(), queueing);
  }

  private static void position(Element node, @Nullable Position position) {
    if (position == null) {
      return;
    }
    Element meta = node.addItem("meta-attribute");
    meta.set("xsi:type", "location-attribute");
    coordinate(meta, "x", position.x());
    coordinate(meta, "y", position.y());
  }

  private static void coordinate(Element meta, String axis, double value) {
    meta.set("location-" + axis, Numerals.spell(Math.rint(value)));
    if (value != Math.rint(value)) {
      meta.set("quipu:" + axis, Numerals.spell(value));
    }
  }

  private void transition(Element element, Transition transition) {
    fields.within(transition.name());
    named(element, transition.id(), transition.name());
    boolean timed = transition.timing() != Timing.IMMEDIATE;
    element.set("xsi:type", Spellings.TRANSITION_KINDS.get(timed ? 1 : 0));
    fields.quantity(element, "priority", transition.priority());
    if (!timed || !transition.weight().equals(Quantity.ONE)) {
      fields.quantity(element, "weight", transition.weight());
    }
    if (timed && transition.timing() != Timing.SINGLE_SERVER) {
      element.set("quipu:timing", transition.timing().name());
      fields.lose("QPME has neither infinite-server nor consume-at-start transitions");
    }
    Element modes = element.add("modes");
    Element connections = element.add("connections");
    for (Mode mode : transition.modes()) {
      Element written = named(modes.add("mode"), mode.id(), mode.name());
      written.set("real-color", mode.rgb());
      fields.quantity(written, "firing-weight", mode.weight());
      Distribution delay = mode.delay();
      if (delay != null) {
        distributions.delay(written, delay, timed);
      }
      mode.incidences().forEach(incidence -> incidence(connections, mode, incidence));
    }
    position(element, transition.position());
  }

  private void incidence(Element list, Mode mode, Incidence incidence) {
    boolean inhibitor = incidence.role() == Incidence.Role.INHIBITOR;
    String color = incidence.placeColorId();
    Element element =
        incidence.role() == Incidence.Role.OUTPUT
            ? connection(list, false, incidence.id(), mode.id(), color)
            : connection(list, inhibitor, incidence.id(), color, mode.id());
    fields.quantity(element, "count", incidence.count());
    if (!placeColorIds.contains(color)) {
      element.set(Spellings.UNRESOLVED, "true");
    }
    if (inhibitor) {
      fields.lose("QPME has no inhibitor arcs, and would fire regardless of them");
    }
  }

  private void probe(Element element, Probe probe) {
    named(element, probe.id(), probe.name());
    fields.within(probe.name());
    if (probe.colors().isEmpty()) {
      fields.lose("SimQPN does not run a probe that lists no colours");
    }
    element.set("start-place-id", probe.startPlaceId());
    element.set("start-trigger", probe.startTrigger().name().toLowerCase(Locale.ROOT));
    element.set("end-place-id", probe.endPlaceId());
    element.set("end-trigger", probe.endTrigger().name().toLowerCase(Locale.ROOT));
    for (Probe.Followed followed : probe.colors()) {
      Element color = element.addItem("color-ref");
      color.set("id", followed.id());
      color.set("xsi:type", "probe-color-reference");
      color.set("color-id", followed.colorId());
      configurations.writeObservations(color, probe.id(), false);
    }
    configurations.writeLevels(element, probe.id());
  }
}
