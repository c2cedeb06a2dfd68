package org.quipu.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quipu.compile.CompiledNet;
import org.quipu.events.Source;
import org.quipu.kernel.NetState;
import org.quipu.partition.Cells;
import org.quipu.queueing.Station;

/**
 * Where a region meets the others: those that feed it, and its cells that send. A cell only fires
 * after an event of its own, so the events of those cells bound all sending.
 */
final class Border {
  /** Processor sharing recomputes its next end at each arrival, which may round it down. */
  private static final double ROUNDING = 1 - 1e-11;

  private final NetState state;
  private final Lookahead lookahead;
  private final List<Queue> queues = new ArrayList<>();
  private final List<Source> timers = new ArrayList<>();
  private final Set<Integer> feeders = new LinkedHashSet<>();
  private double pending;
  private double lead;

  @SuppressWarnings("ArrayRecordComponent") // Read in every window, and never compared.
  private record Queue(Station station, int[] slots) {}

  private Border(NetState state, Lookahead lookahead) {
    this.state = state;
    this.lookahead = lookahead;
  }

  /** The border of each of the state's regions. */
  static Border[] of(NetState state, Cells cells, int[] regionOfCell, Lookahead lookahead) {
    Border[] borders = new Border[state.regions().size()];
    Arrays.setAll(borders, region -> new Border(state, lookahead));
    CompiledNet net = cells.net();
    boolean[] sends = new boolean[cells.count()];
    for (int mode = 0; mode < net.modes().size(); mode++) {
      int from = cells.ofMode(mode);
      for (CompiledNet.Tokens output : net.modes().get(mode).outputs()) {
        int to = regionOfCell[cells.ofSlot(output.slot())];
        if (to != regionOfCell[from]) {
          sends[from] = true;
          borders[to].feeders.add(regionOfCell[from]);
        }
      }
    }
    for (int queue = 0; queue < net.queues().size(); queue++) {
      if (sends[cells.ofQueue(queue)]) {
        int[] slots = net.slotsOfQueue(queue).stream().mapToInt(Integer::intValue).toArray();
        borders[regionOfCell[cells.ofQueue(queue)]].queues.add(
            new Queue(state.station(queue), slots));
      }
    }
    for (int mode = 0; mode < net.modes().size(); mode++) {
      Source timer = state.timer(mode);
      if (timer != null && sends[cells.ofMode(mode)]) {
        borders[regionOfCell[cells.ofMode(mode)]].timers.add(timer);
      }
    }
    return borders;
  }

  /** The numbers of the regions that send to this one. */
  int[] feeders() {
    return feeders.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Reads the sending cells, for the promises that follow. */
  void survey() {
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
  double promise(double arrival) {
    return Math.min(pending, arrival + lead) * ROUNDING;
  }
}
