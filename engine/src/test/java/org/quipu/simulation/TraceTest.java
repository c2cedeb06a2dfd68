package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.net.Distribution.deterministic;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quipu.net.DataSeries;
import org.quipu.net.Departure;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.NetBuilder;
import org.quipu.net.Probe;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.results.Finding;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;

/** Short deterministic runs, worked out on paper. */
class TraceTest {
  /** Colour a comes at time 1 and needs 4, b at 2 and needs 2, and c at 2.5 and needs 1. */
  private static Results threeJobs(Strategy strategy, int servers) {
    NetBuilder net = new NetBuilder().queueingPlace("Q", strategy, servers).quantum(1);
    net.color("a").service(deterministic(4)).priority(3);
    net.color("b").service(deterministic(2)).priority(1);
    net.color("c").service(deterministic(1)).priority(2);
    return once(arriving(net, "Q"));
  }

  private static NetBuilder arriving(NetBuilder net, String place) {
    net.place("Start").tokens(1).queueingPlace("Delay", Strategy.IS, 1);
    net.color("a").service(deterministic(1)).color("b").service(deterministic(2));
    net.color("c").service(deterministic(2.5));
    net.transition("go").from("Start").to("Delay", "a", 1).to("Delay", "b", 1).to("Delay", "c", 1);
    for (String color : List.of("a", "b", "c")) {
      net.transition("in " + color).from("Delay", color, 1).to(place, color, 1);
    }
    return net;
  }

  private static Results once(NetBuilder net) {
    return Simulation.of(net.build()).run(Queues.options(100).withWarmUp(WarmUp.of(0)));
  }

  private static List<Double> stays(Location location) {
    return location.colors().stream()
        .map(color -> color.get(Metric.MEAN_RESIDENCE_TIME).value())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "FCFS, 1, 5, 7, 8",
    "FCFS, 2, 5, 4, 5",
    "IS, 1, 5, 4, 3.5",
    "LCFS, 1, 5, 8, 6",
    "SJF, 1, 5, 8, 6",
    "PRIO, 1, 5, 7, 8",
    "PRIO_PREEMPTIVE, 1, 8, 4, 5",
    "PRIO_PREEMPTIVE, 2, 6, 4, 3.5",
    "LCFS_PREEMPTIVE, 1, 8, 5, 3.5",
    "SJF_PREEMPTIVE, 1, 8, 5, 3.5",
    // a 1-2, a 2-3 (its slice ends before b's arrival, as Q is listed first), b, c, a, b, a.
    "ROUND_ROBIN, 1, 8, 7, 5",
    // At 2.5, a lacks 2.75 and b 1.75; all three share until 5.5, and two of them until 7.
    "PS, 1, 8, 7, 5.5",
  })
  void jobsLeaveWhenTheirStrategySays(
      Strategy strategy, int servers, double a, double b, double c) {
    assertThat(stays(Queues.queue(threeJobs(strategy, servers), "Q")))
        .containsExactly(a - 1, b - 2, c - 2.5);
  }

  /** From time 10, a turnstile lets one token out of P in each unit of time. */
  private static List<Double> leavingThroughTurnstile(NetBuilder withP) {
    NetBuilder net = withP.color("a").priority(3).color("b").priority(2).color("c").priority(1);
    net.place("Closed").tokens(1).place("Open");
    net.queueingPlace("Turn", Strategy.IS, 1).service(deterministic(1));
    arriving(net, "P");
    net.transition("open", Timing.SINGLE_SERVER).delay(deterministic(10)).from("Closed").to("Open");
    net.transition("turn").from("Turn").to("Open");
    for (String color : List.of("a", "b", "c")) {
      int eagerness = color.charAt(0);
      net.transition("out " + color)
          .priority(eagerness)
          .from("P", color, 1)
          .from("Open")
          .to("Turn");
    }
    return stays(once(net).at(LocationKind.PLACE, "P"));
  }

  @Test
  void underNormalDepartureTheTransitionsDecide() {
    assertThat(leavingThroughTurnstile(new NetBuilder().place("P")))
        .containsExactly(11.0, 9.0, 7.5);
  }

  @Test
  void underFifoDepartureTokensLeaveAsTheyCame() {
    assertThat(leavingThroughTurnstile(new NetBuilder().place("P").departure(Departure.FIFO)))
        .containsExactly(9.0, 9.0, 9.5);
  }

  @ParameterizedTest
  @EnumSource(names = {"PRIO", "LCFS"})
  void anImmediateQueueKeepsItsOfferAndThenOrdersTheRest(Strategy strategy) {
    assertThat(leavingThroughTurnstile(new NetBuilder().immediateQueueingPlace("P", strategy)))
        .containsExactly(9.0, 10.0, 8.5);
  }

  @Test
  void underRandomDepartureEveryTokenHasTheSameChance() {
    NetBuilder net = new NetBuilder().place("P").departure(Departure.RANDOM);
    net.color("a").tokens(1).color("b").tokens(3).place("Ticket").tokens(1);
    net.transition("a").priority(1).from("P", "a", 1).from("Ticket");
    net.transition("b").from("P", "b", 1).from("Ticket");
    Simulation simulation = Simulation.of(net.build());

    Results results = simulation.run(Queues.options(1).withReplications(2000));

    // The standard deviation of the share is 0.0097, so this allows four of them.
    assertThat(results.at(LocationKind.TRANSITION, "a").get(Metric.DEPARTURES).value())
        .isCloseTo(0.25, within(0.039));
  }

  @Test
  void aJoinKeepsTheEarliestStampAndSaysSo() {
    NetBuilder net = new NetBuilder().place("P").color("a").color("b").color("c");
    net.queueingPlace("End", Strategy.IS, 1).color("c").service(deterministic(4));
    arriving(net, "P");
    net.transition("join").from("P", "a", 1).from("P", "b", 1).from("P", "c", 1).to("End", "c", 1);
    net.transition("leave").from("End", "c", 1);
    net.probe("in to in", "P", Probe.Trigger.ENTRY, "End", Probe.Trigger.ENTRY);
    net.probe("in to out", "P", Probe.Trigger.ENTRY, "End", Probe.Trigger.EXIT);
    net.probe("out to out", "P", Probe.Trigger.EXIT, "End", Probe.Trigger.EXIT);

    Results results = once(net);

    assertThat(Stream.of("in to in", "in to out", "out to out"))
        .map(name -> results.at(LocationKind.PROBE, name).get(Metric.MEAN_RESIDENCE_TIME).value())
        .containsExactly(1.5, 5.5, 4.0);
    assertThat(Queues.message(results, Finding.Kind.NOTE)).contains("\"in to in\"", "earliest");
  }

  @Test
  void aStartedFiringHoldsItsRoomUntilItDelivers() {
    NetBuilder net = new NetBuilder().place("In").tokens(3).place("Out").capacity(2);
    net.transition("move", Timing.CONSUME_AT_START).delay(deterministic(1)).from("In").to("Out");
    net.transition("drain", Timing.SINGLE_SERVER).delay(deterministic(5)).from("Out");

    Location in = once(net).at(LocationKind.PLACE, "In");

    // Two start at once; the third has room when the first is drained, at 1 + 5.
    assertThat(in.get(Metric.MAX_RESIDENCE_TIME).value()).isEqualTo(6);
    assertThat(in.get(Metric.MEAN_RESIDENCE_TIME).value()).isEqualTo(2);
  }

  @Test
  void amongTimersThatEndTogetherTheHigherPriorityWins() {
    NetBuilder net = new NetBuilder().place("P").tokens(1);
    net.transition("low", Timing.SINGLE_SERVER).delay(deterministic(1)).from("P");
    net.transition("high", Timing.SINGLE_SERVER).priority(1).delay(deterministic(1)).from("P");

    assertThat(once(net).at(LocationKind.TRANSITION, "high").get(Metric.DEPARTURES).value())
        .isOne();
  }

  @Test
  void aTimeByConcurrencyCountsTheTokenThatDrawsIt() {
    Distribution byLoad =
        Distribution.of(Family.DETERMINISTIC_CONCURRENCY)
            .withSeries("concurrencies", DataSeries.of(1, 2, 3))
            .withSeries("times", DataSeries.of(10, 20, 30));
    NetBuilder net = new NetBuilder().place("Start").tokens(3);
    net.queueingPlace("Q", Strategy.IS, 1).service(byLoad).transition("go").from("Start").to("Q");

    Location queue = Queues.queue(once(net), "Q");

    assertThat(queue.get(Metric.MIN_RESIDENCE_TIME).value()).isEqualTo(10);
    assertThat(queue.get(Metric.MEAN_RESIDENCE_TIME).value()).isEqualTo(20);
  }

  /** Three arrive at once. The second starts with two in the queue, and the third alone. */
  @Test
  void aTimeByConcurrencyLeavesOutTheTokenJustServed() {
    Distribution byLoad =
        Distribution.of(Family.DETERMINISTIC_CONCURRENCY)
            .withSeries("concurrencies", DataSeries.of(1, 2, 3))
            .withSeries("times", DataSeries.of(1, 5, 25));
    for (Strategy strategy : List.of(Strategy.FCFS, Strategy.PRIO, Strategy.RANDOM)) {
      NetBuilder net = new NetBuilder().place("Start").tokens(3);
      net.queueingPlace("Q", strategy, 1).service(byLoad).transition("go").from("Start").to("Q");
      assertThat(Queues.queue(once(net), "Q").get(Metric.MAX_RESIDENCE_TIME).value())
          .isEqualTo(1 + 5 + 1);
    }
  }
}
