package org.quipu.analysis.states;

/**
 * Times whose order does not matter, counted by owner and phase: infinite servers, processor
 * sharing, and any queue whose tokens are all alike and exponential.
 */
final class SharedClocks implements Clocks {
  private final Stages stages;
  private final int first;
  private final int servers;
  private final ChoiceEnumerator chance;

  SharedClocks(Stages stages, int servers, StateLayout layout, ChoiceEnumerator chance) {
    this.stages = stages;
    this.servers = servers;
    this.chance = chance;
    first = layout.counters(stages.size());
  }

  @Override
  public void start(State state, int owner) {
    state.counts[first + stages.first(owner) + stages.time(owner).firstPhase(chance)]++;
  }

  @Override
  public void list(State state, Listener listener) {
    double present = 0;
    for (int stage = 0; stage < stages.size(); stage++) {
      present += state.counts[first + stage];
    }
    double share = Math.min(1, servers / present);
    for (int stage = 0; stage < stages.size(); stage++) {
      if (state.counts[first + stage] > 0) {
        listener.running(
            stage, stages.owner(stage), stages.phase(stage), share * state.counts[first + stage]);
      }
    }
  }

  @Override
  public void nextPhase(State state, int position) {
    state.counts[first + position]--;
    state.counts[first + position + 1]++;
  }

  @Override
  public void end(State state, int position) {
    state.counts[first + position]--;
  }

  @Override
  public int count(State state, int owner) {
    int count = 0;
    int from = first + stages.first(owner);
    for (int phase = 0; phase < stages.time(owner).phases(); phase++) {
      count += state.counts[from + phase];
    }
    return count;
  }
}
