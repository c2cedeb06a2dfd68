package org.quipu.io.jmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.quipu.io.ModelFiles;
import org.quipu.io.OpenedModel;
import org.quipu.net.Color;
import org.quipu.results.Estimate;
import org.quipu.results.Results;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;

/** Compares with the figures that JMT itself gave for other people's models. */
class PublishedJmtModelsTest {
  private static final Path MODELS =
      Path.of(System.getProperty("quipu.shared", "missing"), "models", "jmt");

  /** Some hundred thousand events each. */
  private static double length(String model) {
    return model.startsWith("ispass")
        ? 4e6
        : model.startsWith("closed_2") || model.startsWith("simple") ? 5e3 : 1e5;
  }

  @Test
  void everyFigureAgrees() throws IOException {
    assumeTrue(Files.exists(MODELS));
    Map<String, List<String[]>> rows =
        Files.readAllLines(MODELS.resolve("results.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .collect(Collectors.groupingBy(row -> row[0]));
    assertThat(rows).isNotEmpty();
    rows.forEach(PublishedJmtModelsTest::compare);
  }

  @Test
  void theTokensThatCountForARouterHaveColoursOfTheirOwn() {
    assumeTrue(Files.exists(MODELS));
    OpenedModel model = ModelFiles.open(MODELS.resolve("open_3class_3stat_loadbal.jsimg"));
    assertThat(model.net().page().colors())
        .hasSize(6)
        .extracting(Color::rgb)
        .doesNotHaveDuplicates();
  }

  private static void compare(String name, List<String[]> rows) {
    OpenedModel model = ModelFiles.open(MODELS.resolve(name));
    RunOptions options = RunOptions.DEFAULT.withSeed(1).withThreads(1).withLength(length(name));
    Results results = Simulation.of(model.net()).run(options);
    assertThat(model.warnings()).noneMatch(it -> it.message().contains("does not know"));
    for (String[] row : rows) {
      Estimate ours = JmtFigures.in(results, row[1], row[2], row[3]);
      // Among so many rows some miss a 95% interval by chance, but hardly one that is twice as
      // wide.
      double tolerance =
          2 * ((ours.hasInterval() ? ours.halfWidth() : 0) + Double.parseDouble(row[5]));
      assertThat(ours.value())
          .as(String.join(" ", row))
          .isCloseTo(Double.parseDouble(row[4]), within(tolerance));
    }
  }
}
