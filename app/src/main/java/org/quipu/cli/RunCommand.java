package org.quipu.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Net;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Simulate a model and print its results. Ctrl-C gives the results so far.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  quipu run shop.qpe",
      "  quipu run shop.qpe --seed 1 --precision 1%% --warmup auto -o shop.html",
      "  quipu run shop.qpe --set users=200 --set CPU:number-of-servers=4 -o shop.csv"
    })
final class RunCommand extends Subcommand {
  @Mixin ModelArgument model = new ModelArgument();
  @Mixin RunFlags flags = new RunFlags();
  @Mixin WithinFlag within = new WithinFlag();
  @Mixin ResultOutput output = new ResultOutput();

  @Option(
      names = "--observations",
      paramLabel = "FOLDER",
      description = "Where level 5 writes single residence times. Default: OUT-observations.")
  @Nullable Path observations;

  @Override
  public Integer call() {
    List<Double> times = checked(within::times);
    within.raiseLevel(flags);
    RunOptions options = checked(flags::options);
    flags.noteUnused(err(), true);
    output.check(model);
    Net net = model.offeringDelays(model.loadValid());
    Path folder =
        observations != null
            ? observations
            : Runner.observationsFor(
                model.path(), output.files.isEmpty() ? null : output.files.get(0));
    int code =
        Runner.run(
            net,
            options,
            folder,
            output.quiet,
            err(),
            output::forewarn,
            results -> {
              output.deliver(results, net, model, times);
              if (options.engine() != Engine.SEQUENTIAL
                  && results.summary().execution().threads() == 1) {
                noteNoEffect("here, since the run stayed on one thread", "--barrier", "--wait");
              }
              if (observations != null
                  && results.locations().stream().allMatch(at -> at.level() < 5)) {
                err()
                    .println(
                        "Note: --observations has no effect, since nothing has statistics level 5. Add --level 5.");
              }
            });
    return output.exitCode(code, model);
  }
}
