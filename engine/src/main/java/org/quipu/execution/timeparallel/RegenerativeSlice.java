package org.quipu.execution.timeparallel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quipu.events.Agenda;
import org.quipu.execution.SliceView;
import org.quipu.kernel.state.NetState;
import org.quipu.kernel.state.StateReader;
import org.quipu.measurement.Experiment;
import org.quipu.measurement.SliceReadings;
import org.quipu.queueing.TokenBudget;
import org.quipu.validation.ModelException;

/** One slice, with a net, random streams and a clock of its own. One thread at a time runs it. */
final class RegenerativeSlice implements SliceWorkers.Work, AutoCloseable {
  /**
   * What a slice is to do.
   *
   * @param leadIn how long it runs before it looks for the guessed state
   * @param spacing between readings
   */
  record Task(int number, double leadIn, double body, double spacing) {}

  /** A guess that takes longer than this share of the body to reach is not worth starting from. */
  private static final double LONGEST_SEARCH = 0.25;

  final Task task;
  final NetState state;
  SliceView.Phase phase = SliceView.Phase.LEAD_IN;
  @Nullable SliceReadings readings;
  @Nullable RuntimeException trouble;
  long[] firstCounts = {};
  long[] lastCounts = {};
  double began;
  double clock;

  // Set by the coordinator between rounds.
  double allowed;
  boolean hasSuccessor = true;

  private final Experiment experiment;
  private final @Nullable RegenerationState guess;
  private final Agenda agenda;
  private @Nullable StateReader reader;
  private boolean marked;

  RegenerativeSlice(
      Task task, NetState state, Experiment experiment, @Nullable RegenerationState guess) {
    this.task = task;
    this.state = state;
    this.experiment = experiment;
    this.guess = guess;
    agenda = state.regions().get(0).agenda();
    if (guess == null && task.number > 0) {
      phase = SliceView.Phase.UNUSED;
    }
  }

  boolean isApproximate() {
    return guess != null && guess.isApproximate();
  }

  double measured() {
    return readings == null ? 0 : clock - began;
  }

  /** Whether it has run exactly as far as it is allowed. */
  boolean isAtLimit() {
    return readings != null && clock == began + allowed;
  }

  boolean isPastLimit() {
    return readings != null && clock > began + allowed;
  }

  @Override
  public boolean canWork() {
    return switch (phase) {
      case LEAD_IN -> true;
      case BODY, FIX_UP -> clock < began + allowed;
      default -> false;
    };
  }

  @Override
  public int work() {
    try {
      if (!marked) {
        marked = true;
        state.mark();
        state.settle();
      }
      int done =
          phase == SliceView.Phase.LEAD_IN ? leadIn() : measure(Objects.requireNonNull(readings));
      if (agenda.nextTime() == Double.POSITIVE_INFINITY) {
        getStuck();
      }
      return done + 1;
    } catch (TokenBudget.Exceeded | ModelException met) {
      trouble = met;
      getStuck();
      return 1;
    }
  }

  private void getStuck() {
    clock = Math.max(began, agenda.now());
    boolean useless = readings == null && task.number > 0;
    phase = useless ? SliceView.Phase.UNUSED : SliceView.Phase.STUCK;
  }

  private int leadIn() {
    if (clock < task.leadIn) {
      return runUntil(task.leadIn);
    }
    if (task.number == 0) {
      beginMeasuring();
      return 0;
    }
    double giveUp = task.leadIn + LONGEST_SEARCH * task.body;
    long[] counts = runOneAndMatch(giveUp);
    if (counts != null) {
      firstCounts = counts;
      beginMeasuring();
    } else if (clock >= giveUp) {
      phase = SliceView.Phase.UNUSED;
    }
    return 0;
  }

  private void beginMeasuring() {
    began = clock;
    readings = new SliceReadings(state, experiment, task.number, clock);
    phase = SliceView.Phase.BODY;
  }

  private int measure(SliceReadings record) {
    double reading = began + task.spacing * record.readings();
    double limit = Math.min(reading, began + allowed);
    int done = 0;
    if (phase == SliceView.Phase.BODY) {
      done = runUntil(Math.min(limit, began + task.body));
      phase = clock >= began + task.body ? SliceView.Phase.FIX_UP : phase;
    } else if (!hasSuccessor) {
      done = runUntil(limit);
    } else {
      long[] counts = runOneAndMatch(limit);
      if (counts != null) {
        lastCounts = counts;
        phase = SliceView.Phase.MATCHED;
      }
    }
    if (clock >= reading && agenda.nextTime() < Double.POSITIVE_INFINITY) {
      record.record(clock);
    }
    return done;
  }

  private int runUntil(double limit) {
    int done = agenda.run(limit);
    clock = agenda.nextTime() < limit ? agenda.now() : limit;
    return done;
  }

  private long @Nullable [] runOneAndMatch(double limit) {
    if (agenda.nextTime() >= limit) {
      clock = limit;
      return null;
    }
    agenda.runOne();
    clock = agenda.now();
    if (reader == null) {
      reader = new StateReader(state);
    }
    return guess == null ? null : guess.match(reader, agenda);
  }

  SliceView view(double start) {
    long tokens = 0;
    for (int queue = 0; queue < state.net().queues().size(); queue++) {
      tokens += state.inQueue(queue).count();
    }
    return new SliceView(
        phase, start, readings == null ? clock : began, task.body, measured(), tokens, null);
  }

  @Override
  public void close() {
    if (readings != null) {
      readings.close();
    }
  }
}
