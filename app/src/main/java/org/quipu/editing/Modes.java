package org.quipu.editing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** Edits the modes of a transition and their incidences. */
public final class Modes {
  private Modes() {}

  /** Gives each mode a delay if the transition becomes timed, and takes it away if not. */
  public static Transition withTiming(Transition transition, Timing timing) {
    return transition
        .withTiming(timing)
        .withModes(
            Lists.map(
                transition.modes(),
                mode ->
                    mode.withDelay(
                        timing == Timing.IMMEDIATE
                            ? null
                            : Objects.requireNonNullElse(mode.delay(), Distributions.DEFAULT))));
  }

  static Transition withIncidences(Transition transition, UnaryOperator<List<Incidence>> change) {
    return transition.withModes(
        Lists.map(
            transition.modes(), mode -> mode.withIncidences(change.apply(mode.incidences()))));
  }

  public static Net add(Net net, String transitionId) {
    return Pages.updateTransitions(
        net,
        Set.of(transitionId),
        transition -> plus(transition, Mode.of("", "mode 1", List.of()), new Ids(net)));
  }

  public static Net duplicate(Net net, String transitionId, Mode mode) {
    Net added =
        Pages.updateTransitions(
            net, Set.of(transitionId), transition -> plus(transition, mode, new Ids(net)));
    return Annotating.setLoss(
        added,
        Pages.transition(added, transitionId).map(Modes::lastId).stream().toList(),
        net.annotations().losses().contains(mode.id()));
  }

  static String lastId(Transition transition) {
    return transition.modes().get(transition.modes().size() - 1).id();
  }

  /** The transition with a copy of a mode, under new ids and a free name. */
  static Transition plus(Transition transition, Mode template, Ids ids) {
    Mode mode =
        template
            .withId(ids.next("mode"))
            .withName(Names.unique(template.name(), transition.modes().stream().map(Mode::name)))
            .withRgb(Colors.freshRgb(transition.modes().stream().map(Mode::rgb).toList()))
            .withIncidences(
                Lists.map(
                    template.incidences(), incidence -> incidence.withId(ids.next("incidence"))));
    return withTiming(
        transition.withModes(Lists.plus(transition.modes(), mode)), transition.timing());
  }

  public static Net update(Net net, Set<String> modeIds, UnaryOperator<Mode> change) {
    return Pages.updateTransitions(
        net,
        transition ->
            transition.withModes(
                Lists.mapWhere(transition.modes(), mode -> modeIds.contains(mode.id()), change)));
  }

  public static Net rename(Net net, Transition transition, String modeId, String text) {
    String name =
        Names.checked(
            text,
            transition.modes().stream().filter(mode -> !mode.id().equals(modeId)).map(Mode::name));
    return update(net, Set.of(modeId), mode -> mode.withName(name));
  }

  public static Net delete(Net net, String modeId) {
    return Pages.updateTransitions(
        Annotating.setLoss(net, Set.of(modeId), false),
        transition ->
            transition.withModes(
                Lists.without(transition.modes(), mode -> mode.id().equals(modeId))));
  }

  public static Optional<Incidence> incidence(Mode mode, Incidence.Role role, String entryId) {
    return mode.incidences().stream()
        .filter(incidence -> incidence.role() == role && incidence.placeColorId().equals(entryId))
        .findFirst();
  }

  /** Sets how many tokens of one colour of a place a mode takes or gives. Null means none. */
  public static Net setCount(
      Net net, String modeId, Incidence.Role role, String entryId, @Nullable Quantity count) {
    return update(
        net,
        Set.of(modeId),
        mode -> {
          Incidence old = incidence(mode, role, entryId).orElse(null);
          if (count == null) {
            return mode.withIncidences(
                Lists.without(mode.incidences(), incidence -> incidence.equals(old)));
          }
          return mode.withIncidences(
              old == null
                  ? Lists.plus(
                      mode.incidences(),
                      new Incidence(new Ids(net).next("incidence"), role, entryId, count))
                  : Lists.mapWhere(
                      mode.incidences(), old::equals, incidence -> incidence.withCount(count)));
        });
  }
}
