package org.quipu.cli;

import java.util.ArrayList;
import java.util.List;
import org.quipu.analysis.Inspection;
import org.quipu.analysis.load.Forecast;
import org.quipu.io.OpenedModel;
import org.quipu.io.qpe.Targets;
import org.quipu.io.results.Figures;
import org.quipu.net.Net;
import org.quipu.validation.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "List every problem of a model. Exits with 1 if it cannot run.",
    footer = {"%nExamples:", "  quipu check shop.qpe", "  quipu check shop.qpe --targets"})
final class CheckCommand extends Subcommand {
  private static final int MOST_LOADS = 20;

  @Mixin ModelArgument model = new ModelArgument();
  @Mixin WarningOutput warnings = new WarningOutput();

  @Option(
      names = "--targets",
      description = "Instead, list what --set and --vary can change, with present values.")
  boolean targets;

  @Override
  public Integer call() {
    OpenedModel opened = model.open();
    Net net = model.netOf(opened);
    if (targets) {
      noteNoEffect("with --targets, which looks for no problems", "--strict", "--ignore-omissions");
      Targets.withDistributionsOf(net)
          .forEach((target, value) -> out().println(target + "=" + value));
      return 0;
    }

    List<Problem> problems = new ArrayList<>(model.warningsOf(opened));
    problems.addAll(Inspection.check(net));
    for (Problem problem : problems) {
      out().println((problem.isError() ? "Error: " : "Warning: ") + problem.message());
    }
    List<Forecast.Load> loads = Inspection.loads(net);
    for (Forecast.Load load : loads.subList(0, Math.min(MOST_LOADS, loads.size()))) {
      out()
          .println(
              "Load of \""
                  + load.resource().name()
                  + "\": "
                  + (load.atLeast() ? "at least " : "")
                  + Figures.of(100 * load.load(), 4)
                  + "%");
    }
    if (loads.size() > MOST_LOADS) {
      out().println("and " + (loads.size() - MOST_LOADS) + " more, none of them higher");
    }
    long errors = problems.stream().filter(Problem::isError).count();
    String counts = count(errors, "error") + ", " + count(problems.size() - errors, "warning");
    if (errors > 0) {
      err().println(model.path() + " cannot run: " + counts + ".");
      return Main.FAILURE;
    }
    out().println(model.path() + " can run: " + counts + ".");
    return warnings.exitCode(0, !problems.isEmpty());
  }

  private static String count(long number, String noun) {
    return (number == 0 ? "no" : number) + " " + noun + (number == 1 ? "" : "s");
  }
}
