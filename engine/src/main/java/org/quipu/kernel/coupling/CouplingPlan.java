package org.quipu.kernel.coupling;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Law;
import org.quipu.net.Family;
import org.quipu.queueing.MarkovStation;

/**
 * How each element of a net gets its times in a coupled run.
 *
 * <ul>
 *   <li>Exponential queues and transitions complete at the points of a Poisson process.
 *   <li>Other sources follow one sequence of arrivals, which a copy can enter anywhere.
 *   <li>Every other time belongs to the moment at which its token arrives, or its timer starts.
 * </ul>
 */
public final class CouplingPlan {
  private final NetStructure structure;
  private final CompiledNet net;

  public CouplingPlan(NetStructure structure) {
    this.structure = structure;
    net = structure.net();
  }

  /** Whether a queue's services end at Poisson points. */
  public boolean isMarkovian(int queue) {
    return MarkovStation.has(net.queues().get(queue).strategy())
        && net.slotsOfQueue(queue).stream().allMatch(slot -> serviceOf(slot).isMemoryless());
  }

  /** Whether tokens get their service times when they come, and not when their turn does. */
  public boolean drawsOnArrival(int queue) {
    return net.slotsOfQueue(queue).stream().noneMatch(slot -> serviceOf(slot).dependsOnState());
  }

  Law serviceOf(int slot) {
    return Objects.requireNonNull(net.slots().get(slot).service());
  }

  /** Whether a queueing slot serves one token over and over, and so only times arrivals. */
  public boolean isSource(int slot) {
    return net.placeOf(slot).isQueueing()
        && ((structure.isSource(slot) && structure.population(slot) == 1) || isSelfLoop(slot));
  }

  /** Whether each mode that touches the one token of a queueing slot puts it straight back. */
  public boolean isSelfLoop(int slot) {
    return net.placeOf(slot).isQueueing()
        && keepsItsToken(slot)
        && structure.consumers(slot).stream()
            .allMatch(mode -> net.modes().get(mode).delay() == null);
  }

  /** Whether a timed mode starts again whenever it has fired. */
  public boolean isSourceMode(int mode) {
    return net.modes().get(mode).delay() != null
        && net.modes().get(mode).inputs().stream()
            .map(CompiledNet.Tokens::slot)
            .allMatch(
                slot ->
                    !net.placeOf(slot).isQueueing()
                        && keepsItsToken(slot)
                        && structure.consumers(slot).size() == 1);
  }

  private boolean keepsItsToken(int slot) {
    List<Integer> consumers = structure.consumers(slot);
    return net.slots().get(slot).initial() == 1
        && !consumers.isEmpty()
        && consumers.containsAll(structure.producers(slot))
        && consumers.stream().allMatch(mode -> structure.putsBack(mode, slot));
  }

  static boolean isListed(Law law) {
    return law.family() == Family.REPLAY || law.family() == Family.PERIODICAL;
  }

  /** Why copies that start apart can never be in the same state, as a sentence; else empty. */
  public Optional<String> obstacle() {
    boolean sharedClock = false;
    for (int slot = 0; slot < net.slots().size(); slot++) {
      if (net.placeOf(slot).isQueueing()) {
        if (isListed(serviceOf(slot)) && !isSource(slot)) {
          return Optional.of(replayed(net.describe(slot)));
        }
        sharedClock |= isSource(slot);
      }
    }
    for (int mode = 0; mode < net.modes().size(); mode++) {
      Law delay = net.modes().get(mode).delay();
      if (delay != null) {
        if (isListed(delay) && !isSourceMode(mode)) {
          return Optional.of(replayed("transition \"" + net.modeName(mode) + "\""));
        }
        sharedClock |= delay.isMemoryless() || isSourceMode(mode);
      }
    }
    return sharedClock || IntStream.range(0, net.queues().size()).anyMatch(this::isMarkovian)
        ? Optional.empty()
        : Optional.of(
            "The net has no source, and no exponential server or transition whose completions two"
                + " copies could share, so their events never fall together.");
  }

  private static String replayed(String where) {
    return "The times of "
        + where
        + " are read from a list, and a slice cannot know how far the run has got in it.";
  }
}
