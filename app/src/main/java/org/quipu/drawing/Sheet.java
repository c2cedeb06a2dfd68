package org.quipu.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;

/** An exported picture: a page with its key, and under it the insides of its subnets. */
final class Sheet {
  private static final int MOST_SUBNETS = 12;
  private static final double GAP = 36;
  private static final double TITLE = 30;

  private final List<Consumer<Painter>> sections = new ArrayList<>();
  private Box box;

  Sheet(Diagram diagram) {
    Set<String> shown = diagram.page().nodes().map(Node::id).collect(Collectors.toSet());
    Page whole =
        diagram
            .net()
            .page()
            .andNested()
            .filter(page -> page.nodes().anyMatch(node -> shown.contains(node.id())))
            .findFirst()
            .orElse(diagram.page());
    Key key = new Key(diagram, whole, true);
    box = diagram.bounds().union(key.box());
    sections.add(painter -> paint(painter, diagram, key));
    if (diagram.style().captions()) {
      addSubnets(diagram, "");
    }
  }

  private void addSubnets(Diagram outer, String prefix) {
    for (Place place : outer.page().places()) {
      if (place.kind() instanceof PlaceKind.Subnet subnet && sections.size() <= MOST_SUBNETS) {
        Diagram inner = new Diagram(outer.net(), subnet.page(), subnet.page(), outer.style());
        Key key = new Key(inner, subnet.page(), false);
        Box own = inner.bounds().union(key.box());
        Position title = new Position(box.x(), box.bottom() + GAP);
        Box moved = new Box(title.x(), title.y() + TITLE, own.width(), own.height());
        sections.add(
            painter -> {
              painter.text(
                  "Inside " + prefix + place.name(),
                  title,
                  14,
                  Palette.PRINT.ink(),
                  Painter.Anchor.START);
              paint(
                  new ShiftedPainter(painter, moved.x() - own.x(), moved.y() - own.y()),
                  inner,
                  key);
            });
        box = box.union(moved);
        addSubnets(inner, prefix + place.name() + " / ");
      }
    }
  }

  Box box() {
    return box;
  }

  void paint(Painter painter) {
    sections.forEach(section -> section.accept(painter));
  }

  private static void paint(Painter painter, Diagram diagram, Key key) {
    Box area = diagram.bounds().grown(Pictures.MARGIN);
    new Notation(painter, Palette.PRINT, 1).paint(diagram, area);
    new TokenNotation(painter, Palette.PRINT, 1)
        .paint(diagram, Marking.initial(diagram.net()), area);
    key.paint(painter);
  }
}
