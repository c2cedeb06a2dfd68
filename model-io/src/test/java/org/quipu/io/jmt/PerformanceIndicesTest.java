package org.quipu.io.jmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.io.jmt.Jsim.array;
import static org.quipu.io.jmt.Jsim.exp;
import static org.quipu.io.jmt.Jsim.finite;
import static org.quipu.io.jmt.Jsim.object;
import static org.quipu.io.jmt.Jsim.section;
import static org.quipu.io.jmt.Jsim.server;
import static org.quipu.io.jmt.Jsim.value;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quipu.analysis.ExactSolver;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;
import org.quipu.results.Estimate;
import org.quipu.simulation.Simulation;

/** The figures that a model asks for, from a run and from the exact solution of its saved net. */
class PerformanceIndicesTest {
  private static void check(Jsim model, String type, String station, String of, double truth) {
    JmtFigures figures = new JmtFigures(model.text());
    byte[] saved =
        ModelFiles.toText(figures.asking(type, station, of)).getBytes(StandardCharsets.UTF_8);
    Net net = ModelFiles.open("saved.qpe", saved).net();
    var exact = ExactSolver.ifCheap(Simulation.of(net).compiled(), () -> false).orElseThrow();
    assertThat(JmtFigures.in(exact, type, station, of).value()).isCloseTo(truth, within(1e-6));
    Estimate run = figures.of(type, station, of);
    assertThat(run.halfWidth()).isLessThan(0.08 * truth);
    assertThat(run.value()).isCloseTo(truth, within(2 * run.halfWidth()));
  }

  /** M/M/2/2 with an offered load of 2 turns away 40%. */
  @ParameterizedTest
  @CsvSource({
    "Utilization, Q, A, 0.15",
    "Utilization, Q, '', 0.6",
    "Drop Rate, Q, B, 0.6",
    "System Drop Rate, '', '', 0.8",
    "System Throughput, '', A, 0.3",
    "Throughput per Sink, Out, '', 1.2",
    "System Number of Customers, '', '', 1.2",
    "System Response Time, '', '', 1"
  })
  void ofALossSystem(String type, String station, String of, double truth) {
    Jsim model = new Jsim().open("A", 0).open("B", 0).arrivals(exp(0.5), exp(1.5));
    model.node("Q", finite(2, "drop", "drop"), server(2, exp(1), exp(1))).path("In", "Q", "Out");
    check(model, type, station, of, truth);
  }

  /**
   * JSIMwiz has a hub, and counts cycles at a station without service. Two jobs visit a delay of 2
   * and a queue of 1 once a cycle on average, so mean value analysis gives a throughput of 0.6.
   */
  @ParameterizedTest
  @CsvSource({
    "System Throughput, '', 0.6",
    "System Response Time, '', 3.3333333",
    "Residence Time, Q, 1.3333333",
    "Queue Time, Q, 0.3333333",
    "Utilization, Think, 1.2"
  })
  void ofAModelOfTheWizard(String type, String station, double truth) {
    Jsim model =
        new Jsim().closed("A", 2, "RefStation").delay("Think", exp(0.5)).queue("Q", exp(1));
    model.node("Router", section("ServiceTunnel")).node("RefStation", section("ServiceTunnel"));
    model.path("Router", "RefStation", "Router", "Think", "Router", "Q", "Router");
    assertThat(model.read().net().page().places()).noneMatch(at -> at.name().endsWith(" start"));
    check(model, type, station, "", truth);
  }

  /** Half of the jobs come back, which makes two visits of 1 / (5 - 2) each. */
  @ParameterizedTest
  @CsvSource({"Response Time, 0.3333333", "Residence Time, 0.6666667"})
  void aResidenceTimeAddsAllVisits(String type, double truth) {
    Jsim model = new Jsim().open("A", 0).arrivals(exp(1)).queue("Q", exp(5));
    check(model.path("In", "Q", "Q", "Out"), type, "Q", "", truth);
  }

  @Test
  void aJobCountsInTheClassInWhichItEnds() {
    String row = object("row", value("cell", 0), value("cell", 1));
    Jsim model = new Jsim().open("A", 0).open("B", 0).arrivals(exp(1), exp(1));
    model.delay("D", exp(1), exp(0.5)).node("S", section("ClassSwitch", array("matrix", row, row)));
    JmtFigures figures = new JmtFigures(model.path("In", "D", "S", "Out").text());

    Estimate time = figures.of("System Response Time", "", "B");

    assertThat(time.value()).isCloseTo(1.5, within(2 * time.halfWidth()));
    assertThat(figures.of("System Response Time", "", "A").value()).isNaN();
  }

  @Test
  void anIndexThatCannotBeGivenIsReported() {
    Jsim model = new Jsim().open("A", 0).arrivals(exp(0.2)).queue("Q", exp(1));
    assertThat(model.path("In", "Q", "Out").measure("Tardiness", "Q").read().warnings())
        .anyMatch(warning -> warning.message().contains("\"Tardiness at Q\""));
  }
}
