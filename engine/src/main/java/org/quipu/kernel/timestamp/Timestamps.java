package org.quipu.kernel.timestamp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.flows.ProbeRoute;
import org.quipu.analysis.flows.Route;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatProbe;
import org.quipu.net.Probe;
import org.quipu.statistics.ResidenceTimes;

/**
 * The timestamps of a run: where they go, and what they have measured. A token has a column for
 * each. Probes and flows that never meet in a firing share a column, which keeps tokens small.
 */
public final class Timestamps {
  private final NetStructure structure;
  private final CompiledNet net;
  private final @Nullable StampRule[] slotRules;
  private final @Nullable StampRule[] modeRules;

  /** By probe and its colour. */
  private final ResidenceTimes[][] probeTimes;

  // By flow, and then by the mode that ends it, since those may be on different threads.
  private final List<List<ResidenceTimes>> served = new ArrayList<>();
  private final List<List<ResidenceTimes>> lost = new ArrayList<>();

  /** For each route of a probe, and then for each stamped flow. */
  private final List<Integer> columnOf = new ArrayList<>();

  private int columns;

  public Timestamps(Instrumentation wanted) {
    structure = wanted.structure();
    net = structure.net();
    slotRules = new StampRule[net.slots().size()];
    modeRules = new StampRule[net.modes().size()];
    probeTimes = new ResidenceTimes[net.probes().size()][];
    for (int probe = 0; probe < probeTimes.length; probe++) {
      probeTimes[probe] = new ResidenceTimes[net.probes().get(probe).colors().size()];
      for (int color = 0; color < probeTimes[probe].length; color++) {
        probeTimes[probe][color] = new ResidenceTimes();
      }
    }

    Map<Integer, BitSet> used = new HashMap<>();
    for (ProbeRoute route : structure.probeRoutes()) {
      assignColumn(route.slots(), used);
    }
    for (int flow = 0; flow < wanted.stampedFlows().length; flow++) {
      served.add(new ArrayList<>(0));
      lost.add(new ArrayList<>(0));
      if (wanted.stampedFlows()[flow]) {
        assignColumn(structure.flows().get(flow).route().stampedSlots(), used);
      }
    }
    int next = 0;
    for (ProbeRoute route : structure.probeRoutes()) {
      follow(route, columnOf.get(next++));
    }
    for (int flow = 0; flow < served.size(); flow++) {
      if (wanted.stampedFlows()[flow]) {
        follow(flow, columnOf.get(next++));
      }
    }
  }

  /** Takes the first column that no mode next to these slots has met yet. */
  private void assignColumn(Set<Integer> slots, Map<Integer, BitSet> usedByMode) {
    Set<Integer> modes = new HashSet<>();
    for (int slot : slots) {
      modes.addAll(structure.consumers(slot));
      modes.addAll(structure.producers(slot));
    }
    BitSet taken = new BitSet();
    for (int mode : modes) {
      usedByMode.putIfAbsent(mode, new BitSet());
      taken.or(usedByMode.get(mode));
    }
    int column = taken.nextClearBit(0);
    for (int mode : modes) {
      Objects.requireNonNull(usedByMode.get(mode)).set(column);
    }
    columnOf.add(column);
    columns = Math.max(columns, column + 1);
  }

  private void follow(ProbeRoute route, int column) {
    FlatProbe probe = net.probes().get(route.probe());
    for (int slot : route.slots()) {
      Integer color = route.ends().get(slot);
      rule(slotRules, slot)
          .set(
              column,
              new StampRule.Part(
                  route.starts().contains(slot) ? moment(probe.startTrigger()) : null,
                  color == null ? null : moment(probe.endTrigger()),
                  probeTimes[route.probe()][color == null ? 0 : color]));
    }
  }

  private static StampRule.Moment moment(Probe.Trigger trigger) {
    return trigger == Probe.Trigger.ENTRY ? StampRule.Moment.ENTRY : StampRule.Moment.EXIT;
  }

  private void follow(int flow, int column) {
    Route route = structure.flows().get(flow).route();

    StampRule.Moment firing = StampRule.Moment.FIRING;
    for (int slot : route.stampedSlots()) {
      rule(slotRules, slot)
          .set(
              column,
              new StampRule.Part(
                  slot == route.waitsAt() ? StampRule.Moment.SERVED : null, null, null));
    }
    for (int mode : route.exitModes()) {
      rule(modeRules, mode)
          .set(column, new StampRule.Part(null, firing, newSeries(served.get(flow))));
    }
    for (int mode : route.lossModes()) {
      if (!route.entryModes().contains(mode)) {
        rule(modeRules, mode)
            .set(column, new StampRule.Part(null, firing, newSeries(lost.get(flow))));
      }
    }
    for (int mode : route.entryModes()) {
      if (!route.lossModes().contains(mode)) {
        rule(modeRules, mode).set(column, new StampRule.Part(firing, null, null));
      }
    }
  }

  private static ResidenceTimes newSeries(List<ResidenceTimes> ofFlow) {
    ofFlow.add(new ResidenceTimes());
    return ofFlow.get(ofFlow.size() - 1);
  }

  private StampRule rule(@Nullable StampRule[] rules, int index) {
    StampRule rule = rules[index];
    if (rule == null) {
      rule = new StampRule(columns, rules == slotRules);
      rules[index] = rule;
    }
    return rule;
  }

  /** From now on, each slot and mode writes what it measures into a journal of its own. */
  public List<Journal> defer() {
    List<Journal> journals = new ArrayList<>();
    for (@Nullable StampRule[] rules : List.of(slotRules, modeRules)) {
      for (StampRule rule : rules) {
        if (rule != null) {
          rule.journal = new Journal();
          journals.add(rule.journal);
        }
      }
    }
    return journals;
  }

  /** How many stamps a token carries. */
  public int columns() {
    return columns;
  }

  /** Null where no stamp can be. */
  public @Nullable StampRule rule(int slot) {
    return slotRules[slot];
  }

  /** Null unless the mode begins or ends a stamped request. */
  public @Nullable StampRule ruleOfMode(int mode) {
    return modeRules[mode];
  }

  /** The column of one of the structure's probe routes. */
  public int columnOf(int probeRoute) {
    return columnOf.get(probeRoute);
  }

  public ResidenceTimes probeTimes(int probe, int color) {
    return probeTimes[probe][color];
  }

  /** The response times of a flow, a series for each mode that ends it; none without stamps. */
  public List<ResidenceTimes> served(int flow) {
    return served.get(flow);
  }

  /** Likewise, the times until its requests were lost. */
  public List<ResidenceTimes> lost(int flow) {
    return lost.get(flow);
  }
}
