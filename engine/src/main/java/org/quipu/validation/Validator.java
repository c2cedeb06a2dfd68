package org.quipu.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quipu.Api;
import org.quipu.net.CountedPlaces;
import org.quipu.net.Level;
import org.quipu.net.Net;
import org.quipu.net.Omission;
import org.quipu.net.Parameter;
import org.quipu.net.Place;
import org.quipu.net.Probe;
import org.quipu.net.Quantity;
import org.quipu.net.Queue;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Transition;

/** Checks a net without running it. */
@Api
public final class Validator {
  private Validator() {}

  /** Every problem of the net, in the order of its elements. It can run if none is an error. */
  public static List<Problem> check(Net net) {
    ProblemCollector report = new ProblemCollector(net.parameters());
    for (Omission omission : net.omissions()) {
      report.problems().add(Problem.error(omission.elementId(), omission.message()));
    }
    checkParameters(net, report);
    if (net.page().places().isEmpty()) {
      report.problems().add(Problem.error("", "The net has no places. Add one."));
    }
    PlaceChecks places = new PlaceChecks(report);
    for (Queue queue : net.queues()) {
      places.checkQueue(queue);
    }
    List<Level> levels = Level.of(net);
    for (Level level : levels) {
      places.checkColors(level);
    }
    for (Level level : levels) {
      for (Place place : level.page().places()) {
        places.checkPlace(level, place);
      }
    }
    TransitionChecks transitions = new TransitionChecks(report, places, new CountedPlaces(levels));
    for (Level level : levels) {
      for (Transition transition : level.page().transitions()) {
        transitions.check(level, transition);
      }
    }
    MeasurementChecks measurements = new MeasurementChecks(report, places);
    for (Probe probe : net.probes()) {
      measurements.checkProbe(probe);
    }
    for (RunConfiguration configuration : net.configurations()) {
      measurements.checkConfiguration(configuration);
    }
    return List.copyOf(report.problems());
  }

  private static void checkParameters(Net net, ProblemCollector report) {
    Set<String> names = new HashSet<>();
    for (Parameter parameter : net.parameters()) {
      report.about("Parameter", parameter.name(), "");
      Quantity value = parameter.value();
      if (!names.add(parameter.name())) {
        report.error("it is defined twice. Remove one.");
      } else if (value != null) {
        report.finite("value", value);
      }
    }
  }
}
