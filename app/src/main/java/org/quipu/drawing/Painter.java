package org.quipu.drawing;

import java.util.List;
import org.quipu.net.Position;

/** The few shapes from which every picture of a net is made, in the net's own coordinates. */
public interface Painter {
  /** Which part of a text stands at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END;

    /** How much of the text lies left of its position. */
    public double share() {
      return this == START ? 0 : this == MIDDLE ? 0.5 : 1;
    }
  }

  void circle(Position centre, double radius, Pen pen);

  void rectangle(Box box, double cornerRadius, Pen pen);

  /** A line through the points, closed if the pen has a fill. */
  void path(List<Position> points, Pen pen);

  /** One line of text, centred vertically on its position. */
  void text(String text, Position at, double size, int colour, Anchor anchor);
}
