package org.quipu.measurement;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.quipu.analysis.flows.FlowDefinition;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.flows.ProbeRoute;
import org.quipu.analysis.flows.ResourceDefinition;
import org.quipu.analysis.load.Activity;
import org.quipu.analysis.load.Forecast;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatPlace;
import org.quipu.compile.Phrases;

/** The readings of a run, or the average ones of replications, in the terms of the net. */
final class Evidence {
  final Forecast forecast;
  final NetStructure structure;
  final CompiledNet net;
  final StatisticsCollector collector;
  final Estimator estimator;

  Evidence(Experiment experiment, StatisticsCollector collector, Estimator estimator) {
    this.forecast = experiment.forecast();
    this.structure = forecast.structure();
    this.net = structure.net();
    this.collector = collector;
    this.estimator = estimator;
  }

  /** How often an activity ended while the run was measuring, in all replications. */
  double count(Activity activity) {
    return count(
        activity.slot() == CompiledNet.NONE
            ? collector.ofMode[activity.mode()]
            : collector.inQueue[activity.slot()]);
  }

  double count(RunningTotals totals) {
    return estimator.runs * estimator.growth(totals, RunningTotals.Total.DEPARTURES);
  }

  /** The mean number of tokens. */
  double tokens(RunningTotals totals) {
    return estimator.growth(totals, RunningTotals.Total.TOKEN_TIME) / estimator.duration;
  }

  /** NaN if it is not known. */
  double utilisation(int resource) {
    return resource == CompiledNet.NONE || collector.ofResource.isEmpty()
        ? Double.NaN
        : estimator.growth(collector.ofResource.get(resource), RunningTotals.Total.BUSY_TIME)
            / estimator.duration;
  }

  /** One total of all the tokens that wait for some servers, from a row. */
  ToDoubleFunction<double[]> total(Activity.Block block, RunningTotals.Total total) {
    if (block.inQueue()) {
      RunningTotals queue = collector.ofQueue[net.placeOf(block.waiting().get(0)).queue()];
      return row -> queue.get(row, total);
    }
    return row -> {
      double sum = 0;
      for (int slot : block.waiting()) {
        sum += collector.inDepository[slot].get(row, total);
      }
      return sum;
    };
  }

  String describe(Activity.Block block) {
    int slot = block.waiting().get(0);
    return "\""
        + (block.inQueue() && block.resource() != CompiledNet.NONE
            ? structure.resources().get(block.resource()).name()
            : net.placeOf(slot).name())
        + "\"";
  }

  /** The ids of some slots' places and resources, and of the flows and probes through them. */
  List<String> affectedBy(Collection<Integer> slots) {
    Set<Integer> all = new TreeSet<>(slots);
    Set<String> ids = new LinkedHashSet<>();
    for (int slot : all) {
      FlatPlace place = net.placeOf(slot);
      ids.add(place.id());
      if (place.isQueueing()) {
        ids.add(net.queues().get(place.queue()).id());
      }
    }
    for (int index = 0; index < structure.resources().size(); index++) {
      ResourceDefinition resource = structure.resources().get(index);
      if (!Collections.disjoint(all, forecast.blockOf(index).waiting())
          || all.stream()
              .flatMap(slot -> structure.holds(slot).stream())
              .anyMatch(hold -> hold.pool() == resource.pool())) {
        ids.add(resource.id());
      }
    }
    for (FlowDefinition flow : structure.flows()) {
      if (all.contains(flow.start()) || !Collections.disjoint(all, flow.route().slots())) {
        ids.add(flow.id());
      }
    }
    for (ProbeRoute route : structure.probeRoutes()) {
      if (!Collections.disjoint(all, route.slots())) {
        ids.add(net.probes().get(route.probe()).id());
      }
    }
    return List.copyOf(ids);
  }

  /** Two significant digits, for a figure that is itself a rough estimate. */
  static String roughly(double value) {
    return Double.isFinite(value)
        ? Phrases.number(new BigDecimal(value).round(new MathContext(2)).doubleValue())
        : "infinity";
  }

  /** Says how much longer to run. */
  String adviceFor(double exposure) {
    return estimator.runs > 1
        ? "The replications need a length of about " + roughly(exposure) + " in all."
        : "A run needs a length of about " + roughly(estimator.grid.start + exposure) + ".";
  }
}
