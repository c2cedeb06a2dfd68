package org.quipu.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.net.CountedPlaces;
import org.quipu.net.Distribution;
import org.quipu.net.Incidence;
import org.quipu.net.Level;
import org.quipu.net.Mode;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Quantity;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** Checks transitions, their modes and what the modes connect to. */
record TransitionChecks(ProblemCollector report, PlaceChecks places, CountedPlaces counted) {

  void check(Level level, Transition transition) {
    report.about("Transition", level.qualify(transition.name()), transition.id());
    report.claimId(transition.id());
    boolean chosenByWeight = transition.timing().isChosenByWeight();
    report.whole("priority", transition.priority(), -ProblemCollector.MAX_COUNT);
    if (chosenByWeight && transition.weight().dependsOnMarking()) {
      report.formula("weight", transition.weight(), place -> counted.of(level, place).size());
    } else if (chosenByWeight) {
      report.positive("weight", transition.weight());
    }
    if (transition.modes().isEmpty()) {
      report.warning("it has no mode, so it never fires.");
    }
    for (Mode mode : transition.modes()) {
      report.aboutPart("mode", mode.name());
      report.claimId(mode.id());
      if (chosenByWeight) {
        report.positive("weight", mode.weight());
      }
      Quantity rate = chosenByWeight ? null : mode.rate();
      if (rate != null) {
        checkRate(level, rate);
      } else if (transition.timing() != Timing.IMMEDIATE) {
        checkDelay(mode.delay());
      }
      checkIncidences(mode);
    }
  }

  private void checkRate(Level level, Quantity rate) {
    if (rate.dependsOnMarking()) {
      report.formula("rate", rate, place -> counted.of(level, place).size());
      return;
    }
    double value = report.finite("rate", rate);
    report.require(value >= 0, "rate", value, "above 0");
    if (value == 0) {
      report.warning("the rate is 0, so it never fires.");
    }
  }

  private void checkDelay(@Nullable Distribution delay) {
    if (delay == null) {
      report.error("there is no firing delay. Choose a distribution.");
    } else if (delay.family().dependsOnQueue()) {
      report.error(
          "a time that depends on concurrency needs a queue. Choose another distribution.");
    } else {
      DistributionChecks.check(report, delay);
    }
  }

  private void checkIncidences(Mode mode) {
    Map<String, Double> taken = new HashMap<>();
    Map<String, Double> given = new HashMap<>();
    Set<String> singleOffers = new HashSet<>();
    for (Incidence incidence : mode.incidences()) {
      PlaceChecks.ColorInPlace colorInPlace = places.colorInPlace(incidence.placeColorId());
      if (colorInPlace == null) {
        report.warning(
            "a connection leads to \""
                + incidence.placeColorId()
                + "\", which does not exist, and is ignored.");
        continue;
      }
      double count = report.whole("number of tokens on an arc", incidence.count(), 1);
      if (colorInPlace.place().kind() instanceof PlaceKind.Subnet subnet) {
        checkPort(subnet, colorInPlace, incidence.role() == Incidence.Role.OUTPUT);
      }
      if (incidence.role() == Incidence.Role.OUTPUT) {
        add(given, colorInPlace, count);
      } else if (incidence.role() == Incidence.Role.INPUT) {
        add(taken, colorInPlace, count);
        if (places.offersOneToken(colorInPlace.place())
            && (!singleOffers.add(colorInPlace.place().id()) || count > 1)) {
          report.warning(
              "it needs more than one token from place \""
                  + colorInPlace.level().qualify(colorInPlace.place().name())
                  + "\", which offers one at a time, so it never fires.");
        }
      }
    }
    if (taken.isEmpty()) {
      report.error("it has no input, so nothing limits its firing. Connect a place to it.");
    }
  }

  private void add(
      Map<String, Double> totals, PlaceChecks.ColorInPlace colorInPlace, double count) {
    double before = totals.getOrDefault(colorInPlace.entry().id(), 0.0);
    totals.put(colorInPlace.entry().id(), before + count);
    if (before <= ProblemCollector.MAX_COUNT && before + count > ProblemCollector.MAX_COUNT) {
      report.error(
          "its arcs at "
              + places.describe(colorInPlace)
              + " add up to more than "
              + ProblemCollector.MAX_COUNT
              + " tokens.");
    }
  }

  private void checkPort(
      PlaceKind.Subnet subnet, PlaceChecks.ColorInPlace colorInPlace, boolean entering) {
    String port = entering ? PlaceKind.Subnet.INPUT_PLACE : PlaceKind.Subnet.OUTPUT_PLACE;
    PlaceColor.Direction barred = entering ? PlaceColor.Direction.OUT : PlaceColor.Direction.IN;
    if (colorInPlace.entry().direction() == barred) {
      report.error(
          "it is connected to "
              + places.describe(colorInPlace)
              + ", whose direction does not let tokens "
              + (entering ? "enter." : "leave."));
    } else if (subnet.port(port, colorInPlace.entry().colorId()) == null) {
      report.error(
          "it is connected to "
              + places.describe(colorInPlace)
              + ", but that subnet has no \""
              + port
              + "\" with this colour.");
    }
  }
}
