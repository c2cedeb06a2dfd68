package org.quipu.animation;

import java.util.List;
import org.quipu.charts.SeriesColors;
import org.quipu.drawing.ArcShape;
import org.quipu.drawing.Box;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Points;
import org.quipu.drawing.Surface;
import org.quipu.execution.ProtocolMessage;
import org.quipu.execution.ProtocolMessage.Kind;
import org.quipu.net.Position;

/**
 * One step's messages of the Transition Firing Protocol, on their way along the arcs. They stay
 * near their receivers until the next step, so that there is time to read them.
 */
public record MovingMessages(List<ProtocolMessage> messages, double start, double seconds) {
  public static final MovingMessages NONE = new MovingMessages(List.of(), 0, 0);

  private static final double FIRST_SHARE = 0.15;
  private static final double LAST_SHARE = 0.65;

  public static boolean isFromPlace(ProtocolMessage message) {
    return message.kind() == Kind.ACTIVATE || message.kind() == Kind.GRANT;
  }

  /** As the paper writes it, such as {@code Grant(2)}. */
  public static String label(ProtocolMessage message) {
    return message.kind().label(message.firings());
  }

  /** Allows for one more frame, in which the messages are drawn at rest. */
  public boolean isMoving(double now) {
    return !messages.isEmpty() && now < start + seconds + 0.5;
  }

  public void paint(Surface surface, ElementLocator locator, double now) {
    double share = FIRST_SHARE + (LAST_SHARE - FIRST_SHARE) * Math.min(1, (now - start) / seconds);
    for (ProtocolMessage message : messages) {
      boolean deposit = message.kind() == Kind.DEPOSIT;
      double along = deposit || isFromPlace(message) ? share : 1 - share;
      int slot = locator.net().places().get(message.place()).slots().get(0);
      locator
          .arc(surface.diagram(), message.mode(), slot, !deposit)
          .map(arc -> foot(surface, arc, along, label(message)))
          .ifPresent(
              foot ->
                  CanvasLabels.above(
                      surface, foot, label(message), SeriesColors.of(message.kind().ordinal())));
    }
  }

  /** A message rides on its arc, or above the nodes where it would cover them. */
  private static Position foot(Surface surface, ArcShape arc, double along, String text) {
    Position at = arc.pointAt(along);
    Box pill = CanvasLabels.pill(surface, at, text);
    boolean cramped =
        arc.box().height() < pill.height() && (1 - LAST_SHARE) * arc.length() < pill.width() / 2;
    return Points.moved(at, 0, cramped ? -NodeShape.RADIUS - 2 : pill.height() / 2);
  }
}
