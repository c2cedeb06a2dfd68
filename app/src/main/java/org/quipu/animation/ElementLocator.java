package org.quipu.animation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatPlace;
import org.quipu.drawing.ArcShape;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.NodeShape;
import org.quipu.net.Level;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.results.Resource;

/** Finds the elements of a flat net on a page, where a subnet place stands for all inside it. */
public final class ElementLocator {
  private final CompiledNet net;
  private final Map<String, String> owners = new HashMap<>();
  private final Map<String, List<Integer>> resourcePlaces = new HashMap<>();
  private final Map<String, Integer> modeTransitions = new HashMap<>();

  public ElementLocator(Net drawn, CompiledNet net) {
    this.net = net;
    net.queues().forEach(queue -> resourcePlaces.put(queue.id(), queue.places()));
    net.slots().forEach(slot -> resourcePlaces.put(slot.id(), List.of(slot.place())));
    net.modes().forEach(mode -> modeTransitions.put(mode.id(), mode.transition()));
    for (Level level : Level.of(drawn)) {
      Place owner = level.owner();
      if (owner != null) {
        level.page().places().forEach(place -> owners.put(place.id(), owner.id()));
      }
    }
  }

  public CompiledNet net() {
    return net;
  }

  public Optional<NodeShape> place(Diagram diagram, int place) {
    return symbol(diagram, net.places().get(place).id());
  }

  /** The symbol of a place, or of the subnet that holds it. */
  public Optional<NodeShape> symbol(Diagram diagram, String placeId) {
    String id = placeId;
    while (id != null && diagram.node(id).isEmpty()) {
      id = owners.get(id);
    }
    return id == null ? Optional.empty() : diagram.node(id);
  }

  /** The place's own symbol, if its page is the one shown. */
  public Optional<NodeShape> ownSymbol(Diagram diagram, int place) {
    return diagram.node(net.places().get(place).id());
  }

  public Optional<NodeShape> transition(Diagram diagram, int transition) {
    return diagram.node(net.transitions().get(transition).id());
  }

  /** The places of a queue or pool; none for a timed mode. */
  public List<Integer> placesOf(Resource resource) {
    return resourcePlaces.getOrDefault(resource.id(), List.of());
  }

  /** The symbols that stand for a resource: its places, or the transition of its mode. */
  public List<NodeShape> symbols(Diagram diagram, Resource resource) {
    Integer transition = modeTransitions.get(resource.id());
    return transition != null
        ? transition(diagram, transition).stream().toList()
        : placesOf(resource).stream().flatMap(place -> place(diagram, place).stream()).toList();
  }

  /** The arc along which a mode takes from a slot, or gives to it. */
  public Optional<ArcShape> arc(Diagram diagram, int mode, int slot, boolean input) {
    String transition = net.transitions().get(net.modes().get(mode).transition()).id();
    return place(diagram, net.slots().get(slot).place())
        .map(shape -> shape.node().id())
        .flatMap(place -> input ? diagram.arc(place, transition) : diagram.arc(transition, place));
  }

  /** The flat places that the given ids name, directly or as their subnet. */
  public List<Integer> placesIn(Set<String> ids) {
    List<Integer> places = new ArrayList<>();
    for (int place = 0; place < net.places().size(); place++) {
      FlatPlace flat = net.places().get(place);
      if (Stream.iterate(flat.id(), Objects::nonNull, owners::get).anyMatch(ids::contains)) {
        places.add(place);
      }
    }
    return places;
  }
}
