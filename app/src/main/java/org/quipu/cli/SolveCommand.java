package org.quipu.cli;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.ExactSolver;
import org.quipu.analysis.limits.Budget;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.io.text.Numerals;
import org.quipu.net.Net;
import org.quipu.results.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Compute a run's figures exactly, by product form or Markov chain.",
    footer = {
      "%nExamples:",
      "  quipu solve shop.qpe -o exact.csv",
      "  quipu solve shop.qpe --method markov",
      "  quipu solve workshop.qpe --at 2.5"
    })
final class SolveCommand extends Subcommand {
  @Mixin ModelArgument model = new ModelArgument();
  @Mixin ResultOutput output = new ResultOutput();
  @Mixin StateLimit limit = new StateLimit();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "auto (the default), product-form or markov.")
  String method = "auto";

  @Option(
      names = "--at",
      paramLabel = "T",
      description = "The figures at this model time, instead of the steady state.")
  @Nullable String moment;

  @Override
  public Integer call() {
    List<ExactSolver.Method> methods = methods();
    List<Double> times = moment == null ? List.of() : List.of(time(moment));
    if (!times.isEmpty() && !methods.contains(ExactSolver.Method.MARKOV_CHAIN)) {
      throw usage("--at needs the Markov chain, since a product form has only a steady state.");
    }
    output.check(model);
    Net net = model.offeringDelays(model.loadValid());
    CompiledNet compiled = NetCompiler.compile(net);
    Results results;
    try (InterruptHandler interrupt = InterruptHandler.listen();
        Progress progress = new Progress(err(), !output.quiet)) {
      Budget budget = limit.budget(interrupt, progress);
      results =
          times.isEmpty()
              ? ExactSolver.steadyState(compiled, methods, budget)
              : ExactSolver.at(compiled, times, budget).get(0);
    }
    output.deliver(results, net, model);
    return output.exitCode(0, model);
  }

  private List<ExactSolver.Method> methods() {
    return switch (method.toLowerCase(Locale.ROOT)) {
      case "auto" -> List.of(ExactSolver.Method.values());
      case "product-form" -> List.of(ExactSolver.Method.PRODUCT_FORM);
      case "markov" -> List.of(ExactSolver.Method.MARKOV_CHAIN);
      default ->
          throw usage("--method must be auto, product-form or markov, not \"" + method + "\".");
    };
  }

  private double time(String text) {
    double time = Numerals.parse(text).orElse(Double.NaN);
    if (!(time > 0 && Double.isFinite(time))) {
      throw usage("--at must be a number above 0, not \"" + text + "\".");
    }
    return time;
  }
}
