package org.quipu.ui.inspector;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.analysis.Inspection;
import org.quipu.analysis.load.Forecast.Load;
import org.quipu.drawing.FigureTag;
import org.quipu.editing.Queues;
import org.quipu.io.results.Figures;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Place;
import org.quipu.net.Transition;
import org.quipu.ui.canvas.TagLayer;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.DocumentTab;

/** A tag on each queue and pool with the load that it is offered, which needs no run. */
final class LoadTags {

  private final DocumentTab tab;

  LoadTags(DocumentTab tab) {
    this.tab = tab;
  }

  void install() {
    tab.document().loadsProperty().subscribe(this::update);
    tab.document().pageIdProperty().subscribe(this::update);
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

  private void update() {
    Document document = tab.document();
    List<FigureTag> tags =
        document
            .page()
            .nodes()
            .flatMap(
                node ->
                    at(node, document)
                        .max(Comparator.comparingDouble(Load::load))
                        .map(
                            load ->
                                new FigureTag(
                                    node.id(),
                                    "load " + share(load),
                                    load.unstable()
                                        ? FigureTag.Tone.ALARM
                                        : FigureTag.Tone.FORECAST))
                        .stream())
            .toList();
    tab.canvas().tags().set(TagLayer.Origin.FORECAST, tags);
  }
}
