package org.quipu.execution.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Assignment;
import org.quipu.decomposition.Partition;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.Rounds;
import org.quipu.execution.Tracer;
import org.quipu.execution.barrier.AdaptiveWindow;
import org.quipu.execution.barrier.WorkerThreads;
import org.quipu.kernel.channel.Region;
import org.quipu.kernel.channel.RegionLayout;
import org.quipu.threads.Synchronization;

/**
 * Stepwise time propagation (Walter, Spinner and Kounev 2015). Model time is cut into windows. In
 * each round the first processes run a new window, and every other one the window that its
 * predecessors ran in the round before, so none ever waits for a token from its past.
 */
final class PipelineRounds implements Rounds, IntConsumer {
  private static final int TRACED_ROUNDS_AVERAGED = 4;
  private static final double TRACED_GROWTH = 1.25;

  private final Stage[] processes;
  private final WorkerThreads workers;

  // Only the caller writes these, between rounds.
  private final long[] windowsDone;
  private final double[] windowEnds;
  private final AdaptiveWindow windows;
  private double latestEnd;
  private final Assignment assignment;
  private @Nullable Tracer tracer;
  private List<Partition.Link> tracedLinks = List.of();
  private double tracedRate;

  /** A logical process. Its thread writes it during a round, and the caller between rounds. */
  private static final class Stage {
    final List<Region> regions = new ArrayList<>();
    int depth;
    boolean hasWindow;
    long window;
    double end;
    double clock;
    double handledPerTime;
    long handled;
    long sent;
    long workNanos;
  }

  /**
   * Takes over regions that have run every event before {@code clock}.
   *
   * @param firstWidth a guess at a window that is not too long
   */
  public PipelineRounds(
      List<Region> regions,
      RegionLayout layout,
      Assignment assignment,
      double clock,
      double firstWidth,
      Synchronization how) {
    this.assignment = assignment;
    processes = new Stage[layout.depthOfProcess().length];
    int deepest = 0;
    for (int index = 0; index < processes.length; index++) {
      processes[index] = new Stage();
      processes[index].depth = layout.depthOfProcess()[index];
      processes[index].clock = clock;
      deepest = Math.max(deepest, processes[index].depth);
    }
    for (int region = 0; region < regions.size(); region++) {
      processes[layout.processOfRegion()[region]].regions.add(regions.get(region));
    }
    windowsDone = new long[deepest + 1];
    windowEnds = new double[deepest + 1];
    latestEnd = clock;
    windows = new AdaptiveWindow(firstWidth);
    workers = WorkerThreads.withinCores(processes.length, how, this);
  }

  @Override
  public long round(double target, long wanted) {
    long issued = windowsDone[0];
    double start = latestEnd;
    if (latestEnd < target) {
      latestEnd = windows.end(latestEnd, target);
      windowEnds[(int) (issued++ % windowEnds.length)] = latestEnd;
    }
    for (Stage process : processes) {
      process.window = windowsDone[process.depth];
      process.hasWindow =
          process.window < (process.depth == 0 ? issued : windowsDone[process.depth - 1]);
      process.end = windowEnds[(int) (process.window % windowEnds.length)];
    }
    double[] before = tracer == null ? null : clocks();
    workers.round();
    long handled = 0;
    double rate = 0;
    for (Stage process : processes) {
      windowsDone[process.depth] = process.window + (process.hasWindow ? 1 : 0);
      handled += process.handled;
      rate += process.handledPerTime;
    }
    if (tracer != null && before != null) {
      tracer.barrier(
          IntStream.range(0, before.length)
              .mapToObj(each -> progress(each, before, target))
              .toList(),
          null);
      // The few events of one traced round say little about the rate.
      tracedRate =
          tracedRate == 0 ? rate : tracedRate + (rate - tracedRate) / TRACED_ROUNDS_AVERAGED;
      rate = Math.max(tracedRate, (double) wanted / (TRACED_GROWTH * windows.width()));
    }
    windows.adapt(latestEnd - start, handled, rate, wanted);
    return handled;
  }

  @Override
  public void trace(@Nullable Tracer next) {
    tracer = next;
    tracedLinks = next == null ? List.of() : assignment.describe("").links();
  }

  private double[] clocks() {
    return Arrays.stream(processes).mapToDouble(process -> process.clock).toArray();
  }

  /** Its horizon was the clock of the feeder that was furthest behind. */
  private RoundTrace.Progress progress(int index, double[] before, double target) {
    Stage process = processes[index];
    int awaited =
        tracedLinks.stream()
            .filter(link -> link.to() == index)
            .map(Partition.Link::from)
            .max(Comparator.comparingInt(feeder -> processes[feeder].depth))
            .orElse(CompiledNet.NONE);
    boolean fed = awaited != CompiledNet.NONE;
    RoundTrace.Limit limit = fed ? RoundTrace.Limit.CLOCK : RoundTrace.Limit.ROUND;
    return new RoundTrace.Progress(
        before[index],
        process.clock,
        fed ? before[awaited] : Double.POSITIVE_INFINITY,
        awaited,
        process.clock >= target ? RoundTrace.Limit.CHECKPOINT : limit,
        process.regions.stream()
            .mapToDouble(region -> region.agenda().nextTime())
            .min()
            .orElse(Double.POSITIVE_INFINITY));
  }

  /** One process's part of a round. */
  @Override
  public void accept(int index) {
    Stage process = processes[index];
    long start = System.nanoTime();
    long handled = 0;
    long sent = 0;
    if (process.hasWindow) {
      for (Region region : process.regions) {
        handled += region.runWindow(process.window, process.end);
        sent += region.sent();
      }
      process.handledPerTime = windows.rate(handled, process.end - process.clock);
      process.clock = process.end;
    }
    process.handled = handled;
    process.sent = sent;
    process.workNanos = System.nanoTime() - start;
  }

  @Override
  public boolean isConsistent() {
    return windowsDone[windowsDone.length - 1] == windowsDone[0];
  }

  @Override
  public double clock() {
    return clockAtDepth(windowsDone.length - 1);
  }

  private double clockAtDepth(int depth) {
    for (Stage process : processes) {
      if (process.depth == depth) {
        return process.clock;
      }
    }
    return latestEnd;
  }

  @Override
  public Activity activity(int index) {
    Stage process = processes[index];
    return new Activity(
        process.clock, clockAtDepth(process.depth - 1), process.workNanos, process.sent);
  }

  @Override
  public void close() {
    workers.close();
  }
}
