package org.quipu.cli;

import java.nio.file.Path;
import java.util.List;
import org.quipu.drawing.Pictures;
import org.quipu.io.ModelFiles;
import org.quipu.io.ModelFormat;
import org.quipu.io.OpenedModel;
import org.quipu.io.ResultFiles;
import org.quipu.net.Net;
import org.quipu.report.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description =
        "Write a model or results in another format, chosen by extension. Needs no display.",
    footer = {
      "%nExamples:",
      "  quipu convert old.qpe new.qpe",
      "  quipu convert shop.qpe shop.svg",
      "  quipu convert run.simqpn run.csv"
    })
final class ConvertCommand extends Subcommand {
  @Mixin ModelArgument input = new ModelArgument();

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "A model as ${bundle:modelOutputs}. If results are given in place of MODEL: "
              + Reports.EXTENSIONS
              + ".")
  @SuppressWarnings("NullAway.Init")
  Path output;

  @Override
  public Integer call() {
    String extension = ResultFiles.extension(output);
    for (ModelFormat.Writable format : ModelFiles.writableFormats()) {
      if (format.extensions().get(0).equals(extension)) {
        saveModel(format);
        return 0;
      }
    }
    switch (extension) {
      case "svg", "png", "tex" -> {
        ResultOutput.checkApart(input.path(), output);
        Pictures.export(warned(input.open()), output);
      }
      default -> {
        if (!Reports.canWrite(output)) {
          throw usage(
              "The name \""
                  + output
                  + "\" must end in "
                  + FormatNames.outputs()
                  + " for a model, or in "
                  + Reports.EXTENSIONS
                  + " for results.");
        }
        ResultOutput.checkApart(input.path(), output);
        Reports.write(ResultFiles.read(input.path()), null, input.fileName(), output);
        noteNoEffect(
            "on results, only on a model", "--set", "--net", "--delays", "--ignore-omissions");
      }
    }
    return 0;
  }

  /** A net with omissions has no figures, but can be saved and drawn. */
  private Net warned(OpenedModel opened) {
    input
        .warningsOf(opened)
        .forEach(warning -> err().println("Warning: " + input.path() + ": " + warning.message()));
    Net net = input.netOf(opened);
    net.omissions()
        .forEach(each -> err().println("Warning: " + input.path() + ": " + each.message()));
    return net;
  }

  private void saveModel(ModelFormat.Writable format) {
    OpenedModel opened = input.open();
    if (opened.qpeSource() == null) {
      ResultOutput.checkApart(input.path(), output);
    }
    Net net = warned(opened);
    List<String> remarks = ModelFiles.save(format, net, opened, output);
    boolean imported = opened.qpeSource() == null && ResultFiles.extension(output).equals("qpe");
    if (imported && !remarks.isEmpty()) {
      // Whoever comes from another tool has no reason to know QPME, or to worry about it.
      err()
          .println(
              "Note: Quipu reads all of "
                  + output
                  + ". The following only matters if you also open it in QPME, another tool, whose simulator is SimQPN:");
      remarks.forEach(remark -> err().println("  " + remark));
    } else {
      remarks.forEach(remark -> err().println("Warning: " + remark));
    }
  }
}
