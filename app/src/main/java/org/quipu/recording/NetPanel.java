package org.quipu.recording;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.quipu.animation.ElementLocator;
import org.quipu.animation.LiveMarking;
import org.quipu.animation.MovingMessages;
import org.quipu.animation.MovingTokens;
import org.quipu.animation.MovingTokens.Movement;
import org.quipu.animation.NodeGroups;
import org.quipu.animation.StepDetail;
import org.quipu.animation.TokenPicture;
import org.quipu.captions.Shorthand;
import org.quipu.drawing.Box;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.Notation;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Points;
import org.quipu.drawing.Strokes;
import org.quipu.drawing.Surface;
import org.quipu.drawing.TokenNotation;
import org.quipu.execution.ProtocolMessage;
import org.quipu.execution.RoundTrace;
import org.quipu.net.Position;
import org.quipu.recording.Choreography.Timed;
import org.quipu.recording.film.CueLayer;
import org.quipu.recording.film.FilmPanel;
import org.quipu.recording.film.Slide;

/** The net of a film: its logical processes, its tokens, and those on their way. */
final class NetPanel {
  private static final double MARGIN = 45;

  /** A curved track is followed through so many points. */
  private static final int TRACK_POINTS = 17;

  private final Diagram diagram;
  private final ElementLocator locator;
  private final Choreography plan;
  private final Box area;
  private final double zoom;
  private final List<Set<String>> regions;
  private final Map<Integer, Position> captionFeet;
  private final MovingTokens tokens;
  private final LiveMarking marking;
  private final NavigableSet<Double> frames = new TreeSet<>();
  private final CueLayer counts = new CueLayer();
  private final CueLayer queues = new CueLayer();
  private final CueLayer clocks = new CueLayer();
  private final CueLayer moving = new CueLayer();
  private final CueLayer labels = new CueLayer();
  private MovingMessages messages = MovingMessages.NONE;

  NetPanel(Diagram diagram, ElementLocator locator, Choreography plan, Medium medium) {
    this.diagram = diagram;
    this.locator = locator;
    this.plan = plan;
    Box bounds = diagram.bounds().grown(MARGIN);
    area =
        new Box(
            Math.floor(bounds.x()),
            Math.floor(bounds.y()),
            Math.ceil(bounds.width()),
            Math.ceil(bounds.height()));
    // A web page can be zoomed, so it keeps every detail.
    zoom = medium == Medium.GIF ? Math.min(1, Slide.scaleOf(area)) : 1;
    Tape tape = plan.tape();
    regions =
        tape.isSplit() && !tape.isProtocol()
            ? NodeGroups.nodesByPart(diagram, locator, tape.shots().get(0).afterRound().partition())
            : List.of();
    captionFeet =
        NodeGroups.captionFeet(surface(new Strokes()), regions, List.of(), lp -> caption(lp, 0));
    tokens = new MovingTokens(locator.net());
    marking = new LiveMarking(diagram.net(), locator, tokens, tape.start());
  }

  FilmPanel film(QueueInsides insides) {
    Arrays.stream(plan.frames()).forEach(frames::add);
    int seen = -1;
    for (Double second = frames.pollFirst(); second != null; second = frames.pollFirst()) {
      tokens.moveTo(second);
      while (seen < plan.shotAt(second)) {
        begin(plan.shots().get(++seen));
      }
      draw(second, insides);
    }
    CueLayer net =
        CueLayer.of(
            painter -> {
              NodeGroups.processes(surface(painter), regions);
              new Notation(painter, Palette.PRINT, zoom).paint(diagram, area);
              NodeGroups.badges(surface(painter), regions);
            });
    return new FilmPanel(
        FilmPanel.Role.MAIN,
        "The net with its tokens",
        area,
        List.of(net, counts, queues, clocks, moving, labels));
  }

  private Surface surface(Painter painter) {
    return new Surface(painter, diagram, Palette.PRINT, area, zoom);
  }

  private void begin(Timed shot) {
    Set<Movement> before = Collections.newSetFromMap(new IdentityHashMap<>());
    before.addAll(tokens.all());
    tokens.follow(shot.diagram());
    Choreography.launch(shot.shot(), tokens, shot.second());
    tokens.moveTo(shot.second());
    marking.show(shot.shot().afterRound());
    tokens.all().stream().filter(one -> !before.contains(one)).forEach(this::send);
    List<ProtocolMessage> sent =
        shot.shot().news().stream()
            .flatMap(event -> event.sent().stream())
            .flatMap(message -> ofProtocol(message).stream())
            .toList();
    if (!sent.isEmpty()) {
      messages = new MovingMessages(sent, shot.second(), Choreography.MOVE);
    }
  }

  private void send(Movement movement) {
    // The counts change as it sets out and as it arrives.
    frames.add(movement.start());
    frames.add(movement.end());
    TokenPicture picture = new TokenPicture(surface(new Strokes()), locator);
    List<Position> track =
        IntStream.range(0, TRACK_POINTS)
            .mapToObj(point -> picture.positionOf(movement, point / (TRACK_POINTS - 1.0)))
            .flatMap(Optional::stream)
            .toList();
    if (!track.isEmpty()) {
      moving.move(
          movement.start(),
          movement.end(),
          track.stream().map(at -> Points.moved(at, -track.get(0).x(), -track.get(0).y())).toList(),
          painter ->
              new TokenPicture(surface(painter), locator)
                  .paintMovements(List.of(movement), movement.start()));
    }
  }

  private Optional<ProtocolMessage> ofProtocol(RoundTrace.Message message) {
    int place = locator.net().slots().get(message.slot()).place();
    return Optional.ofNullable(message.kind())
        .map(
            kind ->
                new ProtocolMessage(kind, place, message.mode(), message.count(), message.time()));
  }

  private void draw(double second, QueueInsides insides) {
    counts.show(
        second,
        painter -> {
          new TokenNotation(painter, Palette.PRINT, zoom).paint(diagram, marking, area);
          new TokenPicture(surface(painter), locator).paintBorders(tokens.atBorders());
        });
    labels.show(second, painter -> messages.paint(surface(painter), locator, second));
    Optional<StepDetail> inside = insides.at(process -> plan.clock(process, second));
    queues.show(
        second,
        painter -> {
          TokenPicture picture = new TokenPicture(surface(painter), locator);
          inside.ifPresent(picture::paintStarted);
          inside.ifPresent(detail -> picture.paintQueues(detail, marking));
        });
    clocks.show(
        second,
        painter -> NodeGroups.captions(surface(painter), captionFeet, lp -> caption(lp, second)));
  }

  private String caption(int process, double second) {
    return "LP " + (process + 1) + " · time " + Shorthand.plain(plan.clock(process, second));
  }
}
