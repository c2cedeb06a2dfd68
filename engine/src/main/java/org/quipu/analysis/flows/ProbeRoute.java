package org.quipu.analysis.flows;

import java.util.Map;
import java.util.Set;

/**
 * Where the timestamps of a probe go, for some of its colours.
 *
 * @param starts the slots that stamp
 * @param slots those on a way from a start to an end, with both
 * @param ends by slot, the position of the probe's colour that is measured there
 * @param joins whether a firing on the way takes several tokens with a timestamp
 */
public record ProbeRoute(
    int probe,
    Set<Integer> starts,
    Set<Integer> slots,
    Map<Integer, Integer> ends,
    boolean joins) {}
