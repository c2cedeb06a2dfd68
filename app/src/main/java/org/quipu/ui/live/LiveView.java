package org.quipu.ui.live;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.states.WitnessNet;
import org.quipu.execution.RoundSnapshot;
import org.quipu.results.Results;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.compare.ComparePanel;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LivePanel;
import org.quipu.ui.live.document.LiveWindow;
import org.quipu.ui.live.panels.ChartsPanel;
import org.quipu.ui.live.panels.HundredRunsPanel;
import org.quipu.ui.live.panels.ResultsPanel;
import org.quipu.ui.live.panels.SplitPanel;
import org.quipu.ui.live.panels.StepsPanel;
import org.quipu.ui.live.panels.SummaryPanel;
import org.quipu.ui.live.rounds.RoundsPanel;
import org.quipu.ui.live.rounds.SpaceTimePanel;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.LiveTab;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.RunSettings;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.live.run.StatusText;
import org.quipu.ui.live.teaching.Guide;
import org.quipu.ui.shell.Displays;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Feature;
import org.quipu.ui.shell.Panel;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;
import org.quipu.ui.shell.Workspace;

/** Joins the live view to the window, and polls each run once a frame while anything changes. */
public final class LiveView implements LiveWindow {
  /** Text and charts are redrawn less often than tokens, which need the time more. */
  private static final double PANEL_SECONDS = 0.12;

  private static final long RESULTS_DELAY_MILLIS = 100;
  private static final Set<LiveTab> OF_A_RUN =
      Set.of(LiveTab.CHARTS, LiveTab.SUMMARY, LiveTab.RESULTS);

  private final Workbench workbench;
  private final Map<Document, LiveDocument> documents = new LinkedHashMap<>();
  private final ReadOnlyObjectWrapper<LiveDocument> front = new ReadOnlyObjectWrapper<>();
  private final Map<LiveTab, Panel> tabs = new EnumMap<>(LiveTab.class);
  private final Map<Panel, LivePanel> contents = new LinkedHashMap<>();
  private final Label status = Parts.word("");
  private final ProgressBar progress = new ProgressBar();
  private final Guide guide;
  private final Presentation presentation;
  private final FrameLoop frames = new FrameLoop(this::frame);
  private boolean stale = true;
  private double refreshed;
  private Optional<Results> announced = Optional.empty();

  /** The run in front, and the count of the user's moves when it was first seen. */
  private Optional<LiveRun> followed = Optional.empty();

  private int movesAtStart;

  /** The panel that a lesson has turned to, while it waits for a run. */
  private @Nullable LiveTab awaited;

  private LiveView(Workbench workbench) {
    this.workbench = workbench;
    guide = new Guide(workbench, this);
    presentation = new Presentation(workbench, this);
  }

  /** Adds the live view to a window, as a {@link Feature}. */
  public static void install(Workbench workbench) {
    LiveView view = new LiveView(workbench);
    workbench.stage().getProperties().put(LiveView.class, view);
    view.attach();
  }

  /** The live view of a window in which it is installed. */
  public static LiveView of(Workbench workbench) {
    return (LiveView) Objects.requireNonNull(workbench.stage().getProperties().get(LiveView.class));
  }

  private void attach() {
    String styles =
        Objects.requireNonNull(LiveView.class.getResource("/org/quipu/assets/styles/live.css"))
            .toExternalForm();
    workbench.stage().getScene().getStylesheets().add(styles);
    add(Workspace.RUN, LiveTab.CHARTS, ChartsPanel::new);
    add(Workspace.RUN, LiveTab.STEPS, StepsPanel::new);
    SettingsPanel settings = new SettingsPanel(workbench, this);
    add(settings.panel, settings);
    new RunCommands(workbench, this, settings).install();
    new RecordingExport(workbench, this).install();
    add(Workspace.PARALLEL, LiveTab.SPLIT, () -> new SplitPanel(this::runInRounds));
    add(Workspace.PARALLEL, LiveTab.SPACE_TIME, SpaceTimePanel::new);
    add(Workspace.PARALLEL, LiveTab.ROUNDS, () -> new RoundsPanel(workbench.command("Next Round")));
    add(Workspace.PARALLEL, LiveTab.COMPARE, ComparePanel::new);
    add(Workspace.RESULTS, LiveTab.SUMMARY, () -> new SummaryPanel(workbench));
    add(Workspace.RESULTS, LiveTab.RESULTS, () -> new ResultsPanel(workbench));
    add(Workspace.RESULTS, LiveTab.HUNDRED_RUNS, HundredRunsPanel::new);
    add(guide.install(), guide);
    presentation.install();
    workbench.workspaces().currentProperty().subscribe((before, now) -> refreshSoon());
    progress.setAccessibleText("Progress of the run");
    status.setAccessibleText("State of the run");
    workbench.addStatus(status);
    workbench.addStatus(progress);
    workbench.forEachDocument(this::adopt);
    workbench.watch(workbench.documentProperty(), this::changeFront);
    refreshSoon();
    workbench.whenClosed(frames::close);
  }

  private void add(Workspace home, LiveTab tab, Supplier<LivePanel> factory) {
    LivePanel content = new LazyPanel(factory);
    Panel panel = workbench.addPanel(home, tab.title(), content.node());
    panel.setListed(tab == LiveTab.SPLIT || tab == LiveTab.SPACE_TIME || tab == LiveTab.COMPARE);
    tabs.put(tab, panel);
    add(panel, content);
  }

  private void add(Panel panel, LivePanel content) {
    contents.put(panel, content);
    panel.showingProperty().addListener((showing, before, now) -> refreshSoon());
  }

  private void runInRounds() {
    RunModel model = front().orElseThrow().model();
    model.speed().set(Speed.RUN);
    model.reset();
    model.run();
    show(LiveTab.ROUNDS);
  }

  private void adopt(DocumentTab tab) {
    BooleanSupplier splitIsShowing = () -> isShowing(LiveTab.SPLIT);
    documents.put(tab.document(), new LiveDocument(workbench, tab, splitIsShowing, frames::wake));
    tab.whenClosed(
        () -> {
          LiveDocument closed = Objects.requireNonNull(documents.remove(tab.document()));
          contents.values().forEach(content -> content.forget(closed));
          refreshSoon();
        });
  }

  private void changeFront() {
    front.set(workbench.document().map(documents::get).orElse(null));
    announced = front().flatMap(live -> live.model().results());
    followed = Optional.empty();
    awaited = null;
    front().ifPresent(live -> tabs.forEach((tab, panel) -> panel.setListed(hasNews(tab, live))));
    refreshSoon();
  }

  @Override
  public void refreshSoon() {
    stale = true;
    refreshed = Double.NEGATIVE_INFINITY;
    frames.wake();
  }

  private boolean frame(double seconds) {
    for (LiveDocument live : List.copyOf(documents.values())) {
      boolean inFront = live.equals(front.get());
      stale |= live.frame(seconds, inFront, guide.awaitsPrediction(live)) && inFront;
    }
    boolean running = front().filter(live -> live.model().isRunning()).isPresent();
    if (stale && (!running || seconds - refreshed >= PANEL_SECONDS)) {
      stale = false;
      refreshed = seconds;
      refresh();
    }
    return stale || front().filter(LiveDocument::isMoving).isPresent();
  }

  private void refresh() {
    Optional<RunModel> model = front().map(LiveDocument::model);
    status.setText(model.map(StatusText::of).orElse(""));
    Parts.show(progress, model.filter(RunModel::isAlive).isPresent());
    progress.setProgress(
        model
            .flatMap(RunModel::liveRun)
            .flatMap(LiveRun::snapshot)
            .map(RoundSnapshot::progress)
            .orElse(0.0));
    front().ifPresent(this::refreshPanels);
  }

  private void refreshPanels(LiveDocument live) {
    live.refreshClock();
    Optional<LiveRun> run = live.model().liveRun();
    if (!run.equals(followed)) {
      followed = run;
      movesAtStart = workbench.workspaces().moves();
    }
    tabs.forEach((tab, panel) -> panel.setListed(panel.isShowing() || hasNews(tab, live)));
    if (run.isPresent()) {
      OF_A_RUN.forEach(tab -> panel(tab).unfold());
      awaited = null;
    }
    Optional<Results> results = live.model().results();
    if (results.isPresent() && announced.isEmpty()) {
      // The table is slow to build the first time, which must not delay the answer to Stop.
      workbench.background().later(RESULTS_DELAY_MILLIS, () -> leadToResults(live));
    }
    announced = results;
    guide.follow(live);
    contents.forEach(
        (panel, content) -> {
          if (panel.isShowing()) {
            content.refresh(live);
          }
        });
    presentation.refresh(live);
  }

  private static boolean hasNews(LiveTab tab, LiveDocument live) {
    return switch (tab) {
      case SPLIT, SPACE_TIME, COMPARE -> true;
      case HUNDRED_RUNS -> live.hundredRuns().isPresent();
      case SUMMARY -> live.model().liveRun().isPresent() || !live.model().recent().all().isEmpty();
      default -> live.model().liveRun().isPresent();
    };
  }

  /** Shows a run that has been started, unless the user is where it can be watched. */
  void leadToRun(RunModel model) {
    if (awaited != null) {
      show(awaited);
    } else if (model.showsRounds() || workbench.workspaces().current() == Workspace.PARALLEL) {
      showRounds(model);
    } else if (!isShowing(LiveTab.STEPS) || model.speed().get() != Speed.WATCH) {
      show(LiveTab.CHARTS);
    }
  }

  /** Shows the diagram where there will be one, unless the user has chosen Rounds. */
  void showRounds(RunModel model) {
    boolean traced =
        model.showsRounds()
            && RunSettings.showsProcesses(model.engine())
            && model.speed().get() != Speed.RUN;
    show(traced && !isShowing(LiveTab.ROUNDS) ? LiveTab.SPACE_TIME : LiveTab.ROUNDS);
  }

  /** Shows the summary, unless the user has turned to something since the run began. */
  private void leadToResults(LiveDocument live) {
    Workspace now = workbench.workspaces().current();
    if (live.equals(front.get())
        && live.model().results().isPresent()
        && workbench.workspaces().moves() == movesAtStart
        && (now == Workspace.RUN || now == Workspace.MODEL)
        && !guide.isTeaching(live)
        && !presentation.isOn()) {
      show(LiveTab.SUMMARY);
    }
  }

  private Panel panel(LiveTab tab) {
    return Objects.requireNonNull(tabs.get(tab));
  }

  public void show(LiveTab tab) {
    panel(tab).show();
  }

  @Override
  public void offer(LiveTab tab) {
    if (OF_A_RUN.contains(tab) && front().flatMap(live -> live.model().liveRun()).isEmpty()) {
      awaited = tab;
      panel(tab).showFolded();
    } else {
      awaited = null;
      show(tab);
    }
  }

  @Override
  public void withhold(LiveTab tab) {
    panel(tab).showFolded();
  }

  /** Those of the open panel, or else those of the run, unless it is stepped or out of date. */
  List<ChartView> chartsToPresent(LiveDocument live) {
    RunModel model = live.model();
    boolean open = isShowing(LiveTab.CHARTS);
    List<ChartView> charts =
        open ? List.of() : Displays.charts(workbench.workspaces().panelBelow());
    if (!charts.isEmpty()
        || !model.isShownOnNet()
        || (!open && model.speed().get() == Speed.STEP)) {
      return charts;
    }
    LivePanel ofRun = Objects.requireNonNull(contents.get(panel(LiveTab.CHARTS)));
    if (!open) {
      ofRun.refresh(live);
    }
    return Displays.charts(ofRun.node());
  }

  public boolean isShowing(LiveTab tab) {
    return panel(tab).isShowing();
  }

  @Override
  public Optional<LiveDocument> front() {
    return Optional.ofNullable(front.get());
  }

  ReadOnlyObjectProperty<LiveDocument> frontProperty() {
    return front.getReadOnlyProperty();
  }

  public Guide guide() {
    return guide;
  }

  /** Starts the token game of the document in front afresh, and plays a path. */
  public void replay(WitnessNet rehearsal) {
    front().ifPresent(live -> live.model().replay(rehearsal));
    show(LiveTab.STEPS);
  }
}
