package org.quipu.ui.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.quipu.io.AtomicFile;
import org.quipu.io.FileException;
import org.quipu.query.SweepCurves;
import org.quipu.sweep.InOrder;
import org.quipu.sweep.Sweep;
import org.quipu.sweep.SweepFile;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.background.TaskExecutor;

/**
 * A sweep that the window runs in the background, into a temporary file. It can be stopped and go
 * on. Its methods are for the JavaFX thread, which takes finished points with {@link #collect}.
 */
final class BackgroundSweep implements AutoCloseable {
  final Sweep sweep;
  final SweepCurves curves;
  private final Path file;
  private final ConcurrentLinkedQueue<Sweep.Point> finished = new ConcurrentLinkedQueue<>();
  private final SweepFile.Appender appender;
  private final TaskExecutor executor = new TaskExecutor("quipu-sweep");
  private @Nullable BackgroundTask<?> task;
  private int failures;
  private String fault = "";

  BackgroundSweep(Sweep sweep) {
    this.sweep = sweep;
    this.curves = new SweepCurves(sweep.cases());
    try {
      file = Files.createTempFile("quipu-sweep", ".csv");
    } catch (IOException failure) {
      throw FileException.of(Path.of(System.getProperty("java.io.tmpdir")), "written", failure);
    }
    appender = SweepFile.inspect(file, true).continueWith(sweep);
  }

  /** Starts with the first point that has not finished. */
  void start() {
    collect();
    int first = curves.size();
    fault = "";
    task =
        BackgroundTask.running(own -> compute(first, own))
            .onFailure(CancellationException.class, stopped -> {})
            .onFailure(
                RuntimeException.class,
                failure ->
                    fault = Objects.requireNonNullElse(failure.getMessage(), failure.toString()))
            .start(executor);
  }

  private void compute(int first, BackgroundTask<?> own) {
    InOrder.compute(
        first,
        sweep.size(),
        sweep.workers(),
        sweep::point,
        point -> {
          // An interrupt in the middle of a write would close the file for good.
          synchronized (appender) {
            if (own.isCancelled()) {
              throw new CancellationException();
            }
            appender.append(sweep.written(point).rows());
            finished.add(point);
          }
        });
  }

  /** Moves finished points into the curves, and says whether there were any. */
  boolean collect() {
    int before = curves.size();
    for (Sweep.Point point = finished.poll(); point != null; point = finished.poll()) {
      curves.add(point);
      failures += point.results() == null ? 1 : 0;
    }
    return curves.size() > before;
  }

  boolean isRunning() {
    return task != null && task.isRunning();
  }

  boolean isComplete() {
    return curves.size() == sweep.size();
  }

  String status() {
    String points =
        curves.size() + " of " + sweep.size() + " points, seed " + sweep.options().seed();
    return points
        + (failures > 0 ? ". " + failures + " failed; the table says why." : ".")
        + (fault.isEmpty() ? "" : " Stopped: " + fault);
  }

  void stop() {
    if (task != null) {
      synchronized (appender) {
        task.interrupt();
      }
    }
  }

  /** Writes what {@code quipu sweep} would have, so far. */
  void export(Path target) {
    AtomicFile.writeBytes(target, out -> Files.copy(file, out));
  }

  @Override
  public void close() {
    stop();
    executor.close();
    appender.close();
    if (!file.toFile().delete()) {
      file.toFile().deleteOnExit();
    }
  }
}
