package org.quipu.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places names and captions. Names come first: captions without room wait for a closer zoom. */
final class LabelLayout {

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
    if (!isClear(placed, fixed)) {
      crowded(placed, fixed).forEach(i -> wanted.set(i, wanted.get(i).withCaptionRoom(0)));
      placed = NamePlacement.placed(wanted, arcs, lines, fixed, true);
      // A label that loses its captions shrinks within its box, so it covers nothing new.
      for (int index : crowded(placed, fixed)) {
        placed.set(index, placed.get(index).withCaptionRoom(0));
      }
    }
    return LabelScale.withRoomForCaptions(placed);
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
        && shape.hasRoomAt(1)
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
      for (int other : shapes.get(i).hasRoomAt(1) ? grid.touching(box, i) : new int[0]) {
        if (!crowded.contains(other) || shapes.get(other).labelBox(1).intersects(box)) {
          crowded.add(i);
        }
      }
    }
    return crowded;
  }
}
