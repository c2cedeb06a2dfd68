package org.quipu.drawing;

import java.util.ArrayList;
import java.util.List;
import org.quipu.net.Place;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** Paints a diagram in the standard notation, leaving out what is too small to see. */
public final class Notation {
  /** Below this zoom there is no text. */
  public static final double TEXT_ZOOM = 0.42;

  /** Below this zoom arcs have no heads, and tokens are not shown. */
  static final double SYMBOL_ZOOM = 0.2;

  /** Below this zoom a name that would cover another is left out. */
  public static final double EVERY_NAME_ZOOM = 0.9;

  /** More nodes than this become plain blocks below {@link #SYMBOL_ZOOM}. */
  private static final int MOST_TINY_SYMBOLS = 500;

  /** Below this zoom only its tint tells what a place is. */
  private static final double MARK_ZOOM = 0.4;

  /** Below this zoom arcs have no counts and probabilities. */
  static final double ARC_LABEL_ZOOM = 0.55;

  private static final double HEAD = 9;

  private final Painter painter;
  private final Palette palette;
  private final double zoom;
  private final Pen outline;
  private final MarkNotation marks;

  public Notation(Painter painter, Palette palette, double zoom) {
    this.painter = painter;
    this.palette = palette;
    this.zoom = zoom;
    marks = new MarkNotation(painter, palette, zoom);
    outline = Pen.stroke(palette.ink(), Math.max(1.5, 0.9 / zoom));
  }

  /** Paints all that reaches into an area, except the tokens. */
  public void paint(Diagram diagram, Box area) {
    for (NoteShape note : diagram.notes()) {
      if (area.intersects(note.box())) {
        note(note);
      }
    }
    if (diagram.style().focus() != null) {
      new Notation(painter, palette.faded(), zoom).paintNet(diagram, area, true);
    }
    paintNet(diagram, area, false);
    new LabelNotation(painter, palette, zoom).paint(diagram, area);
  }

  /** Paints either the arcs and symbols that are faded, or the others. */
  private void paintNet(Diagram diagram, Box area, boolean faded) {
    boolean stressed = !faded && diagram.style().focus() != null;
    double width = Math.max(1.2, 0.7 / zoom) * (stressed ? 1.5 : 1);
    for (ArcShape arc : diagram.arcs()) {
      if (area.intersects(arc.box()) && diagram.isFaded(arc.arc().id()) == faded) {
        arc(arc, palette.arc(), width, diagram.arcLabelScale(zoom));
      }
    }
    Box near = area.grown(NodeShape.RADIUS + 2);
    boolean blocks = zoom < SYMBOL_ZOOM && diagram.nodes().size() > MOST_TINY_SYMBOLS;
    for (NodeShape node : diagram.nodes()) {
      if (!near.contains(node.centre()) || diagram.isFaded(node.node().id()) != faded) {
        continue;
      }
      if (blocks) {
        painter.rectangle(
            node.box(),
            0,
            Pen.fill(node.node() instanceof Place ? palette.accent() : palette.ink()));
      } else {
        symbol(node);
      }
    }
  }

  /** A place or transition without its name. */
  public void symbol(NodeShape shape) {
    if (shape.node() instanceof Transition transition) {
      boolean immediate = transition.timing() == Timing.IMMEDIATE;
      painter.rectangle(
          shape.box(),
          0,
          immediate ? Pen.fill(palette.ink()) : outline.filled(palette.placeFill()));
    } else if (shape.node() instanceof Place place) {
      place(place.kind(), shape.centre(), marks.tint(shape.inscription()));
    }
    if (zoom >= MARK_ZOOM) {
      marks.paint(shape);
    }
  }

  private void place(PlaceKind kind, Position centre, int tint) {
    double radius = NodeShape.RADIUS;
    boolean ordinary = kind instanceof PlaceKind.Ordinary;
    int usual = ordinary ? palette.placeFill() : palette.queueFill();
    painter.circle(
        centre,
        radius,
        outline.filled(tint == Rgb.NONE ? usual : Rgb.blend(palette.placeFill(), tint, 0.22)));
    if (zoom < SYMBOL_ZOOM) {
      return;
    }
    if (kind instanceof PlaceKind.Queueing queueing) {
      chord(centre, 0, queueing.immediate() ? Pen.stroke(palette.ink(), 4) : outline);
    } else if (kind instanceof PlaceKind.Subnet) {
      chord(centre, -radius * 0.55, outline);
      chord(centre, radius * 0.55, outline);
      List<Position> inner =
          List.of(
              Points.moved(centre, -5, 5), Points.moved(centre, 0, -6), Points.moved(centre, 5, 5));
      painter.path(inner, Pen.stroke(palette.muted(), 1));
      inner.forEach(
          dot ->
              painter.circle(dot, 2.6, Pen.stroke(palette.muted(), 1).filled(palette.placeFill())));
    }
  }

  private void chord(Position centre, double offset, Pen pen) {
    double half = Math.sqrt(NodeShape.RADIUS * NodeShape.RADIUS - offset * offset);
    painter.path(
        List.of(Points.moved(centre, offset, -half), Points.moved(centre, offset, half)), pen);
  }

  /** An arc with its head and label. One that no mode uses is dashed. */
  void arc(ArcShape shape, int colour, double width, double labelScale) {
    Pen pen = Pen.stroke(colour, width);
    if (zoom < SYMBOL_ZOOM) {
      painter.path(shape.points(), pen);
      return;
    }
    arrow(shape.points(), shape.used() ? pen : pen.withDashes(), shape.arc().inhibitor());
    if (zoom >= ARC_LABEL_ZOOM && !shape.label().isEmpty()) {
      painter.text(
          shape.label(),
          shape.labelBox(labelScale).centre(),
          ArcShape.LABEL_SIZE * labelScale,
          colour,
          Painter.Anchor.MIDDLE);
    }
  }

  /** A line that ends in an arrowhead, or in the ring of an inhibitor. */
  public void arrow(List<Position> points, Pen pen, boolean inhibitor) {
    List<Position> shaft = new ArrayList<>(points);
    Position tip = shaft.remove(shaft.size() - 1);
    Position before = shaft.get(shaft.size() - 1);
    double head = HEAD + Math.max(0, pen.width() - 1.5) * 1.5;
    shaft.add(Points.step(tip, before, head - 1, 0));
    painter.path(shaft, pen);
    if (inhibitor) {
      painter.circle(
          Points.step(tip, before, head / 2, 0),
          head / 2,
          Pen.stroke(pen.stroke(), pen.width()).filled(palette.placeFill()));
    } else {
      painter.path(
          List.of(
              tip,
              Points.step(tip, before, head, head * 0.4),
              Points.step(tip, before, head, -head * 0.4)),
          Pen.fill(pen.stroke()));
    }
  }

  private void note(NoteShape shape) {
    Box box = shape.box();
    painter.rectangle(box, 4, Pen.fill(palette.noteFill()));
    for (int i = 0; i < shape.lines().size() && zoom >= TEXT_ZOOM; i++) {
      Position at =
          new Position(
              box.x() + NoteShape.PADDING,
              box.y() + NoteShape.PADDING + (i + 0.5) * NoteShape.LINE_HEIGHT);
      painter.text(
          shape.lines().get(i), at, NoteShape.TEXT_SIZE, palette.ink(), Painter.Anchor.START);
    }
  }
}
