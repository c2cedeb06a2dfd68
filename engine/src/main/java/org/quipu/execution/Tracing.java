package org.quipu.execution;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Partition;
import org.quipu.kernel.channel.Region;
import org.quipu.kernel.state.NetState;

/** The traces of a {@link SingleRun}, through all the ways in which its net is arranged. */
final class Tracing {
  private final List<RoundTrace> untaken = new ArrayList<>();
  private @Nullable Tracer tracer;
  private List<Region> traced = List.of();

  /** Has the coming round traced, which starts a new trace if the net has other regions now. */
  @SuppressWarnings("ReferenceEquality") // Each arrangement makes one list.
  Tracer follow(NetState state, SplittingSimulator simulator, @Nullable Rounds rounds) {
    if (tracer == null || traced != state.regions()) {
      traced = state.regions();
      Partition partition = simulator.partition(state);
      List<RoundTrace.LogicalProcess> own = rounds == null ? List.of() : rounds.processes();
      tracer = new Tracer(own.isEmpty() ? processes(partition) : own, untaken::add);
      if (own.isEmpty()) {
        RegionObserver.attach(state, simulator.cells(), partition, tracer);
      }
      if (rounds != null) {
        rounds.trace(tracer);
      }
    }
    return tracer;
  }

  private static List<RoundTrace.LogicalProcess> processes(Partition partition) {
    return partition.parts().stream()
        .map(
            part ->
                new RoundTrace.LogicalProcess(part.places(), part.transitions(), CompiledNet.NONE))
        .toList();
  }

  /** Runs a round of a net in one piece, which nothing can reach, and returns its clock. */
  static double runWhole(Tracer tracer, NetState state, double from, double target) {
    state.regions().get(0).runSome(target, Tracer.EVENTS_PER_PROCESS);
    double next = state.nextEvent();
    double to = Math.max(from, next < target ? state.latestEvent() : target);
    RoundTrace.Progress progress =
        new RoundTrace.Progress(
            from, to, Double.POSITIVE_INFINITY, CompiledNet.NONE, RoundTrace.Limit.ROUND, next);
    tracer.barrier(List.of(progress), null);
    return to;
  }

  void end(@Nullable Rounds rounds) {
    traced.forEach(region -> region.observe(null));
    if (rounds != null) {
      rounds.trace(null);
    }
  }

  List<RoundTrace> take() {
    List<RoundTrace> taken = List.copyOf(untaken);
    untaken.clear();
    return taken;
  }
}
