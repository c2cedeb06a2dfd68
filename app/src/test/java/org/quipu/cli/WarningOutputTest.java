package org.quipu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quipu.io.ModelFiles;
import org.quipu.io.ResultFiles;
import org.quipu.io.results.JoinedWarnings;
import org.quipu.io.results.WarningMarks;
import org.quipu.results.Finding;
import org.quipu.results.LocationKind;
import org.quipu.results.Results;

/** At a load of 0.99 a queue takes some 40,000 to forget its state, and these runs last 20,000. */
class WarningOutputTest {
  private static final String RATE = "In:token:lambda";
  private static final List<String> SHORT =
      List.of("--seed", "1", "--length", "20000", "--warmup", "100");

  @TempDir Path folder;

  private Path queue(double rate) {
    Path file = folder.resolve("queue.qpe");
    ModelFiles.save(Invocation.openQueue(rate), null, file);
    return file;
  }

  private static String interleaved(String... arguments) {
    StringWriter both = new StringWriter();
    Main.run(arguments, new PrintWriter(both), new PrintWriter(both));
    return both.toString();
  }

  private static List<String> warnings(Invocation call) {
    return call.err()
        .lines()
        .filter(line -> line.startsWith("Warning: "))
        .map(line -> line.substring(9))
        .toList();
  }

  @Test
  void warningsComeBeforeTheFigures() {
    String file = queue(0.99).toString();
    assertThat(interleaved("run", file, "--seed=1", "--length=20000")).startsWith("Warning: ");
    assertThat(
            interleaved(
                "sweep", file, "-q", "--seed=1", "--length=20000", "--vary", RATE + "=0.1,0.99"))
        .startsWith("Warning: At " + RATE + "=0.99: ");
    assertThat(
            interleaved(
                "find",
                file,
                "--seed=1",
                "--length=20000",
                "--engine=sequential",
                "--most",
                RATE + "=0.98..0.99/0.01",
                "--where",
                "CPU:throughput<=5"))
        .startsWith("Warning: At 0.99: ");
  }

  @Test
  void aSweepAndASearchGiveTheWarningOfOneRun() {
    Path file = queue(0.99);
    String warning = warnings(Invocation.of("run", file, SHORT)).get(0);
    assertThat(warning).contains("CPU");
    assertThat(warnings(Invocation.of("sweep", file, SHORT, "--vary", RATE + "=0.99")))
        .contains("At " + RATE + "=0.99: " + warning);
    Invocation find =
        Invocation.of(
            "find",
            file,
            SHORT,
            "--strict",
            "--engine=sequential",
            "--most",
            RATE + "=0.99..1.19/0.1",
            "--where",
            "CPU:mean<=100000");
    assertThat(warnings(find)).contains("At 0.99: " + warning);
    assertThat(find.code()).isEqualTo(3);
    assertThat(find.out()).contains(WarningMarks.FOOTNOTE, "overloaded");
    assertThat(find.err()).contains("found unstable without a run");
  }

  @Test
  void aSweepJoinsLikeWarningsAndRemembersThemWhenItIsResumed() {
    List<Object> sweep =
        List.of(
            "sweep",
            queue(1),
            "--strict",
            "--seed=1",
            "--length=500",
            "--vary",
            RATE + "=2..21/1",
            "-o",
            folder.resolve("out.csv"));
    Invocation first = Invocation.of(sweep);
    assertThat(warnings(first))
        .filteredOn(line -> line.contains("unstable"))
        .singleElement()
        .asString()
        .startsWith("At " + RATE + "=2: ")
        .contains("Likewise at " + RATE + "=3; ", "and 14 more, the last being " + RATE + "=21.");
    assertThat(first.code()).isEqualTo(3);
    assertThat(Invocation.of(sweep).code()).isEqualTo(3);
  }

  @Test
  void onlyTheFiguresUnderAWarningAreMarkedAndFilesKeepWhichTheyAre() {
    Invocation run =
        Invocation.of(
            "run",
            queue(0.99),
            SHORT,
            "--strict",
            List.of("json", "simqpn", "csv", "html").stream()
                .map(kind -> "-o=" + folder.resolve("out." + kind))
                .toList());
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out()).containsOnlyOnce(WarningMarks.FOOTNOTE);
    assertThat(run.out().lines().filter(line -> line.startsWith("CPU ")))
        .isNotEmpty()
        .allMatch(line -> line.endsWith("*"));
    assertThat(run.out().lines().filter(line -> line.startsWith("In ")))
        .isNotEmpty()
        .noneMatch(line -> line.contains("*"));
    Results json = ResultFiles.read(folder.resolve("out.json"));
    assertThat(json.warningsAbout(json.at(LocationKind.PLACE_QUEUE, "CPU"))).isNotEmpty();
    assertThat(json.warningsAbout(json.at(LocationKind.PLACE_QUEUE, "In"))).isEmpty();
    assertThat(ResultFiles.read(folder.resolve("out.simqpn")).findings())
        .isEqualTo(json.findings());
    assertThat(folder.resolve("out.csv"))
        .content()
        .contains("\nwarned,CPU,,qplace:queue,")
        .doesNotContain("\nwarned,In,,qplace");
    assertThat(folder.resolve("out.html"))
        .content()
        .contains("*</td>")
        .containsOnlyOnce(WarningMarks.FOOTNOTE);
  }

  @Test
  void anUnstableNetIsCalledSoOnceAndFailsOnlyWhenStrict() {
    Path file = queue(1.5);
    assertThat(Invocation.of("run", file, SHORT).succeeded().err())
        .containsOnlyOnce("The net is unstable");
    Invocation.of("check", file).succeeded();
    assertThat(Invocation.of("check", file, "--strict").code()).isEqualTo(3);
  }

  @Test
  void strictLetsAHealthyNetPass() {
    Path file = queue(0.3);
    assertThat(Invocation.of("run", file, SHORT, "--strict").succeeded().out()).doesNotContain("*");
    Invocation.of("check", file, "--strict").succeeded();
    Invocation.of("solve", Invocation.closedNetwork(folder), "--strict").succeeded();
  }

  @Test
  void warningsThatDifferOnlyInNamesAndNumbersAreJoinedAndTheGravestLeads() {
    assertThat(
            JoinedWarnings.of(
                List.of(
                    new Finding(Finding.Kind.SHORT_RUN, "a", "\"A\" needs 1.5e6."),
                    new Finding(Finding.Kind.NOTE, "", "A note."),
                    new Finding(Finding.Kind.SHORT_RUN, "b", "\"B\" needs 20."),
                    new Finding(Finding.Kind.DEADLOCK, "", "It stops."))))
        .containsExactly("It stops.", "\"A\" needs 1.5e6. Likewise for \"B\".");
  }
}
