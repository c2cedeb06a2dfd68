package org.quipu.execution.tfp;

import org.quipu.compile.CompiledNet;
import org.quipu.execution.lookahead.Lookahead;
import org.quipu.kernel.state.NetState;
import org.quipu.net.Strategy;
import org.quipu.queueing.Station;

/** The lookahead of a process whose places all have the same queue. */
final class ServiceLookahead {
  private final Lookahead lookahead;
  private final NetState state;
  private final Station station;
  private final int[] slots;
  private final boolean keepsEnds;

  ServiceLookahead(Lookahead lookahead, NetState state, int queue) {
    this.lookahead = lookahead;
    this.state = state;
    CompiledNet net = state.net();
    station = state.station(queue);
    slots = net.slotsOfQueue(queue).stream().mapToInt(Integer::intValue).toArray();
    Strategy strategy = net.queues().get(queue).strategy();
    keepsEnds = strategy == Strategy.FCFS || strategy == Strategy.IS;
  }

  /** The least time from an arrival to the end of a service that is not pending yet. */
  double lead() {
    return lookahead.of(station, slots, state);
  }

  /** See {@link Promise#roundedEnd}. */
  double roundedEnd() {
    return keepsEnds ? Double.POSITIVE_INFINITY : station.nextTime();
  }
}
