package org.quipu.ui.live.split;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.quipu.animation.ElementLocator;
import org.quipu.animation.NodeGroups;
import org.quipu.animation.ProcessCaptions;
import org.quipu.captions.Shorthand;
import org.quipu.charts.SeriesColors;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Decomposition.Merge;
import org.quipu.decomposition.Partition;
import org.quipu.decomposition.Weight;
import org.quipu.drawing.ArcShape;
import org.quipu.drawing.FigureTag;
import org.quipu.drawing.Surface;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.Pointer;
import org.quipu.ui.canvas.PointerHandler;

/** Shows the present stage of the decomposition on the net, and lets the mouse paint on it. */
public final class SplitLayers implements PointerHandler {
  private final SplitModel model;
  private final BooleanSupplier showing;
  private final NetCanvas canvas;
  private final ProcessCaptions processCaptions = new ProcessCaptions();

  /** The places that the mouse has touched since it was pressed. */
  private final Set<String> stroke = new LinkedHashSet<>();

  public SplitLayers(NetCanvas canvas, SplitModel model, BooleanSupplier showing) {
    this.model = model;
    this.showing = showing;
    this.canvas = canvas;
    canvas.addPointerHandler(this);
    canvas.addUnderlay(surface -> locator().ifPresent(locator -> paintUnder(surface, locator)));
    canvas.addOverlay(surface -> locator().ifPresent(locator -> paintOver(surface, locator)));
  }

  private boolean isPainting() {
    return model.brush().get() != CompiledNet.NONE && locator().isPresent();
  }

  /** The editor's handles would promise what a press does not do now. */
  @Override
  public boolean hovered(Pointer pointer) {
    return isPainting();
  }

  @Override
  public boolean pressed(Pointer pointer) {
    if (!isPainting()) {
      return false;
    }
    stroke.clear();
    dragged(pointer);
    return true;
  }

  @Override
  public void dragged(Pointer pointer) {
    if (pointer.element().filter(id -> stroke.addAll(model.placesOf(Set.of(id)))).isPresent()) {
      canvas.repaintOverlays();
    }
  }

  @Override
  public void released(Pointer pointer) {
    if (!stroke.isEmpty()) {
      model.pin(List.copyOf(stroke), model.brush().get());
      stroke.clear();
      canvas.repaintOverlays();
    }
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
    processCaptions.paint(
        surface,
        parts,
        canvas.tags().boxes(surface),
        lp ->
            "LP "
                + (lp + 1)
                + " · "
                + Shorthand.percent(partition.parts().get(lp).load())
                + " of work");
    stroke.forEach(id -> surface.halo(id, SeriesColors.of(Math.max(0, model.brush().get()))));
  }

  /** The weights of the pieces in their scene, and the painted places in the last. */
  public List<FigureTag> tags() {
    // A subnet stands for all the pieces in it.
    Map<String, Double> shares = new LinkedHashMap<>();
    for (Weight weight : model.stage().map(DecompositionStage::weights).orElse(List.of())) {
      locator()
          .flatMap(locator -> locator.place(canvas.diagram(), weight.piece().places().get(0)))
          .ifPresent(at -> shares.merge(at.node().id(), weight.work(), Double::sum));
    }
    List<FigureTag> tags = new ArrayList<>();
    shares.forEach(
        (id, share) ->
            tags.add(
                new FigureTag(
                    id, Shorthand.significant(100 * share, 2) + "%", FigureTag.Tone.FLOW)));
    if (model.isAtEnd()) {
      model
          .pins()
          .forEach(
              (id, lp) -> {
                if (canvas.diagram().node(id).isPresent()) {
                  tags.add(new FigureTag(id, "painted " + (lp + 1), FigureTag.Tone.FLOW));
                }
              });
    }
    return tags;
  }

  private static Set<String> nodes(Surface surface, ElementLocator locator, Merge piece) {
    return NodeGroups.nodes(surface.diagram(), locator, piece.places(), piece.transitions());
  }
}
