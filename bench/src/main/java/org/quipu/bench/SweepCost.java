package org.quipu.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.quipu.bench.Processes.Cost;
import org.quipu.io.ResultFiles;
import org.quipu.io.text.Numerals;

/**
 * Short runs of ispass03 as one sweep against SimQPN in a loop, and the heap that 1,000 and 10,000
 * points need. The arguments are the command that takes SimQPN's arguments.
 */
public final class SweepCost {
  private static final double LENGTH = 100_000;
  private static final int PEER_RUNS = 20;
  private static final int TURNS = 3;

  private SweepCost() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 0) {
      System.err.println("Usage: bench/run SweepCost PEER");
      System.exit(2);
    }
    Path folder = Files.createTempDirectory("quipu-sweep");
    FixedModel model = FixedModel.of("qpme/ispass03", LENGTH, folder);
    Processes.measure(folder, Processes.quipu("--version"));
    List<Cost> peer = new ArrayList<>();
    for (int seed = 1; seed <= PEER_RUNS; seed++) {
      peer.add(
          Processes.measure(
              folder, model.inPeer(List.of(args), seed, folder.resolve("peer.simqpn"))));
    }
    // The peer exits with 0 after an error, and then writes no results.
    ResultFiles.read(folder.resolve("peer.simqpn"));
    System.out.println(
        "SimQPN, length " + Numerals.spell(LENGTH) + ", seconds a run: " + Processes.seconds(peer));
    for (int threads = 1; threads <= 2; threads++) {
      List<Cost> sweeps = new ArrayList<>();
      for (int turn = 0; turn < TURNS; turn++) {
        sweeps.add(Processes.measure(folder, sweep(model, 1000, threads)));
      }
      Table.line(
          "1,000 points on %d thread(s), seconds: %s; a point takes 1/%.0f of SimQPN's time",
          threads,
          Processes.seconds(sweeps),
          1000 * Processes.median(peer, Cost::seconds) / Processes.median(sweeps, Cost::seconds));
    }
    for (int points : new int[] {1000, 10_000}) {
      printHeap(model, points, folder);
    }
    Processes.deleteFolder(folder);
  }

  private static ProcessBuilder sweep(FixedModel model, int points, int threads) {
    String values =
        "Client:x1:lambda=0.004.." + BigDecimal.valueOf(40_000 + points - 1, 7) + "/0.0000001";
    return Processes.quipu(
        "sweep",
        model.file(),
        "--vary=" + values,
        "--seed=1",
        "--threads=" + threads,
        "--restart",
        "-o",
        "sweep.csv");
  }

  /** In a heap this small, every collection is a full one, so what it leaves is what is alive. */
  private static void printHeap(FixedModel model, int points, Path folder)
      throws IOException, InterruptedException {
    ProcessBuilder sweep = sweep(model, points, 2);
    sweep
        .environment()
        .put(
            "QUIPU_JAVA_OPTS",
            "-Xms24m -Xmx24m -Xmn22m -XX:MaxTenuringThreshold=0 -Xlog:gc:file=gc.log::filecount=0");
    Cost cost = Processes.measure(folder, sweep);
    var alive =
        Pattern.compile("Pause Full.*->(\\d+)M")
            .matcher(Files.readString(folder.resolve("gc.log")))
            .results()
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .summaryStatistics();
    Table.line(
        "%,d points in a heap of 24 MB: at most %d MB alive in %d full collections, %.0f MB resident, %.1f s",
        points, alive.getMax(), alive.getCount(), cost.megabytes(), cost.seconds());
  }
}
