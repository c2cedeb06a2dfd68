package org.quipu.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Place;
import org.quipu.net.Position;

/** Finds the room that a page has left for tags. One unit of cost is a less wanted direction. */
final class TagRoom {
  private static final double GAP = 5;

  /** Across and down from the symbol, from the most wanted. */
  private static final int[][] DIRECTIONS = {
    {0, -1}, {1, -1}, {-1, -1}, {1, 0}, {-1, 0}, {0, 1}, {1, 1}, {-1, 1}
  };

  private static final int RINGS = 4;

  /** The most that a ring lies beyond the one before. */
  private static final double STEP = 18;

  /** How near to the middle of a place a tag on its rim comes. The tokens lie within. */
  private static final double RIM = 14;

  private static final double CROSSING = 11;
  private static final double ON_RIM = 6;

  /** The last resort of a small tag, since it may hide tokens. */
  private static final double OVER_SYMBOL = 80;

  /** What the boxes of text have around it, which a tag without other room may take. */
  private static final double AIR = 1.5;

  /** For a tag with something between it and its symbol, or nearer to another place. */
  private static final double DOUBTFUL = 100;

  private static final double CUT_OFF = 400;

  /**
   * Where a tag stands.
   *
   * @param leader the line from its symbol; empty if it needs none
   */
  record Spot(Box box, List<Position> leader, double cost) {}

  private final Diagram diagram;
  private final double zoom;
  private final Box frame;
  private final boolean running;
  private final BoxGrid taken;
  private final BoxGrid places = new BoxGrid(List.of());
  private final ArcGrid lines;

  TagRoom(Diagram diagram, double zoom, Box area, Box frame, boolean running) {
    this.diagram = diagram;
    this.zoom = zoom;
    this.frame = frame;
    this.running = running;
    Box near = area.grown(200);
    taken = new BoxGrid(diagram.occupied(zoom).stream().filter(near::intersects).toList());
    for (NodeShape shape : diagram.nodes()) {
      if (shape.node() instanceof Place && near.contains(shape.centre())) {
        places.add(shape.box());
        if (zoom >= Notation.TEXT_ZOOM && !diagram.isFaded(shape.node().id())) {
          TokenNotation.rowBox(shape, running)
              .filter(row -> taken.touching(row.grown(-0.5), -1).length == 0)
              .ifPresent(taken::add);
        }
      }
    }
    lines = new ArcGrid(diagram.arcs().stream().filter(arc -> near.intersects(arc.box())).toList());
  }

  void take(Spot spot) {
    taken.add(spot.box());
  }

  /** What lies within reach of one node's tag, which is no larger than some size. */
  final class Around {
    private final NodeShape shape;
    private final Box symbol;
    private final Box label;
    private final Box tokens;
    private final double step;
    private final int[] obstacles;
    private final int[] passing;
    private final int[] others;

    Around(NodeShape shape, double width, double height) {
      this.shape = shape;
      symbol = shape.box();
      label = diagram.labelBox(shape, zoom).grown(0.01);
      tokens = TokenNotation.rowBox(shape, running).orElse(label);
      step = Math.min(height + 2, Math.max(STEP, STEP / zoom * 0.8));
      double far = GAP + (RINGS - 1) * step;
      Box reach =
          Box.around(
              shape.centre(),
              symbol.width() + 2 * (far + width),
              symbol.height() + 2 * (far + height));
      obstacles =
          IntStream.of(taken.touching(reach, -1))
              .filter(i -> !taken.box(i).equals(symbol))
              .toArray();
      passing = lines.near(reach);
      others = places.touching(reach.grown(far), -1);
    }

    /**
     * The best spot for a tag that costs less than a bound; null if there is none.
     *
     * @param onRim whether it may cover some of its own place
     * @param vital whether a doubtful spot is better than none
     */
    @Nullable Spot best(double width, double height, boolean onRim, boolean vital, double bound) {
      Spot best = null;
      double least = bound;
      for (int ring = onRim && shape.node() instanceof Place ? -1 : 0; ring < RINGS; ring++) {
        for (int i = 0; i < DIRECTIONS.length; i++) {
          double cost = i + (ring < 0 ? ON_RIM : ring * DIRECTIONS.length);
          if (cost >= least) {
            break;
          }
          Box box =
              ring < 0
                  ? onRim(shape, DIRECTIONS[i], width, height)
                  : beside(symbol, DIRECTIONS[i], GAP + ring * step, width, height);
          if (DIRECTIONS[i][1] != 0 && frame.contains(symbol) && box.width() < frame.width()) {
            box = new Box(box.within(frame).x(), box.y(), width, height);
          }

          if (taken.among(obstacles, ring < 0 ? box.grown(-AIR) : box).length > 0) {
            continue;
          }
          boolean onMark =
              ring < 0 && DIRECTIONS[i][0] != 0 && !shape.inscription().marks().isEmpty();
          cost += onMark ? CROSSING : 0;
          cost += CROSSING * Math.min(2, lines.crossings(box, passing));
          cost += isInFrame(box) ? 0 : CUT_OFF;
          Spot spot =
              cost >= least
                  ? null
                  : ring < 0 ? new Spot(box, List.of(), cost) : led(box, ring, cost, vital);
          if (spot != null && spot.cost() < least) {
            least = spot.cost();
            best = spot;
          }
        }
      }
      if (onRim && least > OVER_SYMBOL && shape.node() instanceof Place) {
        for (double down : new double[] {-RIM, RIM, -RIM / 2, RIM / 2, 0}) {
          Box box = Box.around(Points.moved(shape.centre(), 0, down), width, height);
          if (taken.among(obstacles, box.grown(-AIR)).length == 0 && isInFrame(box)) {
            return new Spot(box, List.of(), OVER_SYMBOL);
          }
        }
      }
      return best;
    }

    private boolean isInFrame(Box tag) {
      return !frame.contains(symbol) || frame.grown(0.01).contains(tag);
    }

    /** A spot with the line that it needs. Null if it would be read as another node's. */
    private @Nullable Spot led(Box box, int ring, double cost, boolean vital) {
      Position near = nearest(box, shape.centre());
      double own = Points.distance(near, shape.centre());
      double rival = 2 * own;
      for (int other : others) {
        Position centre = places.box(other).centre();
        if (!places.box(other).equals(shape.box())) {
          rival = Math.min(rival, Points.distance(centre, nearest(box, centre)));
        }
      }
      Position from = shape.border(near);
      boolean pastLabel = false;
      boolean pastTokens = false;
      boolean pastOther = false;
      for (int index : obstacles) {
        Box obstacle = taken.box(index);
        if (obstacle.isCrossedBy(from, near)) {
          pastLabel |= label.contains(obstacle);
          pastTokens |= tokens.equals(obstacle);
          pastOther |= !label.contains(obstacle) && !tokens.equals(obstacle);
        }
      }
      // Right after its node's own label, a tag reads as a further line of that.
      boolean inLine =
          Math.abs(box.centre().x() - shape.centre().x()) < 1
              || Math.abs(box.centre().y() - shape.centre().y()) < 1;
      Box reach = box.grown(STEP / 2 / zoom);
      boolean clear =
          rival >= own
              && !pastOther
              && (!pastLabel || (inLine && label.intersects(reach)))
              && (!pastTokens || (inLine && tokens.intersects(reach)));
      boolean crosses = pastLabel || pastTokens || pastOther;
      // A line through a name is better than a figure that seems to be another node's.
      boolean needsLine = !clear || (!crosses && (ring > 0 || rival < 1.5 * own));
      return clear || vital
          ? new Spot(
              box,
              needsLine ? List.of(from, near) : List.of(),
              cost
                  + (clear ? 0 : crosses ? 2 * DOUBTFUL : DOUBTFUL)
                  + (pastLabel || pastTokens ? CROSSING : 0))
          : null;
    }
  }

  private static Box beside(Box symbol, int[] direction, double out, double width, double height) {
    double across = (direction[1] == 0 ? symbol.width() / 2 + out : GAP) + width / 2;
    double down = symbol.height() / 2 + out + height / 2;
    return Box.around(
        Points.moved(symbol.centre(), direction[0] * across, direction[1] * down), width, height);
  }

  private static Box onRim(NodeShape place, int[] direction, double width, double height) {
    boolean corner = direction[0] != 0 && direction[1] != 0;
    double inner = corner ? 0.6 * RIM : direction[1] == 0 ? NodeShape.RADIUS - 1 : RIM;
    return Box.around(
        Points.moved(
            place.centre(),
            direction[0] * (inner + (corner ? 4 : 0) + width / 2),
            direction[1] * (inner + height / 2)),
        width,
        height);
  }

  private static Position nearest(Box box, Position point) {
    return Box.around(point, 0, 0).within(box).centre();
  }
}
