package org.quipu.execution.timeparallel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.execution.FixUpBounds;
import org.quipu.execution.SliceView;
import org.quipu.kernel.state.NetState;
import org.quipu.measurement.Experiment;
import org.quipu.measurement.SliceMerger;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.validation.ModelException;

/**
 * Time-parallel simulation with continuous fix-up (Kiesling 2005, section 4.3), and progressive
 * results (chapter 6).
 *
 * <p>All slices have the same chance at the same model time. Each runs its share from the initial
 * marking, and then on into the next share until it is in the state that the first path had there.
 * From then on the two are one path, so the joined path is that of a single slice. First paths are
 * run before fix-ups, which gives an answer for the whole length early.
 */
final class CoupledFixUp implements FixUp {
  /** The progress when every slice has run once. */
  private static final double FIRST_PATHS = 0.95;

  private final CoupledSlice.Setting setting;
  private final TimeAxis axis;
  private final List<CoupledSlice> slices;
  private final CoupledNotes notes;
  private final Monotonicity monotonicity;
  private final int threads;
  private final SliceWorkers workers;

  /** The slices that are known to be on the true path, in order. */
  private final List<CoupledSlice> path = new ArrayList<>();

  /** The slices that the true path has passed without meeting them. */
  private final BitSet passed = new BitSet();

  /**
   * Cuts a run into slices.
   *
   * @param experiment with a warm-up and a length
   * @param obstacle why slices cannot meet, in which case one runs the whole length; else empty
   */
  CoupledFixUp(Experiment experiment, TimeParallelSimulator options, String obstacle) {
    int count = obstacle.isEmpty() ? options.slices() : 1;
    axis =
        new TimeAxis(
            Objects.requireNonNull(experiment.warmUp()),
            Objects.requireNonNull(experiment.length()),
            count);
    setting =
        new CoupledSlice.Setting(
            options.components().cells(), experiment, axis, options.tolerance());
    ArrivalScout scout = new ArrivalScout(setting.newCopy().sources(), axis);
    slices =
        IntStream.range(0, count)
            .mapToObj(number -> new CoupledSlice(number, setting, scout))
            .toList();
    notes = new CoupledNotes(axis, options.slices(), obstacle);
    monotonicity = Monotonicity.of(experiment.structure());
    path.add(slices.get(0));
    threads = Math.min(options.threads(), count);
    workers = new SliceWorkers(threads, experiment.synchronization());
  }

  @Override
  public void round(long events) {
    List<CoupledSlice> firstPaths = new ArrayList<>();
    List<CoupledSlice> fixUps = new ArrayList<>();
    for (CoupledSlice slice : slices) {
      CoupledSlice owner = ownerOf(slice);
      slice.rival = owner == null || owner.isOnFirstPath() ? null : owner;
      if (slice.canWork() && !passed.get(slice.number)) {
        (slice.isOnFirstPath() ? firstPaths : fixUps).add(slice);
      }
    }
    // Where paths do not meet, the work of all but the earliest is lost.
    firstPaths.addAll(events == 0 ? fixUps.subList(0, Math.min(threads, fixUps.size())) : fixUps);
    workers.round(firstPaths, events);
    while (head().phase == SliceView.Phase.MATCHED) {
      CoupledSlice met = slices.get(axis.owner(head().cut));
      passed.set(head().number + 1, met.number);
      path.add(met);
    }
    passed.set(
        head().number + 1,
        Math.max(head().number + 1, isOver() ? slices.size() : axis.owner(head().cut)));
    if (head().trouble instanceof ModelException failure) {
      throw failure;
    }
  }

  /** The slice in whose share another is; null at the end of the length. */
  private @Nullable CoupledSlice ownerOf(CoupledSlice slice) {
    return slice.cut == axis.lastCut() ? null : slices.get(axis.owner(slice.cut));
  }

  private CoupledSlice head() {
    return path.get(path.size() - 1);
  }

  @Override
  public boolean isOver() {
    return head().cut == axis.lastCut() || head().phase == SliceView.Phase.STUCK;
  }

  @Override
  public boolean hasMeasured() {
    return new JoinedPath(slices, axis)
        .steps.stream().anyMatch(step -> axis.time(step.cut()) >= axis.warmUp);
  }

  @Override
  public double progress() {
    double once = 0;
    for (CoupledSlice slice : slices) {
      once += Math.min(slice.clock, axis.start(slice.number + 1)) - axis.start(slice.number);
    }
    return isOver() ? 1 : (FIRST_PATHS * once + (1 - FIRST_PATHS) * head().clock) / axis.length;
  }

  @Override
  public NetState leadingState() {
    return head().copy().state;
  }

  @Override
  public double leadingClock() {
    return head().clock;
  }

  @Override
  public int leadingNumber() {
    return head().number;
  }

  @Override
  public List<SliceView> views() {
    return slices.stream().map(this::view).toList();
  }

  private SliceView view(CoupledSlice slice) {
    double start = axis.start(slice.number);
    CoupledSlice correction =
        slices.subList(0, slice.number).stream()
            .filter(
                each ->
                    each.rival == slice
                        || (each.cut == axis.lastCut() && slice.number == slices.size() - 1))
            .filter(
                each ->
                    each.cut > axis.firstCut(slice.number)
                        || each.clock > start
                        || each.phase == SliceView.Phase.MATCHED)
            .findFirst()
            .orElse(null);
    CoupledSlice.Piece own = correction == null ? null : slice.piece(correction.cut);
    List<Long> first = slice.firstPath.displaced();
    SliceView.Paths paths =
        new SliceView.Paths(
            axis.offsets(),
            first,
            correction == null ? List.of() : correction.path.displaced(),
            correction != null && correction.phase == SliceView.Phase.MATCHED
                ? correction.meeting(slice) - start
                : Double.NaN,
            correction == null || own == null
                ? Double.NaN
                : (double)
                    Deviation.between(correction.state.counts(), own.start().counts()).more());
    return new SliceView(
        passed.get(slice.number) ? SliceView.Phase.UNUSED : slice.phase,
        start,
        0,
        axis.start(slice.number + 1) - start,
        slice.clock - start,
        first.isEmpty() ? 0 : first.get(first.size() - 1),
        paths);
  }

  /** Empty unless the net is monotone, and every slice has run once. */
  Optional<FixUpBounds> bounds() {
    return monotonicity.bounds(new JoinedPath(slices, axis), axis, setting.tolerance() == 0);
  }

  @Override
  public Results results(RunSummary.Execution execution) {
    JoinedPath joined = new JoinedPath(slices, axis);
    SliceMerger merger =
        new SliceMerger(setting.newCopy().state, setting.experiment(), axis.warmUp);
    for (JoinedPath.Step step : joined.steps) {
      merger.add(step.piece().segment(), axis.isReading(step.cut() + 1));
    }
    path.forEach(slice -> merger.diagnose(slice.copy().state, slice.clock));
    List<Finding> remarks = new ArrayList<>();
    if (isOver()) {
      remarks.add(notes.spliced(path));
      if (setting.tolerance() > 0 && path.size() > 1) {
        remarks.add(notes.approximate(path, joined, bounds()));
      }
    } else {
      remarks.add(notes.unfinished(joined, bounds()));
    }
    boolean stuck = head().phase == SliceView.Phase.STUCK;
    if (stuck) {
      remarks.add(merger.ending(head().trouble != null));
    }
    double length = stuck ? head().clock : joined.isWhole ? axis.length : merger.end();
    return merger.results(
        length,
        stuck || !isOver(),
        remarks,
        isOver() ? execution.with(notes.splicing(path)) : execution);
  }

  @Override
  public void close() {
    workers.close();
    slices.forEach(CoupledSlice::close);
  }
}
