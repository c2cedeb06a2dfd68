package org.quipu.execution.tfp;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.Phrases;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Partition;
import org.quipu.execution.Rounds;
import org.quipu.execution.SplittingSimulator;
import org.quipu.kernel.state.NetState;
import org.quipu.measurement.Experiment;
import org.quipu.results.Finding;
import org.quipu.results.RunSummary;

/** The Transition Firing ProtocolRounds, whose net is split once, before it starts. */
public final class ProtocolSimulator extends SplittingSimulator {
  private final int threads;
  private final boolean maximalSets;
  private @Nullable Partition partition;

  public ProtocolSimulator(Cells cells, int threads, boolean maximalSets) {
    super(cells, Long.MAX_VALUE);
    this.threads = threads;
    this.maximalSets = maximalSets;
  }

  /** Names the rule, and warns if it matters in this net. */
  @Override
  public Experiment annotate(Experiment experiment) {
    String named =
        "Conflicts were resolved "
            + (maximalSets ? "by maximal sets." : "by the decentralised rule.");
    List<String> places = Conflicts.sensitivePlaces(cells.net(), maximalSets);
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
  public Optional<String> obstacle(Experiment experiment) {
    return cells.net().probes().stream()
        .findFirst()
        .map(
            probe ->
                "Its messages carry no time stamps for probes, such as \"" + probe.name() + "\".");
  }

  @Override
  protected boolean isRejoinable() {
    return false;
  }

  @Override
  protected Rounds split(Pilot pilot) {
    ProtocolRounds protocol = new ProtocolRounds(pilot.state(), cells, threads, maximalSets);
    partition = protocol.partition();
    return protocol;
  }

  @Override
  protected Partition partition(NetState state) {
    return Objects.requireNonNull(partition);
  }

  @Override
  protected RunSummary.Execution execution(double wallSeconds) {
    int used = Objects.requireNonNull(partition).parts().size();
    return new RunSummary.Execution("tfp", "", used, wallSeconds);
  }
}
