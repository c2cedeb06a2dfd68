package org.quipu.execution.paths;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.states.DeadlockRisk;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Law;
import org.quipu.execution.Run;
import org.quipu.execution.Simulator;
import org.quipu.execution.SplittingSimulator;
import org.quipu.measurement.Experiment;
import org.quipu.net.Family;

/**
 * Multiple replications in parallel, as in Akaroa, but only once a run has proved to be long.
 *
 * @param first runs the first path for as long as that is the only one
 * @param each makes the engine of one path among several
 * @param firstDoubling the measured events after which a run may get its second path
 */
public record PathSimulator(
    SplittingSimulator first,
    Supplier<SplittingSimulator> each,
    Sharing sharing,
    int threads,
    long firstDoubling)
    implements Simulator {
  /** In a shorter run, a thread of ours only takes a core from the JIT compiler. */
  public static final long FIRST_DOUBLING = 4_000_000;

  /** How the paths share the threads, which changes no number. */
  public enum Sharing {
    SIDE_BY_SIDE,
    ONE_THREAD,
    /** Each is split among all the threads, when its turn comes. */
    ALL_THREADS_IN_TURN
  }

  /** Whether it is one run of a closed or mixed net to a precision. */
  public static boolean suits(Experiment experiment) {
    return experiment.wantsPrecision()
        && !experiment.isReplicated()
        && hasClosedPopulation(experiment.structure());
  }

  /** Whether a net is closed or mixed. The tokens of its sources and pools do not make it so. */
  public static boolean hasClosedPopulation(NetStructure structure) {
    int slots = structure.net().slots().size();
    return IntStream.range(0, slots).noneMatch(structure::isSource)
        || IntStream.range(0, slots)
            .anyMatch(
                slot ->
                    structure.isOnClosedCycle(slot)
                        && structure.net().slots().get(slot).initial() > 0
                        && !structure.isSource(slot)
                        && !structure.isLent(slot));
  }

  @Override
  public Run start(Experiment experiment) {
    return new PooledRun(first.annotate(experiment), this);
  }

  /** Why one path of this net cannot stand in for another, in a sentence. */
  static Optional<String> whyOnePath(NetStructure structure) {
    CompiledNet net = structure.net();
    List<Law> laws =
        Stream.concat(
                net.slots().stream().map(CompiledNet.Slot::service),
                net.modes().stream().map(CompiledNet.FlatMode::delay))
            .filter(Objects::nonNull)
            .toList();
    if (laws.stream()
        .anyMatch(law -> law.family() == Family.REPLAY || law.family() == Family.PERIODICAL)) {
      return Optional.of("The net replays data, which every new path would begin again.");
    }
    if (laws.stream()
        .allMatch(law -> law.family() == Family.DETERMINISTIC || law.dependsOnState())) {
      return Optional.of("No time in the net is random, so new paths might only repeat the first.");
    }
    return DeadlockRisk.of(structure);
  }
}
