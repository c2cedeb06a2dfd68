package org.quipu.editing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Note;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** Adds, renames and deletes what is drawn on a page. */
public final class Elements {
  private Elements() {}

  /** Adds a node that is ready to run. The first place of a net gets a token. */
  public static Addition add(Net net, String pageId, NodeKind kind, Position at) {
    return add(net, pageId, kind, kind.firstName, at);
  }

  static Addition add(Net net, String pageId, NodeKind kind, String wantedName, Position at) {
    String name = Names.unique(wantedName, Pages.get(net, pageId).nodes().map(Node::name));
    if (kind == NodeKind.IMMEDIATE || kind == NodeKind.TIMED) {
      Ids ids = new Ids(net);
      Transition bare =
          Transition.of(
                  ids.next("transition"),
                  name,
                  Timing.IMMEDIATE,
                  List.of(Mode.of(ids.next("mode"), "mode 1", List.of())))
              .withPosition(at);
      Transition transition =
          kind == NodeKind.TIMED ? Modes.withTiming(bare, Timing.SINGLE_SERVER) : bare;
      return new Addition(
          Pages.update(
              net,
              pageId,
              page -> page.withTransitions(Lists.plus(page.transitions(), transition))),
          transition.id());
    }
    Net coloured =
        Pages.visibleColors(net, pageId).isEmpty() ? Colors.add(net, Pages.TOP).net() : net;
    Ids ids = new Ids(coloured);
    PlaceColor entry =
        PlaceColor.of(ids.next("entry"), Pages.visibleColors(coloured, pageId).get(0).id())
            .withInitial(net.page().places().isEmpty() ? Quantity.ONE : Quantity.ZERO);
    Place place =
        Place.of(ids.next("place"), name, new PlaceKind.Ordinary(), List.of(entry))
            .withPosition(at);
    Net added =
        Pages.update(coloured, pageId, page -> page.withPlaces(Lists.plus(page.places(), place)));
    return new Addition(Places.setKind(added, place.id(), kind), place.id());
  }

  public static Addition addNote(Net net, String pageId, Position at) {
    Note note = new Note(new Ids(net).next("note"), "Note", at);
    return new Addition(
        Pages.update(net, pageId, page -> page.withNotes(Lists.plus(page.notes(), note))),
        note.id());
  }

  public static Page setText(Page page, Set<String> noteIds, String text) {
    return page.withNotes(
        Lists.mapWhere(
            page.notes(), note -> noteIds.contains(note.id()), note -> note.withText(text)));
  }

  /** Renames a node, and with it a queue that was named after it. */
  public static Net rename(Net net, String pageId, String id, String text) {
    Page page = Pages.get(net, pageId);
    Node node = Pages.node(page, id).orElse(null);
    if (node == null || node.name().equals(text.strip())) {
      return net;
    }
    if (Subnets.isPort(pageId, node)) {
      throw new EditException(
          "A subnet finds its input and output places by name, so they cannot be renamed.");
    }
    String name =
        Names.checked(
            text,
            page.nodes().filter(other -> other.getClass() == node.getClass()).map(Node::name));
    if (!(node instanceof Place place)) {
      return Pages.updateTransitions(net, Set.of(id), transition -> transition.withName(name));
    }
    Net counted =
        Pages.update(net, pageId, same -> Quantities.renamePlace(same, place.name(), name));
    Net renamed =
        TransitionNames.following(
            net, Pages.updatePlaces(counted, Set.of(id), same -> same.withName(name)), pageId);
    boolean free = net.queues().stream().noneMatch(queue -> queue.name().equals(name));
    return Queues.of(net, place)
        .filter(queue -> free && queue.name().equals(place.name()))
        .map(queue -> Queues.update(renamed, Set.of(queue.id()), same -> same.withName(name)))
        .orElse(renamed);
  }

  /** Deletes nodes, arcs and notes with all that depends on them. A subnet keeps its two ports. */
  public static Net delete(Net net, String pageId, Set<String> chosen) {
    Set<String> ids = new HashSet<>(chosen);
    Pages.get(net, pageId).places().stream()
        .filter(place -> Subnets.isPort(pageId, place))
        .forEach(port -> ids.remove(port.id()));
    Net changed =
        Pages.update(
            net,
            pageId,
            page -> {
              Page rest = Arcs.without(page, ids);
              return rest.withPlaces(
                      Lists.without(page.places(), place -> ids.contains(place.id())))
                  .withTransitions(
                      Lists.without(rest.transitions(), node -> ids.contains(node.id())))
                  .withNotes(Lists.without(page.notes(), note -> ids.contains(note.id())));
            });
    return References.mended(Queues.withoutAbandoned(net, changed));
  }
}
