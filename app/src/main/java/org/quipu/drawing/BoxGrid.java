package org.quipu.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.quipu.net.Position;

/** Finds the boxes that touch an area, in a time that does not grow with their number. */
final class BoxGrid {
  private static final double CELL = 160;

  // These bound the work on a heap of nodes or an endless name, where some boxes go unfound.
  private static final int MOST_IN_A_CELL = 64;
  private static final int MOST_CELLS_ACROSS = 12;

  private static final int MOST_STEPS = 200;

  private final List<Box> boxes = new ArrayList<>();
  private final Map<Long, List<Integer>> cells = new HashMap<>();

  BoxGrid(List<Box> boxes) {
    boxes.forEach(this::add);
  }

  void add(Box box) {
    Integer index = boxes.size();
    boxes.add(box);
    forCells(
        box,
        key -> {
          List<Integer> cell = cells.computeIfAbsent(key, unused -> new ArrayList<>());
          if (cell.size() < MOST_IN_A_CELL) {
            cell.add(index);
          }
        });
  }

  /** The indices of the boxes that a line runs through. */
  Set<Integer> crossedBy(Position from, Position to) {
    Set<Integer> found = new LinkedHashSet<>();
    double steps = Math.min(MOST_STEPS, Math.ceil(Points.distance(from, to) / CELL));
    for (int i = 0; i < steps; i++) {
      forCells(
          Box.of(
              List.of(
                  Points.between(from, to, i / steps), Points.between(from, to, (i + 1) / steps))),
          key -> {
            for (Integer index : cells.getOrDefault(key, List.of())) {
              if (boxes.get(index).isCrossedBy(from, to)) {
                found.add(index);
              }
            }
          });
    }
    return found;
  }

  Box box(int index) {
    return boxes.get(index);
  }

  boolean isHeapedAt(Position point) {
    return cells.getOrDefault(key(cell(point.x()), cell(point.y())), List.of()).size()
        == MOST_IN_A_CELL;
  }

  /** The indices of the boxes that touch an area, each once, but for one. */
  int[] touching(Box area, int except) {
    Set<Integer> found = new LinkedHashSet<>();
    forCells(
        area,
        key -> {
          for (Integer index : cells.getOrDefault(key, List.of())) {
            if (index != except && boxes.get(index).intersects(area)) {
              found.add(index);
            }
          }
        });
    return found.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Those of some indices whose boxes touch an area. */
  int[] among(int[] indices, Box area) {
    int[] found = new int[indices.length];
    int count = 0;
    for (int index : indices) {
      if (boxes.get(index).intersects(area)) {
        found[count++] = index;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private static void forCells(Box box, LongConsumer action) {
    long left = cell(box.x());
    long top = cell(box.y());
    for (long x = left; x <= Math.min(cell(box.right()), left + MOST_CELLS_ACROSS); x++) {
      for (long y = top; y <= Math.min(cell(box.bottom()), top + MOST_CELLS_ACROSS); y++) {
        action.accept(key(x, y));
      }
    }
  }

  private static long key(long x, long y) {
    return x * 1_000_003 + y;
  }

  private static int cell(double coordinate) {
    return (int) Math.floor(coordinate / CELL);
  }
}
