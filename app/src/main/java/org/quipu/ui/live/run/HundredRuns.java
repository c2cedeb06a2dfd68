package org.quipu.ui.live.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.ExactSolver;
import org.quipu.net.Net;
import org.quipu.results.Estimate;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.background.TaskExecutor;
import org.quipu.ui.live.history.KnownValues;
import org.quipu.ui.live.history.TrackedFigure;
import org.quipu.validation.ModelException;

/** One run with each of 100 successive seeds, which fill in as they end. For the JavaFX thread. */
public final class HundredRuns {
  public static final int COUNT = 100;

  private static final int MOST_FIGURES = 400;
  private static final List<LocationKind> KINDS =
      List.of(
          LocationKind.FLOW,
          LocationKind.PROBE,
          LocationKind.RESOURCE,
          LocationKind.PLACE_QUEUE,
          LocationKind.PLACE);
  private static final List<Metric> METRICS =
      List.of(
          Metric.MEAN_RESIDENCE_TIME,
          Metric.UTILIZATION,
          Metric.MEAN_POPULATION,
          Metric.DEPARTURE_THROUGHPUT);

  private final Net net;
  private final TaskExecutor executor;
  private final Map<TrackedFigure, List<Estimate>> estimates = new LinkedHashMap<>();
  private KnownValues known;
  private @Nullable RunOptions options;
  private @Nullable BackgroundTask<?> task;
  private int done;
  private String problem = "";

  /** Starts them with the configuration, length and seed of the settings. */
  public HundredRuns(
      Net net, RunSettings settings, Map<TrackedFigure, Double> theory, TaskExecutor executor) {
    this.net = net;
    this.executor = executor;
    known = new KnownValues(theory, null);
    try {
      RunOptions first = plain(settings, net);
      Simulation simulation = Simulation.of(net);
      options = first;
      submit(
          BackgroundTask.of(solving -> ExactSolver.ifCheap(simulation.compiled()))
              .onSuccess(
                  exact -> {
                    known = new KnownValues(theory, exact.orElse(null));
                    runNext(simulation, first);
                  }));
    } catch (ModelException wrong) {
      refuse(wrong);
    }
  }

  private static RunOptions plain(RunSettings settings, Net net) {
    return settings.optionsFor(net, option -> false).withEngine(Engine.AUTO);
  }

  private void submit(BackgroundTask<?> next) {
    task = next.onFailure(ModelException.class, this::refuse).start(executor);
  }

  private void refuse(ModelException wrong) {
    problem = String.valueOf(wrong.getMessage());
  }

  private void runNext(Simulation simulation, RunOptions first) {
    RunOptions seeded = first.withSeed(firstSeed() + done);
    submit(
        BackgroundTask.of(running -> simulation.run(seeded))
            .onSuccess(
                results -> {
                  add(results);
                  if (done < COUNT) {
                    runNext(simulation, first);
                  }
                }));
  }

  private void add(Results results) {
    if (done++ == 0) {
      measuresOf(results).forEach(measure -> estimates.put(measure, new ArrayList<>()));
    }
    estimates.forEach(
        (measure, all) -> all.add(measure.in(results).orElse(Estimate.point(Double.NaN))));
  }

  /** Those whose true value is known come first. */
  private List<TrackedFigure> measuresOf(Results results) {
    List<TrackedFigure> measures = new ArrayList<>();
    for (Metric metric : METRICS) {
      for (LocationKind kind : KINDS) {
        results.allLocations().stream()
            .filter(at -> at.kind() == kind)
            .limit(MOST_FIGURES / KINDS.size() / METRICS.size())
            .map(at -> new TrackedFigure(kind, at.name(), "", metric))
            .filter(measure -> measure.in(results).isPresent())
            .forEach(measures::add);
      }
    }
    measures.sort(Comparator.comparing(measure -> known.of(measure).isEmpty()));
    return measures;
  }

  /** Drops the run that is under way, and keeps those that have ended. */
  public void stop() {
    if (task != null) {
      task.abandon();
      task.interrupt();
    }
  }

  public boolean isRunning() {
    return task != null && task.isRunning();
  }

  /** Whether these are the runs that the net and the settings would give now, seeds aside. */
  public boolean areOf(Net version, RunSettings settings) {
    try {
      return Behaviour.of(version).equals(Behaviour.of(net))
          && plain(settings, version).withSeed(firstSeed()).equals(options);
    } catch (ModelException mistyped) {
      return false;
    }
  }

  public Net net() {
    return net;
  }

  public long firstSeed() {
    return options == null ? 0 : Objects.requireNonNull(options.seed());
  }

  public int done() {
    return done;
  }

  /** Why the runs could not go on; otherwise empty. */
  public String problem() {
    return problem;
  }

  public List<TrackedFigure> measures() {
    return List.copyOf(estimates.keySet());
  }

  public List<Estimate> estimates(TrackedFigure measure) {
    return List.copyOf(estimates.getOrDefault(measure, List.of()));
  }

  public Optional<Double> truth(TrackedFigure measure) {
    return known.of(measure);
  }
}
