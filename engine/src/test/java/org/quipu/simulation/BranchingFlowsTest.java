package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.net.Distribution.exponential;
import static org.quipu.simulation.FlowsTest.response;
import static org.quipu.simulation.FlowsTest.source;
import static org.quipu.simulation.Queues.assertAgrees;

import org.junit.jupiter.api.Test;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.Flow;
import org.quipu.results.Results;

/** Flows that fork or merge. */
class BranchingFlowsTest {
  private static Net forkAndJoin() {
    return source(new NetBuilder(), "In", 0.5)
        .queueingPlace("A", Strategy.FCFS, 1)
        .service(exponential(1))
        .queueingPlace("B", Strategy.FCFS, 1)
        .service(exponential(1))
        .transition("fork")
        .from("In")
        .to("In")
        .to("A")
        .to("B")
        .transition("join")
        .from("A")
        .from("B")
        .build();
  }

  /** Nelson and Tantawi (1988): (12 - load) / 8 times the response time of one branch. */
  @Test
  void aForkIsTimedToItsJoin() {
    Results results = Simulation.of(forkAndJoin()).run(Queues.options(200_000).withLevel(4));
    assertAgrees(response(results, "token"), 11.5 / 8 * 2);
    assertAgrees(results.flow("token").throughput(), 0.5);
    assertThat(results.flow("token").histogram().orElseThrow().mean())
        .isCloseTo(response(results, "token").value(), within(1e-3));
  }

  @Test
  void aForkWithoutAJoinIsCalledAmbiguousUnlessItIsAtTheSource() {
    NetBuilder places =
        source(new NetBuilder(), "In", 0.5)
            .queueingPlace("A", Strategy.FCFS, 1)
            .service(exponential(1))
            .queueingPlace("B", Strategy.FCFS, 1)
            .service(exponential(2))
            .queueingPlace("C", Strategy.FCFS, 1)
            .service(exponential(2));
    Net inside =
        places
            .transition("arrive")
            .from("In")
            .to("In")
            .to("C")
            .transition("fork")
            .from("C")
            .to("A")
            .to("B")
            .transition("a")
            .from("A")
            .transition("b")
            .from("B")
            .build();
    Flow flow = Queues.run(inside, 20_000).flow("token");
    assertThat(flow.responseTime()).isEmpty();
    assertThat(flow.remark()).contains("ambiguous", "probe");
    assertAgrees(flow.throughput(), 0.5);

    Net atSource =
        source(new NetBuilder(), "In", 0.5)
            .queueingPlace("A", Strategy.FCFS, 1)
            .service(exponential(1))
            .queueingPlace("B", Strategy.FCFS, 1)
            .service(exponential(2))
            .transition("arrive")
            .from("In")
            .to("In")
            .to("A")
            .to("B")
            .transition("a")
            .from("A")
            .transition("b")
            .from("B")
            .build();
    Results results = Queues.run(atSource, 150_000);
    assertAgrees(response(results, "A"), 2);
    assertAgrees(response(results, "B"), 1 / 1.5);
  }

  @Test
  void poissonStreamsIntoOnePlaceShareTheirMeanAndKeepTheirThroughputs() {
    Net net =
        source(source(new NetBuilder(), "A", 0.3), "B", 0.2)
            .queueingPlace("Q", Strategy.FCFS, 1)
            .service(exponential(1))
            .transition("a")
            .from("A")
            .to("A")
            .to("Q")
            .transition("b")
            .from("B")
            .to("B")
            .to("Q")
            .transition("q")
            .from("Q")
            .build();
    Results results = Queues.run(net, 200_000);
    assertAgrees(response(results, "B"), 2);
    assertAgrees(results.flow("A").throughput(), 0.3);
    assertAgrees(results.flow("B").throughput(), 0.2);
    assertThat(response(FlowsTest.solve(net), "A").value()).isCloseTo(2, within(1e-9));
    assertThat(FlowsTest.solve(net).flow("B").throughput().value()).isCloseTo(0.2, within(1e-9));
  }
}
