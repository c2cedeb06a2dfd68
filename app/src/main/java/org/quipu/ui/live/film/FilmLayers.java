package org.quipu.ui.live.film;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.quipu.drawing.ArcShape;
import org.quipu.partition.Decomposition.Merge;
import org.quipu.partition.Partition;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.Surface;
import org.quipu.ui.live.animation.Regions;
import org.quipu.ui.live.animation.Tags;
import org.quipu.ui.live.animation.Whereabouts;
import org.quipu.ui.shell.Shorthand;

/** Paints the present scene of the film on the net. */
public final class FilmLayers {
  private final SplitModel model;
  private final BooleanSupplier showing;

  public FilmLayers(NetCanvas canvas, SplitModel model, BooleanSupplier showing) {
    this.model = model;
    this.showing = showing;
    canvas.addUnderlay(surface -> whereabouts().ifPresent(where -> paintUnder(surface, where)));
    canvas.addOverlay(surface -> whereabouts().ifPresent(where -> paintOver(surface, where)));
  }

  private Optional<Whereabouts> whereabouts() {
    return model.film().filter(film -> showing.getAsBoolean()).map(SplitModel.Film::where);
  }

  private void paintUnder(Surface surface, Whereabouts where) {
    Shot shot = model.shot().orElse(null);
    if (shot == null) {
      model
          .partition()
          .ifPresent(
              partition ->
                  Regions.processes(
                      surface, Regions.nodesByPart(surface.diagram(), where, partition)));
      return;
    }
    for (Merge piece : shot.pieces()) {
      // By its first place, so that a piece keeps its colour from scene to scene.
      int colour = Regions.colour(piece.places().stream().min(Integer::compare).orElse(0));
      double strength = shot.focus() == null ? 0.22 : piece.equals(shot.focus()) ? 0.4 : 0.1;
      Regions.outlined(surface, nodes(surface, where, piece), colour, strength);
    }
  }

  private void paintOver(Surface surface, Whereabouts where) {
    Partition partition = model.partition().orElse(null);
    if (!model.isAtEnd() || partition == null) {
      return;
    }
    if (model.isHeldTogether()) {
      Set<String> knot = nodes(surface, where, model.film().orElseThrow().obstacle());
      for (ArcShape arc : surface.diagram().arcs()) {
        if (knot.contains(arc.arc().sourceId()) && knot.contains(arc.arc().targetId())) {
          surface.halo(arc.arc().id(), surface.palette().danger());
        }
      }
      knot.forEach(id -> surface.halo(id, surface.palette().danger()));
    }
    List<Set<String>> parts = Regions.nodesByPart(surface.diagram(), where, partition);
    Regions.badges(surface, parts);
    Regions.captions(
        surface,
        parts,
        lp ->
            "LP "
                + (lp + 1)
                + " · "
                + Shorthand.percent(partition.parts().get(lp).load())
                + " of work");
    model
        .pins()
        .forEach(
            (id, lp) ->
                surface
                    .diagram()
                    .node(id)
                    .ifPresent(
                        shape ->
                            Tags.below(
                                surface, shape, "pinned to LP " + (lp + 1), Regions.colour(lp))));
  }

  private static Set<String> nodes(Surface surface, Whereabouts where, Merge piece) {
    return Regions.nodes(surface.diagram(), where, piece.places(), piece.transitions());
  }
}
