package org.quipu.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quipu.net.Place;
import org.quipu.net.Position;

/** Tags beside their nodes, each where it covers nothing. One that has no room is left out. */
public final class TagLayout {
  /** Below this zoom a tag would hide more of the net than it explains. */
  public static final double LEAST_ZOOM = 0.2;

  private static final double SIZE = 10.5;
  private static final double LEAST_PIXELS = 9.5;
  private static final double GAP = 5;

  /** Across and down from the symbol, from the most wanted. */
  private static final int[][] DIRECTIONS = {
    {0, -1}, {1, -1}, {-1, -1}, {1, 0}, {-1, 0}, {0, 1}, {1, 1}, {-1, 1}
  };

  private static final int RINGS = 4;

  private record Placed(FigureTag tag, NodeShape shape, Box box, boolean needsLine) {}

  private final List<Placed> placed = new ArrayList<>();
  private final double size;

  /**
   * Places the tags of the nodes in an area.
   *
   * @param running whether any place may come to hold tokens, whose counts then need room
   */
  public TagLayout(Diagram diagram, List<FigureTag> tags, double zoom, Box area, boolean running) {
    size = Math.max(SIZE * Math.min(1, diagram.labelScale().at(zoom)), LEAST_PIXELS / zoom);
    Box near = area.grown(200);
    BoxGrid taken = new BoxGrid(diagram.occupied(zoom).stream().filter(near::intersects).toList());
    diagram.nodes().stream()
        .filter(shape -> near.contains(shape.centre()) && !diagram.isFaded(shape.node().id()))
        .flatMap(shape -> TokenNotation.rowBox(shape, running).stream())
        .forEach(taken::add);
    ArcGrid lines =
        new ArcGrid(diagram.arcs().stream().filter(arc -> near.intersects(arc.box())).toList());
    BoxGrid places =
        new BoxGrid(
            diagram.nodes().stream()
                .filter(shape -> shape.node() instanceof Place && near.contains(shape.centre()))
                .map(NodeShape::box)
                .toList());
    for (FigureTag tag : tags.stream().sorted(Comparator.comparing(FigureTag::tone)).toList()) {
      diagram
          .node(tag.nodeId())
          .filter(shape -> zoom >= Notation.TEXT_ZOOM || isKeyFigure(tag))
          .filter(shape -> area.contains(shape.centre()) && !diagram.isFaded(tag.nodeId()))
          .ifPresent(shape -> place(tag, shape, taken, lines, places));
    }
  }

  /** These stay when the drawing is too small for other text. */
  private static boolean isKeyFigure(FigureTag tag) {
    return tag.tone() == FigureTag.Tone.ALARM || tag.tone() == FigureTag.Tone.FLOW;
  }

  private void place(FigureTag tag, NodeShape shape, BoxGrid taken, ArcGrid lines, BoxGrid places) {
    double width = TextWidth.of(tag.text(), size) + 0.8 * size;
    double height = 1.45 * size;
    Box symbol = shape.box();
    Box reach = symbol.grown(GAP + width + RINGS * (height + 2));
    int[] obstacles = taken.touching(reach, -1);
    int[] passing = lines.near(reach);
    List<Box> others =
        IntStream.of(places.touching(reach.grown(width), -1))
            .mapToObj(places::box)
            .filter(other -> !other.equals(symbol))
            .toList();
    Placed best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < RINGS * DIRECTIONS.length && i < least; i++) {
      int[] direction = DIRECTIONS[i % DIRECTIONS.length];
      int ring = i / DIRECTIONS.length;
      double out = GAP + ring * (height + 2);
      double across = (direction[1] == 0 ? symbol.width() / 2 + out : GAP) + width / 2;
      double down = symbol.height() / 2 + out + height / 2;
      Box box =
          Box.around(
              Points.moved(shape.centre(), direction[0] * across, direction[1] * down),
              width,
              height);
      if (taken.among(obstacles, box).length == 0) {
        double cost = i + 11 * Math.min(2, lines.crossings(box, passing));
        double own = distance(box, shape.centre());
        double rival =
            others.stream()
                .mapToDouble(other -> distance(box, other.centre()))
                .min()
                .orElse(2 * own);
        // Nearer to another place, it would be read as that one's. Only an alarm is worth the risk.
        cost +=
            rival >= own ? 0 : tag.tone() == FigureTag.Tone.ALARM ? 100 : Double.POSITIVE_INFINITY;
        if (cost < least) {
          least = cost;
          best = new Placed(tag, shape, box, ring > 0 || rival < 1.5 * own);
        }
      }
    }
    if (best != null) {
      placed.add(best);
      taken.add(best.box());
    }
  }

  private static double distance(Box box, Position point) {
    return Points.distance(point, Box.around(point, 0, 0).within(box).centre());
  }

  /** Where the tags are. */
  public List<Box> boxes() {
    return placed.stream().map(Placed::box).toList();
  }

  public void paint(Painter painter, Palette palette, Box visible) {
    List<Placed> shown = placed.stream().filter(one -> visible.intersects(one.box())).toList();
    for (Placed one : shown) {
      if (one.needsLine()) {
        Position at = one.box().centre();
        int colour =
            one.tag().tone() == FigureTag.Tone.FORECAST ? palette.muted() : fill(one, palette);
        painter.path(List.of(one.shape().border(at), at), Pen.stroke(colour, size / SIZE));
      }
    }
    for (Placed one : shown) {
      int fill = fill(one, palette);
      painter.rectangle(one.box(), size / 3, Pen.fill(fill));
      int ink = one.tag().tone() == FigureTag.Tone.FORECAST ? palette.muted() : Rgb.textOn(fill);
      painter.text(one.tag().text(), one.box().centre(), size, ink, Painter.Anchor.MIDDLE);
    }
  }

  private static int fill(Placed one, Palette palette) {
    return switch (one.tag().tone()) {
      case ALARM -> palette.danger();
      case FLOW -> palette.accent();
      case RESOURCE -> palette.ink();
      case FORECAST -> Rgb.blend(palette.background(), palette.ink(), 0.07);
    };
  }
}
