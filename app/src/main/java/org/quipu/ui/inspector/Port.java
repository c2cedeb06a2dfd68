package org.quipu.ui.inspector;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quipu.editing.Attachment;
import org.quipu.editing.Colors;
import org.quipu.editing.Modes;
import org.quipu.editing.NumberRule;
import org.quipu.net.Color;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.Quantity;
import org.quipu.net.Transition;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.Fields;

/** One colour of a place that an arc joins to a transition: what a mode can be connected to. */
record Port(Incidence.Role role, Place place, PlaceColor entry, Color color) {
  /** Inputs, then inhibitors, then outputs. */
  static List<Port> around(Document document, Transition transition) {
    return Attachment.around(document.page(), transition.id()).stream()
        .sorted(
            Comparator.comparing((Attachment arc) -> arc.role() == Incidence.Role.OUTPUT)
                .thenComparing(Attachment::role))
        .flatMap(
            arc ->
                arc.place().colors().stream()
                    .flatMap(
                        entry ->
                            Colors.find(document.net(), entry.colorId())
                                .map(color -> new Port(arc.role(), arc.place(), entry, color))
                                .stream()))
        .distinct()
        .toList();
  }

  String verb() {
    return switch (role) {
      case INPUT -> "From";
      case OUTPUT -> "To";
      case INHIBITOR -> "Unless";
    };
  }

  String description() {
    return verb() + " " + place.name() + ", " + color.name();
  }

  Optional<Incidence> incidence(Mode mode) {
    return Modes.incidence(mode, role, entry.id());
  }

  /** What a mode moves here, such as "2 request (CPU)". */
  Optional<String> tokens(Mode mode) {
    return incidence(mode)
        .map(Incidence::count)
        .map(
            count ->
                (count.equals(Quantity.ONE) ? "" : count.text() + " ")
                    + color.name()
                    + " ("
                    + place.name()
                    + ")");
  }

  /** The field for a mode's number of tokens here, in which nothing and 0 both mean none. */
  Field.Text count(Fields fields, Mode mode) {
    return fields.optionalNumber(
        description() + ", " + mode.name(),
        incidence(mode).map(Incidence::count).orElse(null),
        NumberRule.COUNT,
        (net, count) ->
            Modes.setCount(
                net, mode.id(), role, entry.id(), Quantity.ZERO.equals(count) ? null : count));
  }
}
