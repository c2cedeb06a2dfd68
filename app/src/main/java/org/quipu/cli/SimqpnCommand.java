package org.quipu.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.io.ResultFiles;
import org.quipu.io.results.JoinedWarnings;
import org.quipu.io.results.SimqpnLog;
import org.quipu.net.Net;
import org.quipu.report.Reports;
import org.quipu.results.Results;
import org.quipu.simulation.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** SimQPN's command line, so that scripts written for it need only another program name. */
@Command(
    name = "quipu",
    description = "Run a model with SimQPN's arguments, printing SimQPN's report.")
final class SimqpnCommand extends Subcommand {
  @Mixin ModelArgument model = new ModelArgument();

  @Option(names = "-l", description = "List the run configurations.")
  boolean list;

  @Option(names = "-r", paramLabel = "CONFIG", description = "Run this configuration.")
  @Nullable String configuration;

  @Option(
      names = "-o",
      paramLabel = "OUT",
      description = "The .simqpn file. Default: a new one in the working folder.")
  @Nullable Path output;

  @Option(names = "-d", paramLabel = "SEED", description = "The seed.")
  @Nullable Long seed;

  @Option(
      names = "-v",
      paramLabel = "FILE",
      description = "SimQPN's logging settings, which are ignored.")
  @Nullable String logging;

  @Override
  public Integer call() {
    if (list) {
      String rule = "-".repeat(39);
      List<String> names = model.load().configurationNames();
      out().println("Available configurations");
      out().println(rule);
      names.forEach(name -> out().println(" - " + name));
      out().println(rule);
    }
    return configuration == null ? 0 : run(configuration.replace("\"", ""));
  }

  private int run(String name) {
    if (logging != null) {
      err().println("Warning: -v is ignored. The report goes to the standard output.");
    }
    Path file =
        output != null
            ? output
            : Path.of(
                "SimQPN_Output_"
                    + name.replaceAll("[^A-Za-z0-9_-]", "_")
                    + "_"
                    + System.currentTimeMillis()
                    + ".simqpn");
    ResultOutput.checkApart(model.path(), file);
    Net net = model.loadValid();
    RunOptions options = RunOptions.DEFAULT.withConfiguration(name);
    return Runner.run(
        net,
        seed == null ? options : options.withSeed(seed),
        Runner.observationsFor(model.path(), file),
        false,
        err(),
        started -> {},
        results -> deliver(results, net, file));
  }

  private void deliver(Results results, Net net, Path file) {
    JoinedWarnings.of(results.findings()).forEach(warning -> err().println("Warning: " + warning));
    out().print(SimqpnLog.of(results));
    out().flush();

    if (List.of("json", "csv", "html").contains(ResultFiles.extension(file))) {
      Reports.write(results, net, model.fileName(), file);
    } else {
      ResultFiles.write(results, model.fileName(), "simqpn", file);
    }
    err().println("The results are in " + file + ".");
  }
}
