package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.net.Distribution.deterministic;
import static org.quipu.net.Distribution.exponential;
import static org.quipu.simulation.Queues.assertAgrees;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quipu.analysis.ExactSolver;
import org.quipu.analysis.limits.Budget;
import org.quipu.net.Annotations;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.results.Estimate;
import org.quipu.results.Flow;
import org.quipu.results.Location;
import org.quipu.results.Metric;
import org.quipu.results.Resource;
import org.quipu.results.Results;

/** Flows and resources against closed forms. */
class FlowsTest {
  static NetBuilder source(NetBuilder net, String name, double rate) {
    return net.queueingPlace(name, Strategy.IS, 1).service(exponential(rate)).tokens(1);
  }

  static Estimate response(Results results, String flow) {
    return results.flow(flow).responseTime().orElseThrow();
  }

  static Results solve(Net net) {
    return ExactSolver.steadyState(Simulation.of(net).compiled(), Budget.standard());
  }

  private static Results run(Net net, Engine engine, double length) {
    return Simulation.of(net).run(Queues.options(length).withEngine(engine));
  }

  private static Net users() {
    return new NetBuilder()
        .queueingPlace("Users", Strategy.IS, 1)
        .service(exponential(0.25))
        .tokens(6)
        .place("Threads")
        .tokens(2)
        .queueingPlace("Work", Strategy.IS, 1)
        .service(exponential(1))
        .transition("take")
        .from("Users")
        .from("Threads")
        .to("Work")
        .transition("give")
        .from("Work")
        .to("Users")
        .to("Threads")
        .probe("inside", "Work", "Work")
        .build();
  }

  /** The throughput of the machine repairman model M/M/2//6, from its birth and death chain. */
  private static double repairman() {
    double weight = 1;
    double total = 1;
    double served = 0;
    for (int n = 1; n <= 6; n++) {
      weight *= (7 - n) * 0.25 / Math.min(n, 2);
      total += weight;
      served += weight * Math.min(n, 2);
    }
    return served / total;
  }

  @Test
  void waitingForAPoolCountsAndThinkingDoesNotAtEveryLevelAndInEveryEngine() {
    double throughput = repairman();
    RunOptions options = Queues.options(60_000);
    for (RunOptions each :
        List.of(
            options.withLevel(1),
            options.withLevel(4),
            options.withEngine(Engine.TIME_PARALLEL),
            options.withEngine(Engine.TFP).withLevel(4),
            options.withLength(8_000).withReplications(10))) {
      Results results = Simulation.of(users()).run(each);
      assertAgrees(response(results, "token"), 6 / throughput - 4);
      assertAgrees(results.flow("token").throughput(), throughput);
      assertAgrees(results.resources().get(0).utilisation(), throughput / 2);
      assertThat(results.bottlenecks()).containsExactly("Threads");
    }
    assertThat(response(solve(users()), "token").value())
        .isCloseTo(6 / throughput - 4, within(1e-9));
    assertThat(solve(users()).loadFactor().orElseThrow().value())
        .isCloseTo(2 / throughput, within(1e-9));
  }

  @Test
  void aSharedQueueIsOneResourceWhateverTheLevelsOfItsPlaces() {
    Net net =
        source(new NetBuilder(), "In", 1)
            .queueingPlace("Read", Strategy.PS, 2)
            .service(exponential(1 / 0.9))
            .queueingPlace("Write", "Read")
            .service(exponential(2))
            .queueingPlace("Disk", Strategy.FCFS, 1)
            .service(exponential(1 / 0.6))
            .transition("a")
            .from("In")
            .to("In")
            .to("Read")
            .transition("b")
            .from("Read")
            .to("Write")
            .transition("c")
            .from("Write")
            .to("Disk")
            .transition("d")
            .from("Disk")
            .build();
    Results results = Simulation.of(net).run(Queues.options(50_000).withLevel(1));
    assertThat(results.resources())
        .extracting(Resource::places)
        .containsExactly(List.of("Read", "Write"), List.of("Disk"));
    assertAgrees(results.resources().get(0).utilisation(), 0.7);
    assertAgrees(results.resources().get(1).utilisation(), 0.6);
  }

  @Test
  void flowsThatShareAPlaceAndColourKeepTheirOwnTimesOnAnyThreads() {
    Net net =
        source(source(new NetBuilder(), "Near", 0.3), "Far", 0.2)
            .queueingPlace("Line", Strategy.IS, 1)
            .service(deterministic(5))
            .queueingPlace("Q", Strategy.FCFS, 1)
            .service(exponential(1))
            .transition("n")
            .from("Near")
            .to("Near")
            .to("Q")
            .transition("f")
            .from("Far")
            .to("Far")
            .to("Line")
            .transition("l")
            .from("Line")
            .to("Q")
            .transition("q")
            .from("Q")
            .build();
    RunOptions options = Queues.options(200_000).withLevel(1);
    Results results = Simulation.of(net).run(options);
    assertAgrees(response(results, "Near"), 2);
    assertAgrees(response(results, "Far"), 7);
    assertAgrees(results.flow("Far").throughput(), 0.2);
    assertThat(
            Simulation.of(net).run(options.withEngine(Engine.PIPELINE).withThreads(3)).overview())
        .isEqualTo(results.overview());
    Results byProtocol = Simulation.of(net).run(options.withEngine(Engine.TFP).withThreads(3));
    assertAgrees(response(byProtocol, "Near"), 2);
    assertAgrees(response(byProtocol, "Far"), 7);
    assertThat(solve(net).flow("Far").remark()).contains("only a run");
  }

  @ParameterizedTest
  @EnumSource(names = {"SEQUENTIAL", "TFP"})
  void lostRequestsCountTowardsTheLossRateAndNotTheResponseTime(Engine engine) {
    Net net =
        source(new NetBuilder(), "In", 2)
            .place("Door")
            .place("Lines")
            .tokens(3)
            .queueingPlace("Talk", Strategy.IS, 1)
            .service(exponential(1))
            .transition("call")
            .from("In")
            .to("In")
            .to("Door")
            .transition("answer")
            .priority(1)
            .from("Door")
            .from("Lines")
            .to("Talk")
            .transition("busy")
            .from("Door")
            .loss()
            .transition("end")
            .from("Talk")
            .to("Lines")
            .build();
    double blocked = Queues.erlangB(3, 2);
    Flow flow = run(net, engine, 60_000).flow("token");
    assertAgrees(flow.lossRate().orElseThrow(), blocked);
    assertAgrees(flow.responseTime().orElseThrow(), 1);
    assertAgrees(flow.throughput(), 2 * (1 - blocked));
    assertThat(solve(net).flow("token").lossRate().orElseThrow().value())
        .isCloseTo(blocked, within(1e-9));
  }

  /**
   * Service at rate 1 races a timeout at rate 3, and the winner's time has the rate 4 either way.
   */
  @ParameterizedTest
  @EnumSource(names = {"SEQUENTIAL", "TFP"})
  void timeSpentByRequestsThatAreLostLaterIsLeftOut(Engine engine) {
    Net net =
        source(new NetBuilder(), "In", 2)
            .place("Waiting")
            .queueingPlace("Reply", Strategy.IS, 1)
            .service(deterministic(1))
            .transition("call")
            .from("In")
            .to("In")
            .to("Waiting")
            .transition("serve", Timing.INFINITE_SERVER)
            .delay(exponential(1))
            .from("Waiting")
            .to("Reply")
            .transition("give up", Timing.INFINITE_SERVER)
            .delay(exponential(3))
            .from("Waiting")
            .loss()
            .transition("end")
            .from("Reply")
            .build();
    Flow flow = run(net, engine, 40_000).flow("token");
    assertAgrees(flow.responseTime().orElseThrow(), 1.25);
    assertAgrees(flow.lossRate().orElseThrow(), 0.75);
  }

  @ParameterizedTest
  @EnumSource(names = {"SEQUENTIAL", "TFP"})
  void timedTransitionsAreSourcesServersAndDelays(Engine engine) {
    Net net =
        new NetBuilder()
            .place("Clock")
            .tokens(1)
            .place("Queue")
            .place("Sent")
            .transition("arrive", Timing.SINGLE_SERVER)
            .delay(exponential(0.5))
            .from("Clock")
            .to("Clock")
            .to("Queue")
            .transition("serve", Timing.SINGLE_SERVER)
            .delay(exponential(1))
            .from("Queue")
            .to("Sent")
            .transition("travel", Timing.CONSUME_AT_START)
            .delay(exponential(0.25))
            .from("Sent")
            .build();
    Results results = run(net, engine, 100_000);
    assertAgrees(response(results, "token"), 6);
    assertThat(results.resources()).extracting(Resource::name).containsExactly("serve");
    assertAgrees(results.resources().get(0).utilisation(), 0.5);
    assertThat(response(solve(net), "token").value()).isCloseTo(6, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(names = {"SEQUENTIAL", "TFP"})
  void aPoolThatATimerHoldsWithoutTakingItIsBusyMeanwhile(Engine engine) {
    Net net =
        source(new NetBuilder(), "In", 0.6)
            .place("Queue")
            .capacity(40)
            .place("Lock")
            .tokens(1)
            .transition("arrive")
            .from("In")
            .to("In")
            .to("Queue")
            .transition("use", Timing.SINGLE_SERVER)
            .delay(exponential(1))
            .from("Queue")
            .from("Lock")
            .to("Lock")
            .build();
    assertThat(solve(net).resources())
        .singleElement()
        .satisfies(lock -> assertThat(lock.utilisation().value()).isCloseTo(0.6, within(1e-6)));
    assertAgrees(run(net, engine, 50_000).resources().get(0).utilisation(), 0.6);
  }

  /**
   * A batch of three Poisson arrivals: M[3]/M/1 has the response time (1 + 3) / (2 (mu - 3 rate)).
   */
  @ParameterizedTest
  @EnumSource(names = {"SEQUENTIAL", "TFP"})
  void eachTokenOfABatchIsARequest(Engine engine) {
    Net net =
        source(new NetBuilder(), "In", 0.1)
            .queueingPlace("Q", Strategy.FCFS, 1)
            .service(exponential(1))
            .transition("arrive")
            .from("In")
            .to("In")
            .to("Q", 3)
            .transition("leave")
            .from("Q")
            .build();
    Results results = run(net, engine, 300_000);
    assertAgrees(response(results, "token"), 2 / 0.7);
    assertAgrees(results.flow("token").throughput(), 0.3);
  }

  @Test
  void aClosedFlowHasItsAsymptoticBounds() {
    Net net =
        new NetBuilder()
            .queueingPlace("Users", Strategy.IS, 1)
            .service(exponential(0.25))
            .tokens(10)
            .queueingPlace("CPU", Strategy.PS, 1)
            .service(exponential(1))
            .queueingPlace("Disk", Strategy.FCFS, 1)
            .service(exponential(2))
            .transition("a")
            .from("Users")
            .to("CPU")
            .transition("b")
            .from("CPU")
            .to("Disk")
            .transition("c")
            .from("Disk")
            .to("Users")
            .build();
    Location flow = solve(net).flow("token").figures();
    assertThat(flow.get(Metric.THROUGHPUT_BOUND).value()).isCloseTo(1, within(1e-9));
    assertThat(flow.get(Metric.RESPONSE_TIME_BOUND).value()).isCloseTo(10 - 4, within(1e-9));
  }

  @Test
  void aRingHasNoFlowUntilAPlaceIsMarkedAndAFlowCanBeRenamedOrHidden() {
    Net ring =
        new NetBuilder()
            .queueingPlace("A", Strategy.FCFS, 1)
            .service(exponential(1))
            .tokens(3)
            .queueingPlace("B", Strategy.FCFS, 1)
            .service(exponential(1))
            .transition("a")
            .from("A")
            .to("B")
            .transition("b")
            .from("B")
            .to("A")
            .build();
    assertThat(solve(ring).flows()).isEmpty();
    assertThat(solve(ring).overview().remark()).contains("think place");

    Annotations marked =
        Annotations.NONE.withRole(ring.page().places().get(0).id(), Annotations.Role.THINK_PLACE);
    String id = solve(ring.withAnnotations(marked)).flow("token").figures().id();
    // Half of the three tokens are at B, and the throughput is 3/4.
    assertThat(
            response(solve(ring.withAnnotations(marked.withFlowName(id, "part"))), "part").value())
        .isCloseTo(2, within(1e-9));
    assertThat(solve(ring.withAnnotations(marked.withHiddenFlow(id, true))).flows()).isEmpty();
  }

  @Test
  void aPrecisionRuleCoversTheFlowsWhereNoPlaceMeasuresTimes() {
    Results results =
        Simulation.of(Queues.open(Strategy.FCFS, 1, 0.8, exponential(1)))
            .run(RunOptions.DEFAULT.withSeed(1).withLevel(1).withPrecision(0.03));
    assertThat(response(results, "token").halfWidth())
        .isLessThanOrEqualTo(0.03 * response(results, "token").value());
  }
}
