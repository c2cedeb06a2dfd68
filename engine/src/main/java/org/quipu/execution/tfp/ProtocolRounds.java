package org.quipu.execution.tfp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Partition;
import org.quipu.execution.ProtocolView;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.Rounds;
import org.quipu.execution.Tracer;
import org.quipu.execution.barrier.AdaptiveWindow;
import org.quipu.kernel.firing.PassiveNet;
import org.quipu.kernel.state.NetState;
import org.quipu.results.ProtocolCosts;
import org.quipu.threads.Synchronization;

/**
 * Lets the logical processes run until all are blocked, and then recovers from that deadlock by
 * releasing the earliest. A wide window keeps a source from running ahead of the rest without
 * bound. Its width does not depend on the length of the rounds, and no result depends on either.
 */
final class ProtocolRounds implements Rounds {
  /** A cycle of the protocol costs far more than a firing, so an endless loop is given fewer. */
  private static final int FIRINGS_PER_CYCLE = 64;

  /** A process that runs costs about as much as so many events of the other engines. */
  private static final int EVENTS_PER_RUN = 4;

  private static final int MOST_RUNS_PER_ROUND = 20_000;
  private static final int WINDOW_ACTIONS = 20_000;
  private static final int WINDOW_ACTIONS_PER_PROCESS = 64;

  private final NetState state;
  private final PassiveNet tokens;
  private final Bounds bounds;
  private final ProcessNetwork network;
  private final Scheduler scheduler;

  private @Nullable AdaptiveWindow window;
  private double windowStart;
  private double windowEnd = Double.MIN_VALUE;
  private long actionsBeforeWindow;

  private double clock;
  private boolean consistent;
  private long recoveries;
  private double suspectedAt = -1;
  private @Nullable Tracer tracer;

  /** Takes over a passive net that has its initial tokens. */
  ProtocolRounds(NetState state, ProtocolSimulator.Variant variant, Synchronization how) {
    this.state = state;
    tokens = state.passiveNet();
    bounds = new Bounds(variant.selectiveReceive());
    network = new ProcessNetwork(state, tokens, bounds, variant);
    scheduler = new Scheduler(network.processes, network.threads, how);
  }

  @Override
  public long round(double target, long wanted) {
    for (ThreadTurn turn : scheduler.turns) {

      turn.crossing = 0;
      turn.workNanos = 0;
    }
    double goal = Math.max(target, Math.nextUp(scheduler.furthest.time()));
    setLimit(goal);
    long runs = 0;
    long mostRuns =
        tracer != null ? 1 : Math.min(MOST_RUNS_PER_ROUND, Math.max(1, wanted / EVENTS_PER_RUN));
    while (runs < mostRuns && (!scheduler.isQuiet() || release(goal))) {
      runs += tracer == null ? scheduler.turn() : tracedTurn(tracer);
      watchForLoop();
    }
    double earliest = scheduler.earliest().time();
    consistent = earliest > scheduler.furthest.time();
    clock = Math.max(clock, Math.min(earliest, goal));
    tokens.measureUpTo(clock);
    return runs;
  }

  private int tracedTurn(Tracer to) {
    double[] before = network.processes.stream().mapToDouble(each -> each.clock.time()).toArray();
    int runs = scheduler.turn();
    scheduler.earliest(); // Has those with news work out their next action.
    to.barrier(
        network.processes.stream().map(each -> progress(each, before[each.number])).toList(), null);
    return runs;
  }

  private RoundTrace.Progress progress(LogicalProcess process, double from) {
    boolean hasNews = scheduler.hasNews(process);
    LogicalProcess blocker = hasNews ? null : process.blocker;
    double next = process.next.time();
    RoundTrace.Limit limit;
    if (hasNews) {
      limit = RoundTrace.Limit.ROUND;
    } else if (blocker != null) {
      limit = RoundTrace.Limit.PROMISE;
    } else if (next < bounds.limit || next == Double.POSITIVE_INFINITY) {
      limit = RoundTrace.Limit.MESSAGE;
    } else {
      limit = RoundTrace.Limit.CHECKPOINT;
    }
    double clockNow = process.clock.time();
    return new RoundTrace.Progress(
        from,
        clockNow,
        // Its own next action may provoke answers, which its channels' clocks leave out.
        Math.max(clockNow, Math.min(next, process.shownHorizon().time())),
        blocker == null ? CompiledNet.NONE : blocker.number,
        limit,
        next);
  }

  @Override
  public void trace(@Nullable Tracer next) {
    tracer = next;

    for (ThreadTurn turn : scheduler.turns) {
      turn.tracer = next;
    }
  }

  @Override
  public List<RoundTrace.LogicalProcess> processes() {
    Map<Integer, List<Integer>> places =
        IntStream.range(0, network.places.size())
            .boxed()
            .collect(Collectors.groupingBy(place -> network.places.get(place).number));
    return network.processes.stream()
        .map(
            process ->
                process instanceof ModeProcess own
                    ? new RoundTrace.LogicalProcess(
                        List.of(),
                        List.of(state.net().modes().get(own.mode).transition()),
                        own.mode)
                    : new RoundTrace.LogicalProcess(
                        places.getOrDefault(process.number, List.of()),
                        List.of(),
                        CompiledNet.NONE))
        .toList();
  }

  private void setLimit(double goal) {
    double limit = Math.min(goal, windowEnd);
    if (limit > bounds.limit) {
      scheduler.wakeAll();
    }
    bounds.limit = limit;
  }

  /** No process can go on. Returns false if none has anything left to do before the goal. */
  private boolean release(double goal) {
    VirtualTime earliest = scheduler.breaker.earliest();
    if (earliest.time() >= goal) {
      return false;
    }
    bounds.raiseFloor(earliest);
    if (earliest.time() < windowEnd) {
      recoveries++;
    } else {
      openWindow(earliest.time());
      setLimit(goal);
    }
    scheduler.wakeEarliest();
    return true;
  }

  private void openWindow(double start) {
    long handled = scheduler.actions - actionsBeforeWindow;
    if (window == null) {
      window = new AdaptiveWindow(start);
    } else {
      double span = windowEnd - windowStart;
      long wanted = WINDOW_ACTIONS + (long) WINDOW_ACTIONS_PER_PROCESS * network.processes.size();
      window.adapt(span, handled, window.rate(handled, span), wanted);
    }
    actionsBeforeWindow = scheduler.actions;
    windowStart = start;
    windowEnd = window.end(start, Double.POSITIVE_INFINITY);
  }

  private void watchForLoop() {
    VirtualTime longest = scheduler.longestInstant;
    int limit = tokens.watchdog().limit() / FIRINGS_PER_CYCLE;
    if (longest.cycles() >= limit) {
      throw tokens.watchdog().endless(longest.time());
    } else if (longest.cycles() >= limit / 2 && suspectedAt != longest.time()) {
      suspectedAt = longest.time();
      tokens.watchdog().suspect();
    }
  }

  @Override
  public boolean isConsistent() {
    return consistent;
  }

  @Override
  public double clock() {
    return clock;
  }

  @Override
  public double clockOfPlace(int place, double processClock) {
    return Math.max(clock, network.places.get(place).clock.time());
  }

  @Override
  public Activity activity(int thread) {
    scheduler.timed = true;
    double furthest = clock;
    for (LogicalProcess process : network.processes) {
      furthest = process.thread == thread ? Math.max(furthest, process.clock.time()) : furthest;
    }
    ThreadTurn turn = scheduler.turns[thread];
    return new Activity(clock, furthest, turn.workNanos, turn.crossing);
  }

  Partition partition() {
    return network.describe();
  }

  ProtocolCosts costs() {
    return new ProtocolCosts(
        bounds.selectiveReceive,
        Arrays.stream(scheduler.turns).mapToLong(turn -> turn.messages).sum(),
        network.modes.stream().mapToLong(mode -> state.firings(mode.mode)).sum(),
        recoveries,
        scheduler.actions,
        network.processes.stream().mapToLong(process -> process.depth).max().orElse(0));
  }

  @Override
  public Optional<ProtocolView> protocol() {
    List<ProtocolView.ProcessState> views = new ArrayList<>();
    for (PlaceMarking marking : network.markings) {
      views.add(network.places.get(marking.place).view(marking));
    }
    network.modes.forEach(mode -> views.add(mode.view()));
    return Optional.of(new ProtocolView(views, costs()));
  }

  @Override
  public void close() {
    scheduler.close();
  }
}
