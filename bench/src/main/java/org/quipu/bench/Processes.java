package org.quipu.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Times whole processes, and watches their resident memory where Linux's /proc shows it. */
final class Processes {
  /** Wall time, and the peak resident memory of the largest process, or NaN. */
  record Cost(double seconds, double megabytes) {}

  private static final int POLL_MILLIS = 25;

  private Processes() {}

  /** The launcher of this source tree, with the arguments and a heap of 256 MB. */
  static ProcessBuilder quipu(Object... arguments) {
    ProcessBuilder builder =
        command(List.of(Path.of(System.getProperty("quipu.root"), "quipu").toString()), arguments);
    builder.environment().merge("QUIPU_JAVA_OPTS", "-Xmx256m", (given, heap) -> heap + " " + given);
    return builder;
  }

  static ProcessBuilder command(List<String> start, Object... arguments) {
    return new ProcessBuilder(
        Stream.concat(start.stream(), Arrays.stream(arguments).map(String::valueOf)).toList());
  }

  /** Runs the commands at the same time in a folder, until all have ended well. */
  static Cost measure(Path folder, ProcessBuilder... commands)
      throws IOException, InterruptedException {
    Path log = folder.resolve("output.txt");
    List<Process> running = new ArrayList<>();
    long start = System.nanoTime();
    for (ProcessBuilder command : commands) {
      running.add(
          command
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start());
    }
    double peak = 0;
    for (Process process : running) {
      for (int polls = 0;
          !process.waitFor(polls < 200 ? 5 : POLL_MILLIS, TimeUnit.MILLISECONDS);
          polls++) {
        peak = Math.max(peak, peakMegabytes(process.pid()));
      }
      if (process.exitValue() != 0) {
        throw new IllegalStateException(
            commands[0].command() + " failed:\n" + Files.readString(log));
      }
    }
    return new Cost((System.nanoTime() - start) / 1e9, peak == 0 ? Double.NaN : peak);
  }

  /** A wrapper script may start the JVM as its child. */
  private static double peakMegabytes(long pid) {
    try {
      double peak = 0;
      for (String line : Files.readAllLines(Path.of("/proc/" + pid + "/status"))) {
        peak =
            line.startsWith("VmHWM:") ? Long.parseLong(line.replaceAll("\\D", "")) / 1024.0 : peak;
      }
      Path children = Path.of("/proc/" + pid + "/task/" + pid + "/children");
      for (String child :
          (Files.exists(children) ? Files.readString(children) : "").split(" ", -1)) {
        peak =
            child.isBlank() ? peak : Math.max(peak, peakMegabytes(Long.parseLong(child.strip())));
      }
      return peak;
    } catch (IOException ended) {
      return 0;
    }
  }

  static double median(List<Cost> costs, ToDoubleFunction<Cost> figure) {
    return Median.of(costs.stream().mapToDouble(figure).toArray());
  }

  /** The median time, with the least and the most. */
  static String seconds(List<Cost> costs) {
    var range = costs.stream().mapToDouble(Cost::seconds).summaryStatistics();
    return String.format(
        Locale.ROOT,
        "%.2f (%.2f to %.2f)",
        median(costs, Cost::seconds),
        range.getMin(),
        range.getMax());
  }

  static void deleteFolder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
