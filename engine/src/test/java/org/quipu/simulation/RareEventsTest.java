package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.net.Distribution.exponential;
import static org.quipu.simulation.Queues.message;
import static org.quipu.simulation.Queues.open;
import static org.quipu.simulation.Queues.warnings;
import static org.quipu.simulation.WarningsTest.SEEDED;
import static org.quipu.simulation.WarningsTest.arrivals;
import static org.quipu.simulation.WarningsTest.everyPath;

import org.junit.jupiter.api.Test;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;

/** What happens seldom is named where it can decide a mean, and only there. */
class RareEventsTest {
  private static Net breakdowns(double upTime, double downTime) {
    return arrivals()
        .place("Wait")
        .place("Up")
        .tokens(1)
        .place("Down")
        .transition("arrive")
        .from("In")
        .to("In")
        .to("Wait")
        .transition("crash", Timing.SINGLE_SERVER)
        .delay(exponential(1 / upTime))
        .from("Up")
        .to("Down")
        .transition("restart", Timing.SINGLE_SERVER)
        .delay(exponential(1 / downTime))
        .from("Down")
        .to("Up")
        .transition("serve", Timing.SINGLE_SERVER)
        .delay(exponential(2))
        .from("Wait")
        .from("Up")
        .to("Up")
        .build();
  }

  @Test
  void aRareFailureIsNamedOnEveryPathAndAHarmlessOneIsNot() {
    for (RunOptions options : everyPath(10_000)) {
      Results results = Simulation.of(breakdowns(5e6, 5_000)).run(options);
      assertThat(message(results, Finding.Kind.RARE_EVENT))
          .contains("\"crash\"", "0 times", "\"restart\"", "length of about");
      assertThat(results.findings().get(0).kind()).isEqualTo(Finding.Kind.RARE_EVENT);
      assertThat(results.warningsAbout(results.flow("token").figures())).isNotEmpty();
      assertThat(results.resources())
          .isNotEmpty()
          .allSatisfy(server -> assertThat(results.warningsAbout(server.figures())).isNotEmpty());
      assertThat(results.warningsAbout(results.at(LocationKind.PLACE_QUEUE, "In"))).isEmpty();
      assertThat(warnings(Simulation.of(breakdowns(5e6, 2)).run(options))).isEmpty();
    }
  }

  /** With the failure rate f and repair rate r: (1 + 2 f / (f + r)^2) / (2 r / (f + r) - 1). */
  @Test
  void aPrecisionRunGoesOnUntilItHasSeenEnoughFailures() {
    double both = 1 / 20_000.0 + 1 / 100.0;
    Results results = Simulation.of(breakdowns(20_000, 100)).run(SEEDED.withPrecision(0.2));
    Estimate response = FlowsTest.response(results, "token");
    assertThat(warnings(results)).isEmpty();
    assertThat(results.at(LocationKind.TRANSITION, "crash").get(Metric.DEPARTURES).value())
        .isGreaterThan(100);
    assertThat(response.value())
        .isCloseTo(
            (1 + 2 / 20_000.0 / (both * both)) / (2 / 100.0 / both - 1),
            within(2.5 * response.halfWidth()));
  }

  private static NetBuilder served() {
    return arrivals()
        .queueingPlace("Q", Strategy.FCFS, 1)
        .service(exponential(2))
        .transition("arrive")
        .from("In")
        .to("In")
        .to("Q")
        .transition("leave")
        .from("Q");
  }

  private static Net batches(int size) {
    return served()
        .place("Cron")
        .tokens(1)
        .transition("batch", Timing.SINGLE_SERVER)
        .delay(exponential(1e-6))
        .from("Cron")
        .to("Cron")
        .to("Q", size)
        .build();
  }

  /** By the formula for batch arrivals, 10,000 jobs at the rate 1e-6 add 1e-6 * 1e8 / 2 = 50. */
  @Test
  void aRareBatchOfOrdinaryJobsIsNamedAndASmallOneIsNot() {
    for (RunOptions options : everyPath(10_000)) {
      assertThat(message(Simulation.of(batches(10_000)).run(options), Finding.Kind.RARE_EVENT))
          .contains("\"batch\" occurred 0 times", "10000 tokens", "add about 50 ", "\"Q\"");
      assertThat(warnings(Simulation.of(batches(40)).run(options))).isEmpty();
    }
  }

  private static Net storms(double rate) {
    return served()
        .place("Calm")
        .tokens(1)
        .place("Storm")
        .transition("begin", Timing.SINGLE_SERVER)
        .delay(exponential(1e-6))
        .from("Calm")
        .to("Storm")
        .transition("end", Timing.SINGLE_SERVER)
        .delay(exponential(1 / 5_000.0))
        .from("Storm")
        .to("Calm")
        .transition("extra", Timing.SINGLE_SERVER)
        .delay(exponential(rate))
        .from("Storm")
        .to("Storm")
        .to("Q")
        .build();
  }

  @Test
  void aRareStormIsNamedIfTheQueueCannotKeepUpWithIt() {
    assertThat(message(Queues.run(storms(4), 10_000), Finding.Kind.RARE_EVENT))
        .contains("\"begin\" occurred 0 times", "20000 tokens", "\"Q\"");
    assertThat(warnings(Queues.run(storms(0.2), 10_000))).isEmpty();
  }

  private static NetBuilder leaking() {
    return arrivals()
        .place("Wait")
        .place("Threads")
        .tokens(4)
        .queueingPlace("Work", Strategy.IS, 1)
        .service(exponential(1))
        .transition("arrive")
        .from("In")
        .to("In")
        .to("Wait")
        .transition("take")
        .from("Wait")
        .from("Threads")
        .to("Work")
        .transition("release")
        .from("Work")
        .to("Threads");
  }

  @Test
  void aLeakOfPoolTokensIsNamedUnlessTheyAreRepaired() {
    Net leaks = leaking().transition("crash").weight(1e-7).from("Work").build();
    assertThat(
            message(Simulation.of(leaks).run(SEEDED.withPrecision(0.05)), Finding.Kind.RARE_EVENT))
        .contains("\"crash\"", "\"Threads\"", "nothing replaces it");
    Net repairs =
        leaking()
            .queueingPlace("Broken", Strategy.IS, 1)
            .service(exponential(1))
            .transition("crash")
            .weight(1e-7)
            .from("Work")
            .to("Broken")
            .transition("mend")
            .from("Broken")
            .to("Threads")
            .build();
    assertThat(warnings(Simulation.of(repairs).run(SEEDED.withPrecision(0.05)))).isEmpty();
  }

  @Test
  void aRareLongPhaseOfADistributionCountsToo() {
    Distribution mixed = Distribution.hyperexponential(1 - 1e-6, 2, 1e-3);
    assertThat(
            message(Queues.run(open(Strategy.FCFS, 1, 1, mixed), 20_000), Finding.Kind.RARE_EVENT))
        .contains("rare long times", "\"Q\"");
  }
}
