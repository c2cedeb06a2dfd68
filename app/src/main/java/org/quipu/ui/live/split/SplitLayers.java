package org.quipu.ui.live.split;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.quipu.animation.CanvasLabels;
import org.quipu.animation.ElementLocator;
import org.quipu.animation.NodeGroups;
import org.quipu.captions.Shorthand;
import org.quipu.charts.SeriesColors;
import org.quipu.decomposition.Decomposition.Merge;
import org.quipu.decomposition.Partition;
import org.quipu.drawing.ArcShape;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Surface;
import org.quipu.ui.canvas.NetCanvas;

/** Paints the present stage of the decomposition on the net. */
public final class SplitLayers {
  private final SplitModel model;
  private final BooleanSupplier showing;

  public SplitLayers(NetCanvas canvas, SplitModel model, BooleanSupplier showing) {
    this.model = model;
    this.showing = showing;
    canvas.addUnderlay(surface -> locator().ifPresent(locator -> paintUnder(surface, locator)));
    canvas.addOverlay(surface -> locator().ifPresent(locator -> paintOver(surface, locator)));
  }

  private Optional<ElementLocator> locator() {
    return model
        .explanation()
        .filter(explanation -> showing.getAsBoolean())
        .map(SplitModel.Explanation::locator);
  }

  private void paintUnder(Surface surface, ElementLocator locator) {
    DecompositionStage stage = model.stage().orElse(null);
    if (stage == null) {
      model
          .partition()
          .ifPresent(
              partition ->
                  NodeGroups.processes(
                      surface, NodeGroups.nodesByPart(surface.diagram(), locator, partition)));
      return;
    }
    for (Merge piece : stage.pieces()) {
      // By its first place, so that a piece keeps its colour from stage to stage.
      int colour = SeriesColors.of(piece.places().stream().min(Integer::compare).orElse(0));
      double strength = stage.focus() == null ? 0.22 : piece.equals(stage.focus()) ? 0.4 : 0.1;
      NodeGroups.outlined(surface, nodes(surface, locator, piece), colour, strength);
    }
  }

  private void paintOver(Surface surface, ElementLocator locator) {
    Partition partition = model.partition().orElse(null);
    if (!model.isAtEnd() || partition == null) {
      return;
    }
    if (model.isHeldTogether()) {
      Set<String> knot = nodes(surface, locator, model.explanation().orElseThrow().obstacle());
      for (ArcShape arc : surface.diagram().arcs()) {
        if (knot.contains(arc.arc().sourceId()) && knot.contains(arc.arc().targetId())) {
          surface.halo(arc.arc().id(), surface.palette().danger());
        }
      }
      knot.forEach(id -> surface.halo(id, surface.palette().danger()));
    }
    List<Set<String>> parts = NodeGroups.nodesByPart(surface.diagram(), locator, partition);
    NodeGroups.badges(surface, parts);
    NodeGroups.captions(
        surface,
        parts,
        lp ->
            "LP "
                + (lp + 1)
                + " · "
                + Shorthand.percent(partition.parts().get(lp).load())
                + " of work");
    for (Map.Entry<String, Integer> pin : model.pins().entrySet()) {
      int lp = pin.getValue();
      Optional<NodeShape> shape = surface.diagram().node(pin.getKey());
      shape.ifPresent(
          at -> CanvasLabels.below(surface, at, "pinned to LP " + (lp + 1), SeriesColors.of(lp)));
    }
  }

  private static Set<String> nodes(Surface surface, ElementLocator locator, Merge piece) {
    return NodeGroups.nodes(surface.diagram(), locator, piece.places(), piece.transitions());
  }
}
