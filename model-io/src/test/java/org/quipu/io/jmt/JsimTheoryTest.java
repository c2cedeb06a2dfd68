package org.quipu.io.jmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.io.jmt.Jsim.array;
import static org.quipu.io.jmt.Jsim.exp;
import static org.quipu.io.jmt.Jsim.finite;
import static org.quipu.io.jmt.Jsim.object;
import static org.quipu.io.jmt.Jsim.router;
import static org.quipu.io.jmt.Jsim.section;
import static org.quipu.io.jmt.Jsim.server;
import static org.quipu.io.jmt.Jsim.setting;
import static org.quipu.io.jmt.Jsim.time;
import static org.quipu.io.jmt.Jsim.value;

import org.junit.jupiter.api.Test;
import org.quipu.results.Estimate;
import org.quipu.results.Results;

/** Each construct against a closed form. Two half-widths raise a false alarm once in 10,000. */
class JsimTheoryTest {
  private static JmtFigures run(Jsim model) {
    return new JmtFigures(model.text());
  }

  private static void near(Estimate estimate, double truth) {
    assertThat(estimate.halfWidth()).isLessThan(0.06 * truth);
    assertThat(estimate.value()).isCloseTo(truth, within(2 * estimate.halfWidth()));
  }

  private static Jsim poisson(double rate) {
    return new Jsim().open("A", 0).arrivals(exp(rate));
  }

  @Test
  void aFiniteQueueCountsAllClassesAndThoseInService() {
    Jsim model = new Jsim().open("A", 0).open("B", 0).arrivals(exp(0.25), exp(0.75));
    model.node("Q", finite(3, "drop", "drop"), server(1, exp(1), exp(1))).path("In", "Q", "Out");

    Results results = run(model).results();

    near(results.flow("A").lossRate().orElseThrow(), 1.0 / 4);
    near(results.flow("B").responseTime().orElseThrow(), 2);
    assertThat(results.resources()).hasSize(1);
  }

  @Test
  void blockingStallsTheSendersServer() {
    Jsim model = new Jsim().closed("A", 5, "First").queue("First", exp(1));
    model.node("Second", finite(1, "BAS blocking"), server(1, exp(1)));

    JmtFigures figures = run(model.path("First", "Second", "First"));

    // Second holds 0, 1 or, with the stalled job, 2, each for a third of the time.
    near(figures.of("Utilization", "First", ""), 2.0 / 3);
    near(figures.of("Response Time", "Second", ""), 1.5);
  }

  @Test
  void aLineWithoutBuffersHasHuntsThroughput() {
    Jsim model = new Jsim().closed("A", 8, "One").queue("One", exp(1));
    model.node("Two", finite(1, "BAS blocking"), server(1, exp(1)));
    model.node("Three", finite(1, "BAS blocking"), server(1, exp(1)));

    JmtFigures figures = run(model.path("One", "Two", "Three", "One"));

    // A stalled job has left JMT's station, which makes room for one more: so at least Hunt's
    // 22/39,
    // and less than two stations give.
    assertThat(figures.of("Throughput", "One", "").value()).isBetween(22.0 / 39, 2.0 / 3);
  }

  @Test
  void theLargerPriorityWins() {
    Jsim model = new Jsim().open("Low", 0).open("High", 1).arrivals(exp(0.25), exp(0.25));
    String put = object("TailStrategyPriority");
    model.node(
        "Q", section("Queue", array("QueuePutStrategy", put, put)), server(1, exp(1), exp(1)));

    JmtFigures figures = run(model.path("In", "Q", "Out"));

    near(figures.of("Response Time", "Q", "High"), 1 + 0.5 / 0.75);
    near(figures.of("Response Time", "Q", "Low"), 1 + 0.5 / (0.75 * 0.5));
  }

  private static Jsim balanced(String strategy, String queue) {
    return poisson(1)
        .node("Balancer", router(object(strategy)))
        .node("L", queue, server(1, exp(1)))
        .node("R", queue, server(1, exp(1)))
        .path("In", "Balancer", "L", "Out")
        .path("Balancer", "R", "Out");
  }

  @Test
  void roundRobinGivesErlangArrivals() {
    double root = (3 - Math.sqrt(5)) / 2;

    near(
        run(balanced("RoundRobinStrategy", "")).of("System Response Time", "", ""), 1 / (1 - root));
  }

  @Test
  void theShortestOfTwoQueuesOfOneIsErlangsLossSystem() {
    JmtFigures figures = run(balanced("ShortestQueueLengthRoutingStrategy", finite(1, "drop")));

    near(figures.results().flow("A").lossRate().orElseThrow(), 0.2);
    near(figures.of("Throughput", "L", ""), 0.4);
  }

  private static Jsim forked(Jsim model, String join) {
    return model
        .node("Fork", section("Fork", setting("jobsPerLink", 1), setting("block", -1)))
        .node("Join", section("Join", join))
        .path("In", "Fork", "L", "Join", "Out")
        .path("Fork", "R", "Join");
  }

  @Test
  void twoForkedQueuesHaveFlattoAndHahnsResponseTime() {
    Jsim model = forked(poisson(0.5).queue("L", exp(1)).queue("R", exp(1)), "");

    near(run(model).of("System Response Time", "", ""), (12 - 0.5) / 8 * 2);
    assertThat(model.read().net().page().colors()).hasSize(1);
  }

  @Test
  void aJoinWaitsForItsOwnParentsTasksThoughTheyOvertake() {
    Jsim model = forked(poisson(2).delay("L", exp(0.5)).delay("R", exp(0.5)), "");

    near(run(model).of("System Response Time", "", ""), 3);
  }

  @Test
  void aQuorumOfOneTakesTheFirstTask() {
    String quorum = array("JoinStrategy", object("PartialJoin", value("numRequired", 1)));
    Jsim model = forked(poisson(1).delay("L", exp(0.5)).delay("R", exp(0.5)), quorum);

    JmtFigures figures = run(model.measure("System Response Time", ""));

    near(figures.of("System Response Time", "", ""), 1);
    near(figures.of("Number of Customers", "L", ""), 2);
  }

  @Test
  void aRegionOfTwoAroundADelayIsAQueueWithTwoServers() {
    Jsim model = poisson(1).delay("D", exp(1)).path("In", "D", "Out");
    model.raw(
        "<blockingRegion name='Hall'><regionNode nodeName='D'/><globalConstraint maxJobs='2'/></blockingRegion>");

    Results results = run(model).results();

    near(results.flow("A").responseTime().orElseThrow(), 4.0 / 3);
    near(results.resources().get(0).utilisation(), 0.5);
  }

  @Test
  void aLoadDependentTimeCountsTheJobsAtTheStartOfService() {
    String range =
        object(
            "LDParameter",
            value("from", 1),
            object("Exponential"),
            object("distrPar", value("lambda", 1)),
            value("function", "6/n"));
    Jsim model = new Jsim().closed("A", 3, "Q");
    model.queue("Q", object("LoadDependentStrategy", object("ranges", range))).path("Q", "Q");

    // The job that has just been served is on its way back, so two are there.
    near(run(model).of("Throughput", "Q", ""), 2 / 6.0);
  }

  @Test
  void distributionsHaveTheirMeans() {
    String[] times = {
      time("Normal", value("mean", 0.5), value("standardDeviation", 1)),
      time("GammaDistr", value("alpha", 2), value("beta", 3)),
      time("Pareto", value("alpha", 4), value("k", 3)),
      time("Weibull", value("alpha", 2), value("r", 2)),
      time("CoxianDistr", value("lambda0", 1), value("lambda1", 0.5), value("phi0", 0.75)),
      time("PhaseTypeDistr", object("alpha", row(0.5, 0.5)), object("T", row(-1, 0.5), row(0, -4)))
    };
    double[] means = {1.00916, 6, 4, Math.sqrt(Math.PI), 1.5, 0.5 * 1.125 + 0.5 * 0.25};
    Jsim model = poisson(0.5);
    for (int i = 0; i < times.length; i++) {
      model.delay("D" + i, times[i]).path(i == 0 ? "In" : "D" + (i - 1), "D" + i);
    }

    JmtFigures figures = run(model.path("D5", "Out"));

    for (int i = 0; i < means.length; i++) {
      near(figures.of("Response Time", "D" + i, ""), means[i]);
    }
  }

  private static String row(double one, double other) {
    return object("vector", value("entry", one), value("entry", other));
  }

  @Test
  void modulatedArrivalsHaveTheirMeanRate() {
    String bursts =
        time(
            "MMPP2Distr",
            value("lambda0", 4),
            value("lambda1", 1),
            value("sigma0", 2),
            value("sigma1", 1));
    Jsim model = new Jsim().open("A", 0).arrivals(bursts).delay("D", exp(1)).path("In", "D", "Out");

    near(run(model).of("System Throughput", "", ""), 2);
  }

  @Test
  void aClosedCycleIncludesThinkingAndAFlowDoesNot() {
    Jsim model = new Jsim().closed("A", 2, "Think").delay("Think", exp(1)).queue("Q", exp(1));

    JmtFigures figures = run(model.path("Think", "Q", "Think").measure("System Response Time", ""));

    near(figures.of("System Response Time", "", ""), 2.5);
    near(figures.results().flow("A").responseTime().orElseThrow(), 1.5);
  }
}
