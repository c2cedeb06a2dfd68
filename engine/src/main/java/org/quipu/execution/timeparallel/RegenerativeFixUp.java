package org.quipu.execution.timeparallel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.decomposition.Cells;
import org.quipu.execution.SliceView;
import org.quipu.kernel.state.NetState;
import org.quipu.measurement.Experiment;
import org.quipu.measurement.SliceMerger;
import org.quipu.measurement.SliceReadings;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.validation.ModelException;

/**
 * Time-parallel simulation that matches at regeneration points.
 *
 * <p>Every slice but the first begins in one guessed state. A slice runs on past its share of time
 * until it is in that state too, and the next one is laid on there. The moment depends only on the
 * past, and the state decides the future, so the spliced path is a true path of the net. The last
 * slice is cut where the whole reaches its length. Nothing depends on which thread ran what, or
 * when.
 */
final class RegenerativeFixUp implements FixUp {
  private static final int READINGS = 128;
  private static final double LEAD_IN_SHARE = 0.01;

  /** Until its start is known, a slice stays this share of a body short of where it would end. */
  private static final double RESERVE = 0.05;

  private final Cells cells;
  private final Experiment experiment;
  private final double warmUp;
  private final double length;
  private final @Nullable RegenerationState guess;
  private final RegenerativeSlice[] slices;
  private final double[] starts;
  private final SliceWorkers workers;

  /** The slices that are known to be on the true path, in order. */
  private final List<RegenerativeSlice> path = new ArrayList<>();

  private boolean over;

  /**
   * Cuts a run into slices.
   *
   * @param experiment with a warm-up and a length
   */
  RegenerativeFixUp(
      Cells cells,
      Experiment experiment,
      int count,
      @Nullable RegenerationState guess,
      int threads) {
    this.cells = cells;
    this.experiment = experiment;
    warmUp = Objects.requireNonNull(experiment.warmUp());
    length = Objects.requireNonNull(experiment.length());
    this.guess = count == 1 ? null : guess;
    double span = length - warmUp;
    double firstBody = Math.max(length / count - warmUp, span / (4 * count));
    double body = (span - firstBody) / Math.max(1, count - 1);
    slices = new RegenerativeSlice[count];
    for (int number = 0; number < count; number++) {
      slices[number] =
          newSlice(
              number == 0
                  ? new RegenerativeSlice.Task(0, warmUp, firstBody, span / READINGS)
                  : new RegenerativeSlice.Task(
                      number, Math.min(warmUp, LEAD_IN_SHARE * body), body, span / READINGS));
    }
    starts = new double[count];
    resolve();
    workers = new SliceWorkers(Math.min(threads, count), experiment.synchronization());
  }

  private NetState newState(int number) {
    return new NetState(cells, experiment.seed(), number, experiment.instrumentation());
  }

  private RegenerativeSlice newSlice(RegenerativeSlice.Task task) {
    return new RegenerativeSlice(task, newState(task.number()), experiment, guess);
  }

  @Override
  public void round(long events) {
    workers.round(Arrays.asList(slices), events);
    resolve();
    if (over && last().trouble instanceof ModelException failure) {
      throw failure;
    }
  }

  /** Follows the true path as far as it is known, and tells each slice how far it may go. */
  private void resolve() {
    boolean successor = false;
    for (int number = slices.length - 1; number >= 0; number--) {
      RegenerativeSlice slice = slices[number];
      slice.hasSuccessor = successor;
      if (!successor && slice.phase == SliceView.Phase.MATCHED) {
        slice.phase = SliceView.Phase.FIX_UP;
      }
      successor |= slice.phase != SliceView.Phase.UNUSED;
    }
    path.clear();
    double start = warmUp;
    boolean known = true;
    for (int number = 0; number < slices.length && !over; number++) {
      starts[number] = start;
      if (slices[number].phase != SliceView.Phase.UNUSED) {
        known = allow(number, length - start, known);
        start += Math.max(slices[number].measured(), slices[number].task.body());
      }
    }
  }

  /** Returns whether the start of the next slice is known. */
  private boolean allow(int number, double remaining, boolean startIsKnown) {
    RegenerativeSlice slice = slices[number];
    slice.allowed = remaining - (startIsKnown ? 0 : RESERVE * slice.task.body());
    if (!startIsKnown) {
      return false;
    }
    if (slice.isPastLimit()) {
      // The fix-ups before it took more than the reserve. Its streams repeat, so it can stop
      // earlier.
      slice.close();
      slices[number] = newSlice(slice.task);
      slices[number].allowed = remaining;
      slices[number].hasSuccessor = slice.hasSuccessor;
      slice = slices[number];
    }
    path.add(slice);
    over = slice.isAtLimit() || slice.phase == SliceView.Phase.STUCK;
    return slice.phase == SliceView.Phase.MATCHED;
  }

  @Override
  public boolean isOver() {
    return over;
  }

  private RegenerativeSlice last() {
    return path.get(path.size() - 1);
  }

  /**
   * Whether the first slice got stuck, which a plain run with the same seed can tell more about.
   */
  public boolean firstIsStuck() {
    return over && slices[0].phase == SliceView.Phase.STUCK;
  }

  @Override
  public boolean hasMeasured() {
    return !counted().isEmpty();
  }

  /** The true path once it is complete, and until then every slice that has measured anything. */
  private List<RegenerativeSlice> counted() {
    List<RegenerativeSlice> counted = new ArrayList<>();
    for (RegenerativeSlice slice : over ? path : Arrays.asList(slices)) {
      if (slice.readings != null) {
        counted.add(slice);
      }
    }
    return counted;
  }

  @Override
  public double progress() {
    double done = Math.min(slices[0].clock, warmUp);
    for (RegenerativeSlice slice : counted()) {
      done += slice.measured();
    }
    return over ? 1 : Math.min(0.99, done / length);
  }

  @Override
  public NetState leadingState() {
    return last().state;
  }

  @Override
  public double leadingClock() {
    return last().clock;
  }

  @Override
  public int leadingNumber() {
    return last().task.number();
  }

  @Override
  public List<SliceView> views() {
    return IntStream.range(0, slices.length).mapToObj(i -> slices[i].view(starts[i])).toList();
  }

  @Override
  public Results results(RunSummary.Execution execution) {
    SliceMerger merger = new SliceMerger(newState(0), experiment, warmUp);
    List<RegenerativeSlice> counted = counted();
    for (RegenerativeSlice slice : counted) {
      merger.add(Objects.requireNonNull(slice.readings), slice.clock);
    }
    List<Finding> remarks = new ArrayList<>();
    boolean stuck = over && last().phase == SliceView.Phase.STUCK;
    if (over) {
      remarks.addAll(SpliceNotes.of(path, slices.length, warmUp, length));
    } else {
      String message = "The slices have not all been joined yet. The results are partial.";
      remarks.add(new Finding(Finding.Kind.INTERRUPTED, "", message));
    }
    if (stuck) {
      remarks.add(merger.ending(last().trouble != null));
    }
    boolean partial = !over || stuck;
    RunSummary.Execution how =
        over ? execution.with(SpliceNotes.splicing(path, slices.length, length)) : execution;
    return merger.results(partial ? merger.end() : length, partial, remarks, how);
  }

  @Override
  public void close() {
    workers.close();
    for (RegenerativeSlice slice : slices) {
      slice.close();
      if (over && slice.readings != null && experiment.sink() != null && !path.contains(slice)) {
        // Opening its observation files again empties them.
        new SliceReadings(newState(0), experiment, slice.task.number(), 0).close();
      }
    }
  }
}
