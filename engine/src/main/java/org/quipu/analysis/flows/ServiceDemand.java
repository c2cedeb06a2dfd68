package org.quipu.analysis.flows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.compile.Law;
import org.quipu.net.Strategy;
import org.quipu.sampling.LawShape;

/** The part of a flow's time that is service, as opposed to waiting. */
public final class ServiceDemand {
  private final Map<Integer, Double> byService = new LinkedHashMap<>();
  private final Map<Integer, Double> byFiring = new LinkedHashMap<>();
  private final List<Integer> delays = new ArrayList<>();

  private ServiceDemand() {}

  /** Null where branches run side by side, other tokens mix in, or a time has no known mean. */
  public static @Nullable ServiceDemand of(NetStructure structure, Route route) {
    if (!route.hasClearEnd() || route.forks || route.needsTimestamps()) {
      return null;
    }
    CompiledNet net = structure.net();
    ServiceDemand demand = new ServiceDemand();
    double sum = 0;
    for (int slot : route.slots.keySet()) {
      Law service = net.slots().get(slot).service();
      if (service != null && slot != route.waitsAt) {
        if (net.queues().get(net.placeOf(slot).queue()).strategy() == Strategy.IS) {
          demand.delays.add(slot);
        } else {
          double mean = LawShape.mean(service);
          demand.byService.put(slot, mean);
          sum += mean;
        }
      }
    }
    for (Map.Entry<Integer, Double> step : route.steps.entrySet()) {
      FlatMode mode = net.modes().get(step.getKey());
      if (mode.delay() != null) {
        double mean = LawShape.mean(mode.delay());
        for (Tokens input :
            mode.inputs()) { // A timer that can lose a race does not run for its mean.
          sum +=
              route.slots.containsKey(input.slot()) && structure.consumers(input.slot()).size() > 1
                  ? Double.NaN
                  : mean;
        }
        demand.byFiring.put(step.getKey(), step.getValue() * mean);
      }
    }
    return Double.isFinite(sum) ? demand : null;
  }

  /** Why {@link #of} gives null for a route with a clear end, as a clause. */
  static String whyUnknown(Route route) {
    if (route.forks) {
      return "its branches run side by side";
    }
    if (route.shared) {
      return "it shares a place and colour with another flow";
    }
    return route.waitsBeforeLoss
        ? "requests can be lost after they have waited"
        : "one of its times has no known mean, or races with another";
  }

  public double total(Readings readings) {
    double sum = 0;
    for (Map.Entry<Integer, Double> slot : byService.entrySet()) {
      sum += slot.getValue() * readings.served(slot.getKey());
    }
    for (Map.Entry<Integer, Double> mode : byFiring.entrySet()) {
      sum += mode.getValue() * readings.firings(mode.getKey());
    }
    for (int slot : delays) {
      sum += readings.queued(slot);
    }
    return sum;
  }
}
