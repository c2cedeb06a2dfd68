package org.quipu.ui.live.history;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatQueue;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.RoundSnapshot.PlaceState;
import org.quipu.net.Strategy;

/** How busy the queues and modes of a run have been since it began. */
public final class RunAverages {
  private final CompiledNet net;
  private final RoundSnapshot snapshot;

  /** The places that only get back tokens that they gave, such as the clock of a source. */
  private final Set<Integer> generators;

  public RunAverages(CompiledNet net, RoundSnapshot snapshot) {
    this.net = net;
    this.snapshot = snapshot;
    generators =
        IntStream.range(0, net.places().size())
            .boxed()
            .collect(Collectors.toCollection(HashSet::new));
    for (CompiledNet.FlatMode mode : net.modes()) {
      for (CompiledNet.Tokens output : mode.outputs()) {
        int place = net.slots().get(output.slot()).place();
        if (mode.inputs().stream()
            .anyMatch(input -> net.slots().get(input.slot()).place() != place)) {
          generators.remove(place);
        }
      }
    }
  }

  /** NaN for infinite servers and for generators, neither of which can be short of capacity. */
  public double utilisation(int queue) {
    FlatQueue flat = net.queues().get(queue);
    if (flat.strategy() == Strategy.IS || flat.places().stream().allMatch(generators::contains)) {
      return Double.NaN;
    }
    double utilisation = 0;
    for (int place : flat.places()) {
      PlaceState state = snapshot.places().get(place);
      utilisation += state.clock() > 0 ? state.busyTime() / state.clock() : 0;
    }
    return Math.min(1, utilisation);
  }

  /** The busiest queue, if any has been used. */
  public Optional<Integer> bottleneck() {
    return IntStream.range(0, net.queues().size())
        .boxed()
        .filter(queue -> utilisation(queue) > 0)
        .max(Comparator.comparingDouble(this::utilisation));
  }

  /** Firings per unit of time by mode, each by the clock of its own logical process. */
  public double[] firingRates() {
    double[] rates = new double[net.modes().size()];
    for (int lp = 0; lp < snapshot.processes().size(); lp++) {
      double clock = snapshot.processes().get(lp).clock();
      for (int transition : snapshot.partition().parts().get(lp).transitions()) {
        for (int mode : net.transitions().get(transition).modes()) {
          rates[mode] = clock > 0 ? snapshot.firings().get(mode) / clock : 0;
        }
      }
    }
    return rates;
  }
}
