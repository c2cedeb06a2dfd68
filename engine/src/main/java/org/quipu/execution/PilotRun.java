package org.quipu.execution;

import org.quipu.analysis.flows.NetStructure;
import org.quipu.decomposition.Cells;
import org.quipu.events.Agenda;
import org.quipu.kernel.state.NetState;
import org.quipu.kernel.timestamp.Instrumentation;
import org.quipu.queueing.TokenBudget;
import org.quipu.validation.ModelException;

/** A short run of its own, always with the same seed, which shows where the work of a net lies. */
public final class PilotRun {
  static final int EVENTS = 50_000;
  private static final int EVENTS_PER_PLACE = 20;

  private PilotRun() {}

  /** The state at its end. A net that cannot run for long is weighed by what it did until then. */
  public static NetState of(Cells cells, NetStructure structure) {
    NetState state = new NetState(cells, 0, 0, Instrumentation.least(structure));
    Agenda agenda = state.regions().get(0).agenda();
    try {
      state.mark();
      state.settle();
      long left = EVENTS + (long) EVENTS_PER_PLACE * cells.net().places().size();
      while (left > 0 && agenda.nextTime() < Double.POSITIVE_INFINITY) {
        left -= agenda.run(Double.POSITIVE_INFINITY);
      }
    } catch (TokenBudget.Exceeded | ModelException ended) {
      return state;
    }
    return state;
  }
}
