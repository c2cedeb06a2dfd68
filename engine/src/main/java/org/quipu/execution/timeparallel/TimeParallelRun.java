package org.quipu.execution.timeparallel;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.decomposition.Assignment;
import org.quipu.decomposition.Components;
import org.quipu.decomposition.Partition;
import org.quipu.execution.FixUpBounds;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.Run;
import org.quipu.execution.SingleRun;
import org.quipu.execution.SliceView;
import org.quipu.execution.Snapshots;
import org.quipu.execution.TokenGame;
import org.quipu.execution.sequential.SequentialSimulator;
import org.quipu.kernel.state.NetState;
import org.quipu.measurement.Experiment;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.validation.ModelException;

/** A run of the time-parallel engine. Snapshots show the slice at the head of the true path. */
final class TimeParallelRun implements Run {
  private static final long NANOS_BETWEEN_ESTIMATES = 200_000_000;

  private final Components components;
  private final TimeParallelSimulator options;

  private final Snapshots snapshots;

  /**
   * The first slice's path as a plain run: it finds a warm-up, and explains a net that gets stuck.
   */
  private final SingleRun plain;

  private Experiment experiment;
  private @Nullable FixUp slices;
  private boolean plainToTheEnd;
  private @Nullable Partition partition;
  private @Nullable Results estimates;
  private long estimatedAt = -NANOS_BETWEEN_ESTIMATES;
  private int roundEvents;
  private long rounds;
  private long roundNanos;
  private long wallNanos;

  TimeParallelRun(Experiment experiment, TimeParallelSimulator options) {
    this.components = options.components();
    this.experiment = experiment;
    snapshots = new Snapshots(experiment.structure());
    this.options = options;

    String why = "The run ended before it could be cut into slices.";
    plain =
        new SingleRun(
            experiment.toFixedLength().withoutSink(),
            0,
            new SequentialSimulator(components, seconds -> why));
  }

  /** Slices have clocks of their own, so the limit only holds while a warm-up is looked for. */
  @Override
  public boolean advance(double limit) {
    long start = System.nanoTime();
    boolean more = round(limit);
    rounds++;
    roundNanos = System.nanoTime() - start;
    wallNanos += roundNanos;
    return more;
  }

  private boolean round(double limit) {
    if (experiment.warmUp() == null && !Double.isNaN(plain.controller().warmUpEnd())) {
      experiment =
          experiment.withWarmUp(plain.controller().warmUpEnd(), plain.controller().warmUpVerdict());
    }
    if (plainToTheEnd || experiment.warmUp() == null) {
      return plain.advance(limit);
    }
    if (slices == null) {
      slices = MatchingChoice.start(experiment, options);
    }
    if (slices instanceof CoupledFixUp coupled && coupled.isOver() && !coupled.hasMeasured()) {
      String why = "The net came to a halt within the warm-up, so the results count from time 0.";
      coupled.close();
      experiment = experiment.withWarmUp(0, new Finding(Finding.Kind.NOTE, "", why));
      slices = MatchingChoice.start(experiment, options);
    }
    if (!slices.isOver()) {
      slices.round(roundEvents == 0 ? 0 : Math.max(1, roundEvents / options.slices()));
    }
    plainToTheEnd = slices instanceof RegenerativeFixUp regenerative && regenerative.firstIsStuck();
    return plainToTheEnd || !slices.isOver() || !slices.hasMeasured();
  }

  private @Nullable FixUp active() {
    return plainToTheEnd ? null : slices;
  }

  @Override
  public double progress() {
    FixUp active = active();
    return active == null ? plain.progress() : active.progress();
  }

  @Override
  public RoundSnapshot snapshot() {
    FixUp active = active();
    if (active == null) {
      return plain.snapshot();
    }
    if (active.hasMeasured()
        && (active.isOver() || wallNanos - estimatedAt >= NANOS_BETWEEN_ESTIMATES)) {
      estimates = results();
      estimatedAt = wallNanos;
    }
    NetState state = active.leadingState();
    if (partition == null) {
      partition = Assignment.whole(components.cells(), state.workload()).describe("");
    }
    RoundSnapshot.Header header =
        new RoundSnapshot.Header(
            rounds,
            active.leadingNumber(),
            active.leadingClock(),
            progress(),
            Objects.requireNonNull(experiment.warmUp()));
    return snapshots.take(header, state, partition, null, roundNanos, estimates);
  }

  @Override
  public List<SliceView> slices() {
    FixUp active = active();
    return active == null ? List.of() : active.views();
  }

  @Override
  public Optional<FixUpBounds> bounds() {
    return slices instanceof CoupledFixUp coupled ? coupled.bounds() : Optional.empty();
  }

  @Override
  public Results results() {
    FixUp active = active();
    if (active == null || !active.hasMeasured()) {
      return plain.results();
    }
    int used = Math.min(options.threads(), options.slices());
    return active.results(new RunSummary.Execution("time-parallel", "", used, wallNanos / 1e9));
  }

  @Override
  public TokenGame game() {
    throw new ModelException(
        "", "A time-parallel run cannot be stepped: each slice has its own tokens.");
  }

  @Override
  public void setRoundEvents(int events) {
    roundEvents = events;
  }

  @Override
  public double targetPrecision() {
    return Double.NaN;
  }

  @Override
  public void close() {
    plain.close();
    if (slices != null) {
      slices.close();
    }
  }
}
