package org.quipu.ui.inspector;

import java.util.List;
import java.util.Optional;
import org.quipu.editing.Colors;
import org.quipu.editing.Lists;
import org.quipu.editing.Pages;
import org.quipu.editing.Places;
import org.quipu.net.Color;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.FieldTable.Column;
import org.quipu.ui.fields.Fields;

/** The colours of the net and of its subnets. */
final class ColorTable extends ListTable<Color> {
  ColorTable() {
    super(
        "Colour",
        "A colour is a kind of token. One added inside a subnet belongs to that subnet.",
        List.of(
            new Column("Name", 150),
            new Column("Drawn in", 130),
            new Column("Description", 260),
            new Column("Belongs to", 110),
            new Column("Places", 230)));
  }

  @Override
  List<Color> items(Document document) {
    return Pages.colors(document.net()).toList();
  }

  @Override
  List<Field> row(Fields fields, Color color) {
    String id = color.id();
    List<Place> places = Pages.places(fields.net()).toList();
    Optional<Place> owner =
        places.stream()
            .filter(
                at -> Pages.inside(at).filter(page -> page.colors().contains(color)).isPresent())
            .findFirst();
    return List.of(
        fields.name(color.name(), (net, name) -> Colors.rename(net, id, name)),
        fields.swatch(
            "Drawn in",
            color.rgb(),
            (net, rgb) -> Colors.update(net, id, same -> same.withRgb(rgb))),
        fields.line(
            "Description",
            color.description(),
            (net, text) -> Colors.update(net, id, same -> same.withDescription(text))),
        new Field.Info("Belongs to", owner.map(Place::name).orElse("whole net")),
        new Field.Info(
            "Places", names(Lists.where(places, at -> Places.entry(at, id).isPresent()))));
  }

  @Override
  Net withNew(Document document) {
    return Colors.add(document.net(), document.pageId()).net();
  }

  @Override
  Net without(Net net, Color color) {
    return Colors.delete(net, color.id());
  }
}
