package org.quipu.ui.inspector;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.quipu.editing.Pages;
import org.quipu.editing.Probes;
import org.quipu.net.Color;
import org.quipu.net.Level;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.Probe;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.FieldTable.Column;
import org.quipu.ui.fields.Fields;

/** The probes. */
final class ProbeTable extends ListTable<Probe> {
  ProbeTable() {
    super(
        "Probe",
        "A probe measures the time that tokens take from one place to another.",
        List.of(
            new Column("Name", 140),
            new Column("From", 170),
            new Column("Starts", 105),
            new Column("To", 170),
            new Column("Ends", 105),
            new Column("Colours", 170)));
  }

  @Override
  List<Probe> items(Document document) {
    return document.net().probes();
  }

  @Override
  List<Field> row(Fields fields, Probe probe) {
    Map<String, String> places = new LinkedHashMap<>();
    for (Level level : Level.of(fields.net())) {
      level.page().places().forEach(place -> places.put(place.id(), level.qualify(place.name())));
    }
    List<String> ids = List.copyOf(places.keySet());
    Function<String, String> name = id -> places.getOrDefault(id, id);
    List<Probe.Trigger> triggers = List.of(Probe.Trigger.values());
    Function<Probe.Trigger, String> moment =
        trigger -> trigger == Probe.Trigger.ENTRY ? "On entry" : "On exit";
    return List.of(
        fields.name(probe.name(), (net, text) -> Probes.rename(net, probe.id(), text)),
        fields.choice(
            "From",
            Optional.of(probe.startPlaceId()),
            ids,
            name,
            setter(probe, Probe::withStartPlaceId)),
        fields.choice(
            "Starts",
            Optional.of(probe.startTrigger()),
            triggers,
            moment,
            setter(probe, Probe::withStartTrigger)),
        fields.choice(
            "To", Optional.of(probe.endPlaceId()), ids, name, setter(probe, Probe::withEndPlaceId)),
        fields.choice(
            "Ends",
            Optional.of(probe.endTrigger()),
            triggers,
            moment,
            setter(probe, Probe::withEndTrigger)),
        new Field.Checks(
            "Colours",
            "those at the start",
            Pages.colors(fields.net()).map(color -> option(fields, probe, color)).toList()));
  }

  private static Field.Option option(Fields fields, Probe probe, Color color) {
    UnaryOperator<Net> toggle = net -> Probes.toggleColor(net, probe.id(), color.id());
    Runnable edit = () -> fields.document().edit("Change Colours", toggle);
    return new Field.Option(color.name(), Probes.follows(probe, color.id()), edit);
  }

  private static <V> BiFunction<Net, V, Net> setter(Probe probe, BiFunction<Probe, V, Probe> with) {
    return (net, value) -> Probes.update(net, probe.id(), same -> with.apply(same, value));
  }

  @Override
  boolean canAdd(Net net) {
    return !net.page().places().isEmpty();
  }

  @Override
  Net withNew(Document document) {
    List<Place> selected =
        document.selection().stream()
            .flatMap(id -> Pages.place(document.net(), id).stream())
            .toList();
    List<Place> ends = selected.isEmpty() ? document.net().page().places().subList(0, 1) : selected;
    return Probes.add(document.net(), ends.get(0), ends.get(ends.size() - 1)).net();
  }

  @Override
  Net without(Net net, Probe probe) {
    return Probes.delete(net, probe.id());
  }
}
