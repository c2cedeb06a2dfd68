package org.quipu.execution.lookahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Cells;
import org.quipu.events.EventSource;
import org.quipu.kernel.state.NetState;
import org.quipu.queueing.Station;

/**
 * The time before which a region sends nothing, which is its promise to those that it feeds. A cell
 * only fires after an event of its own, so the events of the cells that send bound all sending.
 */
public final class EarliestOutputTime {
  /** Processor sharing recomputes its next end at each arrival, which may round it down. */
  private static final double ROUNDING = 1 - 1e-11;

  private final NetState state;
  private final Lookahead lookahead;
  private final List<Queue> queues = new ArrayList<>();
  private final List<EventSource> timers = new ArrayList<>();
  private final Set<Integer> feeders = new LinkedHashSet<>();
  private double pending;
  private double lead;

  @SuppressWarnings("ArrayRecordComponent") // Read in every window, and never compared.
  private record Queue(Station station, int[] slots) {}

  private EarliestOutputTime(NetState state, Lookahead lookahead) {
    this.state = state;
    this.lookahead = lookahead;
  }

  /** One for each of the state's regions. */
  public static EarliestOutputTime[] of(
      NetState state, Cells cells, int[] regionOfCell, Lookahead lookahead) {
    EarliestOutputTime[] outputs = new EarliestOutputTime[state.regions().size()];
    Arrays.setAll(outputs, region -> new EarliestOutputTime(state, lookahead));
    CompiledNet net = cells.net();
    boolean[] sends = new boolean[cells.count()];
    for (int mode = 0; mode < net.modes().size(); mode++) {
      int from = cells.ofMode(mode);
      for (CompiledNet.Tokens output : net.modes().get(mode).outputs()) {
        int to = regionOfCell[cells.ofSlot(output.slot())];
        if (to != regionOfCell[from]) {
          sends[from] = true;
          outputs[to].feeders.add(regionOfCell[from]);
        }
      }
    }
    for (int queue = 0; queue < net.queues().size(); queue++) {
      if (sends[cells.ofQueue(queue)]) {
        int[] slots = net.slotsOfQueue(queue).stream().mapToInt(Integer::intValue).toArray();
        outputs[regionOfCell[cells.ofQueue(queue)]].queues.add(
            new Queue(state.station(queue), slots));
      }
    }
    for (int mode = 0; mode < net.modes().size(); mode++) {
      EventSource timer = state.timer(mode);
      if (timer != null && sends[cells.ofMode(mode)]) {
        outputs[regionOfCell[cells.ofMode(mode)]].timers.add(timer);
      }
    }
    return outputs;
  }

  /** The numbers of the regions that send to this one. */
  public int[] feeders() {
    return feeders.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Reads the sending cells, for the promises that follow. */
  public void readState() {
    pending = Double.POSITIVE_INFINITY;
    lead = Double.POSITIVE_INFINITY;
    for (int i = 0; i < queues.size(); i++) {
      Queue queue = queues.get(i);
      pending = Math.min(pending, queue.station.nextTime());
      lead = Math.min(lead, lookahead.of(queue.station, queue.slots, state));
    }
    for (int i = 0; i < timers.size(); i++) {
      pending = Math.min(pending, timers.get(i).nextTime());
    }
  }

  /** A time before which nothing is sent, if no token enters a queue before {@code arrival}. */
  public double promise(double arrival) {
    return Math.min(pending, arrival + lead) * ROUNDING;
  }
}
