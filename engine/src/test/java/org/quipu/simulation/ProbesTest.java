package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quipu.net.Distribution.exponential;
import static org.quipu.simulation.Queues.assertAgrees;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quipu.analysis.Inspection;
import org.quipu.net.Annotations;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Probe;
import org.quipu.net.Strategy;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;

/** A probe measures its request, or says why it cannot. */
class ProbesTest {
  private static Estimate mean(Results results) {
    return results.at(LocationKind.PROBE, "time").get(Metric.MEAN_RESIDENCE_TIME);
  }

  /** An M/M/1 queue of load 0.5 made from a pool, all in one colour, and then a delay of 1. */
  private static NetBuilder pooled() {
    return new NetBuilder()
        .queueingPlace("In", Strategy.IS, 1)
        .service(exponential(0.5))
        .tokens(1)
        .place("Wait")
        .place("Pool")
        .tokens(1)
        .queueingPlace("Work", Strategy.IS, 1)
        .service(exponential(1))
        .queueingPlace("Reply", Strategy.IS, 1)
        .service(exponential(1))
        .place("Done")
        .transition("arrive")
        .from("In")
        .to("In")
        .to("Wait")
        .transition("take")
        .from("Wait")
        .from("Pool")
        .to("Work")
        .transition("give")
        .from("Work")
        .to("Pool")
        .to("Reply")
        .transition("end")
        .from("Reply")
        .to("Done");
  }

  @Test
  void aTimestampPassesIntoNeitherAPoolNorASource() {
    assertAgrees(mean(Queues.run(pooled().probe("time", "Wait", "Reply").build(), 100_000)), 3);
    assertAgrees(
        mean(
            Queues.run(
                pooled()
                    .probe("time", "In", Probe.Trigger.EXIT, "Done", Probe.Trigger.ENTRY)
                    .build(),
                100_000)),
        3);
  }

  @Test
  void timesThatGrowWithTheClockAreTracedToTheirCause() {
    Net net = pooled().probe("time", "Wait", "Reply").build();
    Results results =
        Queues.run(
            net.withAnnotations(
                Annotations.NONE.withRole(net.page().places().get(2).id(), Annotations.Role.PLAIN)),
            50_000);
    assertThat(Queues.message(results, Finding.Kind.PROBE))
        .contains("grow with the clock", "\"Pool\"");
    assertThat(results.findings()).noneMatch(finding -> finding.message().contains("for longer"));
  }

  @Test
  void eachColourIsFollowedThroughItsChanges() {
    Net net =
        new NetBuilder()
            .queueingPlace("Users", Strategy.IS, 1)
            .color("a")
            .service(exponential(1))
            .tokens(2)
            .color("b")
            .service(exponential(1))
            .tokens(2)
            .queueingPlace("Work", Strategy.IS, 1)
            .color("quick")
            .service(exponential(2))
            .color("slow")
            .service(exponential(0.5))
            .transition("a")
            .from("Users", "a", 1)
            .to("Work", "quick", 1)
            .transition("b")
            .from("Users", "b", 1)
            .to("Work", "slow", 1)
            .transition("c")
            .from("Work", "quick", 1)
            .to("Users", "a", 1)
            .transition("d")
            .from("Work", "slow", 1)
            .to("Users", "b", 1)
            .probe("time", "Users", Probe.Trigger.EXIT, "Work", Probe.Trigger.EXIT)
            .probe("round", "Users", Probe.Trigger.EXIT, "Users", Probe.Trigger.ENTRY)
            .build();
    Results results = Queues.run(net, 20_000);
    for (String probe : List.of("time", "round")) {
      assertAgrees(
          results.at(LocationKind.PROBE, probe).color("a").get(Metric.MEAN_RESIDENCE_TIME), 0.5);
      assertAgrees(
          results.at(LocationKind.PROBE, probe).color("b").get(Metric.MEAN_RESIDENCE_TIME), 2);
    }
    assertThat(Inspection.check(net)).isEmpty();
  }

  @Test
  void aProbeThatCanMeasureNothingSaysWhyBeforeAndAfterTheRun() {
    Net backwards = pooled().probe("time", "Reply", "Wait").build();
    Net intoSink = pooled().probe("time", "Wait", "Done").build();
    assertThat(Inspection.check(backwards))
        .singleElement()
        .satisfies(
            problem ->
                assertThat(problem.message()).contains("nothing can reach its end", "direction"));
    assertThat(Queues.message(Queues.run(backwards, 1_000), Finding.Kind.PROBE))
        .contains("measured nothing", "from \"Reply\" to \"Wait\"");
    assertThat(Queues.message(Queues.run(intoSink, 1_000), Finding.Kind.PROBE))
        .contains("End it where they enter");
  }
}
