package org.quipu.ui.live.run;

import java.util.Map;
import java.util.OptionalInt;
import org.quipu.simulation.RunOptions;

/**
 * How a live run is started and shown.
 *
 * @param pins logical processes by the id of a place
 * @param reckless the process that ignores its horizon, in a demonstration
 * @param tokens whether Step and Watch play the token game, and do not show rounds
 */
record RunPlan(
    RunOptions options, Map<String, Integer> pins, OptionalInt reckless, boolean tokens) {}
