package org.quipu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.net.Distribution.exponential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quipu.io.ModelFiles;
import org.quipu.io.ResultFiles;
import org.quipu.net.Distribution;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.ProtocolCosts;
import org.quipu.results.RunSummary;
import org.quipu.results.Splicing;

/** What a run says beside its figures, and about options that would have no effect. */
class SummaryOutputTest {
  private static final List<Object> FLAGS =
      List.of("--seed", 3, "--length", 20_000, "--warmup", 100);

  @TempDir Path folder;

  private static NetBuilder open(Strategy strategy, Distribution service) {
    NetBuilder net = new NetBuilder();
    net.queueingPlace("In", Strategy.IS, 1).service(exponential(1)).tokens(1);
    net.queueingPlace("Q", strategy, 1).service(service);
    net.transition("arrive").from("In").to("In").to("Q");
    return net.transition("leave").from("Q");
  }

  private Path saved(NetBuilder net) {
    Path file = folder.resolve("net.qpe");
    ModelFiles.save(net.build(), null, file);
    return file;
  }

  @Test
  void theShareWithinATimeIsInEveryExport() throws IOException {
    List<Object> outputs = new ArrayList<>();
    for (String extension : List.of("csv", "json", "html", "txt")) {
      outputs.addAll(List.of("-o", folder.resolve("out." + extension)));
    }
    Invocation.of("run", saved(open(Strategy.IS, exponential(2))), FLAGS, "--within", 0.5, outputs)
        .succeeded();
    String share =
        Files.readAllLines(folder.resolve("out.csv")).stream()
            .filter(row -> row.startsWith("flow,token,,shareWithin:0.5,"))
            .findFirst()
            .orElseThrow()
            .split(",", -1)[4];
    // Five standard errors of a share of 20,000 independent times.
    assertThat(Double.parseDouble(share)).isCloseTo(1 - Math.exp(-1), within(0.017));
    assertThat(folder.resolve("out.json")).content().contains("sharesWithin", share);
    assertThat(ResultFiles.read(folder.resolve("out.json")).overview().within())
        .containsExactly(0.5);
    assertThat(folder.resolve("out.html")).content().contains("Within 0.5");
    assertThat(folder.resolve("out.txt")).content().contains("Within 0.5");
  }

  @Test
  void aHeavyTailMarksMeansButNotPercentiles() {
    Path model = saved(open(Strategy.IS, Distribution.pareto(1.8, 0.1)));
    assertThat(Invocation.of("run", model, FLAGS).err()).contains("Use percentiles");
    Invocation run = Invocation.of("run", model, FLAGS, "--level", 4);
    assertThat(run.err()).contains("and hold").doesNotContain("Use percentiles");
    List<String> rows = run.out().lines().filter(line -> line.startsWith("token ")).toList();
    assertThat(rows.get(0)).contains("*");
    assertThat(rows.get(1)).doesNotContain("*");
  }

  @Test
  void lossesAndAMissingWaitingTimeAreExplained() {
    NetBuilder net = open(Strategy.FCFS, exponential(3)).transition("fail").from("Q").loss();
    assertThat(Invocation.of("run", saved(net), FLAGS).out().replace('\n', ' '))
        .contains("times the present throughput", "already loses", "since requests can be lost");
  }

  @Test
  void optionsWithoutEffectAreNamed() {
    Path model = saved(open(Strategy.FCFS, exponential(3)));
    List<Object> run =
        List.of("run", model, "--length", 100, "--observations", folder.resolve("times"));
    assertThat(Invocation.of(run).err()).contains("--observations has no effect");
    assertThat(Invocation.of(run, "--level", 5).err())
        .contains("level 5 are in")
        .doesNotContain("no effect");
    String rate = "Q:token:lambda";
    Path results = folder.resolve("results.json");
    assertThat(Invocation.of(run, "--barrier", "tree", "-o", results).err())
        .contains("--barrier has no effect")
        .doesNotContain("--wait");
    assertThat(Invocation.of("convert", results, folder.resolve("r.csv"), "--net", 2).err())
        .contains("--net has no effect");
    assertThat(Invocation.of("check", model, "--targets", "--strict").err())
        .contains("--strict has no effect");
    assertThat(
            Invocation.of("sweep", model, "--vary", rate + "=3", "--length", 9, "--restart").err())
        .contains("--restart has no effect");
    assertThat(Invocation.of("sweep", model, "--vary", rate + "=2,3", "--set", rate + "=4").err())
        .contains("is varied, so --set");
    assertThat(
            Invocation.of(
                    "find",
                    model,
                    "--least",
                    rate + "=2..5",
                    "--where",
                    "token:mean<=1",
                    "--set",
                    rate + "=4")
                .err())
        .contains("is varied, so --set");
  }

  @Test
  void theFiguresOfTheSlicesAreKeysThatBothFormatsKeep() {
    RunSummary.Execution how =
        executionOf("--engine", "time-parallel", "--matching", "coupled", "--tolerance", "10%");
    Splicing splicing = Objects.requireNonNull(how.splicing());
    assertThat(folder.resolve("out.json"))
        .content()
        .contains("\"spliced\"", "\"overhead\"", "APPROXIMATE");
    assertThat(splicing.matching()).isEqualTo("coupled");
    assertThat(List.of(splicing.spliced(), splicing.slices())).containsOnly(8);
    assertThat(splicing.overhead()).isBetween(0.0, 0.1);
    assertThat(how.protocol()).isNull();
    assertThat(
            executionOf("--engine", "time-parallel", "--matching", "regenerative", "--slices", 3)
                .splicing())
        .extracting(Splicing::matching, Splicing::spliced)
        .containsExactly("regenerative", 3);
  }

  @Test
  void theCostsOfTheProtocolAreKeysAndAddUpOverReplications() {
    RunSummary.Execution how = executionOf("--engine", "tfp", "--replications", 3, "--threads", 2);
    ProtocolCosts costs = Objects.requireNonNull(how.protocol());
    assertThat(folder.resolve("out.json"))
        .content()
        .contains("\"messagesPerFiring\"", "\"parallelism\"");
    // Each job fires twice, with four messages each time, and there are two Deposits at its
    // arrival.
    assertThat(costs.messagesPerFiring()).isCloseTo(5, within(0.05));
    assertThat((double) costs.firings()).isCloseTo(3 * 2 * 2000, within(800.0));
    assertThat(how.reason()).contains("5.0 messages per firing");
    assertThat(executionOf("--engine", "tfp", "--replications", 3, "--threads", 1).protocol())
        .isEqualTo(costs);
  }

  private RunSummary.Execution executionOf(Object... flags) {
    Path json = folder.resolve("out.json");
    Path xml = folder.resolve("out.simqpn");
    Invocation.of(
            "run",
            saved(open(Strategy.FCFS, exponential(3))),
            "--seed",
            1,
            "--length",
            2000,
            "--warmup",
            10,
            List.of(flags),
            "-o",
            json,
            "-o",
            xml)
        .succeeded();
    RunSummary.Execution how = ResultFiles.read(json).summary().execution();
    assertThat(ResultFiles.read(xml).summary().execution()).isEqualTo(how);
    return how;
  }

  @Test
  void aWarningAboutTheNetIsNotRepeatedForAReplication() {
    NetBuilder net = open(Strategy.FCFS, exponential(3));
    net.place("Pool").tokens(1).transition("both").from("Q").from("Pool").to("Pool");
    net.queueingPlace("Other", Strategy.IS, 1).service(exponential(1)).tokens(1);
    net.transition("other").from("Other").from("Pool").to("Other").to("Pool");
    assertThat(
            Invocation.of(
                    "run", saved(net), "--engine", "tfp", "--length", 200, "--replications", 2)
                .err())
        .containsOnlyOnce("It can give other chances");
  }
}
