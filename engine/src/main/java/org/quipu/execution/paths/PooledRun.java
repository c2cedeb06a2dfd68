package org.quipu.execution.paths;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.Run;
import org.quipu.execution.SingleRun;
import org.quipu.execution.TokenGame;
import org.quipu.execution.barrier.WorkerThreads;
import org.quipu.execution.paths.PathSimulator.Sharing;
import org.quipu.kernel.state.NetState;
import org.quipu.measurement.Experiment;
import org.quipu.measurement.PathPool;
import org.quipu.measurement.PathSchedule;
import org.quipu.measurement.PathsView;
import org.quipu.measurement.RunController;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.validation.ModelException;

/** One path at first, and later several. Snapshots and single steps show the first. */
final class PooledRun implements Run {
  /** Many rounds of a path, since the threads wait for each other's last one. */
  private static final long ROUND_NANOS = 40_000_000;

  private final Experiment experiment;
  private final PathSimulator simulator;
  private final Path first;
  private final List<Path> paths = new ArrayList<>();

  /** Filled by the owner between rounds, and emptied by all workers during one. */
  private final Queue<Path> ready = new ConcurrentLinkedQueue<>();

  // Written by the owner between rounds, and read by the workers during them.
  private long deadline;
  private double limit;

  private @Nullable PathPool pool;
  private @Nullable WorkerThreads threads;
  private int workers = 1;

  /** Empty if there is none, and null until it has been looked for. */
  private @Nullable String obstacle;

  /** That of the split path with the most threads. */
  private RunSummary.@Nullable Execution widest;

  private @Nullable Results estimates;
  private boolean watched;
  private boolean shortRounds;
  private boolean traced;
  private double progress;
  private long wallNanos;

  /** One worker uses it during a round, and the owner between rounds. */
  private final class Path implements PathPool.Member {
    final SingleRun run;
    final PathSchedule schedule;
    @Nullable ModelException failure;

    Path(SingleRun run, PathSchedule schedule) {
      this.run = run;
      this.schedule = schedule;
    }

    @Override
    public RunController controller() {
      return run.controller();
    }

    @Override
    public PathSchedule schedule() {
      return schedule;
    }

    @Override
    public double clock() {
      return run.clock();
    }

    boolean hasWork() {
      return failure == null && !controller().isOver() && !controller().isWaiting();
    }

    /** Works until the pool's checkpoint, a model time or the end of the round. */
    void work(double until) {
      try {
        do {
          run.advance(until);
        } while (hasWork() && clock() < until && System.nanoTime() < deadline);
      } catch (ModelException trouble) {
        failure = trouble;
      }
      if (simulator.sharing() == Sharing.ALL_THREADS_IN_TURN && controller().isWaiting()) {
        releaseThreads();
      }
    }

    void releaseThreads() {
      RunSummary.Execution how = run.execution(0);
      widest = widest == null || how.threads() > widest.threads() ? how : widest;
      run.handOver(simulator.each().get());
    }
  }

  PooledRun(Experiment experiment, PathSimulator simulator) {
    this.experiment = experiment;
    this.simulator = simulator;
    PathSchedule schedule =
        new PathSchedule(new PathSchedule.Policy(simulator.firstDoubling(), this::obstacle));
    first =
        new Path(
            new SingleRun(experiment, 0, simulator.first(), schedule, this::awaitOthers), schedule);
    paths.add(first);
  }

  private Optional<String> obstacle() {
    if (obstacle == null) {
      obstacle = PathSimulator.whyOnePath(experiment.structure()).orElse("");
    }
    return Optional.of(obstacle).filter(why -> !why.isEmpty());
  }

  @Override
  public boolean advance(double timeLimit) {
    long start = System.nanoTime();
    if (pool == null) {
      if (!first.controller().isWaiting()) {
        first.run.advance(timeLimit);
      }
      if (first.controller().isWaiting()) {
        startPool();
      }
    } else if (!pool.isOver()) {
      round(pool, timeLimit, shortRounds || traced ? start : start + ROUND_NANOS);
    }
    wallNanos += System.nanoTime() - start;
    return !isOver();
  }

  private boolean isOver() {
    return pool == null ? first.controller().isOver() : pool.isOver();
  }

  /** Single steps have brought the first path to a checkpoint. */
  private void awaitOthers() {
    while (first.controller().isWaiting()) {
      advance();
    }
  }

  private void startPool() {
    progress = first.run.progress();
    first.releaseThreads();
    NetState blank = new NetState(simulator.first().cells(), 0, 0, experiment.instrumentation());
    pool = new PathPool(first, blank, this::startPath);
  }

  private Path startPath(int number, Experiment warmed, PathSchedule schedule) {
    Path path =
        new Path(
            new SingleRun(warmed, number, simulator.each().get(), schedule, () -> {}), schedule);
    paths.add(path);
    return path;
  }

  private void round(PathPool pooled, double timeLimit, long until) {
    deadline = until;
    limit = timeLimit;
    WorkerThreads team = team();
    List<Path> busy = new ArrayList<>(paths.stream().filter(Path::hasWork).toList());
    if (workers > 1) {
      // With more paths than threads, those that are furthest behind go first.
      busy.sort(Comparator.comparingDouble(path -> path.clock() - path.schedule.lastStop()));
    }
    ready.clear();
    ready.addAll(busy);
    team.round();
    if (paths.stream().noneMatch(Path::hasWork)) {
      for (Path path : paths) {
        if (path.failure != null) {
          throw path.failure;
        }
      }
      pooled.reachCheckpoint();
      estimates = watched ? pooled.results(execution()) : estimates;
    }
  }

  private WorkerThreads team() {
    int cores = Math.min(simulator.threads(), Runtime.getRuntime().availableProcessors());
    int wanted = simulator.sharing() == Sharing.SIDE_BY_SIDE ? Math.min(cores, paths.size()) : 1;
    if (threads == null || wanted > workers) {
      if (threads != null) {
        threads.close();
      }
      workers = Math.max(workers, wanted);
      threads = new WorkerThreads(workers, experiment.synchronization(), worker -> work());
    }
    return threads;
  }

  private void work() {
    Path path = ready.poll();
    while (path != null) {
      path.work(path.equals(first) ? limit : Double.POSITIVE_INFINITY);
      path = path.hasWork() || System.nanoTime() >= deadline ? null : ready.poll();
    }
  }

  private RunSummary.Execution execution() {
    double seconds = wallNanos / 1e9;
    RunSummary.Execution own = first.run.execution(seconds);
    if (simulator.sharing() != Sharing.SIDE_BY_SIDE) {
      RunSummary.Execution how = widest == null ? own : widest;
      return new RunSummary.Execution(how.engine(), how.reason(), how.threads(), seconds);
    }
    if (pool == null) {
      String why = first.controller().whyOnePath();
      String reason =
          why.isEmpty() ? own.reason() : own.reason() + " The run stayed on one path. " + why;
      return new RunSummary.Execution(own.engine(), reason, own.threads(), seconds);
    }
    return workers == 1
        ? new RunSummary.Execution("sequential", "The paths took turns on one thread.", 1, seconds)
        : new RunSummary.Execution(
            "paths", "Independent paths ran side by side.", workers, seconds);
  }

  @Override
  public Results results() {
    for (Path path : paths) {
      if (path.failure == null) {
        path.run.catchUp();
      }
    }
    return pool == null
        ? first.controller().results(first.clock(), execution())
        : pool.results(execution());
  }

  @Override
  public double progress() {
    if (pool == null) {
      return first.run.progress();
    }
    progress = pool.isOver() ? 1 : Math.max(progress, Math.min(0.99, pool.progress()));
    return progress;
  }

  @Override
  public String waitingFor() {
    return pool == null ? first.run.waitingFor() : pool.waitingFor();
  }

  @Override
  public RoundSnapshot snapshot() {
    watched = true;
    RoundSnapshot own = first.run.snapshot();
    return pool == null ? own : own.ofWhole(progress(), pool.events(), estimates);
  }

  @Override
  public Optional<PathsView> paths() {
    return Optional.ofNullable(pool).map(PathPool::view);
  }

  @Override
  public TokenGame game() {
    return first.run.game();
  }

  @Override
  public void setTracing(boolean on) {
    traced = on;
    first.run.setTracing(on);
  }

  @Override
  public List<RoundTrace> takeTrace() {
    return first.run.takeTrace();
  }

  @Override
  public void setRoundEvents(int events) {
    shortRounds = events > 0;
    first.run.setRoundEvents(events);
  }

  @Override
  public double targetPrecision() {
    return experiment.targetPrecision();
  }

  @Override
  public void close() {
    if (threads != null) {
      threads.close();
    }
    paths.forEach(path -> path.run.close());
  }
}
