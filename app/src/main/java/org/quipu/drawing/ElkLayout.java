package org.quipu.drawing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.WrappingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.quipu.captions.Captions;
import org.quipu.captions.Roles;
import org.quipu.net.Arc;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Position;

/**
 * Asks ELK for positions. It is a class of its own so that a net that has them never loads ELK,
 * whose signed jars take long to check.
 *
 * @param bends by the ids of the arcs
 */
record ElkLayout(Map<String, Position> centres, Map<String, List<Position>> bends) {
  /** With more arcs than this, trying hard to avoid crossings takes seconds. */
  private static final int MOST_FOR_CARE = 400;

  /** Lays out a page below a height, in one line of layers or else in rows that suit a screen. */
  static ElkLayout of(Net net, Page page, double top, boolean wrapped) {
    ElkNode graph = graph();
    if (wrapped) {
      graph.setProperty(LayeredOptions.WRAPPING_STRATEGY, WrappingStrategy.MULTI_EDGE);
      graph.setProperty(LayeredOptions.ASPECT_RATIO, AutoLayout.SCREEN_SHAPE);
    }
    if (page.arcs().size() > MOST_FOR_CARE) {
      graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
      graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.GREEDY);
      graph.setProperty(
          LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
    }
    Map<String, ElkNode> boxes = new HashMap<>();
    Captions captions = new Captions(net, page, Roles.NONE);
    page.places()
        .forEach(one -> boxes.put(one.id(), box(graph, NodeShape.of(one, captions.of(one)))));
    page.transitions()
        .forEach(one -> boxes.put(one.id(), box(graph, NodeShape.of(one, captions.of(one)))));
    Map<Arc, ElkEdge> edges = new HashMap<>();
    for (Arc arc : page.arcs()) {
      if (boxes.containsKey(arc.sourceId()) && boxes.containsKey(arc.targetId())) {
        edges.put(
            arc,
            ElkGraphUtil.createSimpleEdge(boxes.get(arc.sourceId()), boxes.get(arc.targetId())));
      }
    }
    new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
    Map<String, Position> centres = new HashMap<>();
    boxes.forEach(
        (id, box) ->
            centres.put(
                id,
                AutoLayout.whole(
                    box.getX() + box.getWidth() / 2, top + box.getY() + AutoLayout.HEIGHT / 2)));
    Map<String, List<Position>> bends = new HashMap<>();
    edges.forEach((arc, edge) -> bends.put(arc.id(), bendsOf(edge, top)));
    return new ElkLayout(centres, bends);
  }

  /** As wide as its label, with room under it for the captions. */
  private static ElkNode box(ElkNode graph, NodeShape shape) {
    ElkNode box = ElkGraphUtil.createNode(graph);
    box.setDimensions(Math.max(2 * NodeShape.RADIUS, shape.labelBox().width()), AutoLayout.HEIGHT);
    box.setProperty(LayeredOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
    if (shape.captionWidth() > 0) {
      box.setProperty(
          LayeredOptions.NODE_LABELS_PLACEMENT, NodeLabelPlacement.outsideBottomCenter());
      ElkGraphUtil.createLabel("captions", box)
          .setDimensions(box.getWidth(), shape.labelBox().height() - shape.labelBox(1).height());
    }
    return box;
  }

  /** Only an arc that passes other layers needs bends. */
  private static List<Position> bendsOf(ElkEdge edge, double top) {
    return edge.getSections().stream()
        .filter(section -> Math.abs(section.getEndX() - section.getStartX()) > 110)
        .flatMap(section -> section.getBendPoints().stream())
        .map(bend -> AutoLayout.whole(bend.getX(), top + bend.getY()))
        .toList();
  }

  private static ElkNode graph() {
    LayoutMetaDataService.getInstance(); // Registers how ELK copies its default options.
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.BRANDES_KOEPF);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 24.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 20.0);
    graph.setProperty(LayeredOptions.SPACING_PORT_PORT, 0.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 30.0);
    return graph;
  }
}
