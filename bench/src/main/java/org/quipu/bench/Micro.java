package org.quipu.bench;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.Law;
import org.quipu.compile.NetCompiler;
import org.quipu.decomposition.Cells;
import org.quipu.events.Agenda;
import org.quipu.events.EventSource;
import org.quipu.events.Ticks;
import org.quipu.execution.barrier.WorkerThreads;
import org.quipu.kernel.channel.Region;
import org.quipu.kernel.channel.RegionLayout;
import org.quipu.kernel.state.NetState;
import org.quipu.kernel.timestamp.Instrumentation;
import org.quipu.net.Distribution;
import org.quipu.queueing.Draws;
import org.quipu.sampling.Samplers;
import org.quipu.speed.SyntheticNets;
import org.quipu.threads.BarrierAlgorithm;
import org.quipu.threads.Synchronization;
import org.quipu.threads.WaitStrategy;

/** JMH benchmarks of the agenda, samplers, barriers and mailboxes. The arguments are JMH's. */
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@SuppressWarnings("NullAway") // JMH sets the parameters, and calls each set-up first.
public class Micro {
  public static void main(String[] arguments) throws IOException {
    Main.main(arguments);
  }

  private static Draws draws(Distribution distribution, long seed) {
    Law law = Law.of(distribution, new org.quipu.net.Scope(List.of()));
    return new Draws(Samplers.of(law, new XoRoShiRo128PlusPlus(seed, 1)), true, Ticks.NONE);
  }

  /** The hold model: each event schedules its own successor. */
  @State(Scope.Thread)
  public static class Hold {
    @Param({"8", "1000", "100000"})
    public int sources;

    Agenda agenda;

    private static final class Holder extends EventSource {
      private final Draws delays;

      Holder(int rank, Draws delays) {
        super(rank);
        this.delays = delays;
      }

      @Override
      protected void fire(double now) {
        schedule(now + delays.next());
      }
    }

    @Setup
    public void fill() {
      Draws delays = draws(Distribution.exponential(1), 1);
      List<Holder> holders =
          IntStream.range(0, sources).mapToObj(rank -> new Holder(rank, delays)).toList();
      Cells cells = new Cells(NetCompiler.compile(SyntheticNets.lanes(1, 1)));
      agenda =
          new Agenda(
              holders,
              NetState.passive(cells, 1, 0, Instrumentation.least(new NetStructure(cells.net())))
                  .passiveNet()
                  .watchdog());
      holders.forEach(holder -> holder.fire(0));
    }
  }

  @Benchmark
  public void agenda(Hold hold) {
    hold.agenda.runOne();
  }

  /** One stream of times. */
  @State(Scope.Thread)
  public static class Times {
    @Param({"exponential", "normal", "gamma"})
    public String family;

    Draws draws;

    @Setup
    public void open() {
      draws =
          draws(
              switch (family) {
                case "exponential" -> Distribution.exponential(1);
                case "normal" -> Distribution.normal(5, 1);
                default -> Distribution.gamma(2.5, 1);
              },
              1);
    }
  }

  @Benchmark
  public double sampler(Times times) {
    return times.draws.next();
  }

  /** Threads that do nothing but meet. */
  @State(Scope.Thread)
  public static class Meeting {
    @Param public BarrierAlgorithm algorithm;

    @Param public WaitStrategy strategy;

    @Param({"2", "8"})
    public int threads;

    WorkerThreads team;

    @Setup
    public void gather() {
      team =
          new WorkerThreads(
              threads, threads, new Synchronization(algorithm, strategy), member -> {});
    }

    @TearDown
    public void dismiss() {
      team.close();
    }
  }

  /** One round, which has two barriers. */
  @Benchmark
  public void barriers(Meeting meeting) {
    meeting.team.round();
  }

  /** A source and a queue, in one region or with a channel between them. */
  @State(Scope.Thread)
  public static class Channel {
    @Param({"false", "true"})
    public boolean split;

    List<Region> regions;
    long window;

    @Setup
    public void connect() {
      Cells cells = new Cells(NetCompiler.compile(SyntheticNets.lanes(1, 1)));
      NetState state =
          new NetState(cells, 1, 0, Instrumentation.least(new NetStructure(cells.net())));
      state.mark();
      state.settle();
      regions =
          state.arrange(
              split
                  ? new RegionLayout(new int[] {0, 1}, new int[2], new int[1])
                  : RegionLayout.whole(cells));
    }
  }

  /** A window of about 1000 tokens: the difference, over 1000, is the cost of a message. */
  @Benchmark
  public void mailbox(Channel channel) {
    long window = channel.window++;
    channel.regions.forEach(region -> region.runWindow(window, 1000.0 * (double) (window + 1)));
  }
}
