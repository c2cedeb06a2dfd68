package org.quipu.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quipu.net.Annotations;
import org.quipu.net.Incidence;
import org.quipu.net.Incidence.Role;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Quantity;
import org.quipu.net.Strategy;

/**
 * Which modes take from and give to each colour of each place. Unlike the engine's analysis of
 * flows, it also works on a net that is still being drawn.
 */
final class Usage {
  private final Net net;
  private final Map<String, Place> places = new HashMap<>();
  private final Map<String, PlaceColor> entries = new HashMap<>();
  private final Map<String, List<Mode>> takers = new HashMap<>();
  private final Map<String, List<Mode>> givers = new HashMap<>();

  Usage(Net net) {
    this.net = net;
    for (Place place : Pages.places(net).toList()) {
      for (PlaceColor entry : place.colors()) {
        places.put(entry.id(), place);
        entries.put(entry.id(), entry);
      }
    }
    for (Mode mode : modes()) {
      for (Incidence one : mode.incidences()) {
        if (one.role() != Role.INHIBITOR) {
          (one.role() == Role.INPUT ? takers : givers)
              .computeIfAbsent(one.placeColorId(), id -> new ArrayList<>())
              .add(mode);
        }
      }
    }
  }

  static List<Incidence> of(Mode mode, Role role) {
    return Lists.where(mode.incidences(), one -> one.role() == role);
  }

  static boolean isZero(Quantity quantity) {
    return quantity.literal().orElse(1) == 0;
  }

  static boolean isOne(Quantity quantity) {
    return quantity.literal().orElse(0) == 1;
  }

  List<Mode> modes() {
    return Pages.transitions(net).flatMap(transition -> transition.modes().stream()).toList();
  }

  Place place(String entryId) {
    return Objects.requireNonNull(places.get(entryId));
  }

  PlaceColor entry(String entryId) {
    return Objects.requireNonNull(entries.get(entryId));
  }

  List<Mode> takers(String entryId) {
    return takers.getOrDefault(entryId, List.of());
  }

  List<Mode> givers(String entryId) {
    return givers.getOrDefault(entryId, List.of());
  }

  /** Its tokens lie in an ordinary place, and are only taken together with others. */
  boolean isPool(String entryId) {
    Place place = place(entryId);
    Annotations.Role said = net.annotations().roles().get(place.id());
    if (said != null) {
      return said == Annotations.Role.POOL;
    }
    return place.kind() instanceof PlaceKind.Ordinary
        && !isZero(entry(entryId).initial())
        && !takers(entryId).isEmpty()
        && takers(entryId).stream().allMatch(mode -> of(mode, Role.INPUT).size() > 1);
  }

  /** Its tokens only time arrivals: whatever takes one puts it back. */
  boolean isClock(String entryId) {
    List<Mode> takers = takers(entryId);
    boolean filled = !isZero(entry(entryId).initial()) || givers(entryId).size() > takers.size();
    return filled && !takers.isEmpty() && !isPool(entryId) && givers(entryId).containsAll(takers);
  }

  boolean holdsRequests(String entryId) {
    return entries.containsKey(entryId) && !isPool(entryId) && !isClock(entryId);
  }

  /** An infinite server that starts with a closed population. */
  boolean isThinking(String entryId) {
    return !isZero(entry(entryId).initial())
        && !isClock(entryId)
        && Queues.of(net, place(entryId)).filter(one -> one.strategy() == Strategy.IS).isPresent();
  }

  List<PlaceColor> requests(Place place) {
    return Lists.where(place.colors(), entry -> holdsRequests(entry.id()));
  }

  /** The requests that a mode takes or gives. */
  List<Incidence> requests(Mode mode, Role role) {
    return Lists.where(of(mode, role), one -> holdsRequests(one.placeColorId()));
  }
}
