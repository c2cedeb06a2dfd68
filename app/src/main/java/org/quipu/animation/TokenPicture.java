package org.quipu.animation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.animation.MovingTokens.Movement;
import org.quipu.captions.Shorthand;
import org.quipu.compile.CompiledNet;
import org.quipu.drawing.ArcShape;
import org.quipu.drawing.Box;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Notation;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Points;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.Surface;
import org.quipu.drawing.TextWidth;
import org.quipu.kernel.firing.Stepper;
import org.quipu.kernel.firing.Stepper.Token;
import org.quipu.net.Position;
import org.quipu.net.Timing;

/** A run seen token by token: those moving, in service and in line, and the followed one. */
public final class TokenPicture {
  private static final int MOST_RINGS = 3;
  private static final int LONGEST_LINE = 10;
  private static final int CHORDS = 32;

  private final Surface surface;
  private final ElementLocator locator;
  private final CompiledNet net;

  public TokenPicture(Surface surface, ElementLocator locator) {
    this.surface = surface;
    this.locator = locator;
    net = locator.net();
  }

  public void paintEnabled(StepDetail detail) {
    detail.enabledModes().stream()
        .map(mode -> net.modes().get(mode).transition())
        .distinct()
        .flatMap(transition -> locator.transition(surface.diagram(), transition).stream())
        .forEach(
            shape -> {
              int colour = surface.palette().success();
              Pen pen = Pen.stroke(colour, Math.max(2.5, 2 / surface.zoom()));
              surface
                  .painter()
                  .rectangle(shape.box().grown(6), 6, pen.filled(Rgb.withOpacity(colour, 0.35)));
            });
  }

  /** A dot in each transition that has taken tokens and has yet to deliver. */
  public void paintStarted(StepDetail detail) {
    for (Stepper.Pending pending : detail.pending()) {
      if (pending.mode() != CompiledNet.NONE
          && net.transitionOf(pending.mode()).timing() == Timing.CONSUME_AT_START) {
        CompiledNet.FlatMode mode = net.modes().get(pending.mode());
        Pen pen = Pen.fill(colourOf(mode.inputs().get(0).slot()));
        locator
            .transition(surface.diagram(), mode.transition())
            .ifPresent(shape -> surface.painter().circle(shape.centre(), 4.5, pen));
      }
    }
  }

  public void paintQueues(StepDetail detail, LiveMarking marking) {
    for (int queue = 0;
        queue < net.queues().size() && surface.zoom() >= Notation.TEXT_ZOOM;
        queue++) {
      for (int place : net.queues().get(queue).places()) {
        // Of each colour, the latest arrivals are left out while they are still shown moving.
        Map<Integer, Long> left = new HashMap<>();
        net.places().get(place).slots().forEach(slot -> left.put(slot, marking.count(slot, true)));
        long arrived = left.values().stream().mapToLong(Long::longValue).sum();
        List<Token> tokens =
            detail.tokens().get(queue).stream()
                .filter(token -> left.merge(token.slot(), -1L, Long::sum) >= 0)
                .toList();
        locator
            .ownSymbol(surface.diagram(), place)
            .filter(shape -> surface.visible().grown(80).contains(shape.centre()))
            .ifPresent(shape -> paintQueue(shape, tokens, arrived, detail.followed()));
      }
    }
  }

  private void paintQueue(
      NodeShape shape, List<Token> tokens, long total, StepDetail.@Nullable Followed followed) {
    List<Token> served = tokens.stream().filter(Token::inService).toList();
    for (int i = 0; i < Math.min(MOST_RINGS, served.size()); i++) {
      paintProgress(shape.centre(), NodeShape.RADIUS + 3.5 + 4 * i, served.get(i));
    }
    if (total < 2) {
      return;
    }
    // The line above the place has its head on the right, where tokens leave.
    int shown = Math.min(LONGEST_LINE, tokens.size());
    Position head = Points.moved(shape.centre(), 5.0 * (shown - 1), -NodeShape.RADIUS - 24);
    for (int i = 0; i < shown; i++) {
      Token token = tokens.get(i);
      Position at = Points.moved(head, -10.0 * i, 0);
      int colour = colourOf(token.slot());
      Pen outline = Pen.stroke(colour, 1.6);
      surface
          .painter()
          .circle(
              at, 3.6, outline.filled(token.inService() ? colour : surface.palette().background()));
      if (followed != null
          && followed.inQueue()
          && followed.slot() == token.slot()
          && followed.arrived() == token.arrived()) {
        ring(at, 7);
      }
    }
    if (total > shown && shown > 0) {
      String more = "+" + Shorthand.compact((double) (total - shown));
      Position at = Points.moved(head, -10.0 * shown + 3 - TextWidth.of(more, 10), 0);
      surface.painter().text(more, at, 10, surface.palette().muted(), Painter.Anchor.START);
    }
  }

  /** Where a place's line of tokens may come to stand; for any other node, its own symbol. */
  static Box lineBox(NodeShape shape) {
    return shape.isQueueing()
        ? Box.around(Points.moved(shape.centre(), 0, -NodeShape.RADIUS - 24), 5.0 * LONGEST_LINE, 8)
        : shape.box();
  }

  private void paintProgress(Position centre, double radius, Token token) {
    int colour = colourOf(token.slot());
    surface.painter().circle(centre, radius, Pen.stroke(Rgb.withOpacity(colour, 0.18), 3));
    int chords = (int) Math.ceil(CHORDS * token.progress());
    List<Position> arc = new ArrayList<>();
    for (int i = 0; i <= chords && chords > 0; i++) {
      double angle = 2 * Math.PI * token.progress() * i / chords;
      arc.add(Points.moved(centre, radius * Math.sin(angle), -radius * Math.cos(angle)));
    }
    if (!arc.isEmpty()) {
      surface.painter().path(arc, Pen.stroke(colour, 3));
    }
  }

  public void paintMovements(List<Movement> movements, double now) {
    double radius = Math.max(6, 3 / surface.zoom());
    for (Movement movement : movements) {
      double share = (now - movement.start()) / (movement.end() - movement.start());
      Optional<Position> position = share < 0 ? Optional.empty() : positionOf(movement, share);
      if (position.filter(surface.visible()::contains).isPresent()) {
        Position at = position.get();
        int colour = colourOf(movement.slot());
        double size = movement.isDrop() ? 4.5 : movement.count() > 1 ? radius + 2 : radius;
        surface
            .painter()
            .circle(at, size, Pen.stroke(surface.palette().background(), 1).filled(colour));
        if (movement.count() > 1 && surface.zoom() >= Notation.TEXT_ZOOM) {
          String count = Shorthand.compact(movement.count());
          surface.painter().text(count, at, 10, Rgb.textOn(colour), Painter.Anchor.MIDDLE);
        }
        if (movement.followed()) {
          ring(at, size + 4);
        }
      }
    }
  }

  public Optional<Position> positionOf(Movement movement, double share) {
    if (movement.isDrop()) {
      return locator
          .ownSymbol(surface.diagram(), net.slots().get(movement.slot()).place())
          .map(shape -> Points.between(shape.queueCentre(), shape.depositoryCentre(), share));
    }
    return locator
        .arc(surface.diagram(), movement.mode(), movement.slot(), movement.input())
        .map(arc -> arc.pointAt(movement.leg().along(share)));
  }

  /** A hollow token with their number, halfway along each arc between two logical processes. */
  public void paintBorders(Map<MovingTokens.Border, Long> waiting) {
    Map<ArcShape, Long> counts = new LinkedHashMap<>();
    Map<ArcShape, Integer> colours = new HashMap<>();
    waiting.forEach(
        (border, count) ->
            locator
                .arc(surface.diagram(), border.mode(), border.slot(), false)
                .ifPresent(
                    arc -> {
                      counts.merge(arc, count, Long::sum);
                      colours.putIfAbsent(arc, colourOf(border.slot()));
                    }));
    double radius = Math.max(9, 7 / surface.zoom());
    counts.forEach(
        (arc, count) -> {
          Position at = arc.pointAt(MovingTokens.Leg.TO_BORDER.along(1));
          Pen pen = Pen.stroke(colours.getOrDefault(arc, surface.palette().ink()), radius / 3.5);
          surface.painter().circle(at, radius, pen.filled(surface.palette().background()));
          String text = Shorthand.compact((double) count);
          surface
              .painter()
              .text(text, at, 1.25 * radius, surface.palette().ink(), Painter.Anchor.MIDDLE);
        });
  }

  public void paintFollowed(StepDetail.Followed followed) {
    locator
        .place(surface.diagram(), net.slots().get(followed.slot()).place())
        .ifPresent(
            shape -> ring(followed.inQueue() ? shape.queueCentre() : shape.depositoryCentre(), 11));
  }

  private void ring(Position centre, double radius) {
    double width = Math.max(2.2, 2 / surface.zoom());
    surface.painter().circle(centre, radius, Pen.stroke(surface.palette().danger(), width));
  }

  private int colourOf(int slot) {
    return surface.diagram().tokenColour(net.slots().get(slot).color().id());
  }
}
