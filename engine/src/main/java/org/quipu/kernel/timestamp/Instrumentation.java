package org.quipu.kernel.timestamp;

import org.quipu.analysis.flows.NetStructure;

/**
 * What a run must follow token by token.
 *
 * @param timedPlaces by place, whether to measure residence times
 * @param stampedFlows by flow, whether its requests carry timestamps
 */
@SuppressWarnings("ArrayRecordComponent") // Made for one use, and never compared.
public record Instrumentation(
    NetStructure structure, boolean[] timedPlaces, boolean[] stampedFlows) {
  /** Only the probes. */
  public static Instrumentation least(NetStructure structure) {
    return new Instrumentation(
        structure,
        new boolean[structure.net().places().size()],
        new boolean[structure.flows().size()]);
  }
}
