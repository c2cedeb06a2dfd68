package org.quipu.io.jmt;

import org.quipu.net.Net;
import org.quipu.results.Estimate;
import org.quipu.results.Results;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;

/** Asks a model for one of JMT's performance indices, and reads it from the summary of a run. */
record JmtFigures(String model) {
  /** Station and class are empty for all. */
  Net asking(String type, String station, String of) {
    String measure =
        "<measure type='%s' referenceNode='%s' referenceUserClass='%s'/>"
            .formatted(type, station, of);
    return Jsim.read(model.replace("</sim>", measure + "</sim>")).net();
  }

  Estimate of(String type, String station, String of) {
    return in(run(asking(type, station, of)), type, station, of);
  }

  Results results() {
    return run(Jsim.read(model).net());
  }

  private static Results run(Net net) {
    return Simulation.of(net).run(RunOptions.DEFAULT.withSeed(1).withThreads(1).withLength(60_000));
  }

  static Estimate in(Results results, String type, String station, String of) {
    String title = new QueueingNetwork.Index(type, station, of).title();
    return results.overview().measures().stream()
        .filter(measure -> measure.name().equalsIgnoreCase(title))
        .findFirst()
        .orElseThrow(() -> new AssertionError("The summary lacks " + title))
        .estimate();
  }
}
