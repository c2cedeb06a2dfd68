package org.quipu.kernel.coupling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.ConstantDelays;
import org.quipu.compile.Law;
import org.quipu.events.Agenda;
import org.quipu.events.Ticks;
import org.quipu.net.Timing;
import org.quipu.sampling.KeyedRandom;
import org.quipu.sampling.Sampler;
import org.quipu.sampling.Samplers;

/** The sources of chance of one copy of a net, made as its {@link CouplingPlan} says. */
public final class Coupling implements DoubleSupplier {
  public final CouplingPlan plan;
  private final CompiledNet net;
  private final ConstantDelays constants;
  private final List<RenewalTimes> sources = new ArrayList<>();
  private final List<PoissonServers> rows = new ArrayList<>();
  private @Nullable Agenda agenda;

  public Coupling(NetStructure structure) {
    plan = new CouplingPlan(structure);
    net = structure.net();
    constants = new ConstantDelays(net);
  }

  /** Takes the model time from the agenda that runs the whole copy. */
  public void follow(Agenda whole) {
    agenda = whole;
  }

  /** The model time. */
  @Override
  public double getAsDouble() {
    return agenda == null ? 0 : agenda.now();
  }

  /** Numbers that belong to the instant in which they are drawn. */
  public KeyedRandom byInstant(long key) {
    return new KeyedRandom(key, this);
  }

  /** The service times of a slot; null where a copy draws them as any run does, or never. */
  public @Nullable Sampler services(int slot, long key) {
    return plan.isMarkovian(net.placeOf(slot).queue())
        ? null
        : times(plan.serviceOf(slot), key, plan.isSource(slot));
  }

  /** Likewise, the delays of a mode. */
  public @Nullable Sampler delays(int mode, long key) {
    Law law = Objects.requireNonNull(net.modes().get(mode).delay());
    if (!law.isMemoryless()) {
      return times(law, key, plan.isSourceMode(mode));
    }
    if (net.transitionOf(mode).timing() != Timing.CONSUME_AT_START) {
      return null;
    }
    rows.add(new PoissonServers(key, law.number("rate"), this));
    return rows.get(rows.size() - 1);
  }

  private @Nullable Sampler times(Law law, long key, boolean ofSource) {
    if (law.dependsOnState()) {
      return null;
    }
    if (!ofSource) {
      return CouplingPlan.isListed(law) ? null : Samplers.of(law, byInstant(key));
    }
    boolean inTicks = ConstantDelays.isConstant(law) && constants.needsTicks();
    sources.add(new RenewalTimes(law, key, this, inTicks ? constants.perUnit() : Ticks.NONE));
    return sources.get(sources.size() - 1);
  }

  /** The sources that must be told where a copy enters, in the same order in every copy. */
  public List<RenewalTimes> sources() {
    return sources;
  }

  /** Lists what its samplers remember. */
  public void describe(DoubleConsumer state) {
    sources.forEach(source -> source.describe(state));
    rows.forEach(row -> row.describe(state));
  }
}
