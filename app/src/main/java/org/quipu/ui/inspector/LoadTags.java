package org.quipu.ui.inspector;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.analysis.Inspection;
import org.quipu.analysis.load.Forecast.Load;
import org.quipu.drawing.Box;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Notation;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.TextWidth;
import org.quipu.editing.Queues;
import org.quipu.io.results.Figures;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Place;
import org.quipu.net.Transition;
import org.quipu.ui.canvas.Layer;
import org.quipu.ui.canvas.Surface;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.DocumentTab;

/** A tag on each queue and pool with the load that it is offered, which needs no run. */
final class LoadTags implements Layer {
  private static final double SIZE = 10;

  private final DocumentTab tab;

  LoadTags(DocumentTab tab) {
    this.tab = tab;
  }

  void install() {
    tab.canvas().addOverlay(this);
    tab.document().loadsProperty().subscribe(() -> tab.canvas().repaintOverlays());
  }

  /** Compiles the net, so it is not for the JavaFX thread. */
  static Map<String, Load> byResource(Net net) {
    return Inspection.loads(net).stream()
        .collect(
            Collectors.toMap(
                load -> load.resource().id(), load -> load, (higher, lower) -> higher));
  }

  /** The loads of a place's queue and pools, or of a transition that is a server. */
  static Stream<Load> at(Node node, Document document) {
    Stream<String> ids = Stream.empty();
    if (node instanceof Place place) {
      ids =
          Stream.concat(
              Queues.idOf(place).stream(), place.colors().stream().map(entry -> entry.id()));
    } else if (node instanceof Transition transition) {
      ids = transition.modes().stream().map(mode -> mode.id());
    }
    return ids.map(document.loadsProperty().get()::get).filter(Objects::nonNull);
  }

  static String describe(Load load) {
    return share(load) + (load.unstable() ? ", unstable" : "");
  }

  private static String share(Load load) {
    return (load.atLeast() ? "≥ " : "") + Figures.of(100 * load.load(), 4) + "%";
  }

  @Override
  public void paint(Surface surface) {
    Document document = tab.document();
    if (surface.zoom() < Notation.TEXT_ZOOM || document.loadsProperty().get().isEmpty()) {
      return;
    }
    for (Node node : document.page().nodes().toList()) {
      surface
          .diagram()
          .node(node.id())
          .filter(shape -> surface.visible().intersects(shape.box()))
          .ifPresent(
              shape ->
                  at(node, document)
                      .max(Comparator.comparingDouble(Load::load))
                      .ifPresent(load -> paint(surface, shape, load)));
    }
  }

  /** Below where a run puts the utilisation, so that both can be read. */
  private static void paint(Surface surface, NodeShape shape, Load load) {
    String text = "load " + share(load);
    Box box =
        new Box(shape.box().right() + 2, shape.centre().y() + 11, TextWidth.of(text, SIZE) + 4, 12);
    surface
        .painter()
        .rectangle(box, 3, Pen.fill(Rgb.withOpacity(surface.palette().background(), 0.8)));
    int colour =
        load.unstable()
            ? surface.palette().danger()
            : Rgb.withOpacity(surface.palette().ink(), 0.7);
    surface.painter().text(text, box.centre(), SIZE, colour, Painter.Anchor.MIDDLE);
  }
}
