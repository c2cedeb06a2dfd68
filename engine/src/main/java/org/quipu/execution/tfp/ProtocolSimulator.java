package org.quipu.execution.tfp;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Phrases;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Partition;
import org.quipu.execution.Rounds;
import org.quipu.execution.SplittingSimulator;
import org.quipu.kernel.state.NetState;
import org.quipu.measurement.Experiment;
import org.quipu.results.Finding;
import org.quipu.results.ProtocolCosts;
import org.quipu.results.RunSummary;

/** The Transition Firing Protocol, whose net is split once, before it starts. */
public final class ProtocolSimulator extends SplittingSimulator {
  private final Variant variant;
  private @Nullable ProtocolRounds rounds;
  private @Nullable Partition partition;

  /**
   * How to run the protocol.
   *
   * @param maximalSets whether conflicts are resolved by maximal sets, or else place by place
   */
  public record Variant(int threads, boolean maximalSets, boolean selectiveReceive) {}

  public ProtocolSimulator(Cells cells, Variant variant) {
    super(cells, Long.MAX_VALUE);
    this.variant = variant;
  }

  @Override
  public Optional<String> obstacle(Experiment experiment) {
    return cells.net().modes().stream()
        .map(CompiledNet.FlatMode::function)
        .filter(Objects::nonNull)
        .findFirst()
        .map(
            function ->
                function.subject()
                    + " is 0 or depends on the marking, which the protocol's messages do not carry. Choose another engine.")
        .or(() -> super.obstacle(experiment));
  }

  /** Names the rule, and warns if it matters in this net. */
  @Override
  public Experiment annotate(Experiment experiment) {
    String named =
        "Conflicts were resolved "
            + (variant.maximalSets() ? "by maximal sets." : "by the decentralised rule.");
    List<String> places = Conflicts.sensitivePlaces(cells.net(), variant.maximalSets());
    return experiment.withNote(
        places.isEmpty()
            ? new Finding(Finding.Kind.NOTE, "", named)
            : new Finding(
                Finding.Kind.CONFLICT_RULE,
                "",
                named
                    + " It can give other chances than the other engines do to the transitions that"
                    + " compete for "
                    + Phrases.list(places)
                    + "."));
  }

  @Override
  protected boolean isRejoinable() {
    return false;
  }

  @Override
  protected Rounds split(Pilot pilot) {
    rounds = new ProtocolRounds(pilot.state(), variant, pilot.synchronization());
    partition = rounds.partition();
    return rounds;
  }

  @Override
  protected Partition partition(NetState state) {
    return Objects.requireNonNull(partition);
  }

  @Override
  protected RunSummary.Execution execution(double wallSeconds) {
    int used = Objects.requireNonNull(partition).parts().size();
    ProtocolCosts costs = Objects.requireNonNull(rounds).costs();
    return new RunSummary.Execution("tfp", costs.describe(), used, wallSeconds, costs, null);
  }
}
