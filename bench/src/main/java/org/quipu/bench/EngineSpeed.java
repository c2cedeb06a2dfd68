package org.quipu.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quipu.io.ModelFiles;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.speed.Timed;

/**
 * The engines on the reference models, warm and in one process: {@code EngineSpeed [TURNS]}. Each
 * is held against the sequential engine at the same length; the slow ones get a shorter one.
 */
public final class EngineSpeed {
  private static final Map<String, Double> LENGTHS = new LinkedHashMap<>();

  static {
    LENGTHS.put("qpme/pepsy-bcmp2", 3.2e9);
    LENGTHS.put("qpme/ispass03", 2e8);
    LENGTHS.put("qpme/SjAS04Model_6AS-L5", 2e7);
    LENGTHS.put("qpme/SPECjms2007Model", 300.0);
    LENGTHS.put("bench/lanes-6x10", 2e6);
    LENGTHS.put("bench/layered", 4e6);
  }

  private EngineSpeed() {}

  public static void main(String[] arguments) {
    int turns = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3;
    Table.header(
        "Model",
        "sequential, million events/s",
        "pipeline",
        "its partition allows",
        "pipeline, 8 threads",
        "time-parallel",
        "window",
        "tfp");
    LENGTHS.forEach((model, length) -> measure(model, length, turns));
  }

  private static void measure(String model, double length, int turns) {
    Path file = FixedModel.shared(model);
    Simulation simulation = Simulation.of(ModelFiles.open(file).net());
    RunOptions two = options(length);
    RunOptions pipeline = two.withEngine(Engine.PIPELINE);
    RunOptions sliced = two.withEngine(Engine.TIME_PARALLEL);
    boolean splits = simulation.obstacle(pipeline).isEmpty();
    List<RunOptions> rivals = new ArrayList<>(List.of(two.withEngine(Engine.SEQUENTIAL), sliced));
    if (splits) {
      rivals.addAll(List.of(pipeline, pipeline.withThreads(8)));
    }
    List<Timed> times = Timed.medians(simulation, rivals, turns);
    double plain = times.get(0).seconds();
    Table.row(
        file.getFileName(),
        times.get(0).eventsPerSecond() / 1e6,
        splits ? plain / times.get(2).seconds() : "no cut",
        splits ? simulation.partition(2).speedUpBound() : "",
        splits ? plain / times.get(3).seconds() : "",
        plain / times.get(1).seconds(),
        slow(simulation, options(length / 50).withEngine(Engine.WINDOW), times.get(0)),
        slow(simulation, options(length / 200).withEngine(Engine.TFP), times.get(0)));
  }

  private static RunOptions options(double length) {
    return Timed.options(length).withThreads(2);
  }

  private static Object slow(Simulation simulation, RunOptions options, Timed sequential) {
    return simulation.obstacle(options).isPresent()
        ? "declined"
        : Timed.medians(simulation, List.of(options), 3).get(0).eventsPerSecond()
            / sequential.eventsPerSecond();
  }
}
