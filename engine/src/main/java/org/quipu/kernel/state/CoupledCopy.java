package org.quipu.kernel.state;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Law;
import org.quipu.decomposition.Cells;
import org.quipu.events.Agenda;
import org.quipu.events.EventSource;
import org.quipu.kernel.coupling.Coupling;
import org.quipu.kernel.coupling.RenewalTimes;
import org.quipu.kernel.firing.Assembly;
import org.quipu.kernel.firing.Depository;
import org.quipu.kernel.firing.FiringRule;
import org.quipu.kernel.firing.TimedMode;
import org.quipu.kernel.timestamp.Instrumentation;
import org.quipu.queueing.Station;
import org.quipu.sampling.KeyedRandom;

/**
 * One of several copies of a net with the same chance. Two that have the same {@link #digest} at
 * one model time have the same future, down to each token's residence times.
 */
public final class CoupledCopy {
  public final NetState state;
  public final Agenda agenda;
  private final Assembly parts;
  private final Coupling coupling;
  private final StateReader reader;

  /** A digest of 64 bits: two states that differ share it once in 10^19 times. */
  private static final class Digest implements DoubleConsumer {
    long bits;

    @Override
    public void accept(double value) {
      bits = KeyedRandom.derive(bits, KeyedRandom.mix(Double.doubleToLongBits(value)));
    }
  }

  /** A net without tokens. */
  public CoupledCopy(Cells cells, long seed, Instrumentation wanted) {
    coupling = new Coupling(wanted.structure());
    parts = new Assembly(cells, seed, 0, wanted, false, coupling);
    state = new NetState(cells, parts);
    agenda = state.regions().get(0).agenda();
    coupling.follow(agenda);
    reader = new StateReader(state);
  }

  public List<RenewalTimes> sources() {
    return coupling.sources();
  }

  /**
   * Starts later than the run does, from the initial marking, but with the sources under way.
   *
   * @param next for each of the {@link #sources}, its first arrival from that time on
   */
  public void enter(double time, List<RenewalTimes.Arrival> next) {
    // An instant of its own, so that it uses up none of the numbers of an instant of the run.
    double before = Math.nextDown(time);
    agenda.moveTo(before);
    for (int source = 0; source < next.size(); source++) {
      sources().get(source).enterBefore(next.get(source));
    }
    new FiringRule(parts).mark(before, coupling.plan::isSource);
    state.settle();
  }

  /** The tokens in each queue and depository that can affect the future. */
  public long[] counts() {
    long[] counts = new long[reader.size()];
    Arrays.setAll(counts, reader::count);
    return counts;
  }

  /** The tokens that are not where they were at the start, nor in a sink. */
  public long displaced() {
    long displaced = 0;
    for (Depository depository : parts.depositories) {
      int slot = depository.slot;
      long here = depository.isConsumed() ? depository.count() : 0;
      here += parts.entrances[slot] == null ? 0 : state.queued(slot).population().count();
      displaced += Math.max(0, here - state.net().slots().get(slot).initial());
    }
    return displaced;
  }

  /** A digest of the marking and of the pending events. */
  public long markingDigest() {
    Digest digest = new Digest();
    describeMarking(digest);
    return digest.bits;
  }

  private void describeMarking(Digest digest) {
    for (int index = 0; index < reader.size(); index++) {
      digest.accept((double) reader.count(index));
    }
    for (EventSource source : parts.sources) {
      digest.accept(source.nextTime());
    }
  }

  /** A digest of the whole state, between two instants. */
  public long digest() {
    Digest digest = new Digest();
    describeMarking(digest);
    coupling.describe(digest);
    for (Station station : parts.stations) {
      station.describe(digest);
    }
    CompiledNet net = state.net();
    for (Depository depository : parts.depositories) {
      depository.describe(digest);
      Law law = net.slots().get(depository.slot).service();
      if (law != null && !coupling.plan.isSource(depository.slot)) {
        digest.accept((double) law.position(state.queued(depository.slot).service().used()));
      }
    }
    for (int mode = 0; mode < net.modes().size(); mode++) {
      if (state.timer(mode) instanceof TimedMode timed) {
        timed.describe(digest);
        if (!coupling.plan.isSourceMode(mode)) {
          Law law = Objects.requireNonNull(net.modes().get(mode).delay());
          digest.accept((double) law.position(timed.delaysUsed()));
        }
      }
    }
    return digest.bits;
  }
}
