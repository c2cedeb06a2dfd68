package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quipu.net.Distribution.exponential;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.Results;
import org.quipu.threads.BarrierAlgorithm;
import org.quipu.threads.WaitStrategy;

class BarrierChoiceTest {
  @ParameterizedTest
  @EnumSource(names = {"PIPELINE", "WINDOW", "TIME_PARALLEL", "TFP"})
  void everyBarrierAndWayOfWaitingGivesTheSameNumbers(Engine engine) {
    NetBuilder net = FlowsTest.source(new NetBuilder(), "Q0", 0.02);
    for (int queue = 1; queue <= 30; queue++) {
      net.queueingPlace("Q" + queue, Strategy.FCFS, 1).service(exponential(1));
    }
    net.transition("arrive").from("Q0").to("Q0").to("Q1");
    for (int queue = 1; queue < 30; queue++) {
      net.transition("t" + queue).from("Q" + queue).to("Q" + (queue + 1));
    }
    Simulation simulation = Simulation.of(net.transition("leave").from("Q30").build());
    RunOptions options = Queues.options(engine == Engine.WINDOW ? 600 : 6000).withEngine(engine);
    List<Object> expected = Queues.numbers(simulation.run(options.withThreads(3)));

    for (BarrierAlgorithm barrier : BarrierAlgorithm.values()) {
      for (WaitStrategy wait : WaitStrategy.values()) {
        Results results =
            simulation.run(options.withThreads(3).withBarrier(barrier).withWaitStrategy(wait));
        assertThat(Queues.numbers(results)).as("%s, %s", barrier, wait).isEqualTo(expected);
      }
    }
  }
}
