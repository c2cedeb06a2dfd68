package org.quipu.io.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.states.Growth;
import org.quipu.analysis.states.StateSpace;
import org.quipu.analysis.states.StateSpace.Liveness;
import org.quipu.analysis.states.Step;
import org.quipu.analysis.structure.Invariants;
import org.quipu.compile.CompiledNet;
import org.quipu.net.Family;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;

/** An analysis in words. */
public final class AnalysisText {
  private static final int MAX_INVARIANTS = 50;
  private static final int MAX_DEADLOCKS = 5;
  private static final int MAX_STEPS = 40;

  private AnalysisText() {}

  public static String of(CompiledNet net, StateSpace space, Invariants invariants) {
    List<String> lines = new ArrayList<>(summary(net, space));
    for (Growth growth : space.growths()) {
      lines.add("");
      lines.add(growth.describe(net));
      lines.add("  " + loop(net, growth));
    }
    for (var deadlock : space.deadlocks().stream().limit(MAX_DEADLOCKS).toList()) {
      lines.addAll(
          List.of("", "Deadlock with " + deadlock.marking(), "  " + wayTo(net, deadlock.path())));
    }
    addTable(
        lines,
        "Most tokens",
        net.places().size(),
        place -> net.places().get(place).name(),
        place -> bound(net, space, place));
    addTable(
        lines,
        "Transitions",
        net.transitions().size(),
        t -> net.transitions().get(t).name(),
        t -> words(space.liveness().get(t)));
    addInvariants(lines, "Place invariants", invariants.places());
    addInvariants(lines, "Transition invariants", invariants.transitions());
    // Control characters in a name could break the line or act as terminal commands.
    return lines.stream()
        .map(line -> line.replaceAll("\\p{Cc}", " ") + "\n")
        .collect(Collectors.joining());
  }

  /** The main facts, one on each line. */
  public static List<String> summary(CompiledNet net, StateSpace space) {
    String atLeast = space.isComplete() ? "" : "at least ";
    boolean mixed = isTimed(net) && space.vanishing() > 0;
    return List.of(
        "States: "
            + atLeast
            + Budget.count(space.states())
            + (mixed ? ", of which " + Budget.count(space.vanishing()) + " vanishing" : ""),
        "Edges: " + atLeast + Budget.count(space.edges()),
        "Bounded: "
            + answer(space.bounded())
            + (space.isComplete()
                ? ", with at most " + Budget.count(space.maxTokens()) + " tokens in a marking"
                : ""),
        "Deadlocks: "
            + (space.deadlockCount() > 0
                ? atLeast + Budget.count(space.deadlockCount())
                : space.isComplete() ? "none" : "none so far"),
        "Live: " + answer(space.live()),
        "Reversible: " + answer(space.reversible()));
  }

  /**
   * What the reader should know about the markings of a net whose timing can rule some of them out.
   */
  public static Optional<String> caveat(CompiledNet net) {
    boolean ordered =
        net.queues().stream()
            .anyMatch(
                queue ->
                    queue.strategy() != Strategy.IS
                        && queue.strategy() != Strategy.PS
                        && net.slotsOf(queue).size() > 1);
    boolean scheduled =
        Stream.concat(
                net.slots().stream().map(CompiledNet.Slot::service),
                net.modes().stream().map(CompiledNet.FlatMode::delay))
            .anyMatch(law -> law != null && law.family() != Family.EXPONENTIAL);
    return ordered || scheduled
        ? Optional.of(
            "Any service or delay was allowed to end first, so the net's strategies and times may rule out some of these markings.")
        : Optional.empty();
  }

  private static boolean isTimed(CompiledNet net) {
    return !net.queues().isEmpty()
        || net.transitions().stream()
            .anyMatch(transition -> transition.timing() != Timing.IMMEDIATE);
  }

  private static String answer(@Nullable Boolean holds) {
    return holds == null ? "unknown" : holds ? "yes" : "no";
  }

  public static String bound(CompiledNet net, StateSpace space, int place) {
    return net.places().get(place).slots().stream().anyMatch(space::grows)
        ? "unbounded"
        : (space.isComplete() ? "" : "at least ") + Budget.count(space.placeBounds().get(place));
  }

  public static String words(Liveness liveness) {
    return switch (liveness) {
      case LIVE -> "live";
      case NOT_LIVE -> "not live";
      case DEAD -> "dead";
      case CAN_FIRE -> "can fire";
      case UNKNOWN -> "unknown";
    };
  }

  public static String wayTo(CompiledNet net, List<Step> path) {
    return path.isEmpty() ? "This is the initial marking." : "Reached by: " + steps(net, path);
  }

  public static String loop(CompiledNet net, Growth growth) {
    return (growth.prefix().isEmpty()
            ? "Repeat: "
            : "After " + steps(net, growth.prefix()) + ", repeat: ")
        + steps(net, growth.loop());
  }

  private static String steps(CompiledNet net, List<Step> path) {
    return path.stream()
            .limit(MAX_STEPS)
            .map(step -> step.describe(net))
            .collect(Collectors.joining(", "))
        + (path.size() > MAX_STEPS
            ? " and " + Budget.count(path.size() - MAX_STEPS) + " more steps"
            : "");
  }

  private static void addTable(
      List<String> lines,
      String title,
      int rows,
      IntFunction<String> name,
      IntFunction<String> value) {
    lines.addAll(List.of("", title));
    int width = IntStream.range(0, rows).map(row -> name.apply(row).length()).max().orElse(0);
    for (int row = 0; row < rows; row++) {
      lines.add(
          "  "
              + name.apply(row)
              + " ".repeat(width + 2 - name.apply(row).length())
              + value.apply(row));
    }
  }

  private static void addInvariants(
      List<String> lines, String title, List<Invariants.Invariant> invariants) {
    lines.addAll(
        List.of(
            "",
            title
                + ": "
                + (invariants.isEmpty() ? "none found" : Budget.count(invariants.size()))));
    invariants.stream()
        .limit(MAX_INVARIANTS)
        .forEach(invariant -> lines.add("  " + invariant.words().replace('×', '*')));
    if (invariants.size() > MAX_INVARIANTS) {
      lines.add("  The JSON output has the rest.");
    }
  }
}
