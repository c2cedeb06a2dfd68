package org.quipu.ui.live.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.ExactSolver;
import org.quipu.compile.CompiledNet;
import org.quipu.net.Net;
import org.quipu.results.Results;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.background.TaskExecutor;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.animation.RunLayers;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;
import org.quipu.ui.live.history.KnownValues;
import org.quipu.ui.live.history.TrackedFigure;
import org.quipu.ui.live.run.EngineComparison;
import org.quipu.ui.live.run.HundredRuns;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.live.split.SplitLayers;
import org.quipu.ui.live.split.SplitModel;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Effort;
import org.quipu.ui.shell.UnsavedWork;
import org.quipu.ui.shell.Workbench;
import org.quipu.validation.ModelException;

/** Everything that the live view keeps for one open net. */
public final class LiveDocument {
  private final DocumentTab tab;
  private final RunModel model;
  private final TaskExecutor executor;
  private final TaskExecutor repeating = new TaskExecutor("quipu-runs", this::markStale);
  private final Runnable wake;
  private final SplitModel split;
  private final RunLayers layers;
  private final SplitLayers splitLayers;
  private final ClockBar clockBar;
  private final BooleanSupplier splitIsShowing;
  private final Effort fullSpeed = new Effort();
  private final Set<Results> saved = Collections.newSetFromMap(new IdentityHashMap<>());
  private Optional<Example> example = Optional.empty();
  private @Nullable Net exampleNet;
  private @Nullable EngineComparison comparison;
  private @Nullable HundredRuns hundredRuns;
  private KnownValues known = KnownValues.NONE;
  private @Nullable LiveRun knownFor;
  private @Nullable CompiledNet solvedNet;
  private Optional<Results> solution = Optional.empty();
  private List<Object> paintedSplit = List.of();
  private boolean stale;

  /** {@code wake} asks for a frame, from any thread. */
  public LiveDocument(
      Workbench workbench, DocumentTab tab, BooleanSupplier splitIsShowing, Runnable wake) {
    this.wake = wake;
    executor = new TaskExecutor("quipu-live", this::markStale);
    this.tab = tab;
    this.splitIsShowing = splitIsShowing;
    Document document = tab.document();
    model =
        new RunModel(
            document.netProperty(),
            (message, elementId) -> {
              if (!elementId.isEmpty()) {
                document.reveal(elementId);
              }
              workbench.prompts().message("The net cannot run", firstLines(message));
            });
    model.whenChanged(wake);
    model.state().subscribe(state -> timeFullSpeed());
    model.speed().subscribe(speed -> timeFullSpeed());
    workbench.unsavedWork().add(tab, this::unsavedRuns);
    split = new SplitModel(document::net, model.settings(), executor, this::markStale);
    layers = new RunLayers(tab.canvas(), model, splitIsShowing);
    splitLayers = new SplitLayers(tab.canvas(), split, splitIsShowing);
    new TokenGamePointer(tab, model);
    clockBar = new ClockBar(model);
    tab.frame().setBottom(clockBar);
    document.selectionProperty().addListener((selection, before, now) -> markStale());
    tab.whenClosed(
        () -> {
          model.close();
          split.forgetMeasurement();
          executor.close();
          hundredRuns().ifPresent(HundredRuns::stop);
          repeating.close();
          comparison().ifPresent(EngineComparison::cancel);
        });
    // Two events a second suit a small net; a large one has room for many more.
    model.pace().set(Math.min(200, Math.max(2, Math.pow(document.page().places().size(), 2) / 40)));
    Net opened = document.net();
    BackgroundTask.of(task -> Examples.recognise(opened))
        .onSuccess(this::setExample)
        .onFailure(ModelException.class, unrecognised -> {})
        .start(executor);
  }

  private void markStale() {
    stale = true;
    wake.run();
  }

  private static String firstLines(String message) {
    List<String> lines = message.lines().toList();
    return lines.size() <= 6
        ? message
        : String.join("\n", lines.subList(0, 5)) + "\n… and " + (lines.size() - 5) + " more.";
  }

  private void setExample(Optional<Example> found) {
    example = found;
    exampleNet = found.map(Examples::net).orElse(null);
    knownFor = null;
  }

  /**
   * Returns whether anything has changed since the last frame.
   *
   * @param withheld whether the net is to wear no figures
   */
  public boolean frame(double seconds, boolean inFront, boolean withheld) {
    boolean changed = model.poll() || stale;
    stale = false;
    findKnownValues();
    if (inFront) {
      layers.update(seconds, changed);
      // Other figures would hide the numbers and clocks of the logical processes.
      boolean processes =
          model.liveRun().flatMap(LiveRun::diagram).isPresent()
              && model.isShownOnNet()
              && model.speed().get() != Speed.RUN;
      tab.canvas()
          .tags()
          .cover(
              splitIsShowing.getAsBoolean()
                  ? splitLayers.tags()
                  : processes || withheld ? List.of() : null);
      List<Object> shown =
          List.of(
              splitIsShowing.getAsBoolean(), split.stageIndex(), split.partition(), split.pins());
      if (!shown.equals(paintedSplit)) {
        paintedSplit = shown;
        tab.canvas().repaintUnderlays();
      }
    }
    return changed;
  }

  /** Whether the picture changes with time alone. */
  public boolean isMoving() {
    return model.isRunning() || layers.isMoving();
  }

  /** The model time, as the clock under the net words it. */
  public String clockText() {
    return clockBar.time();
  }

  /** Notes that results are in a file, so that closing need not ask about them. */
  public void markSaved(Results results) {
    saved.add(results);
  }

  private List<String> unsavedRuns() {
    List<String> runs = new ArrayList<>();
    if (model.isAlive() && fullSpeed.isLong()) {
      runs.add("The run of " + document().name() + " has not ended.");
    }
    model.recent().all().stream()
        .filter(run -> UnsavedWork.tookLong(run.results()) && !saved.contains(run.results()))
        .forEach(
            run ->
                runs.add(
                    "The results of run "
                        + run.number()
                        + " of "
                        + document().name()
                        + " are not saved."));
    return runs;
  }

  private void timeFullSpeed() {
    if (!model.isAlive()) {
      fullSpeed.reset();
    }
    fullSpeed.setRunning(model.isRunning() && model.speed().get() == Speed.RUN);
  }

  public void refreshClock() {
    clockBar.refresh();
  }

  private void findKnownValues() {
    LiveRun liveRun = model.liveRun().filter(one -> one.compiled().isPresent()).orElse(null);
    if (Objects.equals(liveRun, knownFor)) {
      return;
    }
    knownFor = liveRun;
    known = KnownValues.NONE;
    if (liveRun != null) {
      known = new KnownValues(theoryOf(liveRun.net()), null);
      solve(liveRun.compiled().orElseThrow());
    }
  }

  private Map<TrackedFigure, Double> theoryOf(Net version) {
    return example
        .filter(any -> isUnchangedExample(version))
        .map(Example::theoryByMeasure)
        .orElse(Map.of());
  }

  /** Trying takes seconds of a core that the run could use, so each net is tried once. */
  private void solve(CompiledNet net) {
    if (net.equals(solvedNet)) {
      known = new KnownValues(known.theory(), solution.orElse(null));
      return;
    }
    solvedNet = net;
    solution = Optional.empty();
    BackgroundTask.of(task -> ExactSolver.ifCheap(net))
        .onSuccess(
            exact -> {
              if (net.equals(solvedNet)) {
                solution = exact;
                knownFor = null;
              }
            })
        .onFailure(ModelException.class, unsolvable -> {})
        .start(executor);
  }

  /** Whether the theory of the example holds for a version of the net. */
  public boolean isUnchangedExample(Net version) {
    return exampleNet != null && Examples.runAlike(exampleNet, version);
  }

  /** Pauses any run, which would take the cores, and times the engines on the present net. */
  public void compareEngines() {
    model.pause();
    comparison().ifPresent(EngineComparison::cancel);
    comparison = EngineComparison.start(document().net(), model.settings(), executor);
    markStale();
  }

  public Optional<EngineComparison> comparison() {
    return Optional.ofNullable(comparison);
  }

  /** Runs the present net with 100 seeds, in place of any earlier such runs. */
  public void makeHundredRuns() {
    hundredRuns().ifPresent(HundredRuns::stop);
    Net net = document().net();
    hundredRuns = new HundredRuns(net, model.settings(), theoryOf(net), repeating);
    markStale();
  }

  public Optional<HundredRuns> hundredRuns() {
    return Optional.ofNullable(hundredRuns);
  }

  public DocumentTab tab() {
    return tab;
  }

  public Document document() {
    return tab.document();
  }

  public RunModel model() {
    return model;
  }

  public RunLayers layers() {
    return layers;
  }

  public SplitModel split() {
    return split;
  }

  /** The example that the document was when it was opened. */
  public Optional<Example> example() {
    return example;
  }

  /** The true values for the net of the present run. */
  public KnownValues known() {
    return known;
  }
}
