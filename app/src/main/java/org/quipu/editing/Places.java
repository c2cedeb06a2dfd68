package org.quipu.editing;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;

/** Edits the kind of a place and the colours that it holds. */
public final class Places {
  private Places() {}

  public static Optional<PlaceColor> entry(Place place, String colorId) {
    return place.colors().stream().filter(entry -> entry.colorId().equals(colorId)).findFirst();
  }

  /** Turns a place into another kind of place, keeping its colours, tokens and arcs. */
  public static Net setKind(Net net, String id, NodeKind kind) {
    Place place = Pages.place(net, id).orElse(null);
    if (place == null || NodeKind.of(place) == kind) {
      return net;
    }
    Place ordinary =
        place
            .withKind(new PlaceKind.Ordinary())
            .withColors(
                Lists.map(
                    place.colors(),
                    entry ->
                        PlaceColor.of(entry.id(), entry.colorId())
                            .withInitial(entry.initial())
                            .withCapacity(entry.capacity())));
    Net bare = Queues.withoutAbandoned(net, Pages.updatePlaces(net, Set.of(id), old -> ordinary));
    Net changed =
        switch (kind) {
          case QUEUEING_PLACE -> {
            Addition queue = Queues.add(bare, place.name());
            yield Pages.updatePlaces(
                queue.net(),
                Set.of(id),
                same ->
                    same.withKind(new PlaceKind.Queueing(queue.id(), false))
                        .withColors(
                            Lists.map(
                                same.colors(), entry -> entry.withService(Distributions.DEFAULT))));
          }
          case SUBNET -> Subnets.framed(bare, ordinary);
          default -> bare;
        };
    return References.mended(changed);
  }

  /** Makes a queueing place's queue take no time, or time again. Other places stay as they are. */
  public static Place withImmediateQueue(Place place, boolean immediate) {
    return Queues.idOf(place)
        .map(
            queueId ->
                place
                    .withKind(new PlaceKind.Queueing(queueId, immediate))
                    .withColors(
                        Lists.mapWhere(
                            place.colors(),
                            entry -> !immediate && entry.service() == null,
                            entry -> entry.withService(Distributions.DEFAULT))))
        .orElse(place);
  }

  /** Changes the entries of one colour in several places. */
  public static Net updateEntries(
      Net net, Set<String> placeIds, String colorId, UnaryOperator<PlaceColor> change) {
    return Pages.updatePlaces(
        net,
        placeIds,
        place ->
            place.withColors(
                Lists.mapWhere(place.colors(), entry -> entry.colorId().equals(colorId), change)));
  }

  /** Sets which way a colour may pass subnet places, and adapts their frames. */
  public static Net setDirection(
      Net net, Set<String> placeIds, String colorId, PlaceColor.Direction direction) {
    Ids ids = new Ids(net);
    return References.mended(
        Pages.updatePlaces(
            updateEntries(net, placeIds, colorId, entry -> entry.withDirection(direction)),
            placeIds,
            place ->
                entry(place, colorId)
                    .map(entry -> Subnets.admitting(net, place, entry, ids))
                    .orElse(place)));
  }

  /** In a queueing place the new colour is served like the last one there. */
  public static Net addColor(Net net, Set<String> placeIds, String colorId) {
    Ids ids = new Ids(net);
    return Pages.updatePlaces(
        net,
        placeIds,
        place -> {
          if (entry(place, colorId).isPresent()) {
            return place;
          }
          Distribution service =
              place.colors().stream()
                  .map(PlaceColor::service)
                  .filter(Objects::nonNull)
                  .reduce(Distributions.DEFAULT, (a, b) -> b);
          PlaceColor entry =
              PlaceColor.of(ids.next("entry"), colorId)
                  .withService(place.kind() instanceof PlaceKind.Queueing ? service : null);
          return Subnets.admitting(
              net, place.withColors(Lists.plus(place.colors(), entry)), entry, ids);
        });
  }

  public static Net removeColor(Net net, Set<String> placeIds, String colorId) {
    return References.mended(
        withFrames(
            net,
            placeIds,
            place ->
                place.withColors(
                    Lists.without(place.colors(), entry -> entry.colorId().equals(colorId)))));
  }

  /** Swaps one colour for another, keeping its tokens, service time and incidences. */
  public static Net replaceColor(Net net, Set<String> placeIds, String colorId, String newColorId) {
    return withFrames(
        net,
        placeIds,
        place ->
            entry(place, newColorId).isPresent()
                ? place
                : place.withColors(
                    Lists.mapWhere(
                        place.colors(),
                        entry -> entry.colorId().equals(colorId),
                        entry -> entry.withColorId(newColorId))));
  }

  private static Net withFrames(Net net, Set<String> placeIds, UnaryOperator<Place> change) {
    return Pages.updatePlaces(
        net, placeIds, place -> Subnets.updateFrame(change.apply(place), change));
  }
}
