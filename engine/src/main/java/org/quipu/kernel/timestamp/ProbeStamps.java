package org.quipu.kernel.timestamp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.statistics.ResidenceTimes;

/** The probes of a run: where their stamps can get to, and what they have measured. */
public final class ProbeStamps {
  /** By slot; null where no stamp can be. */
  private final @Nullable StampRule[] rules;

  /** By probe and its colour. */
  private final ResidenceTimes[][] times;

  private final CompiledNet net;

  public ProbeStamps(CompiledNet net) {
    this.net = net;
    rules = new StampRule[net.slots().size()];
    times = new ResidenceTimes[net.probes().size()][];
    for (int probe = 0; probe < times.length; probe++) {
      times[probe] = new ResidenceTimes[net.probes().get(probe).colors().size()];
      for (int color = 0; color < times[probe].length; color++) {
        times[probe][color] = new ResidenceTimes();
      }
      spread(probe);
    }
  }

  /** Null where no stamp can be. */
  public @Nullable StampRule rule(int slot) {
    return rules[slot];
  }

  public ResidenceTimes times(int probe, int color) {
    return times[probe][color];
  }

  private void spread(int index) {
    CompiledNet.FlatProbe probe = net.probes().get(index);
    List<List<FlatMode>> consumers = net.consumers();
    Deque<Integer> frontier = new ArrayDeque<>(net.places().get(probe.startPlace()).slots());
    Set<Integer> seen = new HashSet<>(frontier);
    while (!frontier.isEmpty()) {
      int slot = frontier.remove();
      int color = colorNumber(probe, slot);
      if (color == CompiledNet.NONE) {
        continue;
      }
      boolean starts = net.slots().get(slot).place() == probe.startPlace();
      boolean ends = net.slots().get(slot).place() == probe.endPlace();
      StampRule rule = rules[slot] == null ? new StampRule(times.length) : rules[slot];
      rules[slot] = rule;
      rule.follow(
          index,
          starts ? probe.startTrigger() : null,
          ends ? probe.endTrigger() : null,
          times[index][color]);
      for (FlatMode consumer : ends && !starts ? List.<FlatMode>of() : consumers.get(slot)) {
        for (CompiledNet.Tokens output : consumer.outputs()) {
          if (seen.add(output.slot())) {
            frontier.add(output.slot());
          }
        }
      }
    }
  }

  private int colorNumber(CompiledNet.FlatProbe probe, int slot) {
    for (int color = 0; color < probe.colors().size(); color++) {
      if (probe.colors().get(color).color().id().equals(net.slots().get(slot).color().id())) {
        return color;
      }
    }
    return CompiledNet.NONE;
  }
}
