package org.quipu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quipu.io.ModelFiles;
import org.quipu.io.ResultFiles;
import org.quipu.io.qpe.Targets;
import org.quipu.io.results.OverviewText;
import org.quipu.io.text.Numerals;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.query.MetricViews;
import org.quipu.query.NamedRun;
import org.quipu.query.Query;
import org.quipu.results.Estimate;
import org.quipu.results.Flow;
import org.quipu.results.Metric;
import org.quipu.results.Resource;
import org.quipu.results.Results;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;

/** One figure has one definition, whichever way it is asked for. */
class ViewsAgreeTest {
  private static final List<Object> FLAGS =
      List.of("--seed", 5, "--length", 4000, "--warmup", 100, "--level", 4);

  @TempDir Path folder;

  /** Two kinds of users take a thread, and are served in two places that share one queue. */
  private static Net net() {
    return new NetBuilder()
        .timeUnit("s")
        .queueingPlace("Users", Strategy.IS, 1)
        .color("read")
        .service(Distribution.exponential(0.25))
        .tokens(4)
        .color("write")
        .service(Distribution.exponential(0.2))
        .tokens(2)
        .place("Threads")
        .tokens(3)
        .queueingPlace("Reading", Strategy.PS, 1)
        .color("read")
        .service(Distribution.exponential(2))
        .queueingPlace("Writing", "Reading")
        .color("write")
        .service(Distribution.exponential(1))
        .transition("begin")
        .mode("read")
        .from("Users", "read", 1)
        .from("Threads")
        .to("Reading", "read", 1)
        .mode("write")
        .from("Users", "write", 1)
        .from("Threads")
        .to("Writing", "write", 1)
        .transition("end")
        .mode("read")
        .from("Reading", "read", 1)
        .to("Threads")
        .to("Users", "read", 1)
        .mode("write")
        .from("Writing", "write", 1)
        .to("Threads")
        .to("Users", "write", 1)
        .build();
  }

  private Path model() {
    Path file = folder.resolve("net.qpe");
    ModelFiles.save(net(), null, file);
    return file;
  }

  @Test
  void terminalFilesReportSweepAndLibraryShowTheSameFigures() throws IOException {
    Path model = model();
    Results api =
        Simulation.of(net())
            .run(
                RunOptions.DEFAULT
                    .withSeed(5)
                    .withLength(4000)
                    .withWarmUp(WarmUp.of(100))
                    .withLevel(4));
    List<?> outputs =
        Stream.of("json", "simqpn", "csv", "html")
            .map(type -> List.of("-o", folder.resolve("out." + type)))
            .toList();
    String terminal = Invocation.of("run", model, FLAGS, outputs).succeeded().out();
    String sweep =
        Invocation.of("sweep", model, FLAGS, "--vary", "begin:read:Threads:token:input-count=1")
            .succeeded()
            .out();
    String csv = Files.readString(folder.resolve("out.csv"));
    String html = Files.readString(folder.resolve("out.html"));

    assertThat(api.flows()).hasSize(2);
    assertThat(api.resources())
        .map(Resource::kind)
        .containsExactly(Resource.Kind.QUEUE, Resource.Kind.POOL);
    assertThat(ResultFiles.read(folder.resolve("out.json")).overview()).isEqualTo(api.overview());
    assertThat(ResultFiles.read(folder.resolve("out.simqpn")).overview()).isEqualTo(api.overview());
    OverviewText plain = new OverviewText(api.overview(), "+/-");
    OverviewText rich = new OverviewText(api.overview(), "±");
    for (Flow flow : api.flows()) {
      Map<String, Estimate> figures =
          Map.of(
              "totDeptThrPut",
              flow.throughput(),
              "meanST",
              flow.responseTime().orElseThrow(),
              "p95ST",
              flow.percentiles().get(0.95));
      figures.forEach(
          (metric, figure) -> {
            assertThat(List.of(csv, sweep))
                .allMatch(text -> text.contains(row("flow", flow.name(), metric, figure)));
            assertThat(terminal).contains(plain.figure(figure));
            assertThat(html).contains(rich.figure(figure));
          });
    }
    for (Resource resource : api.resources()) {
      assertThat(List.of(csv, sweep))
          .allMatch(
              text ->
                  text.contains(
                      row("resource", resource.name(), "queueUtil", resource.utilisation())));
      assertThat(terminal).contains(plain.percentage(resource.utilisation()));
      assertThat(html).contains(rich.percentage(resource.utilisation()));
    }
    assertThat(terminal)
        .contains("Response time (s)", "The bottleneck is \"" + api.bottlenecks().get(0) + "\".");
    assertThat(
            MetricViews.onNet(new NamedRun("", api, net()), Query.all(Metric.UTILIZATION))
                .table()
                .rows())
        .filteredOn(row -> row.get(0).toString().matches("(Reading|Writing).*"))
        .map(row -> row.get(1))
        .containsExactly(
            api.resources().get(0).utilisation().value(),
            api.resources().get(0).utilisation().value());
  }

  private static String row(String kind, String name, String metric, Estimate figure) {
    return String.join(
            ",",
            kind,
            name,
            "",
            metric,
            Numerals.spell(figure.value()),
            Numerals.spell(figure.halfWidth()))
        + "\n";
  }

  @Test
  void aSweepKeepsOneFlowByItsName() {
    String rows =
        Invocation.of(
                "sweep",
                model(),
                FLAGS,
                "--vary",
                "Threads:token:initial-population=2,3",
                "--location",
                "write",
                "--metric",
                "p95ST")
            .succeeded()
            .out();
    assertThat(rows.lines().filter(line -> line.matches("\\d,(flow|resource|q?place|queue).*")))
        .hasSize(2)
        .allMatch(line -> line.contains(",flow,write,,p95ST,"));
  }

  @Test
  void anArcsCountIsSetInItsOwnDirectionOnly() {
    Net changed = Targets.set(net(), Map.of("begin:write:Threads:token:input-count", "2"));
    assertThat(Targets.of(changed))
        .containsEntry("begin:write:Threads:token:input-count", "2")
        .containsEntry("begin:read:Threads:token:input-count", "1")
        .containsEntry("end:write:Threads:token:output-count", "1");
  }

  /** A lone user never waits, so the response time is the exponential service time. */
  @Test
  void theShareWithinATimeIsThatOfTheory() {
    String out =
        Invocation.of(
                "run",
                model(),
                "--seed",
                1,
                "--length",
                200_000,
                "--warmup",
                10,
                "--set",
                "Users:read:initial-population=0",
                "--set",
                "Users:write:initial-population=1",
                "--within",
                2)
            .succeeded()
            .out();
    String line =
        out.lines().filter(each -> each.matches("write +flow .*")).findFirst().orElseThrow();
    // Five standard errors of a share of 33,000 independent times.
    assertThat(Double.parseDouble(line.replaceFirst(".* ([\\d.]+)%.*", "$1")))
        .isCloseTo(100 * (1 - Math.exp(-2)), within(0.95));
    assertThat(Invocation.of("run", model(), "--within", "soon").err())
        .contains("--within is \"soon\"");
  }
}
