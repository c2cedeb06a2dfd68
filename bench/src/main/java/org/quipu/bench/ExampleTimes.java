package org.quipu.bench;

import org.quipu.net.Net;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;

/** How long each configuration of each bundled example takes, at worst over three seeds. */
public final class ExampleTimes {
  private static final int SEEDS = 3;

  private ExampleTimes() {}

  public static void main(String[] arguments) {
    for (Example example : Example.all()) {
      Net net = Examples.net(example);
      for (String configuration : net.configurationNames()) {
        double slowest = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
          long start = System.nanoTime();
          Simulation.of(net)
              .run(RunOptions.DEFAULT.withConfiguration(configuration).withSeed(seed));
          slowest = Math.max(slowest, (System.nanoTime() - start) / 1e9);
        }
        Table.line("%-15s %-24s %5.2f s", example.name(), configuration, slowest);
      }
    }
  }
}
