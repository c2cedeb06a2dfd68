package org.quipu.io.pnml;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatPlace;
import org.quipu.compile.CompiledNet.FlatTransition;
import org.quipu.net.Color;
import org.quipu.net.Level;
import org.quipu.net.Net;
import org.quipu.net.Parameter;
import org.quipu.net.Place;
import org.quipu.net.Probe;
import org.quipu.net.Timing;

/** Lists what a place/transition net cannot represent of a net. */
final class ExportLosses {
  private static final int MAX_NAMES = 8;

  private final CompiledNet flat;
  private final List<String> sentences = new ArrayList<>();

  private ExportLosses(CompiledNet flat) {
    this.flat = flat;
  }

  static List<String> of(Net net, CompiledNet flat) {
    ExportLosses losses = new ExportLosses(flat);
    List<Level> levels = Level.of(net);
    losses.places("PNML has no queues, so these become ordinary places", FlatPlace::isQueueing);
    losses.places(
        "The order in which tokens are offered is left out", place -> place.offer() != null);
    losses.places(
        "Capacities are left out, which changes the behaviour",
        place -> place.slots().stream().anyMatch(slot -> flat.slots().get(slot).capacity() > 0));
    losses.places("Each colour becomes a place of its own", place -> place.slots().size() > 1);
    losses.places("Places without a colour are left out", place -> place.slots().isEmpty());
    losses.transitions(
        "Each mode becomes a transition of its own", transition -> transition.modes().size() > 1);
    losses.transitions(
        "Transitions without a mode are left out", transition -> transition.modes().isEmpty());
    losses.transitions(
        "Firing delays are left out", transition -> transition.timing() != Timing.IMMEDIATE);
    losses.transitions("Priorities are left out", transition -> transition.priority() != 0);
    losses.transitions(
        "Firing weights are left out",
        transition ->
            transition.weight() != 1
                || (transition.timing().isChosenByWeight()
                    && transition.modes().stream()
                        .anyMatch(mode -> flat.modes().get(mode).function() != null))
                || transition.modes().stream()
                    .anyMatch(mode -> flat.modes().get(mode).weight() != 1));
    losses.transitions(
        "Inhibitor arcs are left out, which changes the behaviour",
        transition ->
            transition.modes().stream()
                .anyMatch(
                    mode ->
                        flat.modes().get(mode).inhibitors().stream()
                            .anyMatch(arc -> arc.count() != CompiledNet.Tokens.READ)));
    losses.add(
        "The names and shades of colours are left out",
        levels.stream()
            .flatMap(level -> level.page().colors().stream())
            .map(Color::name)
            .filter(name -> !name.equals("token")));
    losses.add(
        "Subnets are flattened",
        levels.stream().map(Level::owner).filter(Objects::nonNull).map(Place::name));
    losses.add(
        "Parameters are replaced by their values", net.parameters().stream().map(Parameter::name));
    losses.add("Probes are left out", net.probes().stream().map(Probe::name));
    losses.add("Run configurations are left out", net.configurationNames().stream());
    losses.add(
        "Notes are left out",
        levels.stream()
            .flatMap(level -> level.page().notes().stream())
            .map(note -> note.text().lines().findFirst().orElse("")));
    return List.copyOf(losses.sentences);
  }

  private void places(String loss, Predicate<FlatPlace> affected) {
    add(loss, flat.places().stream().filter(affected).map(FlatPlace::name));
  }

  private void transitions(String loss, Predicate<FlatTransition> affected) {
    add(loss, flat.transitions().stream().filter(affected).map(FlatTransition::name));
  }

  private void add(String loss, Stream<String> affected) {
    List<String> names = affected.toList();
    if (!names.isEmpty()) {
      sentences.add(
          loss
              + ": "
              + names.stream()
                  .limit(MAX_NAMES)
                  .map(name -> "\"" + name + "\"")
                  .collect(Collectors.joining(", "))
              + (names.size() > MAX_NAMES ? " and " + (names.size() - MAX_NAMES) + " more." : "."));
    }
  }
}
