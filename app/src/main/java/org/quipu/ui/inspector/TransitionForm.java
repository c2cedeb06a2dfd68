package org.quipu.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.quipu.captions.Shorthand;
import org.quipu.editing.Annotating;
import org.quipu.editing.Elements;
import org.quipu.editing.Lists;
import org.quipu.editing.Modes;
import org.quipu.editing.NodeKind;
import org.quipu.editing.NumberRule;
import org.quipu.editing.Pages;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Timing;
import org.quipu.net.Transition;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.fields.Section;

/** The properties of one transition and each of its modes, or of several at once. */
record TransitionForm(Fields fields, DistributionForm distributions, List<Transition> transitions) {

  List<Section> sections(Runnable showIncidences) {
    if (transitions.isEmpty()) {
      return List.of();
    }
    if (transitions.size() > 1) {
      return List.of(
          Section.of(Shorthand.count(transitions.size(), "transition"), general()),
          Section.of(
              "All their modes",
              firing(
                  transitions.stream()
                      .flatMap(transition -> transition.modes().stream())
                      .toList())));
    }
    Transition transition = transitions.get(0);
    String pageId = fields.document().pageId();
    List<Field> rows = new ArrayList<>(general());
    rows.add(
        0,
        fields.name(
            transition.name(), (net, name) -> Elements.rename(net, pageId, transition.id(), name)));
    rows.add(
        new Field.Action(
            "Tokens moved",
            "Edit Incidences",
            MaterialDesignT.TRANSIT_CONNECTION_VARIANT,
            showIncidences));
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section(
            "transition",
            NodeKind.of(transition).title(),
            "",
            true,
            List.of(
                fields.button(
                    "Add Mode", MaterialDesignP.PLUS, net -> Modes.add(net, transition.id()))),
            () -> rows));
    for (Mode mode : transition.modes()) {
      sections.add(
          new Section(
              mode.id(),
              "Mode: " + mode.name(),
              mode.rgb(),
              transition.modes().size() <= 3,
              List.of(duplicate(fields, transition, mode), delete(fields, mode)),
              () -> modeFields(transition, mode)));
    }
    return sections;
  }

  private List<Field> modeFields(Transition transition, Mode mode) {
    BiFunction<Net, String, Net> recolour =
        (net, rgb) -> Modes.update(net, Set.of(mode.id()), same -> same.withRgb(rgb));
    Field swatch = fields.swatch("Drawn in", mode.rgb(), recolour);
    return Lists.concat(List.of(name(fields, transition, mode), swatch), firing(List.of(mode)));
  }

  static Field name(Fields fields, Transition transition, Mode mode) {
    Field.Text name =
        fields.name(mode.name(), (net, text) -> Modes.rename(net, transition, mode.id(), text));
    return new Field.Text("Mode name", name.value(), "", name.content(), name.commit());
  }

  static Field weight(Fields fields, List<Mode> modes) {
    return fields.number(
        "Mode weight",
        modes,
        Mode::weight,
        NumberRule.POSITIVE,
        (net, weight) -> Modes.update(net, ids(modes), mode -> mode.withWeight(weight)));
  }

  static Field.Action duplicate(Fields fields, Transition transition, Mode mode) {
    return fields.button(
        "Duplicate Mode",
        MaterialDesignC.CONTENT_COPY,
        net -> Modes.duplicate(net, transition.id(), mode));
  }

  static Field.Action delete(Fields fields, Mode mode) {
    return fields.delete("Delete Mode", net -> Modes.delete(net, mode.id()));
  }

  private List<Field> general() {
    return List.of(
        fields.choice(
            "Timing",
            Fields.common(transitions, Transition::timing),
            List.of(Timing.values()),
            Titles::of,
            setter(Modes::withTiming)),
        fields.number(
            "Priority",
            transitions,
            Transition::priority,
            NumberRule.WHOLE,
            setter(Transition::withPriority)),
        fields.number(
            "Weight",
            transitions,
            Transition::weight,
            NumberRule.POSITIVE,
            setter(Transition::withWeight)));
  }

  private List<Field> firing(List<Mode> modes) {
    Set<String> timedIds =
        ids(
            transitions.stream()
                .filter(transition -> transition.timing() != Timing.IMMEDIATE)
                .flatMap(transition -> transition.modes().stream())
                .toList());
    List<Mode> timed = Lists.where(modes, mode -> timedIds.contains(mode.id()));
    return Lists.concat(
        List.of(weight(fields, modes), loss(modes)),
        timed.isEmpty()
            ? List.of()
            : distributions.fields(
                "Delay",
                timed,
                Mode::delay,
                (net, change) ->
                    Modes.update(
                        net, ids(timed), mode -> mode.withDelay(change.apply(mode.delay())))));
  }

  private Field loss(List<Mode> modes) {
    return fields.choice(
        "Loss",
        Fields.common(modes, mode -> fields.net().annotations().losses().contains(mode.id())),
        List.of(false, true),
        lost -> lost ? "Yes, requests are lost" : "No",
        (net, lost) -> Annotating.setLoss(net, ids(modes), lost));
  }

  private static Set<String> ids(List<Mode> modes) {
    return modes.stream().map(Mode::id).collect(Collectors.toSet());
  }

  private <V> BiFunction<Net, V, Net> setter(BiFunction<Transition, V, Transition> with) {
    Set<String> ids = transitions.stream().map(Transition::id).collect(Collectors.toSet());
    return (net, value) ->
        Pages.updateTransitions(net, ids, transition -> with.apply(transition, value));
  }
}
