package org.quipu.analysis.states;

import java.util.Arrays;

/** A queue as a list of stages, of which the first ones are in service. */
final class OrderedClocks implements Clocks {
  private final Stages stages;
  private final QueueOrder line;
  private final int servers;
  private final boolean preemptive;
  private final ChoiceEnumerator chance;

  OrderedClocks(
      Stages stages, QueueOrder line, int servers, boolean preemptive, ChoiceEnumerator chance) {
    this.stages = stages;
    this.line = line;
    this.servers = servers;
    this.preemptive = preemptive;
    this.chance = chance;
  }

  @Override
  public void start(State state, int owner) {
    int position = line.join(state, stages.first(owner), preemptive ? 0 : servers);
    if (preemptive || position < servers) {
      drawPhase(state, position);
    }
  }

  /** A token that only waits has no phase yet, which saves states. */
  private void drawPhase(State state, int position) {
    int stage = state.lists[line.list()][position];
    state.replace(
        line.list(), position, stage + stages.time(stages.owner(stage)).firstPhase(chance));
    forgetOrderOfService(state);
  }

  /** Must follow a {@link State#replace}, which leaves the list the state's own. */
  private void forgetOrderOfService(State state) {
    int[] entries = state.lists[line.list()];
    if (!preemptive) {
      Arrays.sort(entries, 0, Math.min(servers, entries.length));
    }
  }

  @Override
  public void list(State state, Listener listener) {
    int[] entries = state.lists[line.list()];
    int serving = Math.min(servers, entries.length);
    int alike = 1;
    for (int position = 0; position < serving; position++) {
      if (position + 1 < serving && entries[position + 1] == entries[position] && !preemptive) {
        alike++;
      } else {
        listener.running(
            position, stages.owner(entries[position]), stages.phase(entries[position]), alike);
        alike = 1;
      }
    }
  }

  @Override
  public void nextPhase(State state, int position) {
    state.replace(line.list(), position, state.lists[line.list()][position] + 1);
    forgetOrderOfService(state);
  }

  @Override
  public void end(State state, int position) {
    state.remove(line.list(), position);
    if (!preemptive && state.lists[line.list()].length >= servers) {
      line.callNext(state, servers - 1);
      drawPhase(state, servers - 1);
    }
  }

  @Override
  public int count(State state, int owner) {
    int count = 0;
    for (int stage : state.lists[line.list()]) {
      count += stages.owner(stage) == owner ? 1 : 0;
    }
    return count;
  }
}
