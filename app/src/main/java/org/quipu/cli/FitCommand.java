package org.quipu.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.quipu.fit.FitCharts;
import org.quipu.fit.FitJson;
import org.quipu.fit.FitText;
import org.quipu.fitting.Fitting;
import org.quipu.fitting.Sample;
import org.quipu.io.AtomicFile;
import org.quipu.io.ResultFiles;
import org.quipu.io.TextFile;
import org.quipu.io.data.DataException;
import org.quipu.io.data.DataFile;
import org.quipu.io.qpe.DistributionText;
import org.quipu.io.qpe.Targets;
import org.quipu.net.DataSelection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Fit distributions to measured times, and rank them.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  quipu fit times.csv",
      "  quipu fit log.csv --column latency --scale 0.001 -o latency.svg",
      "  quipu fit log.csv --column timestamp --gaps -o arrivals.json"
    })
final class FitCommand extends Subcommand {
  @Parameters(
      paramLabel = "DATA",
      description = "A list of numbers, or a table such as a CSV file.")
  @SuppressWarnings("NullAway.Init")
  Path data;

  @Option(
      names = "--column",
      paramLabel = "NAME|NUMBER",
      description =
          "The column, by its heading or counted from 1, or \"all\" for every number. The default is the only one that can be meant.")
  String column = "";

  @Option(
      names = "--gaps",
      description = "The column holds timestamps: fit the times between them. Dates imply this.")
  boolean gaps;

  @Option(
      names = "--scale",
      paramLabel = "FACTOR",
      description = "Multiply the times, to bring them to the model's unit.")
  double scale = 1;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "Also write every fit (.json), or the density and Q-Q plots of the best (.svg, .png, .tex).")
  @Nullable Path output;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only warnings and errors, and the fits if there is no -o.")
  boolean quiet;

  @Mixin WarningOutput warnings = new WarningOutput();

  @Override
  public Integer call() {
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw usage("--scale must be a number above 0.");
    }
    if (output != null) {
      checkOutput(data, output, "json", "svg", "png", "tex");
    }
    TextFile file = TextFile.read(data);
    DataFile.Reading reading = read(file);
    if (!quiet && !reading.choice().isEmpty()) {
      err().println("Note: " + FitText.sentence(reading.choice()));
    }
    reading.doubts().forEach(doubt -> warnings.print(data + ": " + FitText.sentence(doubt)));
    Fitting fitting = fit(file, reading);
    fitting.caveats().forEach(caveat -> warnings.print(caveat.message()));
    if (!quiet || output == null) {
      out().print(FitText.report(fitting));
      out().flush();
    }
    if (!quiet) {
      err()
          .println(
              "Note: To use the best fit in a model, add --set \"PLACE:COLOUR:%s=%s\"."
                  .formatted(
                      Targets.DISTRIBUTION,
                      DistributionText.of(fitting.fits().get(0).distribution())));
    }
    if (output != null && ResultFiles.extension(output).equals("json")) {
      AtomicFile.write(
          output, out -> FitJson.write(fitting, reading.selection(), reading.doubts(), out));
    } else if (output != null) {
      FitCharts.of(fitting.sample(), fitting.fits().get(0)).export(output);
    }
    return warnings.exitCode(0, false);
  }

  private DataFile.Reading read(TextFile file) {
    try {
      return new DataFile(file.text()).read(new DataSelection(column, gaps, scale));
    } catch (DataException unreadable) {
      throw file.error(
          FitText.sentence(
              unreadable.explained("Name the column with --column, by its heading or number")));
    }
  }

  private static Fitting fit(TextFile file, DataFile.Reading reading) {
    try {
      return Fitting.of(new Sample(reading.values()));
    } catch (IllegalArgumentException unfit) {
      throw file.error(String.valueOf(unfit.getMessage()));
    }
  }
}
