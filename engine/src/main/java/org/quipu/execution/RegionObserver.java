package org.quipu.execution;

import static org.quipu.compile.CompiledNet.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Partition;
import org.quipu.events.EventSource;
import org.quipu.execution.RoundTrace.Event;
import org.quipu.execution.RoundTrace.Message;
import org.quipu.execution.RoundTrace.Step;
import org.quipu.kernel.channel.Inbox;
import org.quipu.kernel.channel.Region;
import org.quipu.kernel.firing.Stepper.Kind;
import org.quipu.kernel.firing.TimedMode;
import org.quipu.kernel.state.NetState;
import org.quipu.net.Timing;

/**
 * Finds out what each event of one region does, from the counters of its cell before and after. So
 * the code that fires transitions knows nothing of tracing.
 */
final class RegionObserver implements Region.Observer {
  private final NetState state;
  private final CompiledNet net;
  private final Layout layout;
  private final Tracer tracer;
  private final List<Tokens> sent = new ArrayList<>();
  private @Nullable Tokens arrived;
  private @Nullable Origin origin;
  private long[] before = {};

  /** Where an event comes from: the queue or else the timed mode, and all modes of its cell. */
  private record Origin(
      int process, int queue, int mode, List<Integer> slots, List<Integer> modes) {}

  /** Shared by all observers, which only read it. */
  private record Layout(Map<EventSource, Origin> origins, Map<Integer, Integer> processOfPlace) {}

  private RegionObserver(NetState state, Layout layout, Tracer tracer) {
    this.state = state;
    this.net = state.net();
    this.layout = layout;
    this.tracer = tracer;
  }

  /** Gives each of the state's regions an observer. */
  static void attach(NetState state, Cells cells, Partition partition, Tracer tracer) {
    CompiledNet net = state.net();
    Layout layout = new Layout(new IdentityHashMap<>(), new HashMap<>());
    int[] processOfCell = new int[cells.count()];
    for (int process = 0; process < partition.parts().size(); process++) {
      for (int place : partition.parts().get(process).places()) {
        layout.processOfPlace().put(place, process);
        processOfCell[cells.ofPlace(place)] = process;
      }
      for (int transition : partition.parts().get(process).transitions()) {
        processOfCell[cells.ofTransition(transition)] = process;
      }
    }
    Map<Integer, List<Integer>> modesOfCell =
        IntStream.range(0, net.modes().size())
            .boxed()
            .collect(Collectors.groupingBy(cells::ofMode));
    for (int queue = 0; queue < net.queues().size(); queue++) {
      int cell = cells.ofQueue(queue);
      List<Integer> modes = modesOfCell.getOrDefault(cell, List.of());
      Origin own = new Origin(processOfCell[cell], queue, NONE, net.slotsOfQueue(queue), modes);
      layout.origins().put(state.station(queue), own);
    }
    for (int mode = 0; mode < net.modes().size(); mode++) {
      EventSource timer = state.timer(mode);
      if (timer != null) {
        int cell = cells.ofMode(mode);
        List<Integer> modes = modesOfCell.getOrDefault(cell, List.of());
        layout.origins().put(timer, new Origin(processOfCell[cell], NONE, mode, List.of(), modes));
      }
    }
    state.regions().forEach(region -> region.observe(new RegionObserver(state, layout, tracer)));
  }

  @Override
  public void before(EventSource source) {
    sent.clear();
    origin = layout.origins().get(source);
    arrived = source instanceof Inbox inbox && inbox.entersProcess() ? inbox.next() : null;
    if (origin != null) {
      before = counters(origin);
    }
  }

  @Override
  public void sent(Tokens tokens) {
    sent.add(tokens);
  }

  @Override
  public void after(double time, long order) {
    if (arrived != null) {
      tracer.add(new Event(processOf(arrived), time, order, List.of(), arrived, List.of()));
    } else if (origin != null) {
      int process = origin.process();
      List<Step> steps = steps(origin);
      List<Message> messages = new ArrayList<>();
      for (Tokens tokens : sent) {
        int mode = sender(steps, tokens);
        messages.add(
            new Message(
                process,
                processOf(tokens),
                time,
                order,
                mode,
                tokens.slot(),
                tokens.count(),
                null));
      }
      tracer.add(new Event(process, time, order, steps, null, List.copyOf(messages)));
    }
  }

  private int processOf(Tokens tokens) {
    return layout.processOfPlace().getOrDefault(net.slots().get(tokens.slot()).place(), 0);
  }

  private int sender(List<Step> steps, Tokens tokens) {
    return steps.stream()
        .filter(step -> step.kind() == Kind.FIRED || step.kind() == Kind.DELIVERED)
        .mapToInt(Step::index)
        .filter(mode -> net.modes().get(mode).outputs().contains(tokens))
        .findFirst()
        .orElseThrow();
  }

  /** The services of each slot, and then for each mode the firings that have ended and begun. */
  private long[] counters(Origin of) {
    LongStream.Builder counts = LongStream.builder();
    of.slots().forEach(slot -> counts.add(state.queued(slot).population().departures()));
    for (int mode : of.modes()) {
      long ended = state.firings(mode);
      counts.add(ended);
      counts.add(
          consumesAtStart(mode) && state.timer(mode) instanceof TimedMode timer
              ? ended + timer.running()
              : 0);
    }
    return counts.build().toArray();
  }

  private boolean consumesAtStart(int mode) {
    return net.transitionOf(mode).timing() == Timing.CONSUME_AT_START;
  }

  private List<Step> steps(Origin of) {
    long[] now = counters(of);
    List<Step> steps = new ArrayList<>();
    int at = 0;
    for (int slot : of.slots()) {
      steps.add(new Step(Kind.SERVED, slot, now[at] - before[at]));
      at++;
    }
    for (int mode : of.modes()) {
      Kind kind = consumesAtStart(mode) ? Kind.DELIVERED : Kind.FIRED;
      steps.add(mode == of.mode() ? 0 : steps.size(), new Step(kind, mode, now[at] - before[at]));
      steps.add(new Step(Kind.STARTED, mode, now[at + 1] - before[at + 1]));
      at += 2;
    }
    steps.removeIf(step -> step.times() == 0);
    return steps.isEmpty() && of.queue() != NONE
        ? List.of(new Step(Kind.SLICE_ENDED, of.queue(), 1))
        : inCausalOrder(steps);
  }

  /** Counters do not tell the order, so it is found by following the tokens from the first step. */
  private List<Step> inCausalOrder(List<Step> left) {
    List<Step> ordered = new ArrayList<>();
    Set<Integer> filled = new HashSet<>();
    while (!left.isEmpty()) {
      Step next =
          left.stream().filter(step -> follows(step, filled)).findFirst().orElse(left.get(0));
      left.remove(next);
      ordered.add(next);
      if (next.kind() == Kind.SERVED) {
        filled.add(next.index());
      } else if (next.kind() != Kind.STARTED) {
        net.modes().get(next.index()).outputs().forEach(output -> filled.add(output.slot()));
      }
    }
    return List.copyOf(ordered);
  }

  private boolean follows(Step step, Set<Integer> filled) {
    return step.kind() == Kind.SERVED
        || net.modes().get(step.index()).inputs().stream()
            .anyMatch(input -> filled.contains(input.slot()));
  }
}
