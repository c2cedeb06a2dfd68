package org.quipu.execution.timeparallel;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.FixUpBounds;
import org.quipu.kernel.coupling.CouplingPlan;
import org.quipu.net.Strategy;

/** What is known, from the structure alone, of two coupled copies that start with other tokens. */
enum Monotonicity {
  NONE,

  /**
   * One FCFS queue between sources and sinks. A token is never through later in the copy that
   * started empty (Kiesling, lemma 7.2.2), so results only rise as the fix-up goes on.
   */
  RISING,

  /**
   * Exponential queues of one colour each, between which tokens move one at a time. A copy with
   * more tokens in a queue has every completion that the other has. So neither the tokens that it
   * has too many, nor those that it has too few, ever become more.
   */
  CONTRACTING;

  static Monotonicity of(NetStructure structure) {
    CompiledNet net = structure.net();
    CouplingPlan plan = new CouplingPlan(structure);
    if (net.slots().stream().anyMatch(slot -> slot.capacity() > 0)
        || net.places().stream().anyMatch(place -> place.offer() != null)
        || !IntStream.range(0, net.modes().size()).allMatch(mode -> isSimple(net, plan, mode))) {
      return NONE;
    }
    List<Integer> servers =
        IntStream.range(0, net.queues().size())
            .filter(queue -> !onlyTimesArrivals(net, plan, queue))
            .boxed()
            .toList();
    if (servers.stream()
        .allMatch(queue -> plan.isMarkovian(queue) && net.slotsOfQueue(queue).size() == 1)) {
      return CONTRACTING;
    }
    return servers.size() == 1 && isLindleyQueue(structure, plan, servers.get(0)) ? RISING : NONE;
  }

  /** Whether a mode belongs to a source, or moves one token on as soon as it can. */
  private static boolean isSimple(CompiledNet net, CouplingPlan plan, int number) {
    CompiledNet.FlatMode mode = net.modes().get(number);
    if (mode.function() != null
        || !mode.inhibitors().isEmpty()
        || mode.inputs().size() != 1
        || mode.inputs().get(0).count() != 1) {
      return false;
    }
    return plan.isSourceMode(number)
        || plan.isSelfLoop(mode.inputs().get(0).slot())
        || (mode.delay() == null
            && mode.outputs().stream().mapToLong(CompiledNet.Tokens::count).sum() <= 1);
  }

  private static boolean onlyTimesArrivals(CompiledNet net, CouplingPlan plan, int queue) {
    List<Integer> slots = net.slotsOfQueue(queue);
    return slots.stream().allMatch(plan::isSelfLoop)
        && plan.drawsOnArrival(queue)
        && (slots.size() == 1 || net.queues().get(queue).strategy() == Strategy.IS);
  }

  private static boolean isLindleyQueue(NetStructure structure, CouplingPlan plan, int queue) {
    CompiledNet net = structure.net();
    boolean startsEmpty =
        IntStream.range(0, net.slots().size())
            .filter(slot -> net.slots().get(slot).initial() > 0 && !plan.isSelfLoop(slot))
            .allMatch(slot -> structure.consumers(slot).stream().allMatch(plan::isSourceMode));
    boolean leadsToSinks =
        net.slotsOfQueue(queue).stream()
            .flatMap(slot -> structure.consumers(slot).stream())
            .flatMap(mode -> net.modes().get(mode).outputs().stream())
            .allMatch(
                output ->
                    !net.placeOf(output.slot()).isQueueing() && structure.isSink(output.slot()));
    return startsEmpty
        && leadsToSinks
        && net.queues().get(queue).strategy() == Strategy.FCFS
        && !plan.isMarkovian(queue)
        && plan.drawsOnArrival(queue)
        && plan.obstacle().isEmpty();
  }

  /** The bounds that follow for a path which covers the whole length. */
  Optional<FixUpBounds> bounds(JoinedPath path, TimeAxis axis, boolean exactMatching) {
    if (this == NONE || !path.isWhole) {
      return Optional.empty();
    }
    double below = 0;
    double above = 0;
    for (JoinedPath.Junction junction : path.junctions) {
      double rest =
          (axis.length - Math.max(junction.time(), axis.warmUp)) / (axis.length - axis.warmUp);
      if (this == CONTRACTING) {
        below += (double) junction.deviation().fewer() * rest;
        above += (double) junction.deviation().more() * rest;
      } else if (!(junction.matched() && exactMatching)) {
        above = Double.POSITIVE_INFINITY;
      }
    }
    return Optional.of(new FixUpBounds(below, above));
  }
}
