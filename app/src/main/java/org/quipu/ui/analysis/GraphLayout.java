package org.quipu.ui.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.quipu.analysis.states.StateSpace;
import org.quipu.compile.CompiledNet;
import org.quipu.drawing.TextWidth;

/**
 * Where the parts of a reachability graph go.
 *
 * @param labelled markings and moves are written out; otherwise there is room only for numbers
 */
record GraphLayout(
    List<Box> markings, List<Arrow> arrows, double width, double height, boolean labelled) {
  private static final int MOST_LABELLED_ARROWS = 40;
  private static final double FONT_SIZE = 12.5;
  private static final double LABEL_SIZE = 11;
  private static final double LINE_HEIGHT = 17;
  private static final double DOT = 30;
  private static final double COLUMN = 56;
  private static final double ROW = 80;

  /** The bounds of a marking. */
  record Box(double x, double y, double width, double height) {
    Point2D centre() {
      return new Point2D(x + width / 2, y + height / 2);
    }
  }

  /** All the moves from one marking to another. */
  record Arrow(int from, int to, String steps, List<Point2D> points, Point2D label) {}

  static GraphLayout of(CompiledNet net, StateSpace.Picture picture) {
    Map<List<Integer>, String> moves = new LinkedHashMap<>();
    for (StateSpace.Move move : picture.moves()) {
      moves.merge(
          List.of(move.from(), move.to()),
          move.step().describe(net),
          (one, other) -> one + ", " + other);
    }
    return moves.size() <= MOST_LABELLED_ARROWS ? layered(picture, moves) : rows(picture, moves);
  }

  static List<String> lines(StateSpace.Marking marking) {
    return List.of(marking.text().split("(?<=\\d|in the queue), "));
  }

  private static GraphLayout layered(StateSpace.Picture picture, Map<List<Integer>, String> moves) {
    LayoutMetaDataService.getInstance(); // Registers how ELK copies its default options.
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.INTERACTIVE);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 14.0);
    List<ElkNode> nodes = new ArrayList<>();
    for (StateSpace.Marking marking : picture.markings()) {
      ElkNode node = ElkGraphUtil.createNode(graph);
      double widest =
          lines(marking).stream()
              .mapToDouble(line -> TextWidth.of(line, FONT_SIZE))
              .max()
              .orElse(0);
      node.setDimensions(widest + 32, lines(marking).size() * LINE_HEIGHT + 16);
      node.setLocation(0, 10_000.0 * nodes.size()); // Makes ELK keep the first states at the top.
      nodes.add(node);
    }
    Map<List<Integer>, ElkEdge> edges = new LinkedHashMap<>();
    moves.forEach(
        (ends, steps) -> {
          ElkEdge edge =
              ElkGraphUtil.createSimpleEdge(nodes.get(ends.get(0)), nodes.get(ends.get(1)));
          ElkGraphUtil.createLabel(steps, edge)
              .setDimensions(TextWidth.of(steps, LABEL_SIZE) + 4, LINE_HEIGHT);
          edges.put(ends, edge);
        });
    new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
    return new GraphLayout(
        nodes.stream()
            .map(node -> new Box(node.getX(), node.getY(), node.getWidth(), node.getHeight()))
            .toList(),
        edges.entrySet().stream().map(edge -> arrow(edge.getKey(), edge.getValue())).toList(),
        graph.getWidth(),
        graph.getHeight(),
        true);
  }

  private static Arrow arrow(List<Integer> ends, ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point2D> points =
        new ArrayList<>(List.of(new Point2D(section.getStartX(), section.getStartY())));
    section.getBendPoints().forEach(bend -> points.add(new Point2D(bend.getX(), bend.getY())));
    points.add(new Point2D(section.getEndX(), section.getEndY()));
    ElkLabel label = edge.getLabels().get(0);
    return new Arrow(
        ends.get(0), ends.get(1), label.getText(), points, new Point2D(label.getX(), label.getY()));
  }

  /** One row for each distance from the start, joined by straight arrows. */
  private static GraphLayout rows(StateSpace.Picture picture, Map<List<Integer>, String> moves) {
    int[] depths = picture.markings().stream().mapToInt(marking -> marking.path().size()).toArray();
    int[] sizes = new int[depths[depths.length - 1] + 1];
    Arrays.stream(depths).forEach(depth -> sizes[depth]++);
    double width = COLUMN * (Arrays.stream(sizes).max().orElse(0) + 1);
    int[] placed = new int[sizes.length];
    List<Box> boxes = new ArrayList<>();
    for (int depth : depths) {
      boxes.add(
          new Box(
              width * ++placed[depth] / (sizes[depth] + 1) - DOT / 2, ROW * depth + DOT, DOT, DOT));
    }
    List<Arrow> arrows = new ArrayList<>();
    moves.forEach(
        (ends, steps) -> {
          Point2D from = boxes.get(ends.get(0)).centre();
          Point2D to = boxes.get(ends.get(1)).centre();
          Point2D rim = to.subtract(from).normalize().multiply(DOT / 2);
          List<Point2D> points =
              from.equals(to)
                  ? List.of(from.add(8, -13), from.add(28, -22), from.add(32, -4), from.add(15, -2))
                  : List.of(from.add(rim), to.subtract(rim));
          double along = 0.25 + 0.2 * (arrows.size() % 3);
          Point2D label = from.equals(to) ? from.add(30, -30) : from.interpolate(to, along);
          arrows.add(new Arrow(ends.get(0), ends.get(1), steps, points, label));
        });
    return new GraphLayout(boxes, arrows, width, ROW * sizes.length + DOT, false);
  }
}
