package org.quipu.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Partition;
import org.quipu.io.AtomicFile;
import org.quipu.io.ResultFiles;
import org.quipu.net.Net;
import org.quipu.report.PartitionPicture;
import org.quipu.report.PartitionReport;
import org.quipu.simulation.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "partition",
    description = "Show how a net splits into logical processes, or why it does not.",
    footer = {
      "%nExamples:",
      "  quipu partition shop.qpe --parts 4",
      "  quipu partition shop.qpe --parts 2 -o parts.svg"
    })
final class PartitionCommand extends Subcommand {
  @Mixin ModelArgument model = new ModelArgument();

  @Option(
      names = "--parts",
      paramLabel = "N",
      description = "The most parts to make. Default: one per core.")
  int parts = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Also write .json, or a picture as .svg, .png or .tex.")
  @Nullable Path output;

  @Override
  public Integer call() {
    if (parts < 1) {
      throw usage("--parts is " + parts + ", but must be 1 or more.");
    }
    if (output != null) {
      checkOutput(model.path(), output, "json", "svg", "png", "tex");
    }
    Net net = model.loadValid();
    Simulation simulation = Simulation.of(net);
    Partition partition = simulation.partition(parts);
    CompiledNet compiled = simulation.compiled();
    PartitionReport.print(partition, compiled, out());
    if (output != null && ResultFiles.extension(output).equals("json")) {
      AtomicFile.write(output, out -> PartitionReport.writeJson(partition, compiled, out));
    } else if (output != null) {
      PartitionPicture.export(net, compiled, partition, output);
    }
    return 0;
  }
}
