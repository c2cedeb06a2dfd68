package org.quipu.ui.live.animation;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.quipu.simulation.RoundSnapshot;
import org.quipu.tfp.ProtocolMessage;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.Surface;
import org.quipu.ui.live.run.CloseUp;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.Session;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.live.run.Tempo;
import org.quipu.ui.shell.Shorthand;

/** Keeps a canvas showing the run of its document. */
public final class RunLayers {
  private static final double BACKGROUND_SECONDS = 0.5;

  private final NetCanvas canvas;
  private final RunModel model;
  private final BooleanSupplier filmIsShowing;
  private @Nullable Cast cast;
  private @Nullable FlowPicture flow;
  private List<Set<String>> processNodes = List.of();
  private List<Object> backgroundOf = List.of();
  private double backgroundTime;
  private MessageFlights messages = MessageFlights.NONE;
  private double now;

  /** What is kept for the length of one run. */
  private record Cast(Session session, Whereabouts where, Flights flights, LiveMarking marking) {}

  public RunLayers(NetCanvas canvas, RunModel model, BooleanSupplier filmIsShowing) {
    this.canvas = canvas;
    this.model = model;
    this.filmIsShowing = filmIsShowing;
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
    Session session = model.session().filter(any -> model.isShownOnNet()).orElse(null);
    RoundSnapshot snapshot = session == null ? null : session.snapshot().orElse(null);
    if (session == null || snapshot == null) {
      clear();
      return;
    }
    Cast shown = castOf(session, snapshot);

    if (session.takeJump()) {
      shown.flights().clear();
    }
    double flightSeconds = model.isRunning() ? Tempo.flightSeconds(model.pace().get()) : 0.7;
    session.takeUnseenMoves().forEach(move -> shown.flights().launch(move, now, flightSeconds));
    List<ProtocolMessage> sent = session.takeUnseenMessages();
    if (!sent.isEmpty()) {
      messages = new MessageFlights(sent, now, model.isRunning() ? 1 / model.pace().get() : 0.9);
    }

    shown.flights().moveTo(now);
    shown.marking().show(snapshot);
    updateBackground(shown, snapshot);
    if (changed || moving || model.isRunning()) {
      canvas.repaintOverlays();
    }
  }

  /** Whether tokens or messages were under way in the last frame. */
  public boolean isMoving() {
    return cast != null && (!cast.flights().all().isEmpty() || messages.isMoving(now));
  }

  private void clear() {
    if (cast != null) {
      cast = null;
      backgroundOf = List.of();
      canvas.setMarking(null);
      canvas.repaintUnderlays();
    }
  }

  private Cast castOf(Session session, RoundSnapshot snapshot) {
    Cast shown = cast;
    if (shown == null || shown.session() != session) {
      Whereabouts where = new Whereabouts(session.net(), session.compiled().orElseThrow());
      Flights flights = new Flights(where.net());
      shown =
          new Cast(
              session, where, flights, new LiveMarking(session.net(), where, flights, snapshot));
      cast = shown;
      messages = MessageFlights.NONE;
      canvas.setMarking(shown.marking());
    }
    return shown;
  }

  private void updateBackground(Cast shown, RoundSnapshot snapshot) {
    boolean flowing = model.speed().get() == Speed.RUN && !filmIsShowing.getAsBoolean();
    List<Object> subject =
        List.of(shown, canvas.diagram(), snapshot.partition(), flowing, model.state().get());
    boolean due = flowing && model.isRunning() && now - backgroundTime > BACKGROUND_SECONDS;
    if (due || !subject.equals(backgroundOf)) {
      backgroundOf = subject;
      backgroundTime = now;
      flow = flowing ? new FlowPicture(canvas.diagram(), shown.where(), snapshot) : null;
      processNodes = Regions.nodesByPart(canvas.diagram(), shown.where(), snapshot.partition());
      canvas.repaintUnderlays();
    }
  }

  private void paintUnder(Surface surface) {
    Cast shown = cast;
    if (shown == null || filmIsShowing.getAsBoolean()) {
      return;
    }
    if (processNodes.size() > 1) {
      Regions.processes(surface, processNodes);
    }
    if (flow != null) {
      flow.paintBackground(surface);
    }
  }

  private void paintOver(Surface surface) {
    Cast shown = cast;
    if (shown == null) {
      return;
    }
    if (processNodes.size() > 1 && !filmIsShowing.getAsBoolean()) {
      Regions.badges(surface, processNodes);
    }
    FlowPicture currents = flow;
    if (currents != null) {
      if (model.isRunning()) {
        currents.paintTokens(surface, now);
      }
      currents.paintLabels(surface);
    } else {
      shown.session().closeUp().ifPresent(closeUp -> paintTokens(surface, shown, closeUp));
      messages.paint(surface, shown.where(), now);
    }
    List<RoundSnapshot.ProcessState> processes =
        shown.session().snapshot().orElseThrow().processes();
    if (processes.size() > 1
        && processes.size() == processNodes.size()
        && !filmIsShowing.getAsBoolean()) {
      Regions.captions(
          surface,
          processNodes,
          lp -> "LP " + (lp + 1) + " · time " + Shorthand.plain(processes.get(lp).clock()));
    }
  }

  private void paintTokens(Surface surface, Cast shown, CloseUp closeUp) {
    TokenPicture picture = new TokenPicture(surface, shown.where());
    if (model.canFire()) {
      picture.paintEnabled(closeUp);
    }
    picture.paintStarted(closeUp);
    picture.paintQueues(closeUp, shown.marking());
    picture.paintFlights(shown.flights().all(), now);
    CloseUp.Followed followed = closeUp.followed();
    if (followed != null && shown.flights().all().stream().noneMatch(Flights.Flight::followed)) {
      picture.paintFollowed(followed);
    }
  }
}
