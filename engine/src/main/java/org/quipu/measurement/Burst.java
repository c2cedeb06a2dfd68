package org.quipu.measurement;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.load.Activity;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.compile.Law;
import org.quipu.sampling.LawShape;

/**
 * What one firing of a mode sets off, on average: the tokens of its arcs, and those that a source
 * sends while the firing has switched it on. They are followed for as long as choices go by chance.
 */
final class Burst {
  /** Fewer tokens than this are not followed any further. */
  private static final double FEW = 0.01;

  private static final int MOST_STEPS = 5_000;

  /** A token that is still alone after so many places is left to the check of single activities. */
  private static final int STEPS_TO_MULTIPLY = 20;

  private final NetStructure structure;
  private final CompiledNet net;
  private final ExpectedRates rates;
  private final int trigger;
  private final Map<Integer, Double> arrivals = new HashMap<>();
  private final Map<Integer, Double> firings = new HashMap<>();
  private final Map<Integer, Double> pending = new LinkedHashMap<>();

  /** For how long its source is switched on; 0 if the tokens come at once. */
  double duration;

  /** The most tokens that come to one slot together. */
  double most;

  Burst(NetStructure structure, ExpectedRates rates, int trigger) {
    this.structure = structure;
    this.net = structure.net();
    this.rates = rates;
    this.trigger = trigger;
    fire(trigger, 1);
    for (int step = 0;
        !pending.isEmpty() && step < (most > 1 ? MOST_STEPS : STEPS_TO_MULTIPLY);
        step++) {
      int slot = pending.keySet().iterator().next();
      double tokens = Objects.requireNonNull(pending.remove(slot));
      if (tokens > FEW) {
        pass(slot, tokens);
      }
    }
  }

  /** How often it makes an activity occur. */
  double count(Activity activity) {
    return activity.slot() == CompiledNet.NONE
        ? firings.getOrDefault(activity.mode(), 0.0)
        : arrivals.getOrDefault(activity.slot(), 0.0);
  }

  private void fire(int mode, double times) {
    firings.merge(mode, times, Double::sum);
    for (Tokens output : structure.given(mode)) {
      if (!structure.putsBack(mode, output.slot())) {
        send(output.slot(), times * output.count());
      }
    }
  }

  /**
   * A token that is back where the trigger takes it, or among a closed population, adds nothing.
   */
  private void send(int slot, double tokens) {
    boolean atRest =
        structure.isOnClosedCycle(slot)
            && (net.slots().get(slot).initial() > 0 || structure.consumers(slot).contains(trigger));
    if (!atRest) {
      most = Math.max(most, pending.merge(slot, tokens, Double::sum));
    }
  }

  private void pass(int slot, double tokens) {
    Map<Integer, Double> shares = sharesOf(slot);
    double staying = 0;
    for (Map.Entry<Integer, Double> share : shares.entrySet()) {
      staying += structure.putsBack(share.getKey(), slot) ? share.getValue() : 0;
    }
    if (staying >= 1) {
      arrivals.merge(slot, tokens, Double::sum);
      return;
    }
    double visits = tokens / (1 - staying);
    arrivals.merge(slot, visits, Double::sum);
    Law service = net.slots().get(slot).service();
    duration +=
        staying > 0 && service != null && structure.isDelay(slot)
            ? LawShape.mean(service) / (1 - staying)
            : 0;
    double lasts = 0;
    for (Map.Entry<Integer, Double> share : shares.entrySet()) {
      FlatMode mode = net.modes().get(share.getKey());
      double times = visits * share.getValue() / needed(mode, slot);
      lasts =
          mode.delay() != null && structure.putsBack(share.getKey(), slot)
              ? Math.max(lasts, times / tokens * LawShape.mean(mode.delay()))
              : lasts;
      fire(share.getKey(), times);
    }
    duration += structure.isOnClosedCycle(slot) ? lasts : 0;
  }

  /** Timers that are not exponential still fire at about their rates. */
  private Map<Integer, Double> sharesOf(int slot) {
    if (structure.isSink(slot)) {
      return Map.of();
    }
    if (!rates.sharesOf(slot).isEmpty()) {
      return rates.sharesOf(slot);
    }
    Map<Integer, Double> shares = new TreeMap<>();
    double all = 0;
    for (int consumer : structure.consumers(slot)) {
      FlatMode mode = net.modes().get(consumer);
      if (mode.delay() == null || mode.function() != null || mode.inputs().size() > 1) {
        return Map.of();
      }
      shares.put(consumer, 1 / LawShape.mean(mode.delay()));
      all += 1 / LawShape.mean(mode.delay());
    }
    double sum = all;
    shares.replaceAll((mode, rate) -> rate / sum);
    return Double.isFinite(sum) ? shares : Map.of();
  }

  private static int needed(FlatMode mode, int slot) {
    return mode.inputs().stream()
        .filter(input -> input.slot() == slot)
        .mapToInt(Tokens::count)
        .sum();
  }
}
