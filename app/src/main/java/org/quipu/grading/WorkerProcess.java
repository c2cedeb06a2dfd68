package org.quipu.grading;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.quipu.io.text.Numerals;

/**
 * A {@link Worker} in a Java of its own, since only a process can be held to a limit on memory and
 * be stopped at any point. For one thread at a time.
 */
final class WorkerProcess implements AutoCloseable {
  private static final int STARTING_SECONDS = 60;
  private static final int WATCH_MILLIS = 200;

  /** A worker that gets no processor time is stopped after so many times its limit. */
  private static final int MOST_WAITING = 10;

  /** What Java exits with under {@code ExitOnOutOfMemoryError}. */
  private static final int OUT_OF_MEMORY = 3;

  /** The process has ended before its reply. */
  static final class Stopped extends Exception {
    private static final long serialVersionUID = 1;

    Stopped(String why) {
      super(why);
    }
  }

  private final Grader.Limits limits;
  private final Process process;
  private final BufferedReader replies;
  private final Writer requests;

  WorkerProcess(Path lesson, Grader.Limits limits) {
    this.limits = limits;
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // The launcher's tuning of the compiler and of the start serves the worker too.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(
            flag ->
                flag.matches(
                    "-Xlog.*|-XX:(CompileCommand|Tier|SharedArchiveFile|ObjectAlignment).*"))
        .forEach(command::add);
    command.addAll(
        List.of(
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:+ExitOnOutOfMemoryError",
            "-Xmx" + limits.megabytes() + "m"));
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            Worker.class.getName(),
            lesson.toString()));
    try {
      process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    replies = process.inputReader(StandardCharsets.UTF_8);
    requests = process.outputWriter(StandardCharsets.UTF_8);
  }

  void awaitStart() throws Stopped {
    reply(Object.class, STARTING_SECONDS);
  }

  Grade.Cover open(Worker.Request request) throws Stopped {
    try {
      requests.write(Worker.JSON.writeValueAsString(request) + "\n");
      requests.flush();
    } catch (IOException gone) {
      throw stopped(false);
    }
    return reply(Grade.Cover.class, limits.seconds());
  }

  Grade.Mark nextMark() throws Stopped {
    return reply(Grade.Mark.class, limits.seconds());
  }

  private <T> T reply(Class<T> type, double seconds) throws Stopped {
    // Whichever of the reply and the watch completes this first has won.
    CompletableFuture<Boolean> late = new CompletableFuture<>();
    watch(late, seconds, processorSeconds(), System.nanoTime());
    try {
      String line = replies.readLine();
      while (line != null && !line.startsWith("{")) {
        line = replies.readLine(); // Java itself may have something to say.
      }
      if (late.complete(false) && line != null) {
        return Worker.JSON.readValue(line, type);
      }
    } catch (IOException gone) {
      late.complete(false);
    }
    throw stopped(late.join());
  }

  /** The limit is on processor time, so that a busy computer costs no student a point. */
  private void watch(
      CompletableFuture<Boolean> late, double seconds, double usedBefore, long start) {
    CompletableFuture.delayedExecutor(WATCH_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(
            () -> {
              if (late.isDone()) {
                return;
              }
              double waited = (System.nanoTime() - start) / 1e9;
              double used = Math.min(waited, processorSeconds() - usedBefore);
              if (Math.max(used, waited / MOST_WAITING) < seconds) {
                watch(late, seconds, usedBefore, start);
              } else if (late.complete(true)) {
                process.toHandle().destroyForcibly();
              }
            });
  }

  private double processorSeconds() {
    return process.info().totalCpuDuration().map(used -> used.toMillis() / 1e3).orElse(0.0);
  }

  private Stopped stopped(boolean late) {
    int code =
        process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join().isAlive()
            ? -1
            : process.exitValue();
    close();
    return new Stopped(
        late
            ? "It took more than the limit of " + Numerals.spell(limits.seconds()) + " s."
            : code == OUT_OF_MEMORY
                ? "It took more than the limit of " + limits.megabytes() + " MB."
                : "It ended the process that was grading it, with the code " + code + ".");
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
