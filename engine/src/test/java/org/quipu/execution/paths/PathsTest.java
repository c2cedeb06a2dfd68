package org.quipu.execution.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.net.Distribution.exponential;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;
import org.quipu.execution.Run;
import org.quipu.execution.TokenGame;
import org.quipu.measurement.ObservationSink;
import org.quipu.measurement.PathsView;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;

class PathsTest {
  private static final long EARLY = 15_000;
  private static final RunOptions OPTIONS =
      RunOptions.DEFAULT.withSeed(1).withPrecision(0.006).withWarmUp(WarmUp.of(100));

  /**
   * Two users who think for 1 and are served in 1. One who arrives finds the other half the time.
   */
  private static NetBuilder users(Distribution thinking) {
    return new NetBuilder()
        .queueingPlace("Users", Strategy.IS, 1)
        .service(thinking)
        .tokens(2)
        .queueingPlace("CPU", Strategy.FCFS, 1)
        .service(exponential(1))
        .transition("ask")
        .from("Users")
        .to("CPU")
        .transition("answer")
        .from("CPU")
        .to("Users");
  }

  private static Net closed() {
    return users(exponential(1)).probe("visit", "CPU", "CPU").build();
  }

  private static NetBuilder withArrivals(NetBuilder net, double serviceRate) {
    return net.queueingPlace("Source", Strategy.IS, 1)
        .service(exponential(1))
        .tokens(1)
        .queueingPlace("Disk", Strategy.PS, 1)
        .service(exponential(serviceRate))
        .transition("arrive")
        .from("Source")
        .to("Source")
        .to("Disk")
        .transition("leave")
        .from("Disk");
  }

  private static Run start(Net net, RunOptions options) {
    return Simulation.of(net).startWithPathsFrom(EARLY, options);
  }

  private record Outcome(Results results, int paths) {
    List<Object> numbers() {
      return List.of(
          results.allLocations(),
          results.findings(),
          results.summary().length(),
          results.summary().events(),
          paths);
    }

    String reason() {
      return results.summary().execution().reason();
    }
  }

  private static Outcome finish(Run run) {
    try (run) {
      run.finish();
      return new Outcome(run.results(), run.paths().map(view -> view.paths().size()).orElse(1));
    }
  }

  private static Outcome run(Net net, RunOptions options) {
    return finish(start(net, options));
  }

  /** Two half-widths are four standard errors, which chance exceeds once in 2,000 times. */
  private static void assertNear(Estimate estimate, double truth) {
    assertThat(estimate.halfWidth()).isPositive().isLessThan(0.03 * truth);
    assertThat(estimate.value()).isCloseTo(truth, within(2 * estimate.halfWidth()));
  }

  @Test
  void pooledFiguresAgreeWithTheoryAndMeetThePrecision() {
    Outcome outcome = run(closed(), OPTIONS.withLevel(4));
    Results results = outcome.results;
    Location cpu = results.at(LocationKind.PLACE_QUEUE, "CPU");
    assertThat(outcome.paths).isGreaterThanOrEqualTo(4);
    assertNear(cpu.get(Metric.MEAN_RESIDENCE_TIME), 1.5);
    assertThat(cpu.get(Metric.MEAN_RESIDENCE_TIME).halfWidth())
        .isLessThanOrEqualTo(0.006 * cpu.get(Metric.MEAN_RESIDENCE_TIME).value());
    assertNear(cpu.get(Metric.UTILIZATION), 0.8);
    assertNear(cpu.get(Metric.MEAN_POPULATION), 1.2);
    assertThat(cpu.get(Metric.MAX_POPULATION).value()).isEqualTo(2);
    assertThat(cpu.colors().get(0).batches()).isNotNull();
    assertNear(results.at(LocationKind.PROBE, "visit").get(Metric.MEAN_RESIDENCE_TIME), 1.5);
    assertNear(results.flows().get(0).throughput(), 0.8);
    assertNear(results.flows().get(0).responseTime().orElseThrow(), 1.5);
    // Half exponential and half Erlang-2: exp(-t) (1 + t / 2) = 0.05.
    assertNear(results.flows().get(0).percentiles().get(0.95), 4.1130);
    assertThat(results.summary().partial()).isFalse();
    assertThat(results.findings()).noneMatch(Finding::isWarning);
  }

  @Test
  void noEngineAndNoNumberOfThreadsChangesANumber() {
    Net mixed = withArrivals(users(exponential(1)), 4).build();
    RunOptions options = OPTIONS.withPrecision(0.009).withLevel(4);
    Outcome oracle = run(mixed, options.withEngine(Engine.SEQUENTIAL));
    assertThat(oracle.paths).isGreaterThanOrEqualTo(4);
    for (RunOptions other :
        List.of(
            options.withThreads(1),
            options.withThreads(8),
            options.withThreads(2).withEngine(Engine.PIPELINE))) {
      assertThat(run(mixed, other).numbers()).as("%s", other).isEqualTo(oracle.numbers());
    }
    // The window engine is slow, so it only runs until there are two paths.
    RunOptions brief = options.withLength(9_000).withThreads(2);
    Outcome windowed = run(mixed, brief.withEngine(Engine.WINDOW));
    assertThat(windowed.paths).isEqualTo(2);
    assertThat(windowed.numbers()).isEqualTo(run(mixed, brief).numbers());
  }

  @Test
  void watchingStoppingAndSteppingChangeNoNumber() {
    RunOptions options = OPTIONS.withLevel(4).withThreads(2);
    Run run = start(closed(), options);
    List<Double> progress = new ArrayList<>();
    int pooledLooks = 0;
    for (int round = 0; run.advance(run.snapshot().time() + 300); round++) {
      progress.add(run.progress());
      if (run.paths().isPresent() && round % 7 == 0 && pooledLooks++ < 4) {
        Results partial = run.results();
        assertThat(partial.summary().partial()).isTrue();
        assertNear(partial.at(LocationKind.PLACE_QUEUE, "CPU").get(Metric.UTILIZATION), 0.8);
        assertThat(run.waitingFor()).isNotEmpty();
        assertThat(run.snapshot().events()).isEqualTo(partial.summary().events());
      }
      if (round % 10 == 0) {
        TokenGame game = run.game();
        for (int step = 0; step < 3000; step++) {
          game.step();
        }
      }
    }
    PathsView view = run.paths().orElseThrow();
    assertThat(view.checks().get(view.checks().size() - 1).pooled().halfWidth())
        .isLessThan(view.checks().get(0).pooled().halfWidth() / 2);
    assertThat(pooledLooks).isPositive();
    assertThat(progress).isSorted();
    assertThat(finish(run).numbers()).isEqualTo(run(closed(), options).numbers());
  }

  @Test
  void everyObservationOfEveryPathIsWritten() {
    Map<Integer, LongAdder> written = new ConcurrentHashMap<>();
    ObservationSink sink =
        (kind, location, color, path) ->
            new ObservationSink.Series() {
              @Override
              public void add(double time) {
                if (kind == LocationKind.PLACE_QUEUE && location.equals("CPU")) {
                  written.computeIfAbsent(path, any -> new LongAdder()).increment();
                }
              }

              @Override
              public void close() {}
            };
    Outcome outcome = run(closed(), OPTIONS.withLevel(5).withObservations(sink));
    assertThat(written).hasSize(outcome.paths).hasSizeGreaterThan(1);
    assertThat(written.values().stream().mapToDouble(LongAdder::sum).sum())
        .isEqualTo(
            outcome.results.at(LocationKind.PLACE_QUEUE, "CPU").get(Metric.DEPARTURES).value());
  }

  @Test
  void aLengthLimitsAllPathsTogether() {
    Outcome outcome = run(closed(), OPTIONS.withPrecision(1e-4).withLength(100_000));
    assertThat(outcome.paths).isGreaterThan(1);
    assertThat(outcome.results.summary().length()).isEqualTo(100_000);
    assertThat(outcome.results.findings())
        .anyMatch(finding -> finding.kind() == Finding.Kind.PRECISION_NOT_REACHED);
    assertNear(outcome.results.flows().get(0).throughput(), 0.8);
  }

  @Test
  void shortRunsFixedLengthsAndOpenNetsHaveOnePath() {
    assertThat(finish(Simulation.of(closed()).start(OPTIONS)).paths).isEqualTo(1);
    assertThat(run(closed(), RunOptions.DEFAULT.withSeed(1).withLength(2e5)).paths).isEqualTo(1);
    assertThat(run(withArrivals(new NetBuilder(), 4).build(), OPTIONS).paths).isEqualTo(1);
  }

  private static void assertOnePath(Net net, RunOptions options, String why) {
    Outcome outcome = run(net, options);
    assertThat(outcome.paths).isEqualTo(1);
    assertThat(outcome.reason()).contains("stayed on one path", why);
  }

  @Test
  void netsThatReplayOrGrowOrWarmUpSlowlySayWhyTheyHaveOnePath() {
    Distribution data =
        new Distribution(Family.PERIODICAL, Map.of(), Map.of("values", DataSeries.of(0.5, 1.5)));
    assertOnePath(users(data).build(), OPTIONS, "replays data");
    assertOnePath(
        withArrivals(users(exponential(1)), 0.9).build(), OPTIONS.withLength(1e5), "keeps growing");
    assertOnePath(closed(), OPTIONS.withWarmUp(WarmUp.of(1e5)), "warm-up is too long");
  }

  /**
   * Each of two workers takes two locks, the second so soon after the first that they seldom meet.
   */
  private static Net locks(String firstOfOther, String secondOfOther) {
    NetBuilder net = new NetBuilder().place("A").tokens(1).place("B").tokens(1);
    for (List<String> each :
        List.of(List.of("1", "A", "B"), List.of("2", firstOfOther, secondOfOther))) {
      String n = each.get(0);
      net.queueingPlace("Rest" + n, Strategy.IS, 1).service(exponential(1));
      net.place("Start" + n).tokens(1);
      net.transition("start" + n).from("Start" + n).to("Rest" + n);
      net.queueingPlace("One" + n, Strategy.IS, 1).service(exponential(1e9));
      net.queueingPlace("Both" + n, Strategy.IS, 1).service(exponential(1e9));
      net.transition("first" + n).from("Rest" + n).from(each.get(1)).to("One" + n);
      net.transition("second" + n).from("One" + n).from(each.get(2)).to("Both" + n);
      net.transition("free" + n).from("Both" + n).to("Rest" + n).to("A").to("B");
    }
    return net.build();
  }

  @Test
  void locksThatAreTakenInNoFixedOrderKeepARunOnOnePath() {
    RunOptions options = OPTIONS.withPrecision(0.008);
    assertOnePath(locks("B", "A"), options, "deadlock");
    assertThat(run(locks("A", "B"), options).paths).isGreaterThan(1);
  }

  @Test
  void aDeadlockThatWasTooFarToForeseeEndsAllPaths() {
    // The deadlock lies 10,000 firings beyond a rare failure.
    Net net =
        new NetBuilder()
            .place("Debris")
            .queueingPlace("Engine", Strategy.FCFS, 1)
            .service(exponential(1))
            .tokens(1)
            .transition("turn")
            .from("Engine")
            .to("Engine")
            .transition("fail")
            .weight(5e-6)
            .from("Engine")
            .to("Debris", 10_000)
            .transition("clear")
            .from("Debris")
            .build();
    RunOptions options = OPTIONS.withPrecision(1e-3);
    Outcome outcome = run(net, options.withThreads(2));
    assertThat(outcome.paths).isGreaterThan(1);
    assertThat(outcome.results.summary().partial()).isTrue();
    assertThat(outcome.results.findings())
        .anyMatch(
            each -> each.kind() == Finding.Kind.DEADLOCK && each.message().startsWith("Path "));
    assertThat(run(net, options.withThreads(1)).numbers()).isEqualTo(outcome.numbers());
  }
}
