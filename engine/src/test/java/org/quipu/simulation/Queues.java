package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.net.Distribution.exponential;

import java.util.List;
import java.util.stream.Collectors;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;

/** Textbook queues as nets, and how their results are held against theory. */
final class Queues {
  private Queues() {}

  /** Poisson arrivals at the place "Q", which must be the builder's only one so far. */
  static Net open(NetBuilder withQ, double rate) {
    return withQ
        .queueingPlace("Source", Strategy.IS, 1)
        .service(exponential(rate))
        .tokens(1)
        .transition("arrive")
        .from("Source")
        .to("Source")
        .to("Q")
        .transition("leave")
        .from("Q")
        .build();
  }

  static Net open(Strategy strategy, int servers, double rate, Distribution service) {
    return open(new NetBuilder().queueingPlace("Q", strategy, servers).service(service), rate);
  }

  static RunOptions options(double length) {
    return RunOptions.DEFAULT.withSeed(1).withLength(length).withWarmUp(WarmUp.of(length / 100));
  }

  static Results run(Net net, double length) {
    return Simulation.of(net).run(options(length));
  }

  static Location queue(Results results, String place) {
    return results.at(LocationKind.PLACE_QUEUE, place);
  }

  /**
   * Allows two and a half half-widths, which is over five standard errors: a right simulator fails
   * about one check in 10,000. The interval must be narrow enough for the check to mean something.
   */
  static void assertAgrees(Estimate estimate, double truth) {
    assertThat(estimate.halfWidth()).as("half-width").isLessThan(0.04 * truth);
    assertThat(estimate.value())
        .isCloseTo(truth, within(2.5 * estimate.halfWidth() + 1e-9 * truth));
  }

  /** The results without what may differ between engines. */
  static List<Object> numbers(Results results) {
    RunSummary summary = results.summary();
    return List.of(
        results.locations(),
        results.findings(),
        results.overview(),
        summary.warmUp(),
        summary.length(),
        summary.events(),
        summary.replications(),
        summary.partial());
  }

  static List<Finding.Kind> warnings(Results results) {
    return results.findings().stream().filter(Finding::isWarning).map(Finding::kind).toList();
  }

  static String message(Results results, Finding.Kind kind) {
    return results.findings().stream()
        .filter(finding -> finding.kind() == kind)
        .map(Finding::message)
        .collect(Collectors.joining(" "));
  }

  /** The chance that all servers are busy in a loss system. */
  static double erlangB(int servers, double offered) {
    double blocked = 1;
    for (int n = 1; n <= servers; n++) {
      blocked = offered * blocked / (n + offered * blocked);
    }
    return blocked;
  }

  /** The chance of having to wait. */
  static double erlangC(int servers, double offered) {
    double blocked = erlangB(servers, offered);
    return blocked / (1 - offered / servers * (1 - blocked));
  }
}
