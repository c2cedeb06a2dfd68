package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quipu.net.Distribution.exponential;
import static org.quipu.simulation.Queues.assertAgrees;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.quipu.net.Annotations;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.Finding;
import org.quipu.results.Flow;
import org.quipu.results.Results;

/** Places behind an M/M/1 queue, from which one firing takes many tokens. */
class CountersTest {
  private static Net net(String color, int batch) {
    NetBuilder net = new NetBuilder();
    net.queueingPlace("In", Strategy.IS, 1).service(exponential(1)).tokens(1);
    net.queueingPlace("Q", Strategy.FCFS, 1).service(exponential(4));
    net.place("Tally").color(color);
    net.transition("arrive").from("In").to("In").to("Q");
    net.transition("leave").from("Q").to("Tally", color, 1);
    return net.transition("empty").from("Tally", color, batch).build();
  }

  private static Flow flow(Net net, Annotations.@Nullable Role role) {
    String id = net.page().places().get(2).id();
    return Queues.run(net.withAnnotations(net.annotations().withRole(id, role)), 20_000)
        .flow("token");
  }

  /** A token waits for 20 more of a batch of 41 on average, which come at the rate 1. */
  @Test
  void theColourOrTheRoleSaysWhetherRequestsWaitForTheBatch() {
    for (Flow waits :
        List.of(flow(net("token", 41), null), flow(net("mark", 41), Annotations.Role.PLAIN))) {
      assertAgrees(waits.responseTime().orElseThrow(), 20 + 1.0 / 3);
      assertThat(waits.remark())
          .contains("includes the wait in \"Tally\" for a batch of 41", "Control");
    }
    Flow counted = flow(net("mark", 41), null);
    assertAgrees(counted.responseTime().orElseThrow(), 1.0 / 3);
    assertThat(counted.remark()).contains("ends before \"Tally\"");
    Flow declared = flow(net("token", 41), Annotations.Role.CONTROL);
    assertAgrees(declared.responseTime().orElseThrow(), 1.0 / 3);
    assertThat(declared.remark()).isEmpty();
  }

  @Test
  void aPlaceThatFillsTowardsItsArcCountIsNotOverloaded() {
    Results results = Queues.run(net("mark", 90_000), 20_000);
    assertAgrees(results.flow("token").throughput(), 1);
    assertThat(results.findings().stream().filter(Finding::isWarning))
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.kind()).isEqualTo(Finding.Kind.SHORT_RUN);
              assertThat(warning.message()).contains("90000 tokens", "Tally");
            });
  }
}
