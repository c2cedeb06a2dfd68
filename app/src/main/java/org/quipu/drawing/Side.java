package org.quipu.drawing;

/** Where a name stands beside its symbol, from the most wanted to the least. */
public enum Side {
  BELOW(0, 1),
  BELOW_SLIGHTLY_RIGHT(0.12, 1),
  BELOW_SLIGHTLY_LEFT(-0.12, 1),
  BELOW_RIGHTWARD(1, 1),
  BELOW_LEFTWARD(-1, 1),
  RIGHT(1, 0),
  LEFT(-1, 0),
  ABOVE(0, -1),
  ABOVE_HALF_RIGHT(0.5, -1),
  ABOVE_HALF_LEFT(-0.5, -1),
  ABOVE_RIGHTWARD(1, -1),
  ABOVE_LEFTWARD(-1, -1),
  RIGHT_LOW(1, 0, 1),
  LEFT_LOW(-1, 0, 1),
  RIGHT_HIGH(1, 0, -1),
  LEFT_HIGH(-1, 0, -1);

  private static final double GAP = 3.5;

  /** How far a name that runs off to one side reaches back past the middle of its symbol. */
  private static final double OVERHANG = 10;

  private final double across;
  private final int down;
  private final int shift;

  Side(double across, int down) {
    this(across, down, 0);
  }

  Side(double across, int down, int shift) {
    this.across = across;
    this.down = down;
    this.shift = shift;
  }

  /** A box of some size on this side. A larger one grows away from the symbol. */
  Box beside(Box symbol, double width, double height) {
    double reach = down == 0 ? symbol.width() / 2 + GAP : -OVERHANG;
    double x = symbol.x() + symbol.width() / 2 + across * (reach + width / 2);
    double y =
        symbol.y()
            + symbol.height() / 2
            + down * (NodeShape.RADIUS + GAP + height / 2)
            + shift * (GAP + height / 2);
    return new Box(x - width / 2, y - height / 2, width, height);
  }

  /** All that a box of some size could cover, on whichever side. */
  static Box reach(Box symbol, double width, double height) {
    return Box.around(
        symbol.centre(), symbol.width() + 2 * (GAP + width), 2 * (NodeShape.RADIUS + GAP + height));
  }

  boolean isAbove() {
    return down < 0;
  }
}
