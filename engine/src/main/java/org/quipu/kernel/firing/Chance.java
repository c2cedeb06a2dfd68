package org.quipu.kernel.firing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.ConstantDelays;
import org.quipu.compile.Law;
import org.quipu.kernel.coupling.Coupling;
import org.quipu.queueing.Draws;
import org.quipu.queueing.Jobs;
import org.quipu.queueing.MarkovStation;
import org.quipu.queueing.Station;
import org.quipu.queueing.TokenBudget;
import org.quipu.queueing.WaitingLine;
import org.quipu.sampling.KeyedRandom;
import org.quipu.sampling.PoissonPoints;

/** Makes the parts of a run that depend on chance: from streams, or coupled to model time. */
final class Chance {
  /** Null unless the run is coupled. */
  final @Nullable CoupledConflicts conflicts;

  private final CompiledNet net;
  private final Streams streams;
  private final ConstantDelays constants;
  private final TokenBudget budget;
  private final @Nullable Coupling coupling;

  Chance(
      CompiledNet net,
      Streams streams,
      ConstantDelays constants,
      TokenBudget budget,
      @Nullable Coupling coupling) {
    this.net = net;
    this.streams = streams;
    this.constants = constants;
    this.budget = budget;
    this.coupling = coupling;
    conflicts = coupling == null ? null : new CoupledConflicts(net, streams, coupling);
  }

  /** For the random order of a queue or place. */
  UniformRandomProvider order(String id) {
    UniformRandomProvider stream = streams.open(id, Streams.Use.ORDER);
    return coupling == null ? stream : coupling.byInstant(stream.nextLong());
  }

  AliasChoice choice(int slot, List<Firing> options, double[] weights) {
    XoRoShiRo128PlusPlus stream = streams.open(net.slots().get(slot).id(), Streams.Use.ROUTE);
    return coupling == null || options.size() == 1
        ? new AliasChoice(options, weights, stream)
        : new CoupledChoice(options, weights, stream, coupling);
  }

  Station station(int queue, int rank, int stamps) {
    CompiledNet.FlatQueue flat = net.queues().get(queue);
    UniformRandomProvider random = order(flat.id());
    if (coupling == null || !coupling.plan.drawsOnArrival(queue)) {
      return Station.of(flat, rank, stamps, random, budget);
    }
    if (!coupling.plan.isMarkovian(queue)) {
      return Station.drawingOnArrival(flat, rank, stamps, random, budget);
    }
    List<PoissonPoints> points =
        net.slotsOf(flat).stream()
            .map(net.slots()::get)
            .map(slot -> points(slot.id(), Objects.requireNonNull(slot.service())))
            .toList();
    return new MarkovStation(
        flat,
        rank,
        new Jobs(new double[stamps], budget),
        WaitingLine.of(flat.strategy(), random),
        points);
  }

  Timers timers(int mode) {
    CompiledNet.FlatMode flat = net.modes().get(mode);
    Law delay = Objects.requireNonNull(flat.delay());
    return coupling != null && delay.isMemoryless() && flat.function() == null
        ? new PoissonTimers(points(flat.id(), delay), coupling, budget)
        : new Timers(budget);
  }

  /** From the present and a total rate, the next firing of a mode whose rate changes. */
  DoubleBinaryOperator nextFiring(int mode, Draws unitDelays) {
    if (coupling == null) {
      return (now, rate) -> now + unitDelays.next() / rate;
    }
    long key = streams.open(net.modes().get(mode).id(), Streams.Use.TIMES).nextLong();
    // Rates may be of any size, so each power of two has points of its own.
    Map<Integer, PoissonPoints> bySize = new HashMap<>();
    return (now, rate) -> {
      int size = Math.min(Math.getExponent(rate) + 1, Double.MAX_EXPONENT);
      return bySize
          .computeIfAbsent(
              size,
              power -> new PoissonPoints(KeyedRandom.derive(key, power), Math.scalb(1.0, power)))
          .first(now, Math.min(1, Math.scalb(rate, -size)));
    };
  }

  private PoissonPoints points(String id, Law law) {
    return new PoissonPoints(streams.open(id, Streams.Use.TIMES).nextLong(), law.number("rate"));
  }

  Draws services(int slot, LongSupplier concurrency) {
    CompiledNet.Slot flat = net.slots().get(slot);
    UniformRandomProvider stream = streams.open(flat.id(), Streams.Use.TIMES);
    return ElementTimes.of(
        Objects.requireNonNull(flat.service()),
        constants,
        stream,
        net.placeOf(slot).id(),
        net.describe(slot),
        concurrency,
        coupling == null ? null : coupling.services(slot, stream.nextLong()));
  }

  Draws delays(int mode, LongSupplier concurrency) {
    CompiledNet.FlatMode flat = net.modes().get(mode);
    CompiledNet.FlatTransition transition = net.transitionOf(mode);
    UniformRandomProvider stream = streams.open(flat.id(), Streams.Use.TIMES);
    return ElementTimes.of(
        flat.function() == null || transition.timing().isChosenByWeight()
            ? Objects.requireNonNull(flat.delay())
            : Law.UNIT_EXPONENTIAL,
        constants,
        stream,
        transition.id(),
        "transition \"" + transition.name() + "\", mode \"" + flat.name() + "\"",
        concurrency,
        coupling == null ? null : coupling.delays(mode, stream.nextLong()));
  }
}
