package org.quipu.measurement;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.Phrases;
import org.quipu.kernel.state.NetState;
import org.quipu.measurement.RunController.End;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.statistics.Population;

/**
 * Steers independent paths of one net as if they were one run, whose time is the first warm-up and
 * all that the paths have measured. It goes on with the grid and the stopping rule of the first
 * path. Each of k paths supplies a k-th of every interval, so the rule looks as often as before.
 */
public final class PathPool {
  /** One path, as its engine has it at the moment. */
  public interface Member {
    RunController controller();

    PathSchedule schedule();

    /** The time that all of its net has reached. */
    double clock();
  }

  /** Starts paths. */
  public interface Starter {
    Member start(int number, Experiment experiment, PathSchedule schedule);
  }

  private final List<Member> paths = new ArrayList<>();
  private final Starter starter;
  private final Experiment experiment;
  private final PrecisionRule rule;
  private final Doubling doubling;
  private final TimeGrid grid;
  private final StatisticsCollector whole;
  private final ShownFigure shown;
  private final List<PathsView.Check> checks = new ArrayList<>();
  private final List<Double> means = new ArrayList<>();
  private double time;
  private double checkpoint;
  private @Nullable End end;

  /**
   * Takes over a path that has begun to wait, and starts the second.
   *
   * @param blank a state that never runs, whose accumulators take the totals
   */
  public PathPool(Member first, NetState blank, Starter starter) {
    RunController alone = first.controller();
    this.starter = starter;
    experiment = alone.experiment;
    rule = alone.rule;
    doubling = Objects.requireNonNull(alone.doubling);
    grid = alone.grid.copy();
    time = alone.time();
    whole = new StatisticsCollector(blank, experiment.withoutSink());
    shown = ShownFigure.of(Objects.requireNonNull(rule.latest));
    paths.add(first);
    remember(alone.estimator(time));
    doublePaths();
    shareOutNextInterval();
  }

  private void doublePaths() {
    Experiment warmed = experiment.withWarmUp(doubling.warmUp, note());
    for (int number = paths.size(), wanted = 2 * number; number < wanted; number++) {
      PathSchedule schedule = new PathSchedule(paths.get(0).schedule().policy);
      schedule.pooledFrom = doubling.warmUp;
      paths.add(starter.start(number, warmed, schedule));
    }
  }

  private void shareOutNextInterval() {
    checkpoint = grid.nextCheckpoint(time, rule.length);
    paths.forEach(path -> path.schedule().extendBy((checkpoint - time) / paths.size()));
  }

  public boolean isOver() {
    return end != null;
  }

  /** The pooled time of the latest checkpoint, as a share of that at which the run should end. */
  public double progress() {
    return time / rule.expectedEnd;
  }

  public String waitingFor() {
    return rule.waitingFor;
  }

  /** To be called when every path is waiting or over. */
  public void reachCheckpoint() {
    Member stuck = stuck();
    if (stuck != null) {
      time = reached();
      end = stuck.controller().end();
      // The first path is the one that single steps move, so it must stop too.
      paths.forEach(path -> path.controller().endAs(End.LIMIT));
      return;
    }
    time = checkpoint;
    double[] row = read();
    if (grid.isDue(time)) {
      grid.add(time, row);
    }
    gather(false);
    Estimator estimator = estimator(row, time);
    long measured = paths.stream().mapToLong(path -> path.controller().measuredEvents()).sum();
    End verdict = rule.judge(whole, estimator, time, events(), measured);
    end = verdict;
    remember(estimator);
    if (verdict != null) {
      paths.forEach(path -> path.controller().endAs(verdict));
      return;
    }
    if (doubling.isDue(paths.size(), rule, measured)) {
      doublePaths();
    }
    shareOutNextInterval();
  }

  /** The first path that has met a deadlock or an overload. */
  private @Nullable Member stuck() {
    return paths.stream()
        .filter(path -> path.controller().cutShort() != null)
        .findFirst()
        .orElse(null);
  }

  private Estimator estimator(double[] row, double now) {
    return new Estimator(grid, row, now, paths.get(0).controller().intervals, false);
  }

  private List<Member> measuring() {
    return paths.stream().filter(path -> !Double.isNaN(path.controller().warmUpEnd())).toList();
  }

  private static double clockOf(Member path) {
    return path.controller().isOver() ? path.controller().time() : path.clock();
  }

  private double reached() {
    double reached = grid.start;
    for (Member path : measuring()) {
      reached += clockOf(path) - path.controller().warmUpEnd();
    }
    return reached;
  }

  /** The totals of the first path, and what the others have added since their warm-ups. */
  private double[] read() {
    double[] sum = grid.rows.get(0).clone();
    for (Member path : measuring()) {
      double[] first = path.controller().grid.rows.get(0);
      double[] last = path.controller().collector.read(clockOf(path));
      for (int column = 0; column < sum.length; column++) {
        sum[column] += last[column] - first[column];
      }
    }
    return sum;
  }

  /** Collects anew what rows do not hold. The stopping rule has no use for the histograms. */
  private void gather(boolean histograms) {
    whole.startMeasuring(0);
    boolean first = true;
    for (Member path : measuring()) {
      for (int i = 0; i < whole.locations.size(); i++) {
        ObservedLocation into = whole.locations.get(i);
        ObservedLocation from = path.controller().collector.locations.get(i);
        widen(into.total().population, from.total().population, first);
        for (int color = 0; color < into.colors().size(); color++) {
          add(into.colors().get(color), from.colors().get(color), first, histograms);
        }
      }
      first = false;
    }
  }

  private static void add(
      ObservedColor into, ObservedColor from, boolean first, boolean histograms) {
    widen(into.totals.population, from.totals.population, first);
    if (first) {
      into.longestPath = from.residence;
    }
    if (into.residence != null && from.residence != null) {
      into.residence.addMoments(from.residence);
    }
    if (histograms && into.buckets != null && from.buckets != null) {
      into.buckets.addAll(from.buckets);
    }
  }

  private static void widen(@Nullable Population all, @Nullable Population own, boolean first) {
    if (all != null && own != null) {
      all.setExtremes(
          first ? own.min() : Math.min(all.min(), own.min()),
          first ? own.max() : Math.max(all.max(), own.max()));
    }
  }

  /** Those of all paths, with their warm-ups. */
  public long events() {
    return paths.stream().mapToLong(path -> path.controller().state.events()).sum();
  }

  private void remember(Estimator estimator) {
    checks.add(new PathsView.Check(time, paths.size(), shown.estimate(estimator)));
    means.clear();
    for (Member path : paths) {
      RunController own = path.controller();
      means.add(
          shown.mean(
              own.grid.rows.get(0), own.collector.read(own.time()), own.time() - own.warmUpEnd()));
    }
  }

  public PathsView view() {
    List<PathsView.Path> each = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      each.add(
          new PathsView.Path(
              i == 0 ? grid.start : doubling.warmUp,
              paths.get(i).clock(),
              i < means.size() ? means.get(i) : Double.NaN));
    }
    return new PathsView(shown.title(), List.copyOf(each), List.copyOf(checks));
  }

  private Finding note() {
    return new Finding(
        Finding.Kind.NOTE,
        "",
        "The run went on as "
            + paths.size()
            + " independent paths, whose batches were pooled. Each added path had a warm-up of "
            + Phrases.number(doubling.warmUp)
            + ". The length is the first warm-up and all that the paths measured.");
  }

  /** The results so far. No path may have a token under way between its regions. */
  public Results results(RunSummary.Execution execution) {
    double now = end == null ? reached() : time;
    gather(true);
    Set<Finding> remarks = new LinkedHashSet<>(List.of(note()));
    for (Member path : paths) {
      remarks.addAll(ProbeDiagnoses.joinedStamps(experiment.structure(), path.controller().state));
    }
    RunController.Measured measured =
        new RunController.Measured(
            whole, estimator(read(), now), now, events(), end, List.copyOf(remarks), cutShort());
    return paths.get(0).controller().results(measured, execution);
  }

  private @Nullable Finding cutShort() {
    Member stuck = end == null ? null : stuck();
    Finding own = stuck == null ? null : stuck.controller().cutShort();
    return own == null
        ? null
        : new Finding(
            own.kind(),
            own.elementId(),
            "Path " + (paths.indexOf(stuck) + 1) + ": " + own.message());
  }
}
