package org.quipu.ui.live.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.quipu.execution.Run;
import org.quipu.net.Net;
import org.quipu.results.RunSummary;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.background.TaskExecutor;
import org.quipu.validation.ModelException;

/** One comparison of the engines, which fills up as they finish. For the JavaFX thread. */
public final class EngineComparison {
  /** The run is as long as the sequential engine gets in this time. */
  private static final double PILOT_SECONDS = 0.6;

  private static final double WARMING_SECONDS = 0.3;
  private static final double MOST_SECONDS = 3;
  private static final double ENDLESS = 1e300;
  private static final double WARM_UP_SHARE = 0.02;

  /**
   * How one engine did.
   *
   * @param done the share of the run that it finished before it was cut off
   * @param obstacle why it does not apply; otherwise empty
   */
  public record Entry(
      Engine engine, int threads, double seconds, long events, double done, String obstacle) {
    /** The time for the whole run, projected if it was cut off. */
    public double wholeSeconds() {
      return seconds / done;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final List<BackgroundTask<?>> tasks = new ArrayList<>();
  private final TaskExecutor executor;
  private final Net net;
  private final List<Engine> timed;
  private final Map<Integer, Integer> pins;
  private double length = Double.NaN;
  private String problem = "";
  private boolean cancelled;

  private EngineComparison(
      Net net, List<Engine> timed, Map<Integer, Integer> pins, TaskExecutor executor) {
    this.timed = timed;
    this.pins = pins;
    this.net = net;
    this.executor = executor;
  }

  public static List<Engine> engines() {
    return Stream.of(Engine.values()).filter(engine -> engine != Engine.AUTO).toList();
  }

  /** Uses the configuration, seed and threads of the settings, with a length of its own. */
  public static EngineComparison start(Net net, RunSettings settings, TaskExecutor executor) {
    return new EngineComparison(net, engines(), Map.of(), executor)
        .begin(settings, settings.threads.get());
  }

  /** Likewise, but only the sequential engine, and then the pipeline with its places pinned. */
  public static EngineComparison ofPartition(
      Net net, RunSettings settings, int parts, Map<Integer, Integer> pins, TaskExecutor executor) {
    return new EngineComparison(net, List.of(Engine.SEQUENTIAL, Engine.PIPELINE), pins, executor)
        .begin(settings, parts);
  }

  private EngineComparison begin(RunSettings settings, int threads) {
    try {
      RunOptions options =
          settings.optionsFor(net, option -> true).withReplications(1).withThreads(threads);
      submit(BackgroundTask.of(task -> pilot(options, task)).onSuccess(this::runAll));
    } catch (ModelException wrong) {
      refuse(wrong);
    }
    return this;
  }

  private void submit(BackgroundTask<?> task) {
    if (cancelled) {
      task.cancel();
    }
    tasks.add(task.onFailure(ModelException.class, this::refuse).start(executor));
  }

  private void refuse(ModelException wrong) {
    problem = String.valueOf(wrong.getMessage());
  }

  private RunOptions pilot(RunOptions options, BackgroundTask<?> task) {
    RunOptions endless =
        options.withEngine(Engine.SEQUENTIAL).withLength(ENDLESS).withWarmUp(WarmUp.of(0));
    try (Run run = Simulation.of(net).start(endless)) {
      advance(run, PILOT_SECONDS, task);
      double reached = run.snapshot().time();
      if (!(reached > Double.MIN_NORMAL) || run.progress() == 1) {
        throw new ModelException("", "The net comes to a stop too soon for its runs to be timed.");
      }
      return options.withLength(reached).withWarmUp(WarmUp.of(WARM_UP_SHARE * reached));
    }
  }

  private void runAll(RunOptions options) {
    length = Objects.requireNonNull(options.length());
    for (Engine engine : timed) {
      submit(
          BackgroundTask.of(task -> time(options.withEngine(engine), task))
              .onSuccess(entries::add));
    }
  }

  private Entry time(RunOptions options, BackgroundTask<?> task) {
    Simulation simulation = Simulation.of(net);
    Optional<String> obstacle = simulation.obstacle(options);
    if (obstacle.isPresent()) {
      return new Entry(options.engine(), 0, 0, 0, 0, obstacle.get());
    }
    try (Run warming = simulation.start(options, pins)) {
      advance(warming, WARMING_SECONDS, task);
    }
    try (Run run = simulation.start(options, pins)) {
      double seconds = advance(run, MOST_SECONDS, task);
      double done = Math.max(run.progress(), 1e-9);
      RunSummary summary = run.results().summary();
      return new Entry(
          options.engine(), summary.execution().threads(), seconds, summary.events(), done, "");
    }
  }

  private static double advance(Run run, double mostSeconds, BackgroundTask<?> task) {
    long start = System.nanoTime();
    double seconds = 0;
    for (boolean more = true; more && seconds < mostSeconds && !task.isCancelled(); ) {
      more = run.advance();
      seconds = (double) (System.nanoTime() - start) / 1e9;
    }
    return seconds;
  }

  /** Cuts off the present run and all that follow. */
  public void cancel() {
    cancelled = true;
    tasks.forEach(BackgroundTask::cancel);
  }

  public Net net() {
    return net;
  }

  /** In the order of {@link #engines}, so the first is the sequential one. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  /**
   * The time of all its threads together, beyond what the sequential engine needed, as a share of
   * that.
   */
  public double overhead(Entry entry) {
    return entry.wholeSeconds() * entry.threads() / entries.get(0).wholeSeconds() - 1;
  }

  /** That of the last engine over the first, once all have run. */
  public OptionalDouble speedUp() {
    return entries.size() < timed.size()
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            entries.get(0).wholeSeconds() / entries.get(entries.size() - 1).wholeSeconds());
  }

  /** NaN until it has been chosen. */
  public double length() {
    return length;
  }

  public String problem() {
    return problem;
  }
}
