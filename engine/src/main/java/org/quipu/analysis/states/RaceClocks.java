package org.quipu.analysis.states;

import java.util.Arrays;

/** The phases of the timers of one racing mode, oldest first. */
final class RaceClocks implements Clocks {
  private final int mode;
  private final PhaseType delay;
  private final int list;
  private final ChoiceEnumerator chance;

  RaceClocks(int mode, PhaseType delay, StateLayout layout, ChoiceEnumerator chance) {
    this.mode = mode;
    this.delay = delay;
    this.chance = chance;
    list = layout.list();
  }

  int mode() {
    return mode;
  }

  /** Starts timers, or drops the newest, until there are so many. */
  void keep(State state, int timers) {
    if (count(state, mode) > timers) {
      state.lists[list] = Arrays.copyOf(state.lists[list], timers);
    }
    while (count(state, mode) < timers) {
      start(state, mode);
    }
  }

  @Override
  public void start(State state, int owner) {
    state.insert(list, count(state, mode), delay.firstPhase(chance));
  }

  @Override
  public void list(State state, Listener listener) {
    int[] phases = state.lists[list];
    for (int position = 0; position < phases.length; position++) {
      listener.running(position, mode, phases[position], 1);
    }
  }

  @Override
  public void nextPhase(State state, int position) {
    state.replace(list, position, state.lists[list][position] + 1);
  }

  @Override
  public void end(State state, int position) {
    state.remove(list, position);
  }

  @Override
  public int count(State state, int owner) {
    return state.lists[list].length;
  }
}
