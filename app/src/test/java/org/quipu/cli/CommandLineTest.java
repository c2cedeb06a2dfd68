package org.quipu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quipu.io.ModelFiles;
import org.quipu.io.ResultFiles;
import org.quipu.results.ColorResults;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;

class CommandLineTest {
  private static final List<String> SHORT = List.of("--seed", "1", "--length", "2000");

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void saveModel() {
    model = Invocation.closedNetwork(folder);
  }

  @Test
  void resultsGoToStandardOutputAndToEveryFile() {
    Invocation run =
        Invocation.of(
                "run",
                model,
                SHORT,
                "-o",
                folder.resolve("a.SIMQPN"),
                "-o",
                folder.resolve("a.json"),
                "-o",
                folder.resolve("a.csv"))
            .succeeded();
    assertThat(run.out()).contains("configuration \"day\"", "seed 1", "Utilisation", "Disk");
    assertThat(run.err()).contains("sequential").doesNotContain("Disk ");
    assertThat(ResultFiles.read(folder.resolve("a.SIMQPN")))
        .isEqualTo(ResultFiles.read(folder.resolve("a.json")));
    Invocation.of("convert", folder.resolve("a.json"), folder.resolve("b.csv")).succeeded();
    assertThat(folder.resolve("b.csv")).hasSameTextualContentAs(folder.resolve("a.csv"));
  }

  @Test
  void aDrawnSeedIsRecordedAndRepeatsTheRun() {
    String first =
        Invocation.of("run", model, "--length", 500, "-o", folder.resolve("a.json"))
            .succeeded()
            .out();
    long seed = ResultFiles.read(folder.resolve("a.json")).summary().seed();
    assertThat(Invocation.of("run", model, "--length", 500, "--seed", seed).out()).isEqualTo(first);
  }

  @Test
  void setChangesTheModelThatRuns() {
    Invocation.of(
            "run",
            model,
            SHORT,
            "--set",
            "users=1",
            "--set",
            "CPU:token:lambda=1/2",
            "-o",
            folder.resolve("a.json"))
        .succeeded();
    Location cpu = ResultFiles.read(folder.resolve("a.json")).at(LocationKind.PLACE_QUEUE, "CPU");
    assertThat(cpu.color("token").get(Metric.MAX_POPULATION).value()).isEqualTo(1);
    assertThat(cpu.color("token").get(Metric.MEAN_RESIDENCE_TIME).value())
        .isCloseTo(2, within(0.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2|run|MODEL",
        "2|rnu|Did you mean \"run\"",
        "2|run M --lenght 5|--length",
        "2|run M --length -5|above 0",
        "2|run M --length 1,000|1000 or 1.000",
        "2|run M --threads 0|from 1",
        "2|run M --engine fast|sequential",
        "2|run M --set users|TARGET=VALUE",
        "2|run M -o a.xls|.simqpn",
        "2|sweep M|--vary",
        "2|sweep M --vary users=1..5/0|step",
        "2|sweep M --vary users=1..1e9|limit",
        "2|sweep M --vary users=1,2 --shard 1/2|--seed",
        "2|sweep M --vary users=1,2 --metric meanSt|meanST",
        "1|run missing.qpe|no such file",
        "1|missing.qpe|no such file",
        "1|run M --set user=3|Did you mean \"users\"",
        "1|run M --set CPU:token:lambda=-2|\"CPU\"",
        "1|run M --set users=1e30|\"Think\"",
        "1|run M --set users=NaN|NaN",
        "1|run M --config night|day",
        "1|run M --engine pipeline --threads 2|Tokens flow in a cycle",
        "1|run M --length 1e15 -o no/such/folder.csv|no folder",
        "1|sweep M --vary CPU:servers=1,2|Did you mean"
      })
  void aMistakeGetsAMessageAndItsExitCode(int code, String line, String message) {
    Invocation run =
        Invocation.of(
            Arrays.stream(line.split(" ")).map(word -> word.equals("M") ? model : word).toList());
    assertThat(run.err()).contains("Error: ", message).doesNotContain("Exception", "\tat ");
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void checkListsEveryProblem() {
    assertThat(Invocation.of("check", model).succeeded().out()).contains("can run");
    Invocation bad =
        Invocation.of(
            "check", model, "--set", "CPU:token:lambda=0", "--set", "Disk:number-of-servers=#n#");
    assertThat(bad.code()).isEqualTo(1);
    assertThat(bad.out()).contains("\"CPU\"", "\"n\"");
  }

  @Test
  void simqpnsSpellingWorks() {
    assertThat(Invocation.of("-l", model).succeeded().out()).contains(" - day");
    assertThat(
            Invocation.of("-r", "day", "-o", folder.resolve("out"), "-d", 7, model)
                .succeeded()
                .out())
        .contains("REPORT for Queue : Disk", "queueUtil=");
    assertThat(ResultFiles.read(folder.resolve("out")).summary().seed()).isEqualTo(7);
  }

  @Test
  void levelFiveWritesTheTimesThatTheMeanIsOf() throws IOException {
    Invocation.of("run", model, SHORT, "--level", 5, "-o", folder.resolve("a.json")).succeeded();
    var times =
        Files.readAllLines(folder.resolve("a-observations/qplace-queue+Disk+token.txt")).stream()
            .mapToDouble(Double::parseDouble)
            .summaryStatistics();
    ColorResults disk =
        ResultFiles.read(folder.resolve("a.json"))
            .at(LocationKind.PLACE_QUEUE, "Disk")
            .color("token");
    assertThat(times.getAverage())
        .isCloseTo(disk.get(Metric.MEAN_RESIDENCE_TIME).value(), withinPercentage(1e-6));
  }

  @Test
  void theHtmlReportIsSelfContainedAndKeepsNamesAsText() throws IOException {
    Files.writeString(
        model,
        Files.readString(model).replace("name=\"Disk\"", "name=\"&lt;script>x&lt;/script>\""));
    Invocation.of("run", model, SHORT, "--level", 4, "-o", folder.resolve("a.html")).succeeded();
    assertThat(folder.resolve("a.html"))
        .content()
        .contains("&lt;script&gt;", "<svg", "seed 1", "Density of residence times", "users")
        .doesNotContain("<script", "src=", "href=", "url(");
  }

  @Test
  void partitionAndConvertWriteTheirFormats() throws IOException {
    Path lanes = Path.of(System.getProperty("quipu.root"), "assets/examples/lanes.qpe");
    assertThat(
            Invocation.of("partition", lanes, "--parts", 2, "-o", folder.resolve("p.json"))
                .succeeded()
                .out())
        .contains("Part 2");
    assertThat(Files.readString(folder.resolve("p.json")).split("\"places\"")).hasSize(3);
    Invocation.of("partition", lanes, "--parts", 2, "-o", folder.resolve("p.svg")).succeeded();
    assertThat(folder.resolve("p.svg")).content().startsWith("<svg");
    Invocation.of("convert", model, folder.resolve("m.pnml")).succeeded();
    assertThat(ModelFiles.open(folder.resolve("m.pnml")).net().page().places()).isNotEmpty();
  }

  @Test
  void everyCommandHasHelpWithAnExampleAndCompletion() {
    String completion = Invocation.of("completion").succeeded().out();
    for (String name : Commands.NAMES) {
      assertThat(
              Invocation.of(name.equals("help") ? List.of(name, name) : List.of(name, "--help"))
                  .succeeded()
                  .out())
          .contains("Example", "quipu " + name);
      assertThat(completion).contains("_picocli_quipu_" + name);
    }
    assertThat(Invocation.of("--version").succeeded().out()).startsWith("Quipu ");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aSignalGivesPartialResultsAndNoJavaFxClassWasLoaded() throws Exception {
    Path log = folder.resolve("log");
    Process process =
        Invocation.process(
                log,
                List.of("-verbose:class"),
                "run",
                model,
                "--length",
                "1e15",
                "-o",
                folder.resolve("a.json"),
                "-o",
                folder.resolve("a.html"))
            .start();
    try {
      Invocation.await(() -> Files.readString(log).contains("org.quipu.cli.Progress "));
      process.destroy();
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(ResultFiles.read(folder.resolve("a.json")).summary().partial()).isTrue();
    assertThat(log)
        .content()
        .contains("Partial results")
        .doesNotContain("] javafx.", "] com.sun.javafx.");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutADisplayOneSentenceSaysSo() throws Exception {
    ProcessBuilder window = Invocation.process(folder.resolve("log"), List.of());
    window.environment().remove("DISPLAY");
    assertThat(window.start().waitFor()).isEqualTo(1);
    assertThat(folder.resolve("log")).content().hasLineCount(1).contains("no display");
    assertThat(
            WindowCommand.diagnose(
                    new RuntimeException(
                        new UnsupportedOperationException("Unable to load glass GTK library.")))
                .orElseThrow())
        .contains("libgtk-3-0");
  }
}
