package org.quipu.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.quipu.net.Position;

/** Counts the arcs that run through an area. */
final class ArcGrid {
  /** On a page with more arcs, text pays them no heed, or each edit would be held up. */
  private static final int MOST_ARCS = 1500;

  private static final double PIECE = 120;
  private static final int MOST_PIECES = 40;

  private final List<Position> ends = new ArrayList<>();
  private final BoxGrid pieces = new BoxGrid(List.of());

  ArcGrid(Collection<ArcShape> arcs) {
    for (ArcShape arc : arcs.size() > MOST_ARCS ? List.<ArcShape>of() : arcs) {
      for (int i = 1; i < arc.points().size(); i++) {
        add(arc.points().get(i - 1), arc.points().get(i));
      }
    }
  }

  private void add(Position from, Position to) {
    double count = Math.min(MOST_PIECES, Math.ceil(Points.distance(from, to) / PIECE));
    for (int i = 0; i < count; i++) {
      List<Position> piece =
          List.of(Points.between(from, to, i / count), Points.between(from, to, (i + 1) / count));
      ends.addAll(piece);
      pieces.add(Box.of(piece));
    }
  }

  int crossings(Box area) {
    return crossings(area, near(area));
  }

  /** The pieces that may cross an area, for many questions about boxes inside it. */
  int[] near(Box area) {
    return pieces.touching(area, -1);
  }

  int crossings(Box area, int[] near) {
    int count = 0;
    for (int piece : near) {
      count += area.isCrossedBy(ends.get(2 * piece), ends.get(2 * piece + 1)) ? 1 : 0;
    }
    return count;
  }
}
