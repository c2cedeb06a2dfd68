package org.quipu.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quipu.execution.Run;
import org.quipu.io.results.ObservationFiles;
import org.quipu.net.Net;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;

/** Runs a net in the foreground, with progress, until it ends or is interrupted. */
final class Runner {
  private Runner() {}

  /** Hands the results, whole or partial, to {@code deliver} and returns the exit code. */
  static int run(
      Net net,
      RunOptions options,
      Path observations,
      boolean quiet,
      PrintWriter err,
      Consumer<Simulation> started,
      Consumer<Results> deliver) {
    Simulation simulation = Simulation.of(net);
    ObservationFiles sink = new ObservationFiles(observations);
    try (InterruptHandler interrupt = InterruptHandler.listen()) {
      Results results;
      boolean more = true;
      try (Run run = simulation.start(options.withObservations(sink));
          Progress progress = new Progress(err, !quiet)) {
        started.accept(simulation);
        while (more && !interrupt.isRequested()) {
          more = run.advance();
          if (progress.isDue()) {
            progress.show(run.progress(), run.waitingFor());
          }
        }
        results = run.results();
      }
      deliver.accept(results);
      if (!quiet) {
        err.println(execution(results.summary()));
      }
      if (sink.isUsed()) {
        err.println("Note: The single residence times of level 5 are in " + observations + ".");
      }
      return more ? InterruptHandler.EXIT_CODE : 0;
    }
  }

  private static String execution(RunSummary run) {
    RunSummary.Execution how = run.execution();
    String threads = how.threads() == 1 ? "1 thread" : how.threads() + " threads";
    return (run.events()
            + " events in "
            + Progress.duration(how.wallSeconds())
            + ", "
            + how.engine()
            + " on "
            + threads
            + ". "
            + how.reason())
        .strip();
  }

  /** The folder for the observations that belong to an output file, or else to the model. */
  static Path observationsFor(Path model, @Nullable Path output) {
    Path base = output == null ? Path.of(String.valueOf(model.getFileName())) : output;
    String name = String.valueOf(base.getFileName());
    int dot = name.lastIndexOf('.');
    return base.resolveSibling((dot > 0 ? name.substring(0, dot) : name) + "-observations");
  }
}
