package org.quipu.execution.timeparallel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Cells;
import org.quipu.execution.SliceView;
import org.quipu.kernel.coupling.RenewalTimes;
import org.quipu.kernel.state.CoupledCopy;
import org.quipu.measurement.Experiment;
import org.quipu.measurement.Segment;
import org.quipu.measurement.SegmentReader;
import org.quipu.queueing.TokenBudget;
import org.quipu.validation.ModelException;

/**
 * One coupled slice. It runs its own share from a guess, which gives its <em>first path</em>. Then
 * it runs on, and compares itself at each cut with the first path of the share that it is in.
 *
 * <p>Other slices read the first path only in rounds after the one in which it was finished.
 */
final class CoupledSlice implements SliceWorkers.Work, AutoCloseable {
  /** What all slices of a run share. */
  record Setting(Cells cells, Experiment experiment, TimeAxis axis, double tolerance) {
    CoupledCopy newCopy() {
      return new CoupledCopy(cells, experiment.seed(), experiment.instrumentation());
    }
  }

  /** The state at a cut, with a digest if an earlier slice is to match it there. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and compared by its parts.
  record State(OptionalLong digest, long[] counts) {}

  /** The path from one cut to the next, or to where the slice got stuck. */
  record Piece(State start, Segment segment) {}

  /** What a step of the scout counts as, so that a round ends in time. */
  private static final int SCOUTING = 1024;

  private static final int FEW_TOKENS = 256;

  final int number;
  final SampledPath firstPath = new SampledPath();
  SliceView.Phase phase = SliceView.Phase.LEAD_IN;
  @Nullable RuntimeException trouble;
  double clock;

  /** The latest cut that it has reached, and its state there. */
  int cut;

  State state = new State(OptionalLong.empty(), new long[0]);

  /** Its path through the share that it is in. */
  SampledPath path = firstPath;

  /** Set between rounds: the slice whose share it is in, if that has finished its first path. */
  @Nullable CoupledSlice rival;

  private final Setting setting;
  private final TimeAxis axis;
  private final ArrivalScout scout;
  private final Piece[] own;
  private final List<Piece> beyond = new ArrayList<>();
  private @Nullable CoupledCopy copy;
  private @Nullable SegmentReader reader;
  private boolean inSegment;
  private boolean changed;
  private final long initialTokens;
  private long eventsAtDigest;

  CoupledSlice(int number, Setting setting, ArrivalScout scout) {
    this.number = number;
    this.setting = setting;
    this.scout = scout;
    axis = setting.axis();
    initialTokens =
        setting.cells().net().slots().stream().mapToLong(CompiledNet.Slot::initial).sum();
    cut = axis.firstCut(number);
    clock = axis.time(cut);
    own = new Piece[axis.firstCut(number + 1) - cut];
  }

  /** Its net, which the thread that first runs it builds. */
  CoupledCopy copy() {
    if (copy == null) {
      copy = setting.newCopy();
    }
    return copy;
  }

  /** What it measured after a cut; null if it has not run from there to the next. */
  @Nullable Piece piece(int from) {
    int index = from - axis.firstCut(number);
    if (index < own.length) {
      return index < 0 ? null : own[index];
    }
    return index - own.length < beyond.size() ? beyond.get(index - own.length) : null;
  }

  boolean isOnFirstPath() {
    return phase == SliceView.Phase.LEAD_IN || phase == SliceView.Phase.BODY;
  }

  @Override
  public boolean canWork() {
    return isOnFirstPath()
        || (phase == SliceView.Phase.FIX_UP && rival != null && rival.number == axis.owner(cut));
  }

  @Override
  public int work() {
    try {
      if (phase == SliceView.Phase.LEAD_IN) {
        return enter();
      }
      if (!inSegment && matches()) {
        phase = SliceView.Phase.MATCHED;
        return 1;
      }
      return 1 + run(copy(), Objects.requireNonNull(reader));
    } catch (TokenBudget.Exceeded | ModelException met) {
      trouble = met;
      getStuck();
      return 1;
    }
  }

  private int enter() {
    List<RenewalTimes.Arrival> arrivals = scout.firstArrivals(number);
    if (arrivals == null) {
      return SCOUTING;
    }
    CoupledCopy net = copy();
    reader = new SegmentReader(net.state, setting.experiment());
    if (number == 0) {
      net.state.mark();
      net.state.settle();
    } else {
      net.enter(clock, arrivals);
      while (net.agenda.nextTime() < clock) {
        net.agenda.run(clock);
      }
    }
    phase = SliceView.Phase.BODY;
    state = stateOf(net);
    return 1;
  }

  /**
   * Where queues are very long, some cuts go without a digest, so that it never outweighs the run.
   */
  private State stateOf(CoupledCopy net) {
    long[] counts = net.counts();
    long events = net.state.events();
    boolean wanted = number > 0 && phase == SliceView.Phase.BODY && setting.tolerance() == 0;
    if (!wanted
        || Arrays.stream(counts).sum() > FEW_TOKENS + initialTokens + events - eventsAtDigest) {
      return new State(OptionalLong.empty(), counts);
    }
    eventsAtDigest = events;
    return new State(OptionalLong.of(net.digest()), counts);
  }

  /** Error control as in section 5.3: a deviation within the tolerance is accepted. */
  private boolean matches() {
    if (rival == null || phase != SliceView.Phase.FIX_UP) {
      return false;
    }
    if (cut == axis.firstCut(rival.number)) {
      path = new SampledPath();
    }
    Piece theirs = rival.piece(cut);
    if (theirs == null) {
      return false;
    }
    return setting.tolerance() == 0
        ? Arrays.equals(theirs.start.counts, state.counts)
            && theirs.start.digest.isPresent()
            && theirs.start.digest.getAsLong() == copy().digest()
        : Deviation.between(state.counts, theirs.start.counts).distance()
            <= Deviation.tolerated(state.counts, setting.tolerance());
  }

  private int run(CoupledCopy net, SegmentReader measuring) {
    if (!inSegment) {
      measuring.begin(clock, clock >= axis.warmUp);
      inSegment = true;
    }
    double nextCut = axis.time(cut + 1);
    double nextSample =
        path.size() < TimeAxis.SAMPLES
            ? axis.start(axis.owner(cut)) + axis.offset(path.size())
            : Double.POSITIVE_INFINITY;
    double limit = Math.min(nextCut, nextSample);
    int done = net.agenda.run(limit);
    changed |= done > 0;
    if (net.agenda.nextTime() == Double.POSITIVE_INFINITY) {
      getStuck();
    } else if (net.agenda.nextTime() < limit) {
      clock = net.agenda.now();
    } else if (nextSample <= nextCut) {
      clock = limit;
      path.add(net, changed);
      changed = false;
    } else {
      clock = limit;
      endSegment(measuring);
      phase = ++cut >= axis.firstCut(number + 1) ? SliceView.Phase.FIX_UP : phase;
      state = stateOf(net);
    }
    return done;
  }

  private void endSegment(SegmentReader measuring) {
    Piece piece = new Piece(state, measuring.end(clock));
    int index = cut - axis.firstCut(number);
    if (index < own.length) {
      own[index] = piece;
    } else {
      beyond.add(piece);
    }
    inSegment = false;
  }

  private void getStuck() {
    SegmentReader measuring = Objects.requireNonNull(reader);
    clock = Math.max(axis.time(cut), copy().agenda.now());
    if (!inSegment && number == 0) {
      measuring.begin(clock, clock >= axis.warmUp);
      inSegment = true;
    }
    if (inSegment) {
      endSegment(measuring);
    }
    phase = SliceView.Phase.STUCK;
  }

  /** Where its marking met that of the slice that it has matched. */
  double meeting(CoupledSlice met) {
    int sample = path.meets(met.firstPath);
    return sample < path.size() ? axis.start(met.number) + axis.offset(sample) : clock;
  }

  @Override
  public void close() {
    if (reader != null) {
      reader.close();
    }
  }
}
