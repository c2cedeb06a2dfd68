package org.quipu.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.quipu.net.Position;

/**
 * Tags beside their nodes, each where it covers nothing. The times that one node wears make a list.
 * A tag without room is made brief and small, and then moves onto its place.
 */
public final class TagLayout {
  /** Below this zoom a tag would hide more of the net than it explains. */
  public static final double LEAST_ZOOM = 0.2;

  private static final double SIZE = 10.5;
  private static final double LEAST_PIXELS = 9.5;
  private static final double SMALL = 0.86;
  private static final int MOST_ROWS = 8;

  /** What it costs to be brief, and to be small too, in the units of {@link TagRoom}. */
  private static final double BRIEF_COST = 22;

  private static final double SMALL_COST = 30;

  private record Placed(FigureTag.Tone tone, List<String> rows, double size, TagRoom.Spot spot) {}

  private final List<Placed> placed = new ArrayList<>();
  private final double size;

  /**
   * Places the tags of the nodes in an area.
   *
   * @param frame what can be seen, which the tags of the nodes in it do not leave
   * @param running whether any place may come to hold tokens, whose counts then need room
   */
  public TagLayout(
      Diagram diagram, List<FigureTag> tags, double zoom, Box area, Box frame, boolean running) {
    size = Math.max(SIZE * Math.min(1, diagram.labelScale().at(zoom)), LEAST_PIXELS / zoom);
    TagRoom room = new TagRoom(diagram, zoom, area, frame, running);
    List<List<FigureTag>> groups = new ArrayList<>();
    Map<String, List<FigureTag>> lists = new HashMap<>();
    for (FigureTag tag : tags.stream().sorted(Comparator.comparing(FigureTag::tone)).toList()) {
      List<FigureTag> group = new ArrayList<>();
      if (tag.tone() == FigureTag.Tone.FLOW) {
        group = lists.computeIfAbsent(tag.nodeId(), any -> new ArrayList<>());
      }
      if (group.isEmpty()) {
        groups.add(group);
      }
      group.add(tag);
    }
    boolean named = zoom * diagram.labelScale().at(zoom) >= Notation.TEXT_ZOOM;
    for (List<FigureTag> group : groups) {
      FigureTag tag = group.get(0);
      diagram
          .node(tag.nodeId())
          .filter(
              shape ->
                  zoom >= Notation.TEXT_ZOOM
                      || isKeyFigure(tag)
                      || (named && tag.tone() == FigureTag.Tone.RESOURCE))
          .filter(shape -> area.contains(shape.centre()) && !diagram.isFaded(tag.nodeId()))
          .ifPresent(shape -> place(group, shape, room));
    }
  }

  /** These stay when the drawing is too small for other text. */
  private static boolean isKeyFigure(FigureTag tag) {
    return tag.tone() == FigureTag.Tone.ALARM || tag.tone() == FigureTag.Tone.FLOW;
  }

  private void place(List<FigureTag> group, NodeShape shape, TagRoom room) {
    FigureTag first = group.get(0);
    List<String> full = rows(group, FigureTag::text);
    List<String> brief = rows(group, FigureTag::brief);
    List<List<String>> forms = List.of(full, brief, brief);
    double[] costs = {0, BRIEF_COST, SMALL_COST};
    TagRoom.Around around =
        room.new Around(shape, width(full, size, 0.8), height(full, size, 1.45));
    Placed best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < forms.size() && costs[i] < least; i++) {
      if (i == 1 && brief.equals(full)) {
        continue;
      }
      boolean small = i == 2;
      double em = small ? SMALL * size : size;
      List<String> rows = forms.get(i);
      double width = width(rows, em, small ? 0.4 : 0.8);
      double height = height(rows, em, small ? 1.2 : 1.45);
      TagRoom.Spot spot = around.best(width, height, small, isKeyFigure(first), least - costs[i]);
      if (spot != null) {
        least = costs[i] + spot.cost();
        best = new Placed(first.tone(), rows, em, spot);
      }
    }
    if (best != null) {
      placed.add(best);
      room.take(best.spot());
    }
  }

  private static List<String> rows(List<FigureTag> group, Function<FigureTag, String> form) {
    int shown = group.size() > MOST_ROWS ? MOST_ROWS - 1 : group.size();
    List<String> rows = new ArrayList<>(group.subList(0, shown).stream().map(form).toList());
    if (shown < group.size()) {
      rows.add("and " + (group.size() - shown) + " more");
    }
    return rows;
  }

  private static double width(List<String> rows, double size, double padding) {
    double widest = 0;
    for (String row : rows) {
      widest = Math.max(widest, TextWidth.of(row, size));
    }
    return widest + padding * size;
  }

  private static double height(List<String> rows, double size, double first) {
    return first * size + (rows.size() - 1) * pitch(size);
  }

  private static double pitch(double size) {
    return 1.25 * size;
  }

  /** Where the tags are. */
  public List<Box> boxes() {
    return placed.stream().map(one -> one.spot().box()).toList();
  }

  /** The lines that lead from symbols to their tags. */
  List<List<Position>> leaders() {
    return placed.stream().map(one -> one.spot().leader()).filter(line -> !line.isEmpty()).toList();
  }

  public void paint(Painter painter, Palette palette, Box visible) {
    List<Placed> shown =
        placed.stream().filter(one -> visible.intersects(one.spot().box())).toList();
    for (Placed one : shown) {
      if (!one.spot().leader().isEmpty()) {
        int colour = one.tone() == FigureTag.Tone.FORECAST ? palette.muted() : fill(one, palette);
        painter.path(one.spot().leader(), Pen.stroke(colour, size / SIZE));
      }
    }
    for (Placed one : shown) {
      int fill = fill(one, palette);
      Box box = one.spot().box();
      painter.rectangle(box, one.size() / 3, Pen.fill(fill));
      int ink = one.tone() == FigureTag.Tone.FORECAST ? palette.muted() : Rgb.textOn(fill);
      for (int row = 0; row < one.rows().size(); row++) {
        double down = (row - (one.rows().size() - 1) / 2.0) * pitch(one.size());
        painter.text(
            one.rows().get(row),
            Points.moved(box.centre(), 0, down),
            one.size(),
            ink,
            Painter.Anchor.MIDDLE);
      }
    }
  }

  private static int fill(Placed one, Palette palette) {
    return switch (one.tone()) {
      case ALARM -> palette.danger();
      case FLOW -> palette.accent();
      case RESOURCE -> palette.ink();
      case FORECAST -> Rgb.blend(palette.background(), palette.ink(), 0.07);
    };
  }
}
