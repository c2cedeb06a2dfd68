package org.quipu.captions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** The modes of a page's transitions in words. */
public final class Sentences {
  private record Entry(Place place, String color) {}

  private final Net net;
  private final NumberText numbers;
  private final FreeChoices choices;
  private final Map<String, Entry> entries = new HashMap<>();

  public Sentences(Net net, Page page) {
    this.net = net;
    numbers = new NumberText(net);
    choices = new FreeChoices(page, numbers);
    Map<String, String> names = new HashMap<>();
    net.page()
        .andNested()
        .flatMap(nested -> nested.colors().stream())
        .forEach(color -> names.put(color.id(), color.name()));
    for (Place place : page.places()) {
      for (PlaceColor entry : place.colors()) {
        entries.put(entry.id(), new Entry(place, names.getOrDefault(entry.colorId(), "token")));
      }
    }
  }

  /** Such as "takes 1 order from Waiting and 1 thread from Pool; gives 1 order to CPU". */
  public String of(Mode mode) {
    String unless =
        listed(
            mode, Incidence.Role.INHIBITOR, (tokens, place) -> place + " has fewer than " + tokens);
    return "takes "
        + orNothing(
            listed(mode, Incidence.Role.INPUT, (tokens, place) -> tokens + " from " + place))
        + "; gives "
        + orNothing(listed(mode, Incidence.Role.OUTPUT, (tokens, place) -> tokens + " to " + place))
        + (unless.isEmpty() ? "" : "; only while " + unless);
  }

  /** The sentence after the names of the transition and, if it has several, the mode. */
  public String titled(Transition transition, Mode mode) {
    String remark = remark(transition, mode);
    return transition.name()
        + (transition.modes().size() > 1 ? " / " + mode.name() : "")
        + (remark.isEmpty() ? "" : " (" + remark + ")")
        + ": "
        + of(mode)
        + ".";
  }

  /** What else there is to say about a mode, such as "30%, Exp 2"; often nothing. */
  private String remark(Transition transition, Mode mode) {
    List<String> remarks = new ArrayList<>();
    Optional<FreeChoices.Branch> branch = choices.branch(mode);
    branch.ifPresent(one -> remarks.add(FreeChoices.percent(one.probability())));
    if ((branch.isEmpty() || choices.isContested(mode))
        && transition.modes().size() > 1
        && numbers.value(mode.weight()) != 1) {
      remarks.add("weight " + numbers.of(mode.weight()));
    }
    if (transition.timing() != Timing.IMMEDIATE) {
      remarks.add(numbers.time(mode.delay(), mode.id()).detail());
    }
    if (net.annotations().losses().contains(mode.id())) {
      remarks.add("a loss");
    }
    return String.join(", ", remarks);
  }

  /** Whether its arcs tell all that a transition does: one mode, and no doubt about colours. */
  public boolean isEvident(Transition transition) {
    return transition.modes().size() <= 1
        && transition.modes().stream()
            .flatMap(mode -> mode.incidences().stream())
            .map(incidence -> entries.get(incidence.placeColorId()))
            .allMatch(entry -> entry == null || entry.place().colors().size() == 1)
        && movesOneColor(transition);
  }

  private boolean movesOneColor(Transition transition) {
    return transition.modes().stream()
            .flatMap(mode -> mode.incidences().stream())
            .map(incidence -> entries.get(incidence.placeColorId()))
            .filter(Objects::nonNull)
            .map(Entry::color)
            .distinct()
            .count()
        <= 1;
  }

  private String listed(Mode mode, Incidence.Role role, BinaryOperator<String> phrase) {
    List<String> items = new ArrayList<>();
    for (Incidence incidence : mode.incidences()) {
      Entry entry = entries.get(incidence.placeColorId());
      if (incidence.role() == role && entry != null) {
        items.add(
            phrase.apply(
                numbers.of(incidence.count()) + " " + entry.color(), entry.place().name()));
      }
    }
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  private static String orNothing(String list) {
    return list.isEmpty() ? "nothing" : list;
  }
}
