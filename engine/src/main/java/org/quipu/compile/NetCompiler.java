package org.quipu.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.FlatPlace;
import org.quipu.compile.CompiledNet.FlatProbe;
import org.quipu.compile.CompiledNet.FlatQueue;
import org.quipu.compile.CompiledNet.FlatTransition;
import org.quipu.compile.CompiledNet.ProbeColor;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.net.Color;
import org.quipu.net.CountedPlaces;
import org.quipu.net.Distribution;
import org.quipu.net.Formula;
import org.quipu.net.Incidence;
import org.quipu.net.Level;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Probe;
import org.quipu.net.Quantity;
import org.quipu.net.Queue;
import org.quipu.net.Scope;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.net.Transition;
import org.quipu.validation.ModelException;
import org.quipu.validation.Problem;
import org.quipu.validation.Validator;

/** Validates a net, evaluates its numbers and flattens its subnets. */
public final class NetCompiler {
  private final Scope scope;
  private final PlaceTable table;
  private final CountedPlaces counted;
  private final List<FlatTransition> transitions = new ArrayList<>();
  private final List<FlatMode> modes = new ArrayList<>();

  private NetCompiler(Net net, List<Level> levels) {
    scope = new Scope(net.parameters());
    table = new PlaceTable(net, levels, scope);
    counted = new CountedPlaces(levels);
  }

  /**
   * Compiles a net. Elements keep their ids, and their order within each page.
   *
   * @throws ModelException with every error, if there is any
   */
  public static CompiledNet compile(Net net) {
    List<Problem> errors = new ArrayList<>();
    for (Problem problem : Validator.check(net)) {
      if (problem.isError()) {
        errors.add(problem);
      }
    }
    if (!errors.isEmpty()) {
      throw new ModelException(errors);
    }
    List<Level> levels = Level.of(net);
    NetCompiler compiler = new NetCompiler(net, levels);
    for (Level level : levels) {
      for (Transition transition : level.page().transitions()) {
        compiler.add(level, transition);
      }
    }
    List<FlatProbe> probes = new ArrayList<>();
    for (Probe probe : net.probes()) {
      probes.add(compiler.flatten(probe));
    }
    PlaceTable table = compiler.table;
    return new CompiledNet(
        List.copyOf(table.places()),
        List.copyOf(table.slots()),
        compiler.usedQueues(),
        List.copyOf(compiler.transitions),
        List.copyOf(compiler.modes),
        List.copyOf(probes),
        net.annotations());
  }

  private List<FlatQueue> usedQueues() {
    List<List<Integer>> members = new ArrayList<>();
    for (int i = 0; i < table.usedQueues().size(); i++) {
      members.add(new ArrayList<>());
    }
    for (int i = 0; i < table.places().size(); i++) {
      FlatPlace place = table.places().get(i);
      if (place.isQueueing()) {
        members.get(place.queue()).add(i);
      }
    }
    List<FlatQueue> queues = new ArrayList<>();
    for (Queue queue : table.usedQueues()) {
      Strategy strategy = queue.strategy();
      queues.add(
          new FlatQueue(
              queue.id(),
              queue.name(),
              strategy,
              strategy == Strategy.IS ? 1 : scope.wholeValueOf(queue.servers()),
              strategy == Strategy.ROUND_ROBIN ? scope.valueOf(queue.quantum()) : 1,
              List.copyOf(members.get(queues.size()))));
    }
    return List.copyOf(queues);
  }

  private void add(Level level, Transition transition) {
    boolean weighted = transition.timing().isChosenByWeight();
    List<Integer> own = new ArrayList<>();
    for (Mode mode : transition.modes()) {
      own.add(modes.size());
      Distribution delay = transition.timing() == Timing.IMMEDIATE ? null : mode.delay();
      MarkingFunction function = function(level, transition, mode);
      modes.add(
          new FlatMode(
              mode.id(),
              mode.name(),
              mode.rgb(),
              transitions.size(),
              weighted ? scope.valueOf(mode.weight()) : 1,
              delay == null
                  ? null
                  : function == null || weighted ? Law.of(delay, scope) : Law.OF_MARKING,
              tokens(mode, Incidence.Role.INPUT),
              tokens(mode, Incidence.Role.OUTPUT),
              inhibitors(mode, function),
              function));
    }
    transitions.add(
        new FlatTransition(
            transition.id(),
            level.qualify(transition.name()),
            transition.timing(),
            scope.wholeValueOf(transition.priority()),
            weighted && !transition.weight().dependsOnMarking()
                ? scope.valueOf(transition.weight())
                : 1,
            List.copyOf(own)));
  }

  private @Nullable MarkingFunction function(Level level, Transition transition, Mode mode) {
    boolean weighted = transition.timing().isChosenByWeight();
    Quantity quantity = weighted ? transition.weight() : mode.rate();
    if (quantity == null || (!quantity.dependsOnMarking() && scope.valueOf(quantity) > 0)) {
      return null;
    }
    List<List<Integer>> slots = new ArrayList<>();
    Formula formula =
        scope.formulaOf(
            quantity,
            place -> {
              slots.add(
                  counted.of(level, place).stream()
                      .map(entry -> Objects.requireNonNull(table.ends(entry.id())).exit())
                      .toList());
              return slots.size() - 1;
            });
    String subject =
        "Transition \"%s\": the %s \"%s\""
            .formatted(level.qualify(transition.name()), weighted ? "weight" : "rate", quantity);
    return new MarkingFunction(formula, List.copyOf(slots), transition.id(), subject);
  }

  private List<Tokens> inhibitors(Mode mode, @Nullable MarkingFunction function) {
    List<Tokens> inhibitors = tokens(mode, Incidence.Role.INHIBITOR);
    if (function == null) {
      return inhibitors;
    }
    Set<Integer> read = new LinkedHashSet<>();
    function.slots().forEach(read::addAll);
    if (read.isEmpty()) { // A rate of 0 must not look unconditional either.
      read.add(tokens(mode, Incidence.Role.INPUT).get(0).slot());
    }
    inhibitors.forEach(inhibitor -> read.remove(inhibitor.slot()));
    return Stream.concat(
            inhibitors.stream(), read.stream().map(slot -> new Tokens(slot, Tokens.READ)))
        .toList();
  }

  /** Repeated inputs and outputs add up; of repeated inhibitors, the strictest holds. */
  private List<Tokens> tokens(Mode mode, Incidence.Role role) {
    Map<Integer, Integer> counts = new LinkedHashMap<>();
    for (Incidence incidence : mode.incidences()) {
      PlaceTable.Ends ends = incidence.role() == role ? table.ends(incidence.placeColorId()) : null;
      if (ends == null) {
        continue;
      }
      int count = scope.wholeValueOf(incidence.count());
      int slot = role == Incidence.Role.OUTPUT ? ends.entry() : ends.exit();
      if (role == Incidence.Role.INHIBITOR) {
        counts.put(slot, Math.min(count, counts.getOrDefault(slot, count)));
      } else {
        counts.put(slot, counts.getOrDefault(slot, 0) + count);
        if (ends.counter() != CompiledNet.NONE) {
          counts.put(ends.counter(), counts.getOrDefault(ends.counter(), 0) + count);
        }
      }
    }
    List<Tokens> tokens = new ArrayList<>(counts.size());
    for (Map.Entry<Integer, Integer> entry : counts.entrySet()) {
      tokens.add(new Tokens(entry.getKey(), entry.getValue()));
    }
    return List.copyOf(tokens);
  }

  private FlatProbe flatten(Probe probe) {
    int start = table.placeAt(probe.startPlaceId(), probe.startTrigger());
    List<ProbeColor> colors = new ArrayList<>();
    for (Probe.Followed followed : probe.colors()) {
      colors.add(new ProbeColor(followed.id(), table.color(followed.colorId())));
    }
    if (colors.isEmpty()) {
      for (int slot : table.places().get(start).slots()) {
        Color color = table.slots().get(slot).color();
        colors.add(new ProbeColor(probe.id() + "." + color.id(), color));
      }
    }
    return new FlatProbe(
        probe.id(),
        probe.name(),
        start,
        probe.startTrigger(),
        table.placeAt(probe.endPlaceId(), probe.endTrigger()),
        probe.endTrigger(),
        List.copyOf(colors));
  }
}
