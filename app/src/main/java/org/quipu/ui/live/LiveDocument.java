package org.quipu.ui.live;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.ExactSolver;
import org.quipu.compile.CompiledNet;
import org.quipu.net.Net;
import org.quipu.results.Results;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.animation.RunLayers;
import org.quipu.ui.live.compare.Comparison;
import org.quipu.ui.live.film.FilmLayers;
import org.quipu.ui.live.film.SplitModel;
import org.quipu.ui.live.history.KnownValues;
import org.quipu.ui.live.history.Measure;
import org.quipu.ui.live.run.Errands;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.Session;
import org.quipu.ui.live.teaching.Example;
import org.quipu.ui.live.teaching.Examples;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Workbench;

/** Everything that the live view keeps for one open net. */
public final class LiveDocument {
  private final DocumentTab tab;
  private final RunModel model;
  private final Errands errands;
  private final SplitModel split;
  private final RunLayers layers;
  private final ClockBar clockBar;
  private final BooleanSupplier filmIsShowing;
  private Optional<Example> example = Optional.empty();
  private @Nullable Net exampleNet;
  private @Nullable Comparison comparison;
  private KnownValues known = KnownValues.NONE;
  private @Nullable Session knownFor;
  private @Nullable CompiledNet solvedNet;
  private Optional<Results> solution = Optional.empty();
  private List<Object> filmed = List.of();

  /** {@code wake} asks for a frame, from any thread. */
  LiveDocument(Workbench workbench, DocumentTab tab, BooleanSupplier filmIsShowing, Runnable wake) {
    errands = new Errands(wake);
    this.tab = tab;
    this.filmIsShowing = filmIsShowing;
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
    split = new SplitModel(document::net, model.settings(), errands);
    layers = new RunLayers(tab.canvas(), model, filmIsShowing);
    new FilmLayers(tab.canvas(), split, filmIsShowing);
    new GamePointer(tab, model);
    clockBar = new ClockBar(model);
    tab.frame().setBottom(clockBar);
    document.selectionProperty().addListener((selection, before, now) -> errands.changed());
    tab.whenClosed(
        () -> {
          model.close();
          errands.close();
          comparison().ifPresent(Comparison::cancel);
        });
    // Two events a second suit a small net; a large one has room for many more.
    model.pace().set(Math.min(200, Math.max(2, Math.pow(document.page().places().size(), 2) / 40)));
    errands.run(() -> Examples.recognise(document.net()), this::setExample, message -> {});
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

  /** Returns whether anything has changed since the last frame. */
  boolean frame(double seconds, boolean inFront) {
    boolean changed = model.poll();
    changed |= errands.poll();
    findKnownValues();
    if (inFront) {
      layers.update(seconds, changed);
      List<Object> scene =
          List.of(filmIsShowing.getAsBoolean(), split.scene(), split.partition(), split.pins());
      if (!scene.equals(filmed)) {
        filmed = scene;
        tab.canvas().repaintUnderlays();
      }
    }
    return changed;
  }

  /** Whether the picture changes with time alone. */
  boolean isMoving() {
    return model.isRunning() || layers.isMoving();
  }

  void refreshClock() {
    clockBar.refresh();
  }

  private void findKnownValues() {
    Session session = model.session().filter(one -> one.compiled().isPresent()).orElse(null);
    if (Objects.equals(session, knownFor)) {
      return;
    }
    knownFor = session;
    known = KnownValues.NONE;
    if (session != null) {
      Map<Measure, Double> theory =
          example
              .filter(any -> isUnchangedExample(session.net()))
              .map(Example::theoryByMeasure)
              .orElse(Map.of());
      known = new KnownValues(theory, null);
      solve(session.compiled().orElseThrow());
    }
  }

  /** Trying takes seconds of a core that the run could use, so each net is tried once. */
  private void solve(CompiledNet net) {
    if (net.equals(solvedNet)) {
      known = new KnownValues(known.theory(), solution.orElse(null));
      return;
    }
    solvedNet = net;
    solution = Optional.empty();
    errands.run(
        () -> ExactSolver.ifCheap(net),
        exact -> {
          if (net.equals(solvedNet)) {
            solution = exact;
            knownFor = null;
          }
        },
        message -> {});
  }

  /** Whether the theory of the example holds for a version of the net. */
  public boolean isUnchangedExample(Net version) {
    return exampleNet != null && Examples.runAlike(exampleNet, version);
  }

  /** Pauses any run, which would take the cores, and times the engines on the present net. */
  public void compareEngines() {
    model.pause();
    comparison().ifPresent(Comparison::cancel);
    comparison = Comparison.start(document().net(), model.settings(), errands);
  }

  public Optional<Comparison> comparison() {
    return Optional.ofNullable(comparison);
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
