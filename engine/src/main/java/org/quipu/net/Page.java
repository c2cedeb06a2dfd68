package org.quipu.net;

import java.util.List;
import java.util.stream.Stream;

/**
 * One level of a net: the top level, or the inside of a subnet place.
 *
 * @param colors the colours defined here, which nested pages may use too
 */
public record Page(
    List<Color> colors,
    List<Place> places,
    List<Transition> transitions,
    List<Arc> arcs,
    List<Note> notes) {
  public static final Page EMPTY = new Page(List.of(), List.of(), List.of(), List.of(), List.of());

  public Page {
    colors = List.copyOf(colors);
    places = List.copyOf(places);
    transitions = List.copyOf(transitions);
    arcs = List.copyOf(arcs);
    notes = List.copyOf(notes);
  }

  /** This page and every page nested in it, outermost first. */
  public Stream<Page> andNested() {
    return Stream.concat(
        Stream.of(this),
        places.stream()
            .flatMap(
                place ->
                    place.kind() instanceof PlaceKind.Subnet subnet
                        ? subnet.page().andNested()
                        : Stream.empty()));
  }

  public Page withColors(List<Color> colors) {
    return new Page(colors, places, transitions, arcs, notes);
  }

  public Page withPlaces(List<Place> places) {
    return new Page(colors, places, transitions, arcs, notes);
  }

  public Page withTransitions(List<Transition> transitions) {
    return new Page(colors, places, transitions, arcs, notes);
  }

  public Page withArcs(List<Arc> arcs) {
    return new Page(colors, places, transitions, arcs, notes);
  }

  public Page withNotes(List<Note> notes) {
    return new Page(colors, places, transitions, arcs, notes);
  }

  /** The places, and then the transitions. */
  public Stream<Node> nodes() {
    return Stream.concat(places.stream(), transitions.stream());
  }
}
