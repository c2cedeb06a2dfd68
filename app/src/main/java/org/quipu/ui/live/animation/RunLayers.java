package org.quipu.ui.live.animation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.quipu.animation.CanvasLabels;
import org.quipu.animation.ElementLocator;
import org.quipu.animation.FigureTags;
import org.quipu.animation.LiveMarking;
import org.quipu.animation.MovingMessages;
import org.quipu.animation.MovingTokens;
import org.quipu.animation.NodeGroups;
import org.quipu.animation.PlaybackClock;
import org.quipu.animation.ProcessCaptions;
import org.quipu.animation.StepDetail;
import org.quipu.animation.TokenPicture;
import org.quipu.captions.Shorthand;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Surface;
import org.quipu.execution.ProtocolMessage;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.RoundTrace;
import org.quipu.io.results.WarningMarks;
import org.quipu.results.Location;
import org.quipu.results.Overview;
import org.quipu.results.Results;
import org.quipu.spacetime.Commentary;
import org.quipu.spacetime.SpaceTime;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.TagLayer;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.Speed;

/** Keeps a canvas showing the run of its document. */
public final class RunLayers {
  private static final double BACKGROUND_SECONDS = 0.5;

  private final NetCanvas canvas;
  private final ProcessCaptions processCaptions = new ProcessCaptions();
  private final RunModel model;
  private final BooleanSupplier splitIsShowing;
  private @Nullable RunAnimation animation;
  private @Nullable ThroughputPicture throughputPicture;
  private List<Set<String>> processNodes = List.of();
  private List<Object> backgroundOf = List.of();
  private double backgroundTime;
  private MovingMessages messages = MovingMessages.NONE;
  private double now;
  private RoundTrace.@Nullable Event selected;

  /** What is kept for the length of one run. */
  private record RunAnimation(
      LiveRun liveRun, ElementLocator locator, MovingTokens movements, LiveMarking marking) {}

  public RunLayers(NetCanvas canvas, RunModel model, BooleanSupplier splitIsShowing) {
    this.canvas = canvas;
    this.model = model;
    this.splitIsShowing = splitIsShowing;
    canvas.addUnderlay(this::paintUnder);
    canvas.addOverlay(this::paintOver);
    canvas.diagramProperty().addListener((diagram, before, after) -> update(now, false));
  }

  /**
   * Prepares a frame.
   *
   * @param seconds the wall time
   * @param changed whether the run has anything new
   */
  public void update(double seconds, boolean changed) {
    boolean moving = isMoving();
    now = seconds;
    LiveRun liveRun = model.liveRun().filter(any -> model.isShownOnNet()).orElse(null);
    RoundSnapshot snapshot = liveRun == null ? null : liveRun.snapshot().orElse(null);
    if (liveRun == null || snapshot == null) {
      clear();
      return;
    }
    RunAnimation shown = animationOf(liveRun, snapshot);

    if (liveRun.takeJump()) {
      shown.movements().clear();
    }
    double moveSeconds = model.isRunning() ? PlaybackClock.moveSeconds(model.pace().get()) : 0.7;
    liveRun.takeUnseenMoves().forEach(move -> shown.movements().launch(move, now, moveSeconds));
    SpaceTime diagram = liveRun.diagram().orElse(null);
    shown.movements().follow(diagram);
    for (RoundTrace.Event event : liveRun.takeUnseenEvents()) {
      if (diagram != null) {
        shown.movements().launch(event, diagram, now, moveSeconds);
      }
    }
    List<ProtocolMessage> sent = liveRun.takeUnseenMessages();
    if (!sent.isEmpty()) {
      messages = new MovingMessages(sent, now, model.isRunning() ? 1 / model.pace().get() : 0.9);
    }

    shown.movements().moveTo(now);
    shown.marking().show(snapshot);
    updateBackground(shown, snapshot);
    if (changed || moving || model.isRunning()) {
      canvas.repaintOverlays();
    }
  }

  /** Whether tokens or messages were under way in the last frame. */
  public boolean isMoving() {
    return animation != null && (!animation.movements().all().isEmpty() || messages.isMoving(now));
  }

  private void clear() {
    if (animation != null) {
      animation = null;
      backgroundOf = List.of();
      canvas.setMarking(null);
      canvas.tags().set(TagLayer.Origin.RUN, List.of());
      canvas.repaintUnderlays();
    }
  }

  private RunAnimation animationOf(LiveRun liveRun, RoundSnapshot snapshot) {
    RunAnimation shown = animation;
    if (shown == null || shown.liveRun() != liveRun) {
      ElementLocator locator = new ElementLocator(liveRun.net(), liveRun.compiled().orElseThrow());
      MovingTokens movements = new MovingTokens(locator.net());
      shown =
          new RunAnimation(
              liveRun,
              locator,
              movements,
              new LiveMarking(liveRun.net(), locator, movements, snapshot));
      animation = shown;
      selected = null;
      messages = MovingMessages.NONE;
      canvas.setMarking(shown.marking());
    }
    return shown;
  }

  private void updateBackground(RunAnimation shown, RoundSnapshot snapshot) {
    boolean fullSpeed =
        model.speed().get() == Speed.RUN
            && !splitIsShowing.getAsBoolean()
            && !shown.liveRun().isDemonstration();
    // Under the protocol each node is a process, and regions of threads would say otherwise.
    boolean threadsOnly = shown.liveRun().diagram().filter(SpaceTime::isProtocol).isPresent();
    List<Object> subject =
        List.of(
            shown,
            canvas.diagram(),
            snapshot.partition(),
            threadsOnly,
            fullSpeed,
            model.state().get(),
            // A paused run moves on too, round by round.
            fullSpeed && !model.isRunning() ? snapshot.time() : 0,
            model.results().isPresent());
    boolean due = fullSpeed && model.isRunning() && now - backgroundTime > BACKGROUND_SECONDS;
    if (due || !subject.equals(backgroundOf)) {
      backgroundOf = subject;
      backgroundTime = now;
      Overview overview = shown.liveRun().overview();
      throughputPicture =
          fullSpeed
              ? new ThroughputPicture(canvas.diagram(), shown.locator(), snapshot, overview)
              : null;
      List<Location> locations =
          model
              .results()
              .or(() -> Optional.ofNullable(snapshot.estimates()))
              .map(Results::locations)
              .orElse(List.of());
      WarningMarks marks =
          model.results().map(end -> WarningMarks.of(end.findings())).orElse(WarningMarks.NONE);
      canvas
          .tags()
          .set(
              TagLayer.Origin.RUN,
              fullSpeed
                  ? FigureTags.of(canvas.diagram(), shown.locator(), overview, locations, marks)
                  : List.of());
      processNodes =
          threadsOnly
              ? List.of()
              : NodeGroups.nodesByPart(canvas.diagram(), shown.locator(), snapshot.partition());
      canvas.repaintUnderlays();
    }
  }

  private void paintUnder(Surface surface) {
    RunAnimation shown = animation;
    if (shown == null || splitIsShowing.getAsBoolean()) {
      return;
    }
    if (processNodes.size() > 1) {
      NodeGroups.processes(surface, processNodes);
    }
    if (throughputPicture != null) {
      throughputPicture.paintBackground(surface);
    }
  }

  private void paintOver(Surface surface) {
    RunAnimation shown = animation;
    if (shown == null) {
      return;
    }
    if (processNodes.size() > 1 && !splitIsShowing.getAsBoolean()) {
      NodeGroups.badges(surface, processNodes);
    }
    ThroughputPicture throughputs = throughputPicture;
    if (throughputs != null) {
      if (model.isRunning()) {
        throughputs.paintTokens(surface, now);
      }

    } else {
      shown.liveRun().detail().ifPresent(detail -> paintTokens(surface, shown, detail));
      messages.paint(surface, shown.locator(), now);
      shown.liveRun().diagram().ifPresent(diagram -> paintProcesses(surface, shown, diagram));
    }
    List<RoundSnapshot.ProcessState> processes =
        shown.liveRun().snapshot().orElseThrow().processes();
    if (processes.size() > 1
        && processes.size() == processNodes.size()
        && !splitIsShowing.getAsBoolean()) {
      processCaptions.paint(
          surface,
          processNodes,
          canvas.tags().boxes(surface),
          lp -> "LP " + (lp + 1) + " · time " + clock(shown.liveRun(), processes, lp));
    }
  }

  private static String clock(LiveRun liveRun, List<RoundSnapshot.ProcessState> processes, int lp) {
    return liveRun
        .diagram()
        .filter(diagram -> lp < diagram.processes())
        .map(diagram -> new Commentary(diagram).number(diagram.clock(lp)))
        .orElse(Shorthand.plain(processes.get(lp).clock()));
  }

  /** Marks the nodes of an event of the space-time diagram, or none, and brings them into view. */
  public void select(RoundTrace.@Nullable Event event) {
    selected = event;
    RunAnimation shown = animation;
    if (shown != null) {
      shown.liveRun().diagram().stream()
          .flatMap(diagram -> selectedNodes(shown, diagram).stream())
          .findFirst()
          .ifPresent(node -> canvas.scrollTo(node.node().id()));
    }
    canvas.repaintOverlays();
  }

  public Optional<RoundTrace.Event> selected() {
    return Optional.ofNullable(selected);
  }

  private List<NodeShape> selectedNodes(RunAnimation shown, SpaceTime diagram) {
    return selected().filter(event -> diagram.events().anyMatch(event::equals)).stream()
        .flatMap(event -> diagram.nodesOf(event).stream())
        .flatMap(id -> shown.locator().symbol(canvas.diagram(), id).stream())
        .toList();
  }

  private void paintProcesses(Surface surface, RunAnimation shown, SpaceTime diagram) {
    selectedNodes(shown, diagram)
        .forEach(node -> surface.halo(node.node().id(), surface.palette().accent()));
    TokenPicture picture = new TokenPicture(surface, shown.locator());
    picture.paintBorders(shown.movements().atBorders());
    picture.paintMovements(shown.movements().all(), now);
    diagram
        .straggler()
        .flatMap(
            late ->
                shown
                    .locator()
                    .place(surface.diagram(), diagram.net().slots().get(late.slot()).place()))
        .ifPresent(
            place -> {
              surface.halo(place.node().id(), surface.palette().danger());
              CanvasLabels.below(surface, place, "straggler", surface.palette().danger());
            });
  }

  private void paintTokens(Surface surface, RunAnimation shown, StepDetail detail) {
    TokenPicture picture = new TokenPicture(surface, shown.locator());
    if (model.canFire()) {
      picture.paintEnabled(detail);
    }
    picture.paintStarted(detail);
    picture.paintQueues(detail, shown.marking());
    picture.paintMovements(shown.movements().all(), now);
    StepDetail.Followed followed = detail.followed();
    if (followed != null
        && shown.movements().all().stream().noneMatch(MovingTokens.Movement::followed)) {
      picture.paintFollowed(followed);
    }
  }
}
