package org.quipu.io.qpe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quipu.io.OpenedModel;
import org.quipu.io.TextFile;
import org.quipu.io.text.Numerals;
import org.quipu.net.Arc;
import org.quipu.net.Color;
import org.quipu.net.Departure;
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

/** Makes a {@link Net} of a {@code .qpe} file of any version. */
public final class QpeReader {
  private final Element root;
  private final FieldReader fields;
  private final DistributionReader distributions;
  private final ConfigurationReader configurations;
  private final Set<String> placeColorIds = new HashSet<>();

  private QpeReader(TextFile file, Element root, FieldReader fields) {
    this.root = root;
    this.fields = fields;
    this.distributions = new DistributionReader(fields, new DataFiles(file.folder()));
    this.configurations = new ConfigurationReader(root, fields);
  }

  /** Starts the slow first-time work of reading on a thread of its own. */
  public static void prepareMeanwhile() {
    Thread reader = new Thread(QpeReader::prepare, "prepare-reader");
    reader.setDaemon(true);
    reader.start();
  }

  private static void prepare() {
    Binding.unmarshal(new TextFile("", null, "<net><places/></net>", false));
  }

  public static OpenedModel read(TextFile file) {
    Element root = Binding.unmarshal(file);
    FieldReader fields = new FieldReader(file, root);
    List<Parameter> parameters = new ArrayList<>(fields.parameters());
    VersionUpgrade.apply(root);
    List<Element> renamed = List.copyOf(IdRepair.apply(root).keySet());
    if (!renamed.isEmpty()) {
      String others = renamed.size() == 1 ? "" : ", as did " + (renamed.size() - 1) + " more";
      fields.warn(renamed.get(0), "its id was used twice, so it got this new one" + others + ".");
    }
    Net net = new QpeReader(file, root, fields).net();
    if (root.child("quipu:parameters") == null) {
      fields.placeholders().forEach(name -> parameters.add(new Parameter(name, null, "")));
    }
    return new OpenedModel(net.withParameters(parameters), fields.warnings(), file);
  }

  private Net net() {
    root.walk(
        element -> {
          if (element.name().equals("place")) {
            element.items("color-ref").forEach(color -> placeColorIds.add(color.token("id")));
          }
        });
    Page page = page(root);
    List<Queue> queues = each(root, "queue", this::queue);
    List<Probe> probes = each(root, "probe", this::probe);
    return new Net(
        page,
        queues,
        probes,
        List.of(),
        configurations.configurations(),
        root.get("quipu:description", ""),
        AnnotationElements.read(root, fields));
  }

  private static <T> List<T> each(Element owner, String itemName, Function<Element, T> reader) {
    List<T> values = new ArrayList<>();
    for (Element item : owner.items(itemName)) {
      values.add(reader.apply(item));
    }
    return values;
  }

  private Page page(Element page) {
    List<Place> places = each(page, "place", this::place);
    List<Transition> transitions = each(page, "transition", this::transition);
    Set<String> nodeIds = new HashSet<>();
    places.forEach(place -> nodeIds.add(place.id()));
    transitions.forEach(transition -> nodeIds.add(transition.id()));
    List<Arc> arcs = new ArrayList<>();
    for (Element arc : page.items("connection")) {
      String source = arc.token("source-id");
      String target = arc.token("target-id");
      if ((nodeIds.contains(source) && nodeIds.contains(target)) || arc.has(Spellings.UNRESOLVED)) {
        arcs.add(new Arc(arc.token("id"), source, target, arc.isInhibitor(), bends(arc)));
      } else {
        fields.warn(
            arc, "the arc leads to a place or transition that does not exist, and is ignored.");
      }
    }
    return new Page(
        each(page, "color", this::color),
        places,
        transitions,
        arcs,
        each(page, "quipu:note", this::note));
  }

  private Color color(Element color) {
    return new Color(
        color.token("id"),
        fields.name(color),
        FieldReader.rgb(color),
        color.get("description", ""));
  }

  private Note note(Element note) {
    Position position = new Position(fields.number(note, "x", 0), fields.number(note, "y", 0));
    return new Note(note.token("id"), note.get("text", ""), position);
  }

  private List<Position> bends(Element arc) {
    List<Position> bends = new ArrayList<>();
    String text = arc.token("quipu:bends");
    for (String pair : text.isEmpty() ? new String[0] : text.split("\\s+", -1)) {
      int comma = pair.indexOf(',');
      double x = Numerals.parse(pair.substring(0, Math.max(comma, 0))).orElse(Double.NaN);
      double y = Numerals.parse(pair.substring(comma + 1)).orElse(Double.NaN);
      if (!Double.isFinite(x) || !Double.isFinite(y)) {
        throw fields.error(arc, "the bend \"" + pair + "\" is not of the form x,y.");
      }
      bends.add(new Position(x, y));
    }
    return bends;
  }

  private Queue queue(Element queue) {
    if (queue.token("strategy").isEmpty()) {
      fields.warn(queue, "the strategy is missing, so FCFS is used.");
    }
    Strategy forQpme = fields.choice(queue, "strategy", Strategy.FCFS);
    return new Queue(
        queue.token("id"),
        fields.name(queue),
        fields.choice(queue, "quipu:strategy", forQpme),
        fields.quantity(queue, "number-of-servers", Quantity.ONE),
        fields.quantity(queue, "quantum", Quantity.ONE),
        queue.get("quipu:description", ""));
  }

  private Place place(Element place) {
    configurations.readLevels(place);
    PlaceKind kind = kindOf(place);
    return new Place(
        place.token("id"),
        fields.name(place),
        position(place),
        kind,
        fields.choice(place, "departure-discipline", Departure.NORMAL),
        each(place, "color-ref", color -> placeColor(color, kind)));
  }

  private PlaceKind kindOf(Element place) {
    int kind = fields.choice(place, typeAttribute(place), Spellings.PLACE_KINDS);
    Element subnet = place.child("subnet");
    if (kind < 0) {
      kind = subnet != null ? 2 : place.has("queue-ref") ? 1 : 0;
      fields.warn(
          place, "its type is missing, so " + Spellings.PLACE_KINDS.get(kind) + " is used.");
    }
    return switch (kind) {
      case 0 -> new PlaceKind.Ordinary();
      case 1 ->
          new PlaceKind.Queueing(place.token("queue-ref"), fields.flag(place, "quipu:immediate"));
      default -> new PlaceKind.Subnet(subnet == null ? Page.EMPTY : page(subnet));
    };
  }

  private static String typeAttribute(Element node) {
    return node.has("xsi:type") ? "xsi:type" : "type";
  }

  private PlaceColor placeColor(Element color, PlaceKind kind) {
    configurations.readObservations(color);
    boolean served = kind instanceof PlaceKind.Queueing || color.has("quipu:distribution");
    return new PlaceColor(
        color.token("id"),
        color.token("color-id"),
        fields.quantity(color, "initial-population", Quantity.ZERO),
        fields.quantity(color, "maximum-capacity", Quantity.ZERO),
        served ? distributions.service(color) : null,
        fields.quantity(color, "priority", Quantity.ZERO),
        fields.quantity(color, "ranking", Quantity.ZERO),
        fields.choice(color, "direction", PlaceColor.Direction.BOTH));
  }

  private @Nullable Position position(Element node) {
    for (Element meta : node.items("meta-attribute")) {
      if (meta.has("location-x") && meta.has("location-y")) {
        return new Position(coordinate(meta, "x"), coordinate(meta, "y"));
      }
    }
    return null;
  }

  /** QPME stores integers. Our exact coordinates are used unless QPME has moved the node. */
  private double coordinate(Element meta, String axis) {
    double whole = fields.number(meta, "location-" + axis, 0);
    double exact = fields.number(meta, "quipu:" + axis, whole);
    return Math.abs(exact - whole) <= 0.5 ? exact : whole;
  }

  private Transition transition(Element transition) {
    boolean timed =
        fields.choice(transition, typeAttribute(transition), Spellings.TRANSITION_KINDS) == 1;
    Map<String, List<Incidence>> incidences = incidences(transition);
    return new Transition(
        transition.token("id"),
        fields.name(transition),
        position(transition),
        timed ? fields.choice(transition, "quipu:timing", Timing.SINGLE_SERVER) : Timing.IMMEDIATE,
        fields.quantity(transition, "priority", Quantity.ZERO),
        fields.quantity(transition, "weight", Quantity.ONE),
        each(
            transition,
            "mode",
            mode ->
                new Mode(
                    mode.token("id"),
                    fields.name(mode),
                    FieldReader.rgb(mode),
                    fields.quantity(mode, "firing-weight", Quantity.ONE),
                    distributions.delay(mode, timed),
                    incidences.getOrDefault(mode.token("id"), List.of()))));
  }

  /** The incidences of a transition by the id of their mode. */
  private Map<String, List<Incidence>> incidences(Element transition) {
    Map<String, List<Incidence>> byMode = new HashMap<>();
    for (Element mode : transition.items("mode")) {
      byMode.put(mode.token("id"), new ArrayList<>());
    }
    int loose = 0;
    for (Element connection : transition.items("connection")) {
      boolean output = byMode.containsKey(connection.token("source-id"));
      List<Incidence> ofMode = byMode.get(connection.token(output ? "source-id" : "target-id"));
      String color = connection.token(output ? "target-id" : "source-id");
      if (ofMode == null
          || !(placeColorIds.contains(color) || connection.has(Spellings.UNRESOLVED))) {
        loose++;
        continue;
      }
      Incidence.Role role = output ? Incidence.Role.OUTPUT : Incidence.Role.INPUT;
      ofMode.add(
          new Incidence(
              connection.token("id"),
              connection.isInhibitor() ? Incidence.Role.INHIBITOR : role,
              color,
              fields.quantity(connection, "count", Quantity.ONE)));
    }
    if (loose > 0) {
      fields.warn(
          transition,
          (loose == 1 ? "a connection leads" : loose + " connections lead")
              + " to an id that no longer exists. Like SimQPN, Quipu ignores that.");
    }
    return byMode;
  }

  private Probe probe(Element probe) {
    configurations.readLevels(probe);
    probe.items("color-ref").forEach(configurations::readObservations);
    return new Probe(
        probe.token("id"),
        fields.name(probe),
        probe.token("start-place-id"),
        fields.choice(probe, "start-trigger", Probe.Trigger.ENTRY),
        probe.token("end-place-id"),
        fields.choice(probe, "end-trigger", Probe.Trigger.EXIT),
        each(
            probe,
            "color-ref",
            color -> new Probe.Followed(color.token("id"), color.token("color-id"))));
  }
}
