package org.quipu.bench;

import java.nio.file.Path;
import java.util.List;
import org.quipu.io.ModelFiles;
import org.quipu.simulation.Engine;
import org.quipu.simulation.Matching;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.speed.Timed;

/** What a second thread gains on coupled slices, for the model that the argument names. */
public final class CoupledSpeed {
  private static final int TURNS = 5;

  private CoupledSpeed() {}

  public static void main(String[] arguments) {
    Simulation simulation = Simulation.of(ModelFiles.open(Path.of(arguments[0])).net());
    RunOptions one = RunOptions.DEFAULT.withSeed(1).withThreads(1);
    RunOptions coupled = one.withEngine(Engine.TIME_PARALLEL).withMatching(Matching.COUPLED);
    List<Timed> times =
        Timed.medians(
            simulation,
            List.of(one.withEngine(Engine.SEQUENTIAL), coupled, coupled.withThreads(2)),
            TURNS);
    Table.header("Sequential, s", "Coupled on 1 thread, s", "On 2, s", "Gain");
    Table.row(
        times.get(0).seconds(),
        times.get(1).seconds(),
        times.get(2).seconds(),
        times.get(1).seconds() / times.get(2).seconds());
    simulation
        .run(coupled.withThreads(2))
        .findings()
        .forEach(finding -> Table.line("%s", finding.message()));
  }
}
