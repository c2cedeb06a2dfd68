package org.quipu.exercise;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.states.DeadlockRisk;
import org.quipu.analysis.states.StateSpace;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Phrases;
import org.quipu.exercise.Judgement.Reason;
import org.quipu.find.Candidate;
import org.quipu.lesson.Requirement;
import org.quipu.lesson.Requirement.Count;
import org.quipu.lesson.Requirement.Property;

/** Judges conditions on the reachable markings of a net, which are searched once. */
final class Markings {
  private static final int MOST_STATES = 20_000;
  private static final long MOST_BYTES = 64 << 20;

  /** While a source fires, no marking is dead, so a long search for one would be in vain. */
  private static final int STATES_WITH_A_SOURCE = 2_000;

  private final NetStructure structure;
  private final Supplier<Candidate> longRun;
  private final BooleanSupplier cancelled;
  private final int mostStates;
  private @Nullable StateSpace searched;

  Markings(
      NetStructure structure,
      List<Requirement> asked,
      Supplier<Candidate> longRun,
      BooleanSupplier cancelled) {
    this.structure = structure;
    this.longRun = longRun;
    this.cancelled = cancelled;
    boolean open = IntStream.range(0, structure.net().slots().size()).anyMatch(structure::isSource);
    mostStates =
        open && asked.equals(List.of(Property.NO_DEADLOCK)) ? STATES_WITH_A_SOURCE : MOST_STATES;
  }

  private StateSpace space() {
    if (searched == null) {
      searched =
          StateSpace.of(
              structure.net(),
              Budget.standard()
                  .withMaxStates(mostStates)
                  .withMaxBytes(MOST_BYTES)
                  .withCancellation(cancelled));
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
    }
    return searched;
  }

  Reason judge(Requirement requirement) {
    if (requirement instanceof Count count) {
      return bound(count);
    }
    return switch ((Property) requirement) {
      case NO_DEADLOCK -> deadlock();
      case LIVE -> liveness();
      case BOUNDED ->
          space().bounded() == null
              ? undecided("it is bounded")
              : space().growths().isEmpty()
                  ? new Reason(true, "The net is bounded.")
                  : new Reason(false, "The net is not bounded: its tokens can grow without end.");
    };
  }

  private Reason bound(Count count) {
    CompiledNet flat = structure.net();
    double most = 0;
    for (CompiledNet.FlatPlace place : Counts.places(count.name(), flat)) {
      most =
          Math.max(
              most,
              place.slots().stream().anyMatch(space()::grows)
                  ? Double.POSITIVE_INFINITY
                  : (double) space().placeBounds().get(flat.places().indexOf(place)));
    }
    Reason seen = Counts.reason(count, most);
    // More markings could only raise the count.
    return space().isComplete() || seen.met() != count.atMost() ? seen : undecided(count.text());
  }

  private Reason deadlock() {
    if (space().deadlockCount() > 0) {
      return new Reason(
          false, "The net can reach a deadlock: " + space().deadlocks().get(0).marking() + ".");
    }
    String seen = Budget.count(space().states());
    if (space().isComplete()) {
      return new Reason(true, "None of the " + seen + " markings is a deadlock.");
    }
    Candidate run = longRun.get();
    return switch (run.verdict()) {
      case DEADLOCKS, INVALID -> new Reason(false, run.reason());
      // While a source keeps firing, a deadlock of the rest only shows as a growing line.
      case OVERLOADED ->
          new Reason(
              false,
              DeadlockRisk.of(structure).orElse("A deadlock cannot be ruled out.")
                  + " "
                  + run.reason());
      default ->
          new Reason(
              true, "There is no deadlock in the nearest " + seen + " markings, nor in a run.");
    };
  }

  private Reason liveness() {
    if (space().live() == null) {
      return undecided("it is live");
    }
    List<String> stuck =
        IntStream.range(0, space().liveness().size())
            .filter(at -> space().liveness().get(at) != StateSpace.Liveness.LIVE)
            .mapToObj(at -> "\"" + structure.net().transitions().get(at).name() + "\"")
            .toList();
    return stuck.isEmpty()
        ? new Reason(true, "Every transition can always fire again.")
        : new Reason(
            false, "The net is not live: " + Phrases.list(stuck, 4) + " may never fire again.");
  }

  private static Reason undecided(String what) {
    return new Reason(false, "The net has too many markings to show that " + what + ".");
  }
}
