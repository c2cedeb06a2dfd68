package org.quipu.execution.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Assignment;
import org.quipu.decomposition.Cells;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.RoundTrace.Limit;
import org.quipu.execution.Rounds;
import org.quipu.execution.Tracer;
import org.quipu.execution.barrier.WorkerThreads;
import org.quipu.execution.lookahead.EarliestOutputTime;
import org.quipu.execution.lookahead.Lookahead;
import org.quipu.kernel.channel.Region;
import org.quipu.kernel.channel.RegionLayout;
import org.quipu.kernel.state.NetState;
import org.quipu.threads.Synchronization;

/**
 * Conservative rounds (Walter 2013, algorithm 4). Between rounds, each process promises a time
 * before which it sends nothing; in a round, each runs up to the earliest promise of those that
 * feed it. If that lets nobody move, the net's very next event runs alone, so no lack of lookahead
 * can deadlock.
 */
final class WindowRounds implements Rounds {
  private static final int MOST_EVENTS_IN_A_WINDOW = 4096;

  /** A process that nothing holds back waits while so many of its messages do. */
  private static final int MOST_BACKLOG = 16_384;

  private static final int MOST_TRACED_BACKLOG = 2 * Tracer.EVENTS_PER_PROCESS;

  private final Participant[] participants;
  private final WorkerThreads workers;
  private double front;
  private @Nullable Tracer tracer;
  private RoundTrace.@Nullable Message straggler;

  /** A logical process. Its thread writes it during a round, and the caller between rounds. */
  private static final class Participant {
    final Region region;
    final EarliestOutputTime output;
    final List<Participant> feeders = new ArrayList<>();
    double promise;
    double horizon;
    double clock;
    boolean heldBack;
    boolean ignoresHorizon;
    int mostEvents = MOST_EVENTS_IN_A_WINDOW;
    long handled;
    long sent;
    long workNanos;

    Participant(Region region, EarliestOutputTime output, double clock) {
      this.region = region;
      this.output = output;
      this.clock = clock;
    }

    double next() {
      return region.agenda().nextTime();
    }

    void run() {
      if (next() < horizon) {
        long start = System.nanoTime();
        handled += region.runSome(horizon, mostEvents);
        sent += region.sent();
        workNanos += System.nanoTime() - start;
      }
      clock = Math.max(clock, next() < horizon || ignoresHorizon ? region.agenda().now() : horizon);
    }
  }

  /** Takes over a net that has run every event before {@code clock}. */
  public WindowRounds(
      NetState state,
      Cells cells,
      Assignment assignment,
      Lookahead lookahead,
      double clock,
      Synchronization how) {
    int[] partOf = assignment.partOfCell();
    int parts = assignment.parts();
    RegionLayout layout =
        new RegionLayout(partOf, IntStream.range(0, parts).toArray(), new int[parts]);
    List<Region> regions = state.arrange(layout);
    EarliestOutputTime[] outputs = EarliestOutputTime.of(state, cells, partOf, lookahead);
    participants = new Participant[parts];
    Arrays.setAll(participants, part -> new Participant(regions.get(part), outputs[part], clock));
    for (Participant each : participants) {
      for (int feeder : each.output.feeders()) {
        each.feeders.add(participants[feeder]);
      }
    }
    front = clock;
    workers = WorkerThreads.withinCores(parts, how, part -> participants[part].run());
  }

  @Override
  public long round(double target, long wanted) {
    double goal = Math.max(target, front);
    for (Participant each : participants) {
      each.handled = 0;
      each.sent = 0;
      each.workNanos = 0;
    }
    long handled = 0;
    // A window seldom holds more than a few events, so a round of the run is many windows.
    for (long window = 0; window * 8 < wanted && handled < wanted && clock() < goal; window++) {
      window(goal);
      handled = 0;
      for (Participant each : participants) {
        handled += each.handled;
      }
      if (tracer != null) {
        break;
      }
    }
    return handled;
  }

  private void window(double goal) {
    double[] before = tracer == null ? null : clocks();
    promise();
    int moving = 0;
    for (Participant each : participants) {
      each.horizon = each.heldBack ? each.clock : goal;
      for (Participant feeder : each.feeders) {
        each.horizon = Math.min(each.horizon, feeder.promise);
      }
      each.horizon = each.ignoresHorizon ? goal : each.horizon;
      moving += each.next() < each.horizon ? 1 : 0;
    }
    if (moving > 1) {
      workers.round();
    } else {
      // Waking a thread for one process alone would cost more than its events do.
      for (Participant each : participants) {
        each.run();
      }
    }
    if (moving == 0) {
      runVeryNext(goal);
    }
    if (tracer != null && before != null) {
      report(tracer, before, goal, moving == 0);
      if (straggler != null) {
        return;
      }
    }
    for (Participant each : participants) {
      each.region.collect();
      front = Math.max(front, Math.max(each.clock, Math.nextUp(each.region.agenda().now())));
    }
  }

  /** For a demonstration, which must be traced. */
  void ignoreHorizon(int process) {
    participants[process].ignoresHorizon = true;
  }

  @Override
  public void trace(@Nullable Tracer next) {
    tracer = next;
    for (Participant each : participants) {
      // A source keeps to a tight bound, so that the others can keep up with it.
      int traced = (each.feeders.isEmpty() ? 1 : 4) * Tracer.EVENTS_PER_PROCESS;
      each.mostEvents = next == null ? MOST_EVENTS_IN_A_WINDOW : traced;
    }
  }

  @Override
  public boolean hasStraggler() {
    return straggler != null;
  }

  private double[] clocks() {
    return Arrays.stream(participants).mapToDouble(each -> each.clock).toArray();
  }

  private void report(Tracer to, double[] before, double goal, boolean released) {
    straggler =
        to.sent()
            .filter(token -> participants[token.to()].ignoresHorizon)
            .filter(token -> token.time() < participants[token.to()].region.agenda().now())
            .min(Comparator.comparingDouble(RoundTrace.Message::time))
            .orElse(null);
    List<RoundTrace.Progress> progress = new ArrayList<>();
    for (int process = 0; process < participants.length; process++) {
      progress.add(progress(participants[process], before[process], goal, released));
    }
    to.barrier(progress, straggler);
  }

  private RoundTrace.Progress progress(
      Participant each, double from, double goal, boolean released) {
    int awaited =
        Arrays.stream(each.output.feeders())
            .boxed()
            .min(Comparator.comparingDouble(feeder -> participants[feeder].promise))
            .orElse(CompiledNet.NONE);
    double promised =
        awaited == CompiledNet.NONE ? Double.POSITIVE_INFINITY : participants[awaited].promise;
    Limit limit;
    if (each.ignoresHorizon) {
      limit = Limit.NOTHING;
    } else if (each.clock >= goal) {
      limit = Limit.CHECKPOINT;
    } else if (released) {
      limit = Limit.EARLIEST_EVENT;
    } else if (each.clock >= promised) {
      limit = Limit.PROMISE;
    } else {
      limit = each.heldBack ? Limit.BACKLOG : Limit.ROUND;
    }
    // What was safe once stays so, and the earliest event of all is safe without any promise.
    double horizon =
        each.ignoresHorizon ? promised : Math.max(promised, released ? each.clock : from);
    return new RoundTrace.Progress(from, each.clock, horizon, awaited, limit, each.next());
  }

  private void promise() {
    double first = earliestEvent();
    for (Participant each : participants) {
      each.output.readState();
      each.promise = each.output.promise(first);
      each.heldBack = false;
    }
    // The first promises bound the next arrivals better than the net's next event did.
    for (Participant each : participants) {
      double arrival = each.next();
      boolean flooded =
          each.region.backlog() > (tracer == null ? MOST_BACKLOG : MOST_TRACED_BACKLOG);
      for (Participant feeder : each.feeders) {
        arrival = Math.min(arrival, feeder.promise);
        feeder.heldBack |= flooded;
      }
      each.promise = Math.max(each.promise, each.output.promise(arrival));
    }
  }

  private void runVeryNext(double goal) {
    Participant first = null;
    for (Participant each : participants) {
      if (each.next() < goal
          && (first == null
              || each.region.agenda().next().compareWith(first.region.agenda().next()) < 0)) {
        first = each;
      }
    }
    double safe = first == null ? goal : first.next();
    for (Participant each : participants) {
      each.clock = Math.max(each.clock, safe);
    }
    if (first != null) {
      first.region.runOne();
      first.handled++;
      first.sent += first.region.sent();
    }
  }

  private double earliestEvent() {
    double first = Double.POSITIVE_INFINITY;
    for (Participant each : participants) {
      first = Math.min(first, each.next());
    }
    return first;
  }

  @Override
  public boolean isConsistent() {
    return earliestEvent() >= front;
  }

  @Override
  public double clock() {
    return Math.min(front, earliestEvent());
  }

  @Override
  public Activity activity(int process) {
    Participant each = participants[process];
    return new Activity(each.clock, Math.max(each.clock, each.horizon), each.workNanos, each.sent);
  }

  @Override
  public void close() {
    workers.close();
  }
}
