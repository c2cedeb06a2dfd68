package org.quipu.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.states.StateSpace;
import org.quipu.analysis.structure.Invariants;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.io.AtomicFile;
import org.quipu.io.analysis.AnalysisJson;
import org.quipu.io.analysis.AnalysisText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "analyze",
    description = "Find invariants, reachable states, bounds, liveness and deadlocks.",
    footer = {
      "%nExamples:",
      "  quipu analyze philosophers.pnml",
      "  quipu analyze shop.qpe --set users=5 --max-states 100000 -o shop.json"
    })
final class AnalyzeCommand extends Subcommand {
  @Mixin ModelArgument model = new ModelArgument();
  @Mixin StateLimit limit = new StateLimit();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.json",
      description = "Also write everything as JSON.")
  @Nullable Path output;

  @Override
  public Integer call() {
    if (output != null) {
      checkOutput(model.path(), output, "json");
    }
    CompiledNet net = NetCompiler.compile(model.loadValid());
    try (InterruptHandler interrupt = InterruptHandler.listen()) {
      StateSpace space;
      Invariants invariants;
      try (Progress progress = new Progress(err(), true)) {
        Budget budget = limit.budget(interrupt, progress);
        space = StateSpace.of(net, budget);
        invariants = Invariants.of(net, budget);
      }
      deliver(net, space, invariants);
      return interrupt.isRequested() ? InterruptHandler.EXIT_CODE : 0;
    }
  }

  private void deliver(CompiledNet net, StateSpace space, Invariants invariants) {
    out().print(AnalysisText.of(net, space, invariants));
    out().flush();
    AnalysisText.caveat(net).ifPresent(caveat -> err().println("Note: " + caveat));
    if (space.stopped() != null) {
      err().println("Warning: " + space.stopped() + " The figures are those found so far.");
    }
    if (invariants.stopped() != null) {
      err().println("Warning: " + invariants.stopped() + " There may be more invariants.");
    }
    if (output != null) {
      AtomicFile.write(output, writer -> AnalysisJson.write(net, space, invariants, writer));
    }
  }
}
