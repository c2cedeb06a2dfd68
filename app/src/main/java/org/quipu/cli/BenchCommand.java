package org.quipu.cli;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.Strategy;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.speed.SyntheticNets;
import org.quipu.speed.Timed;
import org.quipu.threads.BarrierAlgorithm;
import org.quipu.threads.WaitStrategy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description =
        "Measure this machine: events per second, speed-up by threads, barriers and memory.",
    footer = {"%nExamples:", "  quipu bench", "  quipu bench --threads 16 --events 100e6"})
final class BenchCommand extends Subcommand {
  private static final int TURNS = 3;

  /** Nets of single servers run so fast that they would end before the JIT compiles them. */
  private static final double LONGER_IN_LANES = 5;

  /** Parking at every barrier is hundreds of times slower than the other runs. */
  private static final double SHORTER_AT_BARRIERS = 1000;

  /** A net, with the engine that can use several threads on it, and its length in all. */
  private record Case(String name, Net net, Engine engine, double length, int replications) {}

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to try. Default: one per core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--events",
      paramLabel = "N",
      description =
          "About how many events each run has; the two fastest nets get five times as many. Default: 10e6.")
  double events = 10e6;

  @Override
  public Integer call() {
    if (threads < 1 || threads > 1024) {
      throw usage("--threads is " + threads + ", but must be from 1 to 1024.");
    }
    if (!(events >= 1e3 && events <= 1e12)) {
      throw usage("--events is " + events + ", but must be from 1e3 to 1e12.");
    }
    out()
        .printf(
            Locale.ROOT,
            "%-22s %-14s %7s %14s %8s%n",
            "Net",
            "Engine",
            "Threads",
            "Events/s",
            "Speed-up");
    List.of(
            new Case(
                "M/M/1, replicated",
                SyntheticNets.singleQueue(Distribution.exponential(1.25)),
                Engine.AUTO,
                LONGER_IN_LANES * events / 2,
                2 * threads),
            new Case(
                "8 lanes of 8 queues",
                SyntheticNets.lanes(8, 8),
                Engine.PIPELINE,
                LONGER_IN_LANES * events / 65,
                1),
            new Case(
                "8 tiers of shared CPUs", SyntheticNets.tiers(8), Engine.PIPELINE, events / 9, 1),
            new Case(
                "closed ring of 4",
                SyntheticNets.ring(4, Strategy.FCFS, 2),
                Engine.TIME_PARALLEL,
                events / 2.9,
                1))
        .forEach(this::measure);
    if (threads > 1) {
      compareBarriers();
    }
    out()
        .printf(
            Locale.ROOT,
            "%nEach figure is the median of %d runs, on %d cores. The heap never held more than %.0f MB.%n",
            TURNS,
            Runtime.getRuntime().availableProcessors(),
            peakHeapBytes() / 1e6);
    return 0;
  }

  private void measure(Case each) {
    double length = each.length() / each.replications();
    RunOptions options = Timed.options(length).withReplications(each.replications());
    List<RunOptions> rivals =
        new ArrayList<>(List.of(options.withEngine(Engine.SEQUENTIAL).withThreads(1)));
    for (int count = 2; count < 2 * threads; count *= 2) {
      rivals.add(
          options
              .withEngine(each.engine())
              .withThreads(Math.min(count, threads))
              .withSlices(Math.max(8, threads)));
    }
    List<Timed> medians = Timed.medians(Simulation.of(each.net()), rivals, TURNS);
    for (int i = 0; i < medians.size(); i++) {
      out()
          .printf(
              Locale.ROOT,
              "%-22s %-14s %7d %,14.0f %8.2f%n",
              i == 0 ? each.name() : "",
              rivals.get(i).engine().label(),
              medians.get(i).threads(),
              medians.get(i).eventsPerSecond(),
              medians.get(0).seconds() / medians.get(i).seconds());
    }
    out().flush();
  }

  /** The window engine meets every few events, so its speed is mostly that of the barrier. */
  private void compareBarriers() {
    Simulation ring = Simulation.of(SyntheticNets.ring(4 * threads, Strategy.FCFS, 2));
    RunOptions options =
        Timed.options(events / SHORTER_AT_BARRIERS / threads)
            .withEngine(Engine.WINDOW)
            .withThreads(threads);
    List<RunOptions> rivals = new ArrayList<>();
    for (BarrierAlgorithm barrier : BarrierAlgorithm.values()) {
      for (WaitStrategy strategy : WaitStrategy.values()) {
        rivals.add(options.withBarrier(barrier).withWaitStrategy(strategy));
      }
    }
    Iterator<Timed> medians = Timed.medians(ring, rivals, TURNS).iterator();
    out()
        .printf(
            Locale.ROOT,
            "%nEvents/s of a closed ring in the window engine, on %d threads:%n%-22s",
            threads,
            "Barrier");
    for (WaitStrategy strategy : WaitStrategy.values()) {
      out().printf(Locale.ROOT, " %14s", strategy.name().toLowerCase(Locale.ROOT));
    }
    for (BarrierAlgorithm barrier : BarrierAlgorithm.values()) {
      out().printf(Locale.ROOT, "%n%-22s", barrier.name().toLowerCase(Locale.ROOT));
      for (int column = 0; column < WaitStrategy.values().length; column++) {
        out().printf(Locale.ROOT, " %,14.0f", medians.next().eventsPerSecond());
      }
    }
    out().println();
  }

  private static double peakHeapBytes() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToDouble(pool -> (double) pool.getPeakUsage().getUsed())
        .sum();
  }
}
