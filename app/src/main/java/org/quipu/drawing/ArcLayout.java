package org.quipu.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.captions.Captions;
import org.quipu.captions.Link;
import org.quipu.net.Arc;
import org.quipu.net.Page;
import org.quipu.net.Position;

/** Gives the arcs of a page their courses and labels. */
final class ArcLayout {
  /** Where along an arc its label may stand, from the most wanted. */
  private static final double[] STATIONS = {0.5, 0.62, 0.38, 0.74, 0.26, 0.85, 0.15};

  private final Map<String, NodeShape> nodes;
  private final Set<Link> straight = new HashSet<>();
  private @Nullable ArcRouter router;

  ArcLayout(Page page, Map<String, NodeShape> nodes) {
    this.nodes = nodes;
    page.arcs().stream()
        .filter(arc -> arc.bends().isEmpty())
        .forEach(arc -> straight.add(new Link(arc.sourceId(), arc.targetId(), false)));
  }

  /** The shapes of those arcs whose ends exist. */
  List<ArcShape> of(Page page, Captions captions, boolean probabilities) {
    Map<Link, List<Link.Use>> incidences = Link.incidences(page);
    List<ArcShape> shapes = new ArrayList<>();
    for (Arc arc : page.arcs()) {
      List<Link.Use> uses = incidences.getOrDefault(Link.of(arc), List.of());
      String count = captions.count(uses);
      String chance = probabilities ? captions.probability(uses) : "";
      String label = count.isEmpty() || chance.isEmpty() ? count + chance : count + " · " + chance;
      shape(arc, label, !uses.isEmpty(), null).ifPresent(shapes::add);
    }
    if (shapes.size() <= DetourChoice.MOST_ARCS) {
      improveDetours(shapes);
    }
    return withLabelsPlaced(shapes);
  }

  private void improveDetours(List<ArcShape> shapes) {
    DetourChoice choice = null;
    for (int i = 0; i < shapes.size(); i++) {
      ArcShape old = shapes.get(i);
      NodeShape source = Objects.requireNonNull(nodes.get(old.arc().sourceId()));
      NodeShape target = Objects.requireNonNull(nodes.get(old.arc().targetId()));
      if (old.points().size() > 2
          && old.arc().bends().isEmpty()
          && !ArcRouter.areInLine(source.centre(), target.centre())) {
        choice = choice == null ? new DetourChoice(List.copyOf(nodes.values()), router()) : choice;
        List<Position> bends = choice.bends(old, source, target, shapes);
        shapes.set(
            i, ArcShape.of(old.arc(), source, target, bends, false, old.label(), old.used()));
      }
    }
  }

  /** The arcs in the middle of a drag. Only those that are stretched look for a new way. */
  List<ArcShape> following(Page page, Diagram before) {
    List<ArcShape> shapes = new ArrayList<>();
    for (Arc arc : page.arcs()) {
      ArcShape old = before.arc(arc.id()).orElse(null);
      Position shift = shift(arc.sourceId(), before);
      if (old == null) {
        shape(arc, "", true, null).ifPresent(shapes::add);
      } else {
        boolean rigid =
            old.arc().bends().size() == arc.bends().size()
                && Points.distance(shift, shift(arc.targetId(), before)) < 1e-6;
        List<Position> detour =
            old.points().subList(1, old.points().size() - 1).stream()
                .map(bend -> Points.moved(bend, shift.x(), shift.y()))
                .toList();
        shape(arc, old.label(), old.used(), rigid ? detour : null)
            .map(shape -> shape.withLabelAt(old.station(), old.labelOnRight()))
            .ifPresent(shapes::add);
      }
    }
    return shapes;
  }

  private Position shift(String id, Diagram before) {
    NodeShape now = nodes.get(id);
    Position old = before.node(id).map(NodeShape::centre).orElse(Points.ORIGIN);
    return now == null ? Points.ORIGIN : Points.moved(now.centre(), -old.x(), -old.y());
  }

  private Optional<ArcShape> shape(
      Arc arc, String label, boolean used, @Nullable List<Position> knownDetour) {
    NodeShape source = nodes.get(arc.sourceId());
    NodeShape target = nodes.get(arc.targetId());
    if (source == null || target == null) {
      return Optional.empty();
    }
    boolean paired =
        straight.contains(
            new Link(/* sourceId= */ arc.targetId(), /* targetId= */ arc.sourceId(), false));
    List<Position> bends = arc.bends();
    if (bends.isEmpty()) {
      bends =
          knownDetour == null
              ? router().detour(source, target, paired ? ArcShape.LANE : 0)
              : knownDetour;
    }
    return Optional.of(ArcShape.of(arc, source, target, bends, paired, label, used));
  }

  private ArcRouter router() {
    if (router == null) {
      router = new ArcRouter(List.copyOf(nodes.values()));
    }
    return router;
  }

  private List<ArcShape> withLabelsPlaced(List<ArcShape> shapes) {
    if (shapes.stream().allMatch(shape -> shape.label().isEmpty())) {
      return shapes;
    }
    BoxGrid taken = new BoxGrid(nodes.values().stream().map(NodeShape::box).toList());
    BoxGrid captions =
        new BoxGrid(
            nodes.values().stream()
                .filter(node -> node.captionWidth() > 0)
                .map(node -> node.labelBox(1, Detail.SUMMARY))
                .toList());
    ArcGrid lines = new ArcGrid(shapes);
    List<ArcShape> placed = new ArrayList<>();
    for (ArcShape shape : shapes) {
      ArcShape best = shape.label().isEmpty() ? shape : bestLabel(shape, taken, captions, lines);
      if (!best.label().isEmpty()) {
        taken.add(best.labelBox());
      }
      placed.add(best);
    }
    return placed;
  }

  private static ArcShape bestLabel(
      ArcShape shape, BoxGrid taken, BoxGrid captions, ArcGrid lines) {
    ArcShape best = shape;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 2 * STATIONS.length && least > i; i++) {
      ArcShape trial = shape.withLabelAt(STATIONS[i / 2], shape.labelOnRight() == (i % 2 == 0));
      Box box = trial.labelBox();
      double cost = i + 100 * taken.touching(box, -1).length + 10 * lines.crossings(box);
      cost += 9 * captions.touching(box, -1).length;
      // Beside two arcs, it could be that of either.
      cost += lines.crossings(box.grown(9)) > 1 ? 8 : 0;
      if (cost < least) {
        least = cost;
        best = trial;
      }
    }
    return best;
  }
}
