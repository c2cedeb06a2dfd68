package org.quipu.io.pnml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.compile.NetCompiler;
import org.quipu.io.ModelFormat.Written;
import org.quipu.io.text.Markup;
import org.quipu.net.Arc;
import org.quipu.net.Level;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Position;

/**
 * Writes a net as a standard place/transition net: a place for each slot, a transition for each
 * mode.
 */
final class PnmlWriter {
  /** How far apart the copies of an unfolded node are drawn. */
  private static final double STAGGER = 24;

  private static final double PAGE_GAP = 120;

  private final CompiledNet flat;
  private final Map<String, Position> positions = new HashMap<>();
  private final Map<List<String>, List<Position>> bends = new HashMap<>();
  private final StringBuilder out = new StringBuilder();
  private int arcs;

  private PnmlWriter(Net net, CompiledNet flat) {
    this.flat = flat;
    double top = 0;
    for (Level level : Level.of(net)) {
      double bottom = top;
      List<Node> nodes = new ArrayList<>(level.page().places());
      nodes.addAll(level.page().transitions());
      for (Node node : nodes) {
        Position at = node.position();
        if (at != null) {
          positions.put(node.id(), new Position(at.x(), at.y() + top));
          bottom = Math.max(bottom, at.y() + top);
        }
      }
      for (Arc arc : level.page().arcs()) {
        double shift = top;
        if (!arc.inhibitor()) {
          bends.put(
              List.of(arc.sourceId(), arc.targetId()),
              arc.bends().stream().map(at -> new Position(at.x(), at.y() + shift)).toList());
        }
      }
      top = bottom + PAGE_GAP;
    }
  }

  /** Throws {@link ModelException} if the net is not valid, and so has no numbers to write. */
  static Written write(Net net) {
    CompiledNet flat = NetCompiler.compile(net);
    String text = new PnmlWriter(net, flat).text(net.description());
    return new Written(text, ExportLosses.of(net, flat), true);
  }

  private String text(String description) {
    line(0, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    line(0, "<pnml xmlns=\"http://www.pnml.org/version-2009/grammar/pnml\">");
    line(1, "<net id=\"net\" type=\"http://www.pnml.org/version-2009/grammar/ptnet\">");
    if (!description.isEmpty()) {
      label(2, "name", description);
    }
    line(2, "<page id=\"page\">");
    for (int slot = 0; slot < flat.slots().size(); slot++) {
      CompiledNet.FlatPlace place = flat.placeOf(slot);
      line(3, "<place id=\"p" + slot + "\">");
      nameAndPosition(flat.slotName(slot), place.id(), place.slots().indexOf(slot));
      if (flat.slots().get(slot).initial() > 0) {
        label(4, "initialMarking", Long.toString(flat.slots().get(slot).initial()));
      }
      line(3, "</place>");
    }
    for (int mode = 0; mode < flat.modes().size(); mode++) {
      line(3, "<transition id=\"t" + mode + "\">");
      nameAndPosition(
          flat.modeName(mode),
          flat.transitionOf(mode).id(),
          flat.transitionOf(mode).modes().indexOf(mode));
      line(3, "</transition>");
    }
    for (int index = 0; index < flat.modes().size(); index++) {
      FlatMode mode = flat.modes().get(index);
      String transitionId = flat.transitionOf(index).id();
      for (Tokens tokens : mode.inputs()) {
        arc(
            "p" + tokens.slot(),
            "t" + index,
            tokens.count(),
            List.of(flat.placeOf(tokens.slot()).id(), transitionId));
      }
      for (Tokens tokens : mode.outputs()) {
        arc(
            "t" + index,
            "p" + tokens.slot(),
            tokens.count(),
            List.of(transitionId, flat.placeOf(tokens.slot()).id()));
      }
    }
    line(2, "</page>");
    line(1, "</net>");
    line(0, "</pnml>");
    return out.toString();
  }

  private void nameAndPosition(String name, String nodeId, int copy) {
    label(4, "name", name);
    Position at = positions.get(nodeId);
    if (at != null) {
      graphics(List.of(new Position(at.x() + copy * STAGGER, at.y() + copy * STAGGER)));
    }
  }

  private void arc(String source, String target, int weight, List<String> drawnEnds) {
    line(3, "<arc id=\"a" + arcs++ + "\" source=\"" + source + "\" target=\"" + target + "\">");
    graphics(bends.getOrDefault(drawnEnds, List.of()));
    label(4, "inscription", Integer.toString(weight));
    line(3, "</arc>");
  }

  private void graphics(List<Position> points) {
    if (!points.isEmpty()) {
      line(
          4,
          points.stream()
              .map(at -> "<position x=\"" + decimal(at.x()) + "\" y=\"" + decimal(at.y()) + "\"/>")
              .collect(Collectors.joining("", "<graphics>", "</graphics>")));
    }
  }

  /** The standard's coordinates are decimals, which have no exponent. */
  private static String decimal(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private void label(int depth, String name, String text) {
    line(depth, "<" + name + "><text>" + Markup.escape(text) + "</text></" + name + ">");
  }

  private void line(int depth, String text) {
    out.append("  ".repeat(depth)).append(text).append('\n');
  }
}
