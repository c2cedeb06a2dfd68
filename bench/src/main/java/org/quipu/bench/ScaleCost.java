package org.quipu.bench;

import static org.quipu.net.Distribution.exponential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.quipu.execution.Run;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;
import org.quipu.speed.SyntheticNets;
import org.quipu.speed.Timed;

/**
 * How costs grow with the size of a net: {@code ScaleCost [tokens|lanes|shared|ring|tangle]...}.
 * Without an argument, it measures all five.
 */
public final class ScaleCost {
  private static final int[] SIZES = {100, 1_000, 10_000, 100_000};
  private static final double EVENTS = 2e7;

  /** Lanes of ten queues take some tens of time units to fill, which is a tenth of this at most. */
  private static final double LEAST_LENGTH = 2_000;

  private ScaleCost() {}

  public static void main(String[] arguments) throws IOException {
    List<String> parts = List.of(arguments);
    if (parts.isEmpty() || parts.contains("tokens")) {
      tokens();
    }
    if (parts.isEmpty() || parts.contains("lanes")) {
      loading();
      places("lanes of 10, FCFS", size -> lanes(size, Strategy.FCFS), ScaleCost::length);
    }
    if (parts.isEmpty() || parts.contains("shared")) {
      places("lanes of 10, PS", size -> lanes(size, Strategy.PS), ScaleCost::length);
    }
    if (parts.isEmpty() || parts.contains("ring")) {
      places("closed ring", size -> SyntheticNets.ring(size, Strategy.FCFS, 1), ScaleCost::length);
    }
    if (parts.isEmpty() || parts.contains("tangle")) {
      places("closed tangle", ScaleCost::tangle, size -> 2 * EVENTS / size);
    }
  }

  /** The worst case: each queue sends to the next or to one anywhere, so no piece can run alone. */
  private static Net tangle(int queues) {
    NetBuilder net = new NetBuilder();
    List<Integer> far = new ArrayList<>();
    for (int queue = 0; queue < queues; queue++) {
      net.queueingPlace("q" + queue, Strategy.FCFS, 1).service(exponential(1)).tokens(1);
      far.add(queue);
    }
    Collections.shuffle(far, new Random(1));
    for (int queue = 0; queue < queues; queue++) {
      net.transition("t" + queue).mode("next").from("q" + queue).to("q" + (queue + 1) % queues);
      net.mode("far").from("q" + queue).to("q" + far.get(queue));
    }
    return net.build();
  }

  private static Net lanes(int places, Strategy strategy) {
    return SyntheticNets.lanes(places / 10, 10, strategy);
  }

  private static double length(int places) {
    return Math.max(EVENTS / places, LEAST_LENGTH);
  }

  private static void loading() throws IOException {
    Path file = Files.createTempFile("quipu-scale", ".qpe");
    // Unprinted, so that the first row does not pay for the JIT compiler.
    load(3_000, file);
    Table.header("Places", "Loading, µs a place", "Partitioning, µs a place");
    for (int places : SIZES) {
      double[] nanos = load(places, file);
      Table.row(places, nanos[0] / 1e3 / places, nanos[1] / 1e3 / places);
    }
    Files.delete(file);
  }

  private static double[] load(int places, Path file) {
    ModelFiles.save(lanes(places, Strategy.FCFS), null, file);
    long start = System.nanoTime();
    Simulation simulation = Simulation.of(ModelFiles.open(file).net());
    long loaded = System.nanoTime();
    simulation.partition(8);
    return new double[] {(double) (loaded - start), (double) (System.nanoTime() - loaded)};
  }

  private static void places(String shape, IntFunction<Net> nets, IntToDoubleFunction lengths) {
    nanosPerEvent(nets.apply(SIZES[0]), lengths.applyAsDouble(SIZES[0]));
    Table.header("Net", "Places", "ns per event");
    for (int places : SIZES) {
      Table.row(shape, places, nanosPerEvent(nets.apply(places), lengths.applyAsDouble(places)));
    }
  }

  private static void tokens() {
    Table.header("Tokens in one queue", "PS, ns per event", "IS, ns per event");
    for (int tokens : SIZES) {
      Table.row(
          tokens,
          nanosPerEvent(SyntheticNets.ring(1, Strategy.PS, tokens), EVENTS / 4),
          nanosPerEvent(SyntheticNets.ring(1, Strategy.IS, tokens), EVENTS / 4 / tokens));
    }
  }

  /**
   * Between the first and the last tenth of a run, which leaves out building it and its report. It
   * takes no snapshot, after which a run would work out its estimates at every checkpoint.
   */
  private static double nanosPerEvent(Net net, double length) {
    RunOptions options = Timed.options(length).withWarmUp(WarmUp.of(length / 10)).withThreads(1);
    try (Run run = Simulation.of(net).start(options)) {
      advanceTo(run, 0.1);
      long before = run.results().summary().events();
      long start = System.nanoTime();
      advanceTo(run, 0.9);
      double nanos = (double) (System.nanoTime() - start);
      return nanos / (double) (run.results().summary().events() - before);
    }
  }

  private static void advanceTo(Run run, double progress) {
    while (run.progress() < progress) {
      run.advance();
    }
  }
}
