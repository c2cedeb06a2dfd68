package org.quipu.charts;

import java.util.List;
import java.util.Map;
import org.quipu.drawing.Box;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.Marking;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Notation;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.TextWidth;
import org.quipu.drawing.TokenNotation;
import org.quipu.io.results.Figures;
import org.quipu.net.Position;

/**
 * A net with a figure at its nodes, which glow by how large it is.
 *
 * @param values by the id of a node on the diagram's page
 */
public record NetChart(String title, Diagram diagram, Map<String, Double> values) implements Chart {
  private static final double LEAST_ZOOM = 0.7;
  private static final double MOST_SIZE = 3500;
  private static final double HEAD = 56;

  private Box extent() {
    return diagram.bounds().grown(30);
  }

  @Override
  public double leastWidth() {
    return Math.min(MOST_SIZE, LEAST_ZOOM * extent().width());
  }

  @Override
  public double leastHeight() {
    return Math.min(MOST_SIZE, LEAST_ZOOM * extent().height() + HEAD);
  }

  @Override
  public Box naturalArea() {
    return new Box(0, 0, Math.max(600, extent().width()), extent().height() + HEAD);
  }

  @Override
  public void paint(ChartPainter g) {
    Palette palette = g.palette();
    double top = Legend.paint(g, title, List.of());
    Box extent = extent();
    Scaled scaled = Scaled.fitting(g, top, extent, 1.3);
    double most =
        values.values().stream().mapToDouble(x -> x).filter(Double::isFinite).max().orElse(0);
    List<NodeShape> nodes =
        diagram.nodes().stream().filter(shape -> values.containsKey(shape.node().id())).toList();
    for (NodeShape shape : nodes) {
      double share = most > 0 ? Math.max(0, Math.min(1, valueAt(shape) / most)) : 0;
      int colour =
          share > 0.8 ? palette.danger() : share > 0.5 ? palette.warning() : palette.success();
      scaled.circle(
          shape.centre(),
          NodeShape.RADIUS + 4 + 14 * share,
          Pen.fill(Rgb.withOpacity(colour, 0.2 + 0.3 * share)));
    }
    new Notation(scaled, palette, 1).paint(diagram, extent);
    for (NodeShape shape : nodes) {
      String text = Figures.of(valueAt(shape), 3);
      double size = Math.max(12, 10 / scaled.zoom());
      Position at = shape.figureCentre(size);
      scaled.rectangle(
          Box.around(at, TextWidth.of(text, size) + 10, size + 6), 8, Pen.fill(palette.ink()));
      scaled.text(text, at, size, palette.background(), Painter.Anchor.MIDDLE);
    }
  }

  /** A net in small, with its initial tokens and without its names. */
  public static Chart thumbnail(Diagram diagram) {
    return g -> {
      Scaled scaled = Scaled.fitting(g, 0, diagram.bounds().grown(10), 0.6);
      Notation notation = new Notation(scaled, g.palette(), Math.max(scaled.zoom(), 0.3));
      Pen pen = Pen.stroke(g.palette().arc(), 0.8 / scaled.zoom());
      diagram.arcs().forEach(arc -> notation.arrow(arc.points(), pen, arc.arc().inhibitor()));
      diagram.nodes().forEach(notation::symbol);
      new TokenNotation(scaled, g.palette(), 1)
          .paint(diagram, Marking.initial(diagram.net()), diagram.bounds());
    };
  }

  private double valueAt(NodeShape shape) {
    return values.getOrDefault(shape.node().id(), 0.0);
  }

  /** Moves one point of the net onto one of the chart, and zooms about it. */
  private record Scaled(Painter painter, Position from, Position to, double zoom)
      implements Painter {
    static Scaled fitting(ChartPainter g, double top, Box extent, double mostZoom) {
      Box body = new Box(0, top, g.width(), g.height() - top);
      double zoom = Math.min(body.width() / extent.width(), body.height() / extent.height());
      return new Scaled(
          g.painter(), extent.centre(), body.centre(), Math.max(0.001, Math.min(mostZoom, zoom)));
    }

    private Position moved(Position point) {
      return new Position(
          to.x() + (point.x() - from.x()) * zoom, to.y() + (point.y() - from.y()) * zoom);
    }

    private Pen thinned(Pen pen) {
      return new Pen(pen.fill(), pen.stroke(), pen.width() * zoom, pen.dashed());
    }

    @Override
    public void circle(Position centre, double radius, Pen pen) {
      painter.circle(moved(centre), radius * zoom, thinned(pen));
    }

    @Override
    public void rectangle(Box box, double cornerRadius, Pen pen) {
      painter.rectangle(
          Box.around(moved(box.centre()), box.width() * zoom, box.height() * zoom),
          cornerRadius * zoom,
          thinned(pen));
    }

    @Override
    public void path(List<Position> points, Pen pen) {
      painter.path(points.stream().map(this::moved).toList(), thinned(pen));
    }

    @Override
    public void text(String text, Position at, double size, int colour, Anchor anchor) {
      painter.text(text, moved(at), size * zoom, colour, anchor);
    }
  }
}
