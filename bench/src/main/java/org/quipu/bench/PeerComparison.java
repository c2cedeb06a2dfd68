package org.quipu.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.quipu.bench.Processes.Cost;
import org.quipu.io.ResultFiles;
import org.quipu.io.text.Numerals;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Quipu on one thread against SimQPN: whole processes, taking turns, on the same files. */
@CommandLine.Command(name = "bench/run PeerComparison")
public final class PeerComparison implements Callable<Integer> {
  private record Case(String model, double length, boolean splits) {}

  /** Each file's own length, but for SjAS04 and ispass03, whose own only cap a precision rule. */
  private static final List<Case> CASES =
      List.of(
          new Case("qpme/pepsy-bcmp2", 3.2e9, false),
          new Case("qpme/SjAS04Model_6AS-L5", 50e6, false),
          new Case("qpme/SPECjms2007Model", 1320, true),
          new Case("bench/lanes-2x2", 20e6, false),
          new Case("bench/lanes-6x10", 1e6, true),
          new Case("bench/layered", 8e6, true),
          new Case("bench/sensors", 600_000, false),
          new Case("bench/services", 60_000, false),
          new Case("qpme/ispass03", 5.5e8, false));

  private static final Case TINY = new Case("qpme/ispass03", 10_000, false);
  private static final int TINY_RUNS = 11;

  @Parameters(
      arity = "1..*",
      paramLabel = "PEER",
      description = "The command that takes SimQPN's arguments.")
  List<String> peer = new ArrayList<>();

  @Option(names = "--runs", description = "Turns for each model. Default: ${DEFAULT-VALUE}.")
  int runs = 3;

  @Option(names = "--scale", description = "Multiplies every length.")
  double scale = 1;

  @Option(names = "--only", description = "Only the models whose name contains this.")
  String only = "";

  @Option(names = "--parallel", description = "Also two threads, against two processes at once.")
  boolean parallel;

  private final List<String> parallelRows = new ArrayList<>();

  public static void main(String[] args) {
    System.exit(new CommandLine(new PeerComparison()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("quipu-peer");
    Processes.measure(folder, Processes.quipu("--version"));
    Table.header(
        "Model", "Length", "SimQPN, s", "Quipu, s", "Ratio", "SimQPN, MB", "Quipu, MB", "Share");
    List<Double> ratios = new ArrayList<>();
    for (Case each : CASES) {
      if (each.model.contains(only)) {
        ratios.add(compare(each, each.length * scale, runs, folder));
      }
    }
    if (TINY.model.contains(only)) {
      compare(TINY, TINY.length, TINY_RUNS, folder);
    }
    Table.line(
        "%nMedians, with the least and the most. Geometric mean of %d ratios, without the tiny run: %.2f",
        ratios.size(),
        Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN)));
    if (!parallelRows.isEmpty()) {
      Table.header("Model", "Two threads, s", "Speed-up", "Ceiling", "Share");
      parallelRows.forEach(System.out::println);
    }
    Processes.deleteFolder(folder);
    return 0;
  }

  private double compare(Case each, double length, int turns, Path folder)
      throws IOException, InterruptedException {
    FixedModel model = FixedModel.of(each.model, length, folder);
    Path theirFile = folder.resolve("theirs.simqpn");
    Path ourFile = folder.resolve("ours.simqpn");
    List<Cost> theirs = new ArrayList<>();
    List<Cost> ours = new ArrayList<>();
    List<Cost> twoThreads = new ArrayList<>();
    List<Cost> twoProcesses = new ArrayList<>();
    for (int seed = 1; seed <= turns; seed++) {
      Files.deleteIfExists(theirFile);
      theirs.add(Processes.measure(folder, model.inPeer(peer, seed, theirFile)));
      ours.add(Processes.measure(folder, model.inQuipu(1, seed, ourFile)));
      checkSameWork(each, theirFile, ourFile);
      if (parallel && each.splits) {
        twoThreads.add(Processes.measure(folder, model.inQuipu(2, seed, ourFile)));
        twoProcesses.add(
            Processes.measure(
                folder, model.inQuipu(1, seed, ourFile), model.inQuipu(1, seed, ourFile)));
      }
    }
    String name = each.model.substring(each.model.indexOf('/') + 1);
    double time = Processes.median(ours, Cost::seconds);
    double ratio = Processes.median(theirs, Cost::seconds) / time;
    double theirMemory = Processes.median(theirs, Cost::megabytes);
    double ourMemory = Processes.median(ours, Cost::megabytes);
    Table.line(
        "| %s | %s | %s | %s | %.2f | %.0f | %.0f | %.2f |",
        name,
        Numerals.spell(length),
        Processes.seconds(theirs),
        Processes.seconds(ours),
        ratio,
        theirMemory,
        ourMemory,
        ourMemory / theirMemory);
    if (!twoThreads.isEmpty()) {
      double speedUp = time / Processes.median(twoThreads, Cost::seconds);
      double ceiling = 2 * time / Processes.median(twoProcesses, Cost::seconds);
      parallelRows.add(
          String.format(
              Locale.ROOT,
              "| %s | %s | %.2f | %.2f | %.2f |",
              name,
              Processes.seconds(twoThreads),
              speedUp,
              ceiling,
              speedUp / ceiling));
    }
    return ratio;
  }

  /** SimQPN exits with 0 after an error, and a time means nothing unless both did the same. */
  private static void checkSameWork(Case each, Path theirFile, Path ourFile) {
    double theirs = throughput(ResultFiles.read(theirFile));
    double ours = throughput(ResultFiles.read(ourFile));
    if (!(Math.abs(ours / theirs - 1) < (each.equals(TINY) ? 0.6 : 0.1))) {
      throw new IllegalStateException(
          each.model + ": the throughputs differ, " + theirs + " against " + ours);
    }
  }

  private static double throughput(Results results) {
    return results.locations().stream()
        .filter(location -> location.kind() == LocationKind.PLACE_QUEUE)
        .flatMap(location -> location.colors().stream())
        .mapToDouble(color -> color.get(Metric.DEPARTURE_THROUGHPUT).value())
        .sum();
  }
}
