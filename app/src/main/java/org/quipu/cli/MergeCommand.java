package org.quipu.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.io.AtomicFile;
import org.quipu.sweep.ShardMerger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description =
        "Join the shards of a sweep into the file that it would have written in one piece.",
    footer = {"%nExample:", "  quipu merge part*.csv -o all.csv"})
final class MergeCommand extends Subcommand {
  @Parameters(
      paramLabel = "SHARD.csv",
      arity = "1..*",
      description = "The output of each \"quipu sweep --shard\", in any order.")
  List<Path> shards = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.csv",
      description = "Default: standard output.")
  @Nullable Path output;

  @Override
  public Integer call() throws IOException {
    ShardMerger merger = new ShardMerger(shards);
    merger.mixWarning().ifPresent(warning -> err().println("Warning: " + warning));
    if (output == null) {
      merger.writeTo(out());
    } else {
      for (Path shard : shards) {
        ResultOutput.checkApart(shard, output);
      }
      AtomicFile.write(output, merger::writeTo);
    }
    return 0;
  }
}
