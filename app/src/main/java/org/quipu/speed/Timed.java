package org.quipu.speed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.quipu.results.RunSummary;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;

/** The wall time and events of one run. */
public record Timed(double seconds, long events, int threads) {
  /** The options of a timed run: a fixed seed and length, of which a hundredth is warm-up. */
  public static RunOptions options(double length) {
    return RunOptions.DEFAULT.withSeed(1).withLength(length).withWarmUp(WarmUp.of(length / 100));
  }

  public static Timed run(Simulation simulation, RunOptions options) {
    long start = System.nanoTime();
    RunSummary summary = simulation.run(options).summary();
    return new Timed(
        (System.nanoTime() - start) / 1e9, summary.events(), summary.execution().threads());
  }

  /** The median run of each of the options. They take turns, so that noise hits all alike. */
  public static List<Timed> medians(Simulation simulation, List<RunOptions> rivals, int turns) {
    List<List<Timed>> runs = new ArrayList<>();
    rivals.forEach(unused -> runs.add(new ArrayList<>()));
    for (int turn = 0; turn < turns; turn++) {
      for (int i = 0; i < rivals.size(); i++) {
        runs.get(i).add(run(simulation, rivals.get(i)));
      }
    }
    runs.forEach(each -> each.sort(Comparator.comparingDouble(Timed::seconds)));
    return runs.stream().map(each -> each.get(turns / 2)).toList();
  }

  public double eventsPerSecond() {
    return (double) events / seconds;
  }
}
