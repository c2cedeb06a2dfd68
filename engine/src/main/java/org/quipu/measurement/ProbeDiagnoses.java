package org.quipu.measurement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.flows.ProbeRoute;
import org.quipu.compile.CompiledNet.FlatPlace;
import org.quipu.compile.CompiledNet.FlatProbe;
import org.quipu.kernel.state.NetState;
import org.quipu.results.Finding;
import org.quipu.results.LocationKind;

/** Says why a probe did not measure what it was meant to. */
final class ProbeDiagnoses {
  /** Times that rise by this share of the measured time are following the clock. */
  private static final double LEAST_RISE = 0.02;

  final List<Finding> findings = new ArrayList<>();

  /** The series for which a longer run would not help, as they are named in sentences. */
  final List<String> diverging = new ArrayList<>();

  private final NetStructure structure;
  private final List<ObservedLocation> locations;
  private final Estimator estimator;

  ProbeDiagnoses(NetStructure structure, List<ObservedLocation> locations, Estimator estimator) {
    this.structure = structure;
    this.locations = locations;
    this.estimator = estimator;
    int probe = 0;
    for (ObservedLocation location : locations) {
      if (location.kind() == LocationKind.PROBE) {
        if (location.level() >= Experiment.COUNTS && estimator.duration > 0) {
          checkSilence(probe, location);
          checkGrowth(probe, location);
        }
        probe++;
      }
    }
  }

  private void checkSilence(int probe, ObservedLocation location) {
    if (estimator.growth(location.total(), RunningTotals.Total.DEPARTURES) > 0) {
      return;
    }
    FlatProbe flat = structure.net().probes().get(probe);
    FlatPlace start = structure.net().places().get(flat.startPlace());
    boolean reachable = false;
    String why = "";
    for (int color = 0; color < flat.colors().size(); color++) {
      Optional<String> obstacle = structure.whyUnreachable(probe, color);
      reachable |= obstacle.isEmpty();
      why = obstacle.orElse(why);
    }
    if (reachable) {
      boolean passed =
          locations.stream()
              .anyMatch(
                  place ->
                      place.id().equals(start.id())
                          && place.holdsTokens()
                          && estimator.growth(place.total(), RunningTotals.Total.ARRIVALS) > 0);
      why =
          passed
              ? "No token that passed its start got to \""
                  + structure.net().places().get(flat.endPlace()).name()
                  + "\" while the run was measuring."
              : "No token entered \"" + start.name() + "\" while the run was measuring.";
    }
    warn(location, "measured nothing. " + why);
  }

  private void checkGrowth(int probe, ObservedLocation location) {
    Optional<String> cause = rises(location.total()) ? cause(probe) : Optional.empty();
    if (cause.isPresent()) {
      warn(
          location, "has times that grow with the clock, so its mean says nothing. " + cause.get());
      location.colors().forEach(color -> diverging.add(location.describe(color)));
    }
  }

  /** Whether the mean of each quarter of the run is above that of the one before, and by much. */
  private boolean rises(RunningTotals totals) {
    int group = estimator.grid.intervals() / 4;
    if (group == 0) {
      return false;
    }
    double[] times = estimator.grid.increments(totals, RunningTotals.Total.RESIDENCE_TIME, group);
    double[] counts = estimator.grid.increments(totals, RunningTotals.Total.DEPARTURES, group);
    boolean rising = times[3] / counts[3] - times[0] / counts[0] > LEAST_RISE * estimator.duration;
    for (int quarter = 1; quarter < 4; quarter++) {
      rising &= times[quarter] / counts[quarter] > times[quarter - 1] / counts[quarter - 1];
    }
    return rising;
  }

  private Optional<String> cause(int probe) {
    Set<String> onTheWay = new HashSet<>();
    for (ProbeRoute route : structure.probeRoutes()) {
      for (int slot : route.probe() == probe ? route.slots() : Set.<Integer>of()) {
        if (!structure.isSink(slot)) {
          onTheWay.add(structure.net().placeOf(slot).id());
        }
      }
    }
    for (ObservedLocation place : locations) {
      if (place.holdsTokens()
          && onTheWay.contains(place.id())
          && Diagnoses.keepsGrowing(place.total(), estimator.grid)) {
        return Optional.of("Tokens pile up on its way, in \"" + place.name() + "\".");
      }
    }
    OptionalInt slot = structure.recirculation(probe);
    return slot.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "An old timestamp rides back on the tokens of "
                + structure.net().describe(slot.getAsInt())
                + ", and a join keeps the earliest. Mark that place as a pool.");
  }

  private void warn(ObservedLocation probe, String predicate) {
    findings.add(
        new Finding(Finding.Kind.PROBE, probe.id(), "Probe \"" + probe.name() + "\" " + predicate));
  }

  static List<Finding> joinedStamps(NetStructure structure, NetState state) {
    Set<Finding> notes = new LinkedHashSet<>();
    for (int index = 0; index < structure.probeRoutes().size(); index++) {
      ProbeRoute route = structure.probeRoutes().get(index);
      if (route.joins() && state.hasJoined(index)) {
        FlatProbe flat = structure.net().probes().get(route.probe());
        notes.add(
            new Finding(
                Finding.Kind.NOTE,
                flat.id(),
                "A transition joined tokens that passed the start of probe \""
                    + flat.name()
                    + "\" at different times. The earliest time was kept."));
      }
    }
    return List.copyOf(notes);
  }
}
