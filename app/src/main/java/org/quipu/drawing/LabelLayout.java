package org.quipu.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places names and captions. Names come first: captions without room are summed up in a line, or
 * wait for a closer zoom.
 */
final class LabelLayout {

  /** A list of so many captions is better summed up than crossed by an arc. */
  private static final int LONG_LIST = 4;

  /** On a page with more nodes, a summary must have room where its captions had none. */
  private static final int MOST_TRIED_AGAIN = 60;

  private LabelLayout() {}

  static List<NodeShape> placed(
      List<NodeShape> nodes, Collection<ArcShape> arcs, Collection<NoteShape> notes) {
    List<Box> fixed =
        Stream.concat(
                arcs.stream().filter(arc -> !arc.label().isEmpty()).map(ArcShape::labelBox),
                notes.stream().map(NoteShape::box))
            .toList();
    ArcGrid lines = new ArcGrid(arcs);
    List<NodeShape> wanted = new ArrayList<>(nodes);
    List<NodeShape> placed = NamePlacement.placed(wanted, arcs, lines, fixed, false);
    Set<Integer> crowded = new HashSet<>();
    for (int i = 0; i < placed.size(); i++) {
      if (placed.get(i).inscription().captions().size() >= LONG_LIST
          && lines.crossings(placed.get(i).labelBox().grown(-2)) > 0) {
        crowded.add(i);
      }
    }
    if (!crowded.isEmpty() || !isClear(placed, fixed)) {
      crowded.addAll(crowded(placed, fixed));
      shorten(wanted, crowded);
      if (nodes.size() <= MOST_TRIED_AGAIN) {
        placed = NamePlacement.placed(wanted, arcs, lines, fixed, false);
      } else {
        shorten(placed, crowded);
      }
      shorten(wanted, crowded(placed, fixed));
      placed = NamePlacement.placed(wanted, arcs, lines, fixed, true);
      // Each round takes something from a label, so this ends.
      for (boolean changed = true; changed; ) {
        changed = shorten(placed, crowded(placed, fixed));
      }
    }
    return LabelScale.withRoomForCaptions(placed, lines);
  }

  /** Returns whether there were any. */
  private static boolean shorten(List<NodeShape> shapes, Set<Integer> indices) {
    indices.forEach(i -> shapes.set(i, shapes.get(i).shortened()));
    return !indices.isEmpty();
  }

  private static BoxGrid grid(List<NodeShape> shapes, List<Box> fixed) {
    return new BoxGrid(
        Stream.of(
                shapes.stream().map(NodeShape::labelBox),
                shapes.stream().map(NodeShape::box),
                fixed.stream())
            .flatMap(boxes -> boxes)
            .toList());
  }

  private static boolean isClear(List<NodeShape> shapes, List<Box> fixed) {
    BoxGrid grid = grid(shapes, fixed);
    return IntStream.range(0, shapes.size())
        .allMatch(
            i ->
                grid.touching(grid.box(i).grown(-0.01), i).length == 0
                    && !misleads(shapes, grid, i));
  }

  /** Whether its captions push a name up to where it reads as that of the symbol above. */
  private static boolean misleads(List<NodeShape> shapes, BoxGrid grid, int index) {
    NodeShape shape = shapes.get(index);
    return shape.side().isAbove()
        && shape.detailAt(1) != Detail.NAME
        && IntStream.of(grid.touching(NamePlacement.overhead(grid.box(index)), index))
            .anyMatch(other -> other >= shapes.size() && other < 2 * shapes.size());
  }

  /** The labels that must give up their captions. Of two that meet, one is enough. */
  private static Set<Integer> crowded(List<NodeShape> shapes, List<Box> fixed) {
    BoxGrid grid = grid(shapes, fixed);
    Set<Integer> crowded = new HashSet<>();
    for (int i = 0; i < shapes.size(); i++) {
      Box box = grid.box(i).grown(-0.01);
      if (misleads(shapes, grid, i)) {
        crowded.add(i);
      }
      for (int other :
          shapes.get(i).detailAt(1) != Detail.NAME ? grid.touching(box, i) : new int[0]) {
        if (!crowded.contains(other) || shapes.get(other).labelBox(1).intersects(box)) {
          crowded.add(i);
        }
      }
    }
    return crowded;
  }
}
