package org.quipu.editing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quipu.drawing.Points;
import org.quipu.net.Distribution;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.Strategy;
import org.quipu.net.Transition;

/** Builds a ready-made part into the way of the selected requests, in all their colours. */
final class Joining {
  private final Rewiring edit;
  private final Set<String> selection;
  private final String anchorId;

  Joining(Net net, String pageId, Set<String> selection, String anchorId) {
    edit = new Rewiring(net, pageId);
    this.selection = selection;
    this.anchorId = anchorId;
  }

  /** Empty if the part has nothing to join here. */
  Optional<Addition> add(Fragment part) {
    switch (part) {
      case OPEN_SOURCE -> source();
      case SINK -> sink();
      case CLOSED_POPULATION -> population();
      case FORK_JOIN -> forkAndJoin();
      case RESOURCE_POOL -> {
        Stretch holding = station("Holding");
        serveAtOnce(holding.places.get(0).id());
        Guarding.withPool(edit, holding, Quantity.of(4));
      }
      case FINITE_QUEUE -> Guarding.withLimit(edit, station("Server"), Quantity.of(5));
      case OPEN_QUEUE -> {}
    }
    return Optional.of(edit.finish()).filter(joined -> !joined.ids().isEmpty());
  }

  private Stretch station(String name) {
    String id = Insertion.insert(edit, anchorId, NodeKind.QUEUEING_PLACE, name);
    return new Stretch(edit.net(), edit.pageId, Set.of(id));
  }

  private void serveAtOnce(String placeId) {
    String queueId = Queues.idOf(edit.place(placeId)).orElseThrow();
    edit.change(
        net -> Queues.update(net, Set.of(queueId), queue -> queue.withStrategy(Strategy.IS)));
  }

  private String delay(String name, Position at, String colorId, int tokens, double rate) {
    String id = edit.add(NodeKind.QUEUEING_PLACE, name, at);
    edit.fit(id, List.of(colorId));
    edit.changeEntries(
        id,
        entry ->
            entry.withInitial(Quantity.of(tokens)).withService(Distribution.exponential(rate)));
    serveAtOnce(id);
    return id;
  }

  /** The first selected place, or the place of a selected arc. */
  private Optional<Place> firstPlace() {
    Set<String> places =
        selection.stream()
            .filter(id -> Pages.place(edit.net(), id).isPresent())
            .collect(Collectors.toSet());
    return new Ends(edit.net(), edit.pageId)
        .first(places)
        .map(Place.class::cast)
        .or(() -> Insertion.attachment(edit.page(), anchorId).map(Attachment::place))
        .filter(place -> !colorsOf(place).isEmpty());
  }

  private List<String> colorsOf(Place place) {
    return new Usage(edit.net()).requests(place).stream().map(PlaceColor::colorId).toList();
  }

  private void source() {
    Place first = firstPlace().orElse(null);
    if (first == null) {
      return;
    }
    String color = colorsOf(first).get(0);
    Position at = edit.freeSpot(edit.beside(first.id(), -1, 0), 120);
    String arrive = edit.add(NodeKind.IMMEDIATE, "arrive", at);
    String clock = edit.entry(delay("Source", Points.moved(at, -120, 0), color, 1, 0.5), color);
    edit.addMode(
        arrive,
        color,
        List.of(
            Rewiring.takes(clock),
            Rewiring.gives(clock),
            Rewiring.gives(edit.entry(first.id(), color))));
  }

  private void sink() {
    Place last = Pages.place(edit.net(), anchorId).orElse(null);
    for (Node end : new Ends(edit.net(), edit.pageId).openEnds(anchorId)) {
      if (last == null && end.id().equals(anchorId)) {
        throw new EditException(
            "Requests already end in \"%s\". Select a place for them to leave from."
                .formatted(end.name()));
      }
    }
    if (last != null) {
      String leave = edit.add(NodeKind.IMMEDIATE, "leave", edit.beside(anchorId, 1, 0));
      for (String color : colorsOf(last)) {
        edit.addMode(leave, color, List.of(Rewiring.takes(edit.entry(anchorId, color))));
      }
    }
  }

  /** Closes a way that is open at both ends. On any other, the users are a class of their own. */
  private void population() {
    Place first = firstPlace().orElse(null);
    if (first == null) {
      return;
    }
    Ends ends = new Ends(edit.net(), edit.pageId);
    List<Place> starts = ends.openStarts(first.id());
    List<Node> lasts = ends.openEnds(first.id());
    if (starts.size() != 1 || lasts.isEmpty()) {
      Addition color = Colors.add(edit.net(), Pages.TOP);
      edit.change(net -> Places.addColor(color.net(), Set.of(first.id()), color.id()));
      String users = delay("Users", edit.beside(first.id(), 0, 2.4), color.id(), 10, 0.1);
      edit.link(users, first.id(), List.of(color.id()), edit.beside(users, -0.6, -1));
      edit.link(first.id(), users, List.of(color.id()), edit.beside(users, 0.6, -1));
      return;
    }
    Place start = starts.get(0);
    List<String> colors = colorsOf(start);
    String users = delay("Users", edit.beside(start.id(), -2, 0), colors.get(0), 10, 0.1);
    edit.fit(users, colors);
    edit.changeEntries(users, entry -> entry.withInitial(Quantity.of(10)));
    // The first place of a net has a token, which would be an eleventh user.
    edit.changeEntries(
        start.id(),
        entry -> colors.contains(entry.colorId()) ? entry.withInitial(Quantity.ZERO) : entry);
    edit.link(users, start.id(), colors, edit.beside(users, 1, 0));
    lasts.forEach(last -> leadBack(last, users, colors));
  }

  /** With one class, requests return in its colour, whichever they have by then. */
  private void leadBack(Node last, String users, List<String> colors) {
    Usage usage = new Usage(edit.net());
    Function<String, Incidence> home =
        color -> Rewiring.gives(edit.entry(users, colors.contains(color) ? color : colors.get(0)));
    if (last instanceof Place place) {
      String back =
          edit.add(
              NodeKind.IMMEDIATE, NodeKind.IMMEDIATE.firstName, edit.beside(place.id(), 1, 1.2));
      for (PlaceColor entry : usage.requests(place)) {
        edit.addMode(
            back,
            entry.colorId(),
            List.of(Rewiring.takes(entry.id()), home.apply(entry.colorId())));
      }
    } else {
      for (Mode mode : ((Transition) last).modes()) {
        usage.requests(mode, Incidence.Role.INPUT).stream()
            .limit(1)
            .forEach(
                one ->
                    edit.extend(mode.id(), home.apply(usage.entry(one.placeColorId()).colorId())));
      }
    }
  }

  private void forkAndJoin() {
    String before = Insertion.insert(edit, anchorId, NodeKind.PLACE, "Before fork");
    String first = Insertion.insert(edit, before, NodeKind.QUEUEING_PLACE, "Branch 1");
    Insertion.insert(edit, first, NodeKind.PLACE, "After join");
    String second = edit.add(NodeKind.QUEUEING_PLACE, "Branch 2", edit.beside(first, 0, 1.2));
    edit.fit(second, colorsOf(edit.place(first)));
    Usage usage = new Usage(edit.net());
    for (PlaceColor entry : edit.place(first).colors()) {
      String twin = edit.entry(second, entry.colorId());
      usage.givers(entry.id()).forEach(mode -> edit.extend(mode.id(), Rewiring.gives(twin)));
      usage.takers(entry.id()).forEach(mode -> edit.extend(mode.id(), Rewiring.takes(twin)));
    }
    String any = edit.place(first).colors().get(0).id();
    name(usage.givers(any).get(0), "fork");
    name(usage.takers(any).get(0), "join");
  }

  private void name(Mode mode, String wanted) {
    String name = Names.unique(wanted, edit.page().nodes().map(Node::name));
    edit.change(
        net ->
            Pages.updateTransitions(
                net,
                one ->
                    one.modes().stream().anyMatch(own -> own.id().equals(mode.id()))
                        ? one.withName(name)
                        : one));
  }
}
