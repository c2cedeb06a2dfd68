package org.quipu.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.quipu.analysis.load.Forecast;
import org.quipu.io.AtomicFile;
import org.quipu.io.FileException;
import org.quipu.io.results.JoinedWarnings;
import org.quipu.io.results.ResultsTable;
import org.quipu.net.Net;
import org.quipu.report.Reports;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.simulation.Simulation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where results go: a table to standard output, findings to standard error, and any files. */
public final class ResultOutput {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init")
  private CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "Also write .simqpn, .json, .csv, .html, .txt or SimQPN's .log. May be repeated.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only warnings and errors, and the table if there is no -o.")
  boolean quiet;

  @Mixin WarningOutput warnings = new WarningOutput();

  /** Refuses an unusable path now, rather than after the run. */
  public void check(ModelArgument model) {
    for (Path file : files) {
      if (!Reports.canWrite(file)) {
        throw new ParameterException(
            spec.commandLine(),
            "The name \"" + file + "\" must end in " + Reports.EXTENSIONS + ".");
      }
      checkApart(model.path(), file);
    }
  }

  /** Checks that an output can be written, and is not the input under another name. */
  static void checkApart(Path input, Path output) {
    AtomicFile.checkWritable(output);
    try {
      if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
        throw new FileException(output.toString(), "It is also the input, and would be lost.");
      }
    } catch (IOException failure) {
      throw FileException.of(output, "written", failure);
    }
  }

  /** Says before a run that the net is unstable, if it is. The results do not say it again. */
  public void forewarn(Simulation simulation) {
    Forecast forecast = simulation.forecast();
    if (!forecast.overloads().isEmpty()) {
      warnings.print(forecast.instability());
    }
  }

  /** The exit code after delivery, given the one that the command would have without warnings. */
  public int exitCode(int code, ModelArgument model) {
    return warnings.exitCode(code, model.hasWarned());
  }

  /** The files come last, so that the figures are seen even if the disk is full. */
  public void deliver(Results results, Net net, ModelArgument model) {
    deliver(results, net, model, List.of());
  }

  /** Also prints and writes the shares of the requests that are within the times. */
  public void deliver(Results measured, Net net, ModelArgument model, List<Double> within) {
    Results results =
        new Results(
            measured.summary(),
            measured.locations(),
            measured.findings(),
            measured.overview().withWithin(within));
    JoinedWarnings.of(results.findings()).forEach(warnings::print);
    PrintWriter out = spec.commandLine().getOut();
    if (!quiet || files.isEmpty() || !within.isEmpty()) {
      out.print(ResultsTable.of(results));
      out.flush();
    }
    for (Finding finding : results.findings()) {
      if (!finding.isWarning() && !quiet) {
        spec.commandLine().getErr().println("Note: " + finding.message());
      }
    }
    for (Path file : files) {
      Reports.write(results, net, model.fileName(), file);
    }
  }
}
