package org.quipu.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import org.quipu.drawing.AutoLayout;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.Speed;

/**
 * What watching a run costs: the engine's time with and without snapshots, the window's frames a
 * second at 1280 by 720 under software rendering, and how soon Stop brings results. Takes a model,
 * by default SPECjms2007.
 */
public final class LiveSpeed {
  private static final int REPEATS = 21;
  private static final double SECONDS = 5;
  private static final long FRAME_NANOS = 16_000_000;

  private LiveSpeed() {}

  public static void main(String[] arguments) throws IOException {
    Path file =
        arguments.length > 0 ? Path.of(arguments[0]) : FixedModel.shared("qpme/SPECjms2007Model");
    Net net = AutoLayout.completed(ModelFiles.open(file).net());
    RunConfiguration first =
        net.configurations().get(0).withStoppingRule(RunConfiguration.StoppingRule.FIXED_LENGTH);
    // Many short pairs, since a machine's speed drifts within seconds.
    double length = Objects.requireNonNull(first.length()).literal().orElseThrow() / 6;
    snapshots(net.withConfigurations(List.of(first.withLength(Quantity.of(length)))));
    Net endless = net.withConfigurations(List.of(first.withLength(Quantity.of(1e15))));
    try (DrivenWindow window = new DrivenWindow(1280, 720, true)) {
      DrivenWindow.fx(() -> window.workbench.open(new Document("model", endless)));
      frames(window, Speed.WATCH, Engine.AUTO);
      frames(window, Speed.RUN, Engine.SEQUENTIAL);
      if (Simulation.of(net).partition(2).parts().size() > 1) {
        frames(window, Speed.RUN, Engine.PIPELINE);
      }
    }
  }

  /** The two ways take turns on one thread, after a turn each for the compiler. */
  private static void snapshots(Net net) {
    double[] bare = new double[REPEATS + 1];
    double[] watched = new double[REPEATS + 1];
    for (int i = 0; i <= REPEATS; i++) {
      long start = ThreadTime.nanos("main");
      Simulation.of(net).run(RunOptions.DEFAULT.withSeed(i).withEngine(Engine.SEQUENTIAL));
      bare[i] = (ThreadTime.nanos("main") - start) / 1e9;
      watched[i] = runWithSnapshots(net, i) / 1e9;
    }
    double[] ratios =
        IntStream.rangeClosed(0, REPEATS).mapToDouble(i -> watched[i] / bare[i]).toArray();
    Table.line(
        "Processor time of the engine, median of %d runs: %.2f s bare, %.2f s with snapshots (median pair %+.1f%%)",
        REPEATS, median(bare), median(watched), 100 * (median(ratios) - 1));
  }

  private static double median(double[] times) {
    return Median.of(Arrays.copyOfRange(times, 1, times.length));
  }

  private static long runWithSnapshots(Net net, int seed) {
    try (RunModel model =
        new RunModel(
            new SimpleObjectProperty<>(net),
            (message, id) -> {
              throw new IllegalStateException(message);
            })) {
      model.settings().seed.set(String.valueOf(seed));
      model.settings().engine.set(Engine.SEQUENTIAL);
      model.run();
      while (model.results().isEmpty()) {
        LockSupport.parkNanos(FRAME_NANOS);
        model.poll();
      }
      return ThreadTime.nanos("quipu-run");
    }
  }

  private static void frames(DrivenWindow window, Speed speed, Engine engine) {
    RunModel model = window.runModel();
    DrivenWindow.fx(
        () -> {
          model.settings().engine.set(engine);
          model.speed().set(speed);
        });
    window.command("Run");
    Frames.timed(SECONDS, frame -> {}); // For the compiler.
    String rate = Frames.timed(SECONDS, frame -> {});
    long stopped = System.nanoTime();
    window.command("Stop");
    DrivenWindow.eachFrame(frame -> frame < 1);
    double shown = (System.nanoTime() - stopped) / 1e6;
    DrivenWindow.eachFrame(frame -> model.results().isEmpty());
    double answer = (System.nanoTime() - stopped) / 1e6;
    Table.line(
        "%s, engine %s, with charts: %s; Stop shown after %.0f ms, results after %.0f ms",
        speed.title(), engine.label(), rate, shown, answer);
  }
}
