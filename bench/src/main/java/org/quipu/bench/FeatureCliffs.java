package org.quipu.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What everyday features cost on published shapes of models, as whole processes: {@code
 * FeatureCliffs [TURNS]}.
 */
public record FeatureCliffs(Path folder, int turns) {

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("quipu-cliffs");
    Processes.measure(folder, Processes.quipu("--version"));
    new FeatureCliffs(folder, arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3).measure();
    Processes.deleteFolder(folder);
  }

  private void measure() throws IOException, InterruptedException {
    Table.header("Cost of", "On", "Without, s", "With, s", "Ratio");
    compare(
        "FIFO departure",
        "sensors",
        run("bench/sensors", text -> text.replace("\"FIFO\"", "\"NORMAL\"")),
        run("bench/sensors", text -> text));
    ProcessBuilder noProbes =
        run("bench/services", text -> text.replaceAll("(?s)<probes>.*</probes>", ""));
    compare(
        "Probes at level 3",
        "services",
        noProbes,
        run("bench/services", text -> text.replace("statsLevel=\"5\"", "statsLevel=\"3\"")));
    compare("Probes at level 5", "services", noProbes, run("bench/services", text -> text));
    String sjas = "qpme/SjAS04Model_6AS-L5";
    compare(
        "Level 4, over level 3",
        "SjAS04",
        run(sjas, text -> text, "--length=5e7", "--level=3"),
        run(sjas, text -> text, "--length=5e7", "--level=4"));
  }

  private ProcessBuilder run(String model, UnaryOperator<String> change, String... options)
      throws IOException {
    Path copy = Files.createTempFile(folder, "model", ".qpe");
    Files.writeString(copy, change.apply(Files.readString(FixedModel.shared(model))));
    return Processes.quipu(
        Stream.concat(
                Stream.of("run", copy.toString(), "--seed=1", "--threads=1"), Stream.of(options))
            .toArray());
  }

  private void compare(String feature, String model, ProcessBuilder without, ProcessBuilder with)
      throws IOException, InterruptedException {
    List<Processes.Cost> plain = new ArrayList<>();
    List<Processes.Cost> featured = new ArrayList<>();
    for (int turn = 0; turn < turns; turn++) {
      plain.add(Processes.measure(folder, without));
      featured.add(Processes.measure(folder, with));
    }
    Table.row(
        feature,
        model,
        Processes.seconds(plain),
        Processes.seconds(featured),
        Processes.median(featured, Processes.Cost::seconds)
            / Processes.median(plain, Processes.Cost::seconds));
  }
}
