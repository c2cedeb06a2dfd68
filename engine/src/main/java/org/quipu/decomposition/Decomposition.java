package org.quipu.decomposition;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Phrases;

/** The steps from single nodes to components, each with its reason in words. */
public final class Decomposition {
  /** Why nodes belong together. */
  public enum Cause {
    CELL,
    GENERATORS,
    CYCLE
  }

  /**
   * Nodes that became one piece.
   *
   * @param places indices into {@code CompiledNet.places()}
   * @param transitions indices into {@code CompiledNet.transitions()}
   */
  public record Merge(
      Cause cause, List<Integer> places, List<Integer> transitions, String sentence) {}

  private final Components components;
  private final Cells cells;
  private final CompiledNet net;
  private final List<List<Integer>> placesOf = new ArrayList<>();
  private final List<List<Integer>> transitionsOf = new ArrayList<>();
  private final List<List<Integer>> cellsOf = new ArrayList<>();
  private final CellArc[][] outgoing;

  public Decomposition(Components components) {
    this.components = components;
    cells = components.cells();
    net = cells.net();
    outgoing = CellArc.byGroup(components.cellArcs(), cells.count(), true);
    for (int component = 0; component < components.count(); component++) {
      cellsOf.add(new ArrayList<>());
    }
    for (int cell = 0; cell < cells.count(); cell++) {
      placesOf.add(new ArrayList<>());
      transitionsOf.add(new ArrayList<>());
      cellsOf.get(components.ofCell(cell)).add(cell);
    }
    for (int place = 0; place < net.places().size(); place++) {
      placesOf.get(cells.ofPlace(place)).add(place);
    }
    for (int transition = 0; transition < net.transitions().size(); transition++) {
      transitionsOf.get(cells.ofTransition(transition)).add(transition);
    }
  }

  /** Every cell, then the generators if there are several, then each set of cycles. */
  public List<Merge> merges() {
    List<Merge> merges = new ArrayList<>();
    for (int cell = 0; cell < cells.count(); cell++) {
      merges.add(merge(Cause.CELL, List.of(cell), whyOneCell(cell)));
    }
    int afterCells = merges.size();
    for (List<Integer> members : cellsOf) {
      if (members.size() > 1 && components.isGenerator(members.get(0))) {
        merges.add(afterCells, merge(Cause.GENERATORS, members, whyGenerators(members)));
      } else if (members.size() > 1) {
        merges.add(merge(Cause.CYCLE, members, whyCycle(shortestCycle(members.get(0)))));
      }
    }
    return merges;
  }

  /** What holds the largest component together: one of its cycles, or else its cell. */
  public Merge obstacle() {
    if (components.count() == 0) {
      return new Merge(Cause.CELL, List.of(), List.of(), "The net is empty.");
    }
    int largest = 0;
    for (int component = 1; component < components.count(); component++) {
      if (components.sources(component) > components.sources(largest)) {
        largest = component;
      }
    }
    return bond(cellsOf.get(largest));
  }

  /** All nodes of a component, and what holds them together. */
  public Merge piece(int component) {
    Merge bond = bond(cellsOf.get(component));
    return merge(bond.cause(), cellsOf.get(component), bond.sentence());
  }

  private Merge bond(List<Integer> members) {
    if (members.size() == 1) {
      return merge(Cause.CELL, members, whyOneCell(members.get(0)));
    }
    if (components.isGenerator(members.get(0))) {
      return merge(Cause.GENERATORS, members, whyGenerators(members));
    }
    List<Integer> cycle = shortestCycle(members.get(0));
    return merge(Cause.CYCLE, cycle, whyCycle(cycle));
  }

  private Merge merge(Cause cause, List<Integer> members, String sentence) {
    List<Integer> places = new ArrayList<>();
    List<Integer> transitions = new ArrayList<>();
    for (int cell : members) {
      places.addAll(placesOf.get(cell));
      transitions.addAll(transitionsOf.get(cell));
    }
    return new Merge(cause, List.copyOf(places), List.copyOf(transitions), sentence);
  }

  private String whyOneCell(int cell) {
    List<Integer> places = placesOf.get(cell);
    for (int place : places) {
      int queue = net.places().get(place).queue();
      if (queue != CompiledNet.NONE && net.queues().get(queue).places().size() > 1) {
        return "The places "
            + names(net.queues().get(queue).places())
            + " share the queue \""
            + net.queues().get(queue).name()
            + "\", so they and their transitions form one cell.";
      }
    }
    if (places.size() > 1) {
      return "The places "
          + names(places)
          + " form one cell, because transitions test or fill them in the same instant.";
    }
    return transitionsOf.get(cell).isEmpty() || places.isEmpty()
        ? label(cell) + " is a cell by itself."
        : label(cell) + " forms a cell with the transitions that take its tokens.";
  }

  private String whyGenerators(List<Integer> members) {
    List<Integer> places = new ArrayList<>();
    for (int cell : members) {
      places.add(placesOf.get(cell).get(0));
    }
    return "Nothing feeds "
        + names(places)
        + ", so they share one clock, which keeps any of them from running ahead.";
  }

  private String whyCycle(List<Integer> cycle) {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < Math.min(cycle.size(), 6); i++) {
      path.append(label(cycle.get(i))).append(" to ");
    }
    return "Tokens flow in a cycle, from "
        + path
        + (cycle.size() > 6 ? (cycle.size() - 6) + " more places and back to " : "")
        + label(cycle.get(0))
        + ", so none of these can run ahead of the others.";
  }

  private List<Integer> shortestCycle(int start) {
    Map<Integer, Integer> cameFrom = new HashMap<>();
    Deque<Integer> frontier = new ArrayDeque<>(List.of(start));
    while (!cameFrom.containsKey(start)) {
      int cell = frontier.remove();
      for (CellArc arc : outgoing[cell]) {
        if (components.ofCell(arc.to()) == components.ofCell(start)
            && cameFrom.putIfAbsent(arc.to(), cell) == null) {
          frontier.add(arc.to());
        }
      }
    }
    List<Integer> cycle = new ArrayList<>();
    int cell = start;
    do {
      cell = cameFrom.getOrDefault(cell, start);
      cycle.add(cell);
    } while (cell != start);
    Collections.reverse(cycle);
    return cycle;
  }

  /** A cell is entered through a queue, so that is the name by which a reader can find it. */
  private String label(int cell) {
    for (int place : placesOf.get(cell)) {
      int queue = net.places().get(place).queue();
      if (queue != CompiledNet.NONE) {
        return net.queues().get(queue).places().size() > 1
            ? "the shared queue \"" + net.queues().get(queue).name() + "\""
            : names(List.of(place));
      }
    }
    return placesOf.get(cell).isEmpty()
        ? "\"" + net.transitions().get(transitionsOf.get(cell).get(0)).name() + "\""
        : names(placesOf.get(cell).subList(0, 1));
  }

  private String names(List<Integer> places) {
    List<String> names = new ArrayList<>();
    for (int place : places) {
      names.add("\"" + net.places().get(place).name() + "\"");
    }
    return Phrases.list(names);
  }
}
