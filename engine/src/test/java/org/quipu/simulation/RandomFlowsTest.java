package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.net.Distribution.exponential;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.quipu.analysis.ExactSolver;
import org.quipu.analysis.limits.Budget;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.Flow;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Resource;
import org.quipu.results.Results;

/**
 * On random nets of classes, pools, shared queues and changes of colour, three independent ways to
 * a response time agree: Little's law in a run, timestamps, and the Markov chain.
 */
class RandomFlowsTest {
  private static Net net(long seed, boolean closed) {
    SplittableRandom random = new SplittableRandom(seed);
    NetBuilder net = new NetBuilder().place("Pool").tokens(1 + random.nextInt(3));
    int classes = 1 + random.nextInt(2);
    List<Strategy> strategies = List.of(Strategy.FCFS, Strategy.PS, Strategy.IS, Strategy.RANDOM);
    boolean[] thinks = new boolean[classes];
    for (int c = 0; c < classes; c++) {
      thinks[c] = closed || random.nextBoolean();
      net.queueingPlace("Start" + c, Strategy.IS, 1)
          .color("class" + c)
          .service(exponential(0.2))
          .tokens(thinks[c] ? 2 : 1)
          .place("Wait" + c)
          .color("class" + c);
      for (int stage = 0; stage < 2; stage++) {
        String name = "Stage" + c + stage;
        if ((c > 0 || stage > 0) && random.nextBoolean()) {
          net.queueingPlace(name, "Stage00");
        } else {
          net.queueingPlace(name, strategies.get(random.nextInt(4)), 1 + random.nextInt(2));
        }
        net.color(random.nextBoolean() ? "token" : "work" + c)
            .service(exponential(2 + 3 * random.nextDouble()));
      }
      net.place("End" + c).color("class" + c);
    }
    for (int c = 0; c < classes; c++) {
      String first = "Stage" + c + "0";
      String second = "Stage" + c + "1";
      boolean holdsLong = random.nextBoolean();
      net.transition("begin" + c).from("Start" + c).to("Wait" + c);
      if (!thinks[c]) {
        net.to("Start" + c);
      }
      net.transition("take" + c).from("Wait" + c).from("Pool").to(first);
      net.transition("again" + c).weight(0.3).from(first).to(first);
      net.transition("next" + c).from(first).to(second);
      if (!holdsLong) {
        net.to("Pool");
      }
      net.transition("finish" + c).from(second).to("End" + c);
      if (holdsLong) {
        net.to("Pool");
      }
      net.transition("leave" + c).from("End" + c);
      if (thinks[c]) {
        net.to("Start" + c);
      }
      net.probe("class" + c, "Wait" + c, "End" + c);
    }
    return net.build();
  }

  @Test
  void aFlowsMeanIsThatOfAProbeAndOfItsOwnTimestamps() {
    for (int seed = 0; seed < 40; seed++) {
      Net net = net(seed, false);
      Results results = Simulation.of(net).run(Queues.options(10_000).withLevel(4));
      assertThat(results.flows()).hasSameSizeAs(net.probes());
      for (Flow flow : results.flows()) {
        double probe =
            results.at(LocationKind.PROBE, flow.name()).get(Metric.MEAN_RESIDENCE_TIME).value();
        // They differ only by the requests that are under way when measuring begins and ends.
        assertThat(flow.responseTime().orElseThrow().value())
            .as("net %d", seed)
            .isCloseTo(probe, within(0.01 * probe));
        assertThat(flow.histogram().orElseThrow().mean()).isCloseTo(probe, within(1e-9));
      }
    }
  }

  @Test
  void aRunAgreesWithTheMarkovChain() {
    for (int seed = 0; seed < 25; seed++) {
      Simulation simulation = Simulation.of(net(seed, true));
      Results run = simulation.run(Queues.options(80_000).withLevel(1));
      Results exact = ExactSolver.steadyState(simulation.compiled(), Budget.standard());
      assertThat(exact.flows()).isNotEmpty().hasSameSizeAs(run.flows());
      for (Flow flow : exact.flows()) {
        Queues.assertAgrees(
            run.flow(flow.name()).responseTime().orElseThrow(),
            flow.responseTime().orElseThrow().value());
        Queues.assertAgrees(run.flow(flow.name()).throughput(), flow.throughput().value());
      }
      assertThat(exact.resources()).isNotEmpty().hasSameSizeAs(run.resources());
      for (Resource resource : exact.resources()) {
        Queues.assertAgrees(
            run.at(LocationKind.RESOURCE, resource.name()).get(Metric.UTILIZATION),
            resource.utilisation().value());
      }
    }
  }
}
