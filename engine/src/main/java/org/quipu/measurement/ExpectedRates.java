package org.quipu.measurement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quipu.analysis.load.Activity;
import org.quipu.analysis.load.RoutingChances;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.compile.Law;
import org.quipu.net.Timing;
import org.quipu.sampling.LawShape;

/** How often modes fire in the long run: as counted if that was often, and else from the net. */
final class ExpectedRates {
  /** With this many firings, a count is good enough. */
  private static final double OFTEN = 30;

  private static final int MOST_PASSES = 50;

  private final Evidence evidence;
  private final CompiledNet net;
  private final double[] rates;

  /** By mode, the mode whose choice or delay makes it rare. */
  private final int[] causes;

  private final Map<Integer, Map<Integer, Double>> shares = new HashMap<>();

  ExpectedRates(Evidence evidence) {
    this.evidence = evidence;
    net = evidence.net;
    rates = new double[net.modes().size()];
    causes = new int[rates.length];
    List<Integer> rare = new ArrayList<>();
    for (int mode = 0; mode < rates.length; mode++) {
      causes[mode] = mode;
      if (isOften(mode)) {
        rates[mode] = counted(mode);
      } else if (!evidence.structure.isFinite(mode)) {
        rare.add(mode);
      }
    }
    boolean changed = true;
    for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
      changed = false;
      for (int mode : rare) {
        double expected = expected(mode);
        double rate = Double.isNaN(expected) ? counted(mode) : expected;
        changed |= Math.abs(rate - rates[mode]) > 0.01 * rate;
        rates[mode] = rate;
      }
    }
  }

  boolean isOften(int mode) {
    return evidence.count(evidence.collector.ofMode[mode]) >= OFTEN;
  }

  private double counted(int mode) {
    return evidence.count(evidence.collector.ofMode[mode]) / evidence.estimator.exposure();
  }

  double ofMode(int mode) {
    return rates[mode];
  }

  /** By mode, the share of a slot's tokens that it takes; empty if that depends on the state. */
  Map<Integer, Double> sharesOf(int slot) {
    return shares.computeIfAbsent(slot, key -> RoutingChances.of(evidence.structure, key));
  }

  double of(Activity activity) {
    return activity.slot() == CompiledNet.NONE ? rates[activity.mode()] : inflow(activity.slot());
  }

  /** The mode that makes an activity rare, or {@code NONE}. */
  int causeOf(Activity activity) {
    int mode =
        activity.slot() == CompiledNet.NONE ? activity.mode() : mainProducer(activity.slot());
    return mode == CompiledNet.NONE || isOften(mode) ? CompiledNet.NONE : causes[mode];
  }

  private int mainProducer(int slot) {
    int main = CompiledNet.NONE;
    for (int mode : evidence.structure.producers(slot)) {
      main = main == CompiledNet.NONE || rates[mode] > rates[main] ? mode : main;
    }
    return main;
  }

  /** Where tokens rest in a queue, such as a source's, their number tells how often one leaves. */
  private double inflow(int slot) {
    Law service = net.slots().get(slot).service();
    if (service != null
        && isHome(slot)
        && evidence.count(evidence.collector.inQueue[slot]) < OFTEN) {
      RunningTotals queued = evidence.collector.inQueue[slot];
      double serving =
          evidence.structure.isDelay(slot)
              ? evidence.tokens(queued)
              : Math.min(
                  evidence.tokens(queued), net.queues().get(net.placeOf(slot).queue()).servers());
      return serving / LawShape.mean(service);
    }
    double rate = 0;
    for (int mode : evidence.structure.producers(slot)) {
      for (Tokens output : net.modes().get(mode).outputs()) {
        rate += output.slot() == slot ? rates[mode] * output.count() : 0;
      }
    }
    return rate;
  }

  private boolean isHome(int slot) {
    return net.slots().get(slot).initial() > 0
        && (evidence.structure.isLent(slot) || evidence.structure.isOnClosedCycle(slot));
  }

  /** NaN for a mode that fires only in some states, whose chances the net does not tell. */
  private double expected(int mode) {
    FlatMode flat = net.modes().get(mode);
    Timing timing = net.transitionOf(mode).timing();
    double rate = Double.POSITIVE_INFINITY;
    double enabled = Double.POSITIVE_INFINITY;
    boolean home = true;
    for (Tokens input : flat.inputs()) {
      RunningTotals held = evidence.collector.inDepository[input.slot()];
      home &= isHome(input.slot());
      enabled =
          Math.min(
              enabled,
              timing == Timing.SINGLE_SERVER
                  ? evidence.estimator.growth(held, RunningTotals.Total.OCCUPIED_TIME)
                      / evidence.estimator.duration
                  : evidence.tokens(held) / input.count());
    }
    for (Tokens input : evidence.structure.taken(mode)) {
      int slot = input.slot();
      double own = sharesOf(slot).getOrDefault(mode, Double.NaN) * inflow(slot) / input.count();
      int producer = mainProducer(slot);
      if (own < rate && producer != CompiledNet.NONE && !isOften(producer) && !isHome(slot)) {
        causes[mode] = causes[producer];
      }
      rate = Math.min(rate, own);
    }
    Law delay = flat.delay();
    if (delay != null
        && !timing.isChosenByWeight()
        && flat.inhibitors().isEmpty()
        && (home || (delay.isMemoryless() && !Double.isFinite(rate)))) {
      return enabled / LawShape.mean(delay);
    }
    return Double.isFinite(rate) && flat.inhibitors().isEmpty() ? rate : Double.NaN;
  }
}
