package org.quipu.execution.timeparallel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.decomposition.Cells;
import org.quipu.execution.SliceView;
import org.quipu.execution.barrier.WorkerThreads;
import org.quipu.kernel.state.NetState;
import org.quipu.measurement.Experiment;
import org.quipu.measurement.SliceMerger;
import org.quipu.measurement.SliceReadings;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.validation.ModelException;

/**
 * Time-parallel simulation with continuous fix-up (Kiesling 2005, section 4.3).
 *
 * <p>Every slice but the first begins in one guessed state. A slice runs on past its share of time
 * until it is in that state too, and the next one is laid on there. The moment depends only on the
 * past, and the state decides the future, so the spliced path is a true path of the net. The last
 * slice is cut where the whole reaches its length. Nothing depends on which thread ran what, or
 * when.
 */
final class ContinuousFixUp implements IntConsumer, AutoCloseable {
  private static final long ROUND_NANOS = 5_000_000;
  private static final int READINGS = 128;
  private static final double LEAD_IN_SHARE = 0.01;

  /** Until its start is known, a slice stays this share of a body short of where it would end. */
  private static final double RESERVE = 0.05;

  private final Cells cells;
  private final Experiment experiment;
  private final double warmUp;
  private final double length;
  private final @Nullable RegenerationState guess;
  private final TimeSlice[] slices;
  private final double[] starts;
  private final WorkerThreads workers;
  private final AtomicInteger nextToRun = new AtomicInteger();

  /** The slices that are known to be on the true path, in order. */
  private final List<TimeSlice> path = new ArrayList<>();

  private boolean over;

  // Written by the caller between rounds, and read by all threads during them.
  private long deadline;
  private long eventsPerSlice;

  /**
   * Cuts a run into slices.
   *
   * @param experiment with a warm-up and a length
   */
  public ContinuousFixUp(
      Cells cells, Experiment experiment, int count, double tolerance, int threads) {
    this.cells = cells;
    this.experiment = experiment;
    warmUp = Objects.requireNonNull(experiment.warmUp());
    length = Objects.requireNonNull(experiment.length());
    guess = count == 1 ? null : RegenerationState.find(newState(-1), length, tolerance);
    double span = length - warmUp;
    double firstBody = Math.max(length / count - warmUp, span / (4 * count));
    double body = (span - firstBody) / Math.max(1, count - 1);
    slices = new TimeSlice[count];
    for (int number = 0; number < count; number++) {
      slices[number] =
          newSlice(
              number == 0
                  ? new TimeSlice.Task(0, warmUp, firstBody, span / READINGS)
                  : new TimeSlice.Task(
                      number, Math.min(warmUp, LEAD_IN_SHARE * body), body, span / READINGS));
    }
    starts = new double[count];
    resolve();
    workers = new WorkerThreads(Math.min(threads, count), experiment.synchronization(), this);
  }

  private NetState newState(int number) {
    return new NetState(cells, experiment.seed(), number, experiment.instrumentation());
  }

  private TimeSlice newSlice(TimeSlice.Task task) {
    return new TimeSlice(task, newState(task.number()), experiment, guess);
  }

  /**
   * Runs one round.
   *
   * @param events for each slice, so that they move side by side; 0 to finish the first ones first
   * @throws ModelException if the true path has met one
   */
  public void round(long events) {
    deadline = System.nanoTime() + ROUND_NANOS;
    eventsPerSlice = events;
    nextToRun.set(0);
    workers.round();
    resolve();
    if (over && last().trouble instanceof ModelException failure) {
      throw failure;
    }
  }

  /** One thread's part of a round. */
  @Override
  public void accept(int member) {
    for (int next = nextToRun.getAndIncrement();
        next < slices.length;
        next = nextToRun.getAndIncrement()) {
      TimeSlice slice = slices[next];
      for (long done = 0; slice.canWork() && (eventsPerSlice == 0 || done < eventsPerSlice); ) {
        long before = done;
        done += slice.work();
        if (eventsPerSlice == 0 && done >> 10 != before >> 10 && System.nanoTime() > deadline) {
          return;
        }
      }
    }
  }

  /** Follows the true path as far as it is known, and tells each slice how far it may go. */
  private void resolve() {
    boolean successor = false;
    for (int number = slices.length - 1; number >= 0; number--) {
      TimeSlice slice = slices[number];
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
    TimeSlice slice = slices[number];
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

  public boolean isOver() {
    return over;
  }

  private TimeSlice last() {
    return path.get(path.size() - 1);
  }

  /**
   * Whether the first slice got stuck, which a plain run with the same seed can tell more about.
   */
  public boolean firstIsStuck() {
    return over && slices[0].phase == SliceView.Phase.STUCK;
  }

  public boolean hasMeasured() {
    return !counted().isEmpty();
  }

  /** The true path once it is complete, and until then every slice that has measured anything. */
  private List<TimeSlice> counted() {
    List<TimeSlice> counted = new ArrayList<>();
    for (TimeSlice slice : over ? path : Arrays.asList(slices)) {
      if (slice.readings != null) {
        counted.add(slice);
      }
    }
    return counted;
  }

  public double progress() {
    double done = Math.min(slices[0].clock, warmUp);
    for (TimeSlice slice : counted()) {
      done += slice.measured();
    }
    return over ? 1 : Math.min(0.99, done / length);
  }

  /** The slice at the head of the true path. */
  public NetState leadingState() {
    return last().state;
  }

  /** That slice's own clock. */
  public double leadingClock() {
    return last().clock;
  }

  /**
   * The number of that slice, with whose change the totals of {@link #leadingState} start again.
   */
  public int leadingNumber() {
    return last().task.number();
  }

  public List<SliceView> views() {
    return IntStream.range(0, slices.length).mapToObj(i -> slices[i].view(starts[i])).toList();
  }

  /** The results so far, for which some slice must have measured. */
  public Results results(RunSummary.Execution execution) {
    SliceMerger merger = new SliceMerger(newState(0), experiment, warmUp);
    List<TimeSlice> counted = counted();
    for (TimeSlice slice : counted) {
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
    return merger.results(partial ? merger.end() : length, partial, remarks, execution);
  }

  @Override
  public void close() {
    workers.close();
    for (TimeSlice slice : slices) {
      slice.close();
      if (over && slice.readings != null && experiment.sink() != null && !path.contains(slice)) {
        // Opening its observation files again empties them.
        new SliceReadings(newState(0), experiment, slice.task.number(), 0).close();
      }
    }
  }
}
