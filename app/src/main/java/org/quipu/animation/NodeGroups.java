package org.quipu.animation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.charts.SeriesColors;
import org.quipu.decomposition.Partition;
import org.quipu.drawing.ArcShape;
import org.quipu.drawing.Box;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Points;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.Surface;
import org.quipu.drawing.TextWidth;
import org.quipu.net.Place;
import org.quipu.net.Position;

/** Paints groups of nodes as tinted areas: a wide band around the nodes and their own arcs. */
public final class NodeGroups {
  private static final double REACH = 40;
  private static final double BADGE_ZOOM = 0.25;

  /** Captions are placed anew as the view moves, so only the topmost nodes are tried. */
  private static final int MOST_CANDIDATES = 8;

  /** How many rows away from a node its caption may stand, to clear the node's labels. */
  private static final int ROWS = 5;

  private NodeGroups() {}

  /** The ids of the nodes of a group that a page shows. */
  public static Set<String> nodes(
      Diagram diagram, ElementLocator locator, List<Integer> places, List<Integer> transitions) {
    return Stream.concat(
            places.stream().map(place -> locator.place(diagram, place)),
            transitions.stream().map(transition -> locator.transition(diagram, transition)))
        .flatMap(Optional::stream)
        .map(shape -> shape.node().id())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** A tinted area whose edge shows where it ends, also between like colours. */
  public static void outlined(Surface surface, Set<String> ids, int colour, double strength) {
    int background = surface.palette().background();
    double edge = Math.max(1.5, 1 / surface.zoom());
    fill(surface, ids, Rgb.blend(background, colour, Math.min(1, 3 * strength)), edge);
    fill(surface, ids, Rgb.blend(background, colour, strength), 0);
  }

  private static void fill(Surface surface, Set<String> ids, int tint, double extra) {
    Box near = surface.visible().grown(REACH);
    for (ArcShape arc : surface.diagram().arcs()) {
      if (ids.contains(arc.arc().sourceId())
          && ids.contains(arc.arc().targetId())
          && near.intersects(arc.box())) {
        surface.painter().path(arc.points(), Pen.stroke(tint, 1.4 * REACH + 2 * extra));
      }
    }
    shapes(surface, ids)
        .filter(shape -> near.contains(shape.centre()))
        .forEach(shape -> surface.painter().circle(shape.centre(), REACH + extra, Pen.fill(tint)));
  }

  /** Tints each logical process. */
  public static void processes(Surface surface, List<Set<String>> parts) {
    for (int lp = 0; lp < parts.size(); lp++) {
      fill(
          surface,
          parts.get(lp),
          Rgb.blend(surface.palette().background(), SeriesColors.of(lp), 0.17),
          0);
    }
  }

  /** Numbers the places of each logical process, so that colour is not the only cue. */
  public static void badges(Surface surface, List<Set<String>> parts) {
    for (int lp = 0; lp < parts.size() && surface.zoom() >= BADGE_ZOOM; lp++) {
      for (NodeShape shape : shapes(surface, parts.get(lp)).toList()) {
        if (shape.node() instanceof Place && surface.visible().contains(shape.centre())) {
          badge(surface, shape, lp);
        }
      }
    }
  }

  /** Square and outlined, so that nobody takes it for a count of tokens. */
  private static void badge(Surface surface, NodeShape place, int lp) {
    double size = Math.max(8, 7.5 / surface.zoom());
    String text = (surface.zoom() >= 0.8 ? "LP" : "") + (lp + 1);
    double width = TextWidth.of(text, size) + size / 2;
    // Beside the lower half, since names and tags stand above and below.
    Position at = Points.moved(place.centre(), -17 - width / 2, 19 - 0.65 * size);
    Pen pen = Pen.stroke(SeriesColors.of(lp), size / 7).filled(surface.palette().background());
    surface.painter().rectangle(Box.around(at, width, 1.3 * size), 0, pen);
    surface.painter().text(text, at, size, surface.palette().ink(), Painter.Anchor.MIDDLE);
  }

  /** Writes a caption for each logical process, at places that were found before. */
  public static void captions(
      Surface surface, Map<Integer, Position> feet, IntFunction<String> caption) {
    feet.forEach(
        (lp, foot) -> CanvasLabels.above(surface, foot, caption.apply(lp), SeriesColors.of(lp)));
  }

  /** By process, the point on which its caption covers the least. */
  public static Map<Integer, Position> captionFeet(
      Surface surface, List<Set<String>> parts, List<Box> tags, IntFunction<String> caption) {
    Map<Integer, Position> feet = new TreeMap<>();
    List<Box> taken =
        Stream.of(
                tags.stream(),
                surface.diagram().occupied(surface.zoom()).stream(),
                surface.diagram().nodes().stream()
                    .flatMap(shape -> Stream.of(shape.box().grown(8), TokenPicture.lineBox(shape))))
            .flatMap(boxes -> boxes)
            .filter(surface.visible()::intersects)
            .collect(Collectors.toCollection(ArrayList::new));
    for (int lp = 0; lp < parts.size(); lp++) {
      String text = caption.apply(lp);
      // Digits count as equally wide and as many, so that a running clock does not move its
      // caption.
      Box size =
          CanvasLabels.pill(surface, Points.ORIGIN, text.replaceAll("\\d[\\d.,]*$", "0,000,000"));
      // Among the nodes of another process it would be read as that one's.
      List<Box> unwanted = new ArrayList<>(taken);
      Set<String> own = parts.get(lp);
      surface.diagram().nodes().stream()
          .filter(
              shape ->
                  !own.contains(shape.node().id()) && surface.visible().contains(shape.centre()))
          .forEach(shape -> unwanted.add(Box.around(shape.centre(), 2 * REACH, 2 * REACH)));
      Optional<Box> position = leastCovering(candidates(surface, own, size), unwanted);
      if (position.isPresent()) {
        taken.add(position.get());
        feet.put(lp, new Position(position.get().centre().x(), position.get().bottom()));
      }
    }
    return feet;
  }

  /** Above and below the topmost nodes, and beyond the outermost; the nearest first. */
  private static List<Box> candidates(Surface surface, Set<String> ids, Box size) {
    List<Position> centres =
        shapes(surface, ids)
            .map(NodeShape::centre)
            .filter(surface.visible()::contains)
            .sorted(Comparator.comparingDouble(Position::y).thenComparingDouble(Position::x))
            .toList();
    Comparator<Position> across = Comparator.comparingDouble(Position::x);
    Optional<Position> rightmost = centres.stream().max(across);
    Optional<Position> leftmost = centres.stream().min(across);
    Optional<Position> lowest = centres.stream().max(Comparator.comparingDouble(Position::y));
    List<Position> spots = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      double away = REACH + 2 + row * size.height();
      for (Position centre : centres.subList(0, Math.min(MOST_CANDIDATES, centres.size()))) {
        spots.add(Points.moved(centre, 0, -away - size.height() / 2));
        spots.add(Points.moved(centre, 0, away + size.height() / 2));
      }
      rightmost.ifPresent(at -> spots.add(Points.moved(at, away + size.width() / 2, 0)));
      leftmost.ifPresent(at -> spots.add(Points.moved(at, -away - size.width() / 2, 0)));
      lowest.ifPresent(at -> spots.add(Points.moved(at, 0, away + size.height() / 2)));
    }
    return spots.stream()
        .map(spot -> Box.around(spot, size.width(), size.height()).within(surface.visible()))
        .toList();
  }

  private static Optional<Box> leastCovering(List<Box> candidates, List<Box> taken) {
    Box reach = candidates.stream().reduce(Box::union).orElse(new Box(0, 0, 0, 0));
    List<Box> near = taken.stream().filter(reach::intersects).toList();
    Optional<Box> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < candidates.size() && least > 0; i++) {
      double covered = 0;
      for (Box other : near) {
        covered += overlap(candidates.get(i), other);
      }
      if (covered < least) {
        least = covered;
        best = Optional.of(candidates.get(i));
      }
    }
    return best;
  }

  private static double overlap(Box one, Box other) {
    return Math.max(0, Math.min(one.right(), other.right()) - Math.max(one.x(), other.x()))
        * Math.max(0, Math.min(one.bottom(), other.bottom()) - Math.max(one.y(), other.y()));
  }

  public static List<Set<String>> nodesByPart(
      Diagram diagram, ElementLocator locator, Partition partition) {
    return partition.parts().stream()
        .map(part -> nodes(diagram, locator, part.places(), part.transitions()))
        .toList();
  }

  private static Stream<NodeShape> shapes(Surface surface, Set<String> ids) {
    return ids.stream().flatMap(id -> surface.diagram().node(id).stream());
  }
}
