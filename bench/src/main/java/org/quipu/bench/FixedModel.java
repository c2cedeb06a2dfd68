package org.quipu.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quipu.io.ModelFiles;
import org.quipu.io.OpenedModel;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;

/**
 * A copy of a shared model whose first configuration runs for a fixed length, for both simulators
 * to read. Its statistics levels are the original's.
 */
record FixedModel(Path file, String configuration, double length) {
  static Path shared(String name) {
    return Path.of(System.getProperty("quipu.shared"), "models", name + ".qpe");
  }

  /** The warm-up keeps its share of the length. */
  static FixedModel of(String name, double length, Path folder) throws IOException {
    Path original = shared(name);
    OpenedModel model = ModelFiles.open(original);
    RunConfiguration first = model.net().configurations().get(0);
    double share = valueOf(first.warmUp()) / valueOf(first.length());
    RunConfiguration fixed =
        first
            .withStoppingRule(RunConfiguration.StoppingRule.FIXED_LENGTH)
            .withLength(Quantity.of(length))
            .withWarmUp(Quantity.of(share * length));
    Path copy = folder.resolve(original.getFileName());
    ModelFiles.save(model.net().withConfigurations(List.of(fixed)), model, copy);
    Files.writeString(
        copy,
        Files.readString(copy).replaceAll("output-directory=\"[^\"]*\"", "output-directory=\".\""));
    return new FixedModel(copy, first.name(), length);
  }

  private static double valueOf(@Nullable Quantity quantity) {
    return Objects.requireNonNull(quantity).literal().orElseThrow();
  }

  ProcessBuilder inPeer(List<String> peer, int seed, Path output) {
    return Processes.command(peer, "-r", configuration, "-o", output, "-d", seed, file);
  }

  ProcessBuilder inQuipu(int threads, int seed, Path output) {
    return Processes.quipu(
        "run",
        file,
        "--config=" + configuration,
        "--seed=" + seed,
        "--threads=" + threads,
        "--engine=" + (threads == 1 ? "sequential" : "pipeline"),
        "-o",
        output);
  }
}
