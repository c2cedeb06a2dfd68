package org.quipu.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.quipu.captions.Caption;
import org.quipu.captions.Mark;
import org.quipu.captions.Part;
import org.quipu.captions.Sentences;
import org.quipu.captions.SharedQueue;
import org.quipu.net.Color;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Position;
import org.quipu.net.Probe;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/**
 * The text under an exported page: its colours and marks, and whatever else it takes to rebuild it
 * that the drawing does not show.
 */
final class Key {
  private static final double SIZE = 10.5;
  private static final double LINE = 15;
  private static final double LEAST_WIDTH = 460;
  private static final double INDENT = 14;

  /** A longer key would dwarf its drawing. */
  private static final int MOST_ENTRIES = 40;

  private final List<Consumer<Painter>> strokes = new ArrayList<>();
  private final Diagram diagram;
  private final Map<String, String> colorNames = new HashMap<>();
  private final double left;
  private final double width;
  private final double top;
  private double x;
  private double y;

  /** With {@code first}, it also has what holds for every page. */
  Key(Diagram diagram, Page whole, boolean first) {
    this.diagram = diagram;
    left = diagram.bounds().x();
    top = diagram.bounds().bottom() + 24;
    width = Math.max(LEAST_WIDTH, diagram.bounds().width());
    x = left;
    y = top;
    for (Color color : diagram.colors()) {
      colorNames.put(color.id(), color.name());
      Pen pen = Pen.stroke(Palette.PRINT.muted(), 0.6).filled(diagram.tokenColour(color.id()));
      item(color.name(), (painter, at) -> painter.circle(at, 4.5, pen));
    }
    for (Mark mark : diagram.marks()) {
      item(
          mark.title(),
          (painter, at) ->
              new MarkNotation(painter, Palette.PRINT, 1).badge(mark, at, SharedQueue.ANY));
    }
    y += x > left ? LINE + 4 : 0;
    if (diagram.style().captions()) {
      if (first) {
        general().forEach(this::paragraph);
      }
      list(
          diagram.nodes().stream().flatMap(shape -> unwritten(shape).stream()).toList(),
          "captions");
      list(modes(whole), "modes");
    }
  }

  private void list(List<String> entries, String what) {
    if (entries.size() <= MOST_ENTRIES) {
      entries.forEach(this::paragraph);
    } else {
      paragraph(
          entries.size()
              + " "
              + what
              + " are not listed. A picture of one flow or colour has room for its own.");
    }
  }

  Box box() {
    return new Box(left, top, width, y - top);
  }

  void paint(Painter painter) {
    strokes.forEach(stroke -> stroke.accept(painter));
  }

  private List<String> general() {
    Net net = diagram.net();
    String unit = net.annotations().timeUnit();
    List<String> entries = new ArrayList<>();
    entries.add(
        "A time is given by its distribution and mean"
            + (unit.isEmpty() ? "" : ", in " + unit)
            + "."
            + (net.queues().isEmpty() ? "" : " Servers: one, or ×n.")
            + (net.page()
                    .andNested()
                    .flatMap(page -> page.transitions().stream())
                    .anyMatch(one -> one.timing() == Timing.CONSUME_AT_START)
                ? " A transition that holds takes its tokens when its delay starts."
                : ""));
    Map<String, String> names = new HashMap<>();
    for (Page page : net.page().andNested().toList()) {
      page.places().forEach(place -> names.put(place.id(), place.name()));
      page.colors().forEach(color -> names.put(color.id(), color.name()));
    }
    for (Probe probe : net.probes()) {
      entries.add(
          "Probe %s: from %s %s to %s %s%s."
              .formatted(
                  probe.name(),
                  moment(probe.startTrigger()),
                  names.getOrDefault(probe.startPlaceId(), "?"),
                  moment(probe.endTrigger()),
                  names.getOrDefault(probe.endPlaceId(), "?"),
                  probe.colors().isEmpty()
                      ? ""
                      : probe.colors().stream()
                          .map(followed -> names.getOrDefault(followed.colorId(), "?"))
                          .collect(Collectors.joining(", ", ", for ", ""))));
    }
    return entries;
  }

  private static String moment(Probe.Trigger trigger) {
    return trigger == Probe.Trigger.EXIT ? "leaving" : "entering";
  }

  /** A node's captions in full, if they had no room or were shortened. */
  private Optional<String> unwritten(NodeShape shape) {
    List<Caption> captions = shape.inscription().captions();
    boolean written =
        shape.hasRoomAt(1)
            && shape.inscription().lines().equals(captions)
            && captions.stream()
                .allMatch(
                    line ->
                        line.text().equals(line.detail())
                            && NodeShape.dots(line) == line.colorIds().size());
    if (written || captions.isEmpty() || diagram.isFaded(shape.node().id())) {
      return Optional.empty();
    }
    return Optional.of(
        captions.stream()
            .map(
                line ->
                    line.colorIds().isEmpty()
                        ? line.detail()
                        : line.colorIds().stream()
                            .map(id -> colorNames.getOrDefault(id, "?"))
                            .collect(Collectors.joining(", ", line.detail() + " for ", "")))
            .collect(Collectors.joining("; ", shape.node().name() + ": ", ".")));
  }

  private List<String> modes(Page whole) {
    Sentences sentences = new Sentences(diagram.net(), whole);
    Part focus = diagram.style().focus();
    List<String> entries = new ArrayList<>();
    for (Transition transition :
        (focus == null ? diagram.page() : focus.of(diagram.page())).transitions()) {
      for (Mode mode : sentences.isEvident(transition) ? List.<Mode>of() : transition.modes()) {
        entries.add(sentences.titled(transition, mode));
      }
    }
    return entries;
  }

  private void item(String text, BiConsumer<Painter, Position> sign) {
    double length = 18 + TextWidth.of(text, SIZE);
    if (x > left && x + length > left + width) {
      x = left;
      y += LINE;
    }
    Position at = new Position(x + 6, y + LINE / 2);
    strokes.add(painter -> sign.accept(painter, at));
    write(text, x + 16, Palette.PRINT.ink());
    x += length + 12;
  }

  private void paragraph(String text) {
    String line = "";
    double indent = 0;
    for (String word : text.split("\\s+", -1)) {
      if (!line.isEmpty() && TextWidth.of(line + " " + word, SIZE) > width - indent) {
        write(line, left + indent, Palette.PRINT.muted());
        y += LINE;
        line = "";
        indent = INDENT;
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    write(line, left + indent, Palette.PRINT.muted());
    y += LINE;
  }

  private void write(String text, double start, int colour) {
    Position at = new Position(start, y + LINE / 2);
    strokes.add(painter -> painter.text(text, at, SIZE, colour, Painter.Anchor.START));
  }
}
