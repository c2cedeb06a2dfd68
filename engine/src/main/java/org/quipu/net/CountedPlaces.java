package org.quipu.net;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds what {@code #(place)} and {@code #(place, colour)} count. For one thread. */
public final class CountedPlaces {
  private record Found(Level level, Place place) {}

  private final List<Level> levels;
  private final Map<String, List<Found>> byName = new HashMap<>();
  private final Map<String, String> colorNames = new HashMap<>();

  public CountedPlaces(List<Level> levels) {
    this.levels = levels;
  }

  /**
   * The colours in a place that a text means. The place is on the given page, or has its full name.
   *
   * @throws QuantityException if there are none, or their tokens cannot be counted
   */
  public List<PlaceColor> of(Level level, String text) {
    int comma = named(level, text).isEmpty() ? text.lastIndexOf(',') : -1;
    String name = comma < 0 ? text : text.substring(0, comma).strip();
    List<Found> found = named(level, name);
    if (found.size() != 1) {
      throw new QuantityException(
          "counts the tokens of \""
              + name
              + "\", but "
              + (found.isEmpty() ? "no place has" : "several places have")
              + " that name");
    }
    if (!isPlain(found.get(0))) {
      throw new QuantityException(
          "counts the tokens of \""
              + name
              + "\", which must be an ordinary place with the normal departure discipline for that");
    }
    List<PlaceColor> colors = found.get(0).place().colors();
    if (comma < 0) {
      return colors;
    }
    String color = text.substring(comma + 1).strip();
    List<PlaceColor> one =
        colors.stream().filter(entry -> color.equals(colorNames.get(entry.colorId()))).toList();
    if (one.isEmpty()) {
      throw new QuantityException(
          "counts the colour \"" + color + "\", which place \"" + name + "\" does not have");
    }
    return one;
  }

  private static boolean isPlain(Found found) {
    Place place = found.place();
    Place owner = found.level().owner();
    boolean ordered =
        owner != null
            && owner.departure() != Departure.NORMAL
            && place.name().equals(PlaceKind.Subnet.OUTPUT_PLACE);
    return place.kind() instanceof PlaceKind.Ordinary
        && place.departure() == Departure.NORMAL
        && !ordered;
  }

  private List<Found> named(Level from, String name) {
    if (byName.isEmpty()) {
      for (Level level : levels) {
        level.page().colors().forEach(color -> colorNames.put(color.id(), color.name()));
        for (Place place : level.page().places()) {
          byName
              .computeIfAbsent(level.qualify(place.name()), key -> new ArrayList<>(1))
              .add(new Found(level, place));
        }
      }
    }
    return byName.getOrDefault(from.qualify(name), byName.getOrDefault(name, List.of()));
  }
}
