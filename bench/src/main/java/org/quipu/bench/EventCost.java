package org.quipu.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.quipu.execution.Run;
import org.quipu.io.ModelFiles;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;
import org.quipu.speed.Timed;

/**
 * The warm cost of an event on one thread, for tuning: {@code EventCost MODEL:LENGTH...}. It times
 * short stretches of a run and reports the fastest twentieth, which other load disturbs least.
 */
public final class EventCost {
  private static final int ROUNDS_IN_A_STRETCH = 2;
  private static final long SECONDS = 2;

  private EventCost() {}

  public static void main(String[] arguments) {
    for (String argument : arguments) {
      int colon = argument.lastIndexOf(':');
      Path file = Path.of(argument.substring(0, colon));
      double length = Double.parseDouble(argument.substring(colon + 1));
      RunOptions options = Timed.options(length).withThreads(1).withWarmUp(WarmUp.of(0));
      try (Run run = Simulation.of(ModelFiles.open(file).net()).start(options)) {
        Table.line("%-28s %7.1f ns an event", file.getFileName(), cost(run));
      }
    }
  }

  private static double cost(Run run) {
    List<Double> costs = new ArrayList<>();
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS);
    for (boolean more = true; more && System.nanoTime() < end; ) {
      long before = run.snapshot().events();
      long start = System.nanoTime();
      for (int round = 0; round < ROUNDS_IN_A_STRETCH; round++) {
        more = run.advance();
      }
      costs.add((double) (System.nanoTime() - start) / (double) (run.snapshot().events() - before));
    }
    Collections.sort(costs);
    return costs.get(costs.size() / 20);
  }
}
