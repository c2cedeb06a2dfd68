package org.quipu.drawing;

import java.util.ArrayList;
import java.util.List;
import org.quipu.captions.Caption;
import org.quipu.net.Position;

/** Paints the names and captions of nodes, as far as they can be read and have room. */
record LabelNotation(Painter painter, Palette palette, double zoom) {

  void paint(Diagram diagram, Box area) {
    double scale = zoom < Notation.SYMBOL_ZOOM ? 1 : diagram.labelScale().at(zoom);
    if (zoom * scale < Notation.TEXT_ZOOM) {
      return;
    }

    Box near = area.grown(400);
    List<Box> written = new ArrayList<>();
    // The names of the part in focus come first, so that none gives way to a faded one.
    for (boolean faded : List.of(false, true)) {
      for (NodeShape shape : diagram.nodes()) {
        if (!near.contains(shape.centre()) || diagram.isFaded(shape.node().id()) != faded) {
          continue;
        }
        Detail detail = diagram.labelScale().detail(shape, zoom);
        Box box = shape.labelBox(scale, detail);
        if (area.intersects(box)
            && (zoom >= Notation.EVERY_NAME_ZOOM
                || written.stream().noneMatch(box.grown(-2).widened(2)::intersects))) {
          written.add(box);
          if (faded) {
            name(shape, box, scale, palette.faded().ink());
          } else {
            label(diagram, shape, box, scale, detail.lines(shape.inscription()));
          }
        }
      }
    }
  }

  private void label(
      Diagram diagram, NodeShape shape, Box box, double scale, List<Caption> captions) {
    painter.rectangle(box, 0, Pen.fill(Rgb.withOpacity(palette.background(), 0.7)));
    name(shape, box, scale, palette.ink());
    // Lines with dots make a list, which is read down its left edge.
    double listWidth =
        captions.stream()
            .filter(line -> !line.colorIds().isEmpty())
            .mapToDouble(NodeShape::width)
            .max()
            .orElse(0);
    for (int i = 0; i < captions.size(); i++) {
      Caption line = captions.get(i);
      Position at = NodeShape.row(box, scale, i).centre();
      double size = NodeShape.CAPTION_SIZE * scale;
      if (line.colorIds().isEmpty()) {
        painter.text(line.text(), at, size, palette.muted(), Painter.Anchor.MIDDLE);
        continue;
      }
      at = Points.moved(at, -scale * listWidth / 2, 0);
      for (String colorId : line.colorIds().subList(0, NodeShape.dots(line))) {
        painter.circle(
            Points.moved(at, 3.5 * scale, 0),
            3.3 * scale,
            Pen.stroke(palette.muted(), 0.5).filled(diagram.tokenColour(colorId)));
        at = Points.moved(at, NodeShape.DOT_WIDTH * scale, 0);
      }
      painter.text(line.text(), at, size, palette.muted(), Painter.Anchor.START);
    }
  }

  private void name(NodeShape shape, Box box, double scale, int ink) {
    painter.text(
        shape.node().name(),
        NodeShape.row(box, scale, -1).centre(),
        NodeShape.LABEL_SIZE * scale,
        ink,
        Painter.Anchor.MIDDLE);
  }
}
