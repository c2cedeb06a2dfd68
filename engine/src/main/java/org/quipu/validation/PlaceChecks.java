package org.quipu.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Color;
import org.quipu.net.Departure;
import org.quipu.net.Distribution;
import org.quipu.net.Level;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Quantity;
import org.quipu.net.Queue;
import org.quipu.net.Strategy;

/** Checks colours, queues and places, and remembers them for the checks of what refers to them. */
final class PlaceChecks {
  /** One colour in one place. */
  record ColorInPlace(Level level, Place place, PlaceColor entry) {}

  private final ProblemCollector report;
  private final Map<String, Color> colors = new HashMap<>();
  private final Map<String, Queue> queues = new HashMap<>();
  private final Map<String, Place> places = new HashMap<>();
  private final Map<String, ColorInPlace> colorsInPlaces = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  PlaceChecks(ProblemCollector report) {
    this.report = report;
  }

  @Nullable Place place(String id) {
    return places.get(id);
  }

  @Nullable ColorInPlace colorInPlace(String placeColorId) {
    return colorsInPlaces.get(placeColorId);
  }

  boolean hasColor(String id) {
    return colors.containsKey(id);
  }

  String colorName(String id) {
    Color color = colors.get(id);
    return color == null ? id : color.name();
  }

  String describe(ColorInPlace colorInPlace) {
    return "place \""
        + colorInPlace.level().qualify(colorInPlace.place().name())
        + "\", colour \""
        + colorName(colorInPlace.entry().colorId())
        + "\"";
  }

  boolean offersOneToken(Place place) {
    if (place.kind() instanceof PlaceKind.Queueing queueing && queueing.immediate()) {
      Queue queue = queues.get(queueing.queueId());
      if (queue != null && queue.strategy() != Strategy.IS && queue.strategy() != Strategy.PS) {
        return true;
      }
    }
    return place.departure() != Departure.NORMAL;
  }

  void checkQueue(Queue queue) {
    report.about("Queue", queue.name(), queue.id());
    report.claimId(queue.id());
    queues.putIfAbsent(queue.id(), queue);
    if (queue.strategy() != Strategy.IS) {
      report.whole("number of servers", queue.servers(), 1);
    }
    if (queue.strategy() == Strategy.ROUND_ROBIN) {
      report.positive("quantum", queue.quantum());
    }
  }

  void checkColors(Level level) {
    Set<String> colorNames = new HashSet<>();
    for (Color color : level.page().colors()) {
      report.about("Colour", level.qualify(color.name()), color.id());
      report.claimId(color.id());
      colors.putIfAbsent(color.id(), color);
      if (!colorNames.add(color.name())) {
        report.warning(
            "another colour has the same name, so results cannot tell them apart. Rename one.");
      }
    }
  }

  void checkPlace(Level level, Place place) {
    String name = level.qualify(place.name());
    report.about("Place", name, place.id());
    report.claimId(place.id());
    places.putIfAbsent(place.id(), place);
    if (!names.add(name)) {
      report.warning(
          "another place has the same name, so results cannot tell them apart. Rename one.");
    }
    if (place.colors().isEmpty()) {
      report.warning("it has no colour, so it can hold no token.");
    }
    if (place.kind() instanceof PlaceKind.Queueing queueing) {
      checkQueueOf(queueing);
    } else if (place.kind() instanceof PlaceKind.Subnet && level.depth() == Level.MAX_DEPTH) {
      report.error("subnets are nested more than " + Level.MAX_DEPTH + " deep here.");
    }
    Set<String> held = new HashSet<>();
    for (PlaceColor entry : place.colors()) {
      report.aboutPart("colour", colorName(entry.colorId()));
      if (!held.add(entry.colorId())) {
        report.error("the place lists this colour twice. Remove one.");
      }
      checkEntry(level, place, entry);
    }
  }

  private void checkQueueOf(PlaceKind.Queueing queueing) {
    Queue queue = queues.get(queueing.queueId());
    if (queue == null) {
      report.error("it is a queueing place, but its queue does not exist. Choose a queue.");
    } else if (queueing.immediate()
        && (queue.strategy() == Strategy.ROUND_ROBIN
            || queue.strategy() == Strategy.SJF
            || queue.strategy() == Strategy.SJF_PREEMPTIVE)) {
      report.warning(
          "an immediate queue has no service times for "
              + queue.strategy()
              + " to go by, so it offers its tokens first come, first served.");
    }
  }

  private void checkEntry(Level level, Place place, PlaceColor entry) {
    report.claimId(entry.id());
    if (!hasColor(entry.colorId())) {
      report.error("this colour is not defined. Define it, or remove it from the place.");
    }
    double initial = report.whole("initial population", entry.initial(), 0);
    double capacity = report.whole("capacity", entry.capacity(), 0);
    if (capacity > 0 && initial > capacity) {
      report.require(
          false, "initial population", initial, "at most the capacity of " + Quantity.of(capacity));
    }
    colorsInPlaces.putIfAbsent(entry.id(), new ColorInPlace(level, place, entry));
    if (place.kind() instanceof PlaceKind.Queueing queueing) {
      report.whole("priority", entry.priority(), -ProblemCollector.MAX_COUNT);
      if (entry.ranking().literal().orElse(1) != 0) {
        report.warning(
            "the ranking " + entry.ranking() + " has no defined meaning, and is ignored.");
      }
      Distribution service = entry.service();
      if (!queueing.immediate() && service == null) {
        report.error("there is no service time. Choose a distribution.");
      } else if (!queueing.immediate() && service != null) {
        DistributionChecks.check(report, service);
      }
    } else if (place.kind() instanceof PlaceKind.Subnet subnet) {
      checkSubnetEntry(subnet, entry, initial, capacity);
    }
  }

  private void checkSubnetEntry(
      PlaceKind.Subnet subnet, PlaceColor entry, double initial, double capacity) {
    if (initial > 0) {
      requirePort(
          subnet, PlaceKind.Subnet.OUTPUT_PLACE, entry.colorId(), "the initial tokens start in");
    }
    if (capacity > 0 && entry.direction() != PlaceColor.Direction.BOTH) {
      report.error(
          "a subnet's capacity counts tokens from entering to leaving, so the direction"
              + " must be \"both\". Change it, or limit a place inside instead.");
    }
  }

  private void requirePort(PlaceKind.Subnet subnet, String port, String colorId, String use) {
    if (subnet.port(port, colorId) == null) {
      report.error(use + " the subnet's \"" + port + "\", which is missing or lacks this colour.");
    }
  }
}
