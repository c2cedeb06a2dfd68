package org.quipu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quipu.cli.ReferenceTable.assertAgrees;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.io.ModelFiles;
import org.quipu.io.ResultFiles;
import org.quipu.net.Net;
import org.quipu.results.Finding;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;

/** Other people's models, against what their own tool gives. */
class SharedModelsTest {
  @TempDir Path folder;

  private Results run(Path model, Object... options) {
    Path out = folder.resolve("out.json");
    Invocation.of("run", model, "--seed", 1, "-q", "-o", out, List.of(options)).succeeded();
    return ResultFiles.read(out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ispass03", "pepsy-bcmp2", "SjAS04Model_6AS-L5", "SPECjms2007Model"})
  void agreesWithSimqpnsTable(String name) throws IOException {
    assertAgrees(run(Invocation.shared("qpme/" + name + ".qpe")), name);
  }

  @Test
  void theProductFormAgreesWithSimqpnsTable() throws IOException {
    Path out = folder.resolve("out.json");
    Invocation.of("solve", Invocation.shared("qpme/pepsy-bcmp2.qpe"), "-o", out).succeeded();
    assertAgrees(ResultFiles.read(out), "pepsy-bcmp2");
  }

  @Test
  void theWaitingThatTheTableMissesIsWhatTheoryExpects() throws IOException {
    Path out = folder.resolve("out.json");
    Invocation.of("solve", Invocation.shared("qpme/ispass03.qpe"), "-o", out).succeeded();
    Results exact = ResultFiles.read(out);

    Map<List<String>, Double> figures = ReferenceTable.figures(exact, "ispass03", same -> same);
    ReferenceTable.RARE.forEach(
        (row, mean) -> assertThat(figures.get(row)).isCloseTo(mean, withinPercentage(0.1)));
    // The saturated server feeds two queues in tandem, whose tokens beyond the 40th wait. This
    // leaves out that there are only 60 threads and 30 processes.
    double cpu = 0.0142857 / 0.0188679;
    double disk = 0.0142857 / 0.0833333;
    double beyond = Math.pow(cpu, 42) * (1 - disk) / (cpu - disk) / (1 - cpu);
    assertThat(exact.at(LocationKind.DEPOSITORY, "WLS-CPU").get(Metric.MEAN_POPULATION).value())
        .isCloseTo(beyond, withinPercentage(5));
  }

  @Test
  void theHierarchicalModelAgreesWithTheFlatOnesTable() throws IOException {
    Results results = run(Invocation.shared("qpme/older/ispass03_hierarchical.qpe"), "--level", 3);
    assertAgrees(results, "ispass03", name -> name.replaceFirst("^DBS\\.", ""));
  }

  @Test
  void aColourWhoseBucketsWereNeverSetGetsAWholeHistogram() {
    Results results = run(Invocation.shared("qpme/ispass03.qpe"), "--level", 4, "--length", 7e6);
    assertThat(results.at(LocationKind.PLACE_QUEUE, "Client").color("x1").histogram().counts())
        .hasSizeGreaterThan(20);
  }

  @Test
  void theOverloadedModelGetsItsDiagnosis() {
    assertThat(run(Invocation.shared("qpme/older/overloaded.qpe")).findings())
        .anyMatch(
            finding ->
                finding.kind() == Finding.Kind.GROWING_QUEUE
                    && finding.message().contains("new place 1"));
  }

  @Test
  void everyModelRunsAndGivesTheSameAfterSaving() throws IOException {
    try (Stream<Path> files = Files.walk(Invocation.shared(""))) {
      List<Path> models = files.filter(file -> file.toString().endsWith(".qpe")).toList();
      assertThat(models).isNotEmpty();
      for (Path model : models) {
        Path copy = folder.resolve("copy.qpe");
        Invocation.of("convert", model, copy).succeeded();
        Results original = run(model, shortRun(model));
        assertThat(original.summary().events()).as("%s", model).isGreaterThan(100);
        assertThat(run(copy, shortRun(model)).locations())
            .as("%s", model)
            .isEqualTo(original.locations());
      }
    }
  }

  /** As much of the configured length as takes a moment. */
  private static Object[] shortRun(Path model) {
    Net net = ModelFiles.open(model).net();
    double length = net.configurations().get(0).length().literal().orElseThrow() / 200;
    length = model.toString().contains("SjAS") ? 200_000 : length;
    length = model.endsWith("overloaded.qpe") ? 100 : length;
    return new Object[] {"--length", length, "--warmup", length / 10};
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"bench/lanes-2x2", "bench/lanes-6x10", "bench/layered", "qpme/SPECjms2007Model"})
  void thePipelineGivesTheSequentialResultsOnAnyNumberOfThreads(String name) {
    Path model = Invocation.shared(name + ".qpe");
    Results sequential = run(model, List.of(shortRun(model)), "--engine", "sequential");
    for (int threads : new int[] {1, 2, 3, 8}) {
      Results pipeline =
          run(model, List.of(shortRun(model)), "--engine", "pipeline", "--threads", threads);
      assertThat(pipeline.locations()).as("%d threads", threads).isEqualTo(sequential.locations());
      assertThat(pipeline.summary().events()).isEqualTo(sequential.summary().events());
    }
  }
}
