package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quipu.net.Distribution.exponential;
import static org.quipu.results.Metric.MEAN_RESIDENCE_TIME;
import static org.quipu.simulation.Queues.assertAgrees;
import static org.quipu.simulation.Queues.queue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.measurement.ObservationSink;
import org.quipu.measurement.ReplicationResult;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.ObservationSettings;
import org.quipu.net.Place;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Strategy;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.MovingAverage;
import org.quipu.results.Results;

class OutputAnalysisTest {
  /** Residence times are exponential with the mean 2. */
  private static final Net MM1 = Queues.open(Strategy.FCFS, 1, 0.5, exponential(1));

  private static final RunOptions SEEDED = RunOptions.DEFAULT.withSeed(1);

  private static Results run(RunConfiguration configuration) {
    return Simulation.of(MM1.withConfigurations(List.of(configuration))).run(SEEDED);
  }

  private static RunConfiguration with(ObservationSettings settings) {
    Map<RunConfiguration.ObservationKey, ObservationSettings> all = new HashMap<>();
    for (Place place : MM1.page().places()) {
      all.put(new RunConfiguration.ObservationKey(place.colors().get(0).id(), true), settings);
    }
    return RunConfiguration.automatic("c", "c").withObservations(all);
  }

  @Test
  void aModelWithoutAConfigurationRunsToTwoPercentAndSaysSo() {
    Results results = Simulation.of(MM1).run(SEEDED);

    Estimate stay = queue(results, "Q").get(MEAN_RESIDENCE_TIME);
    assertAgrees(stay, 2);
    assertThat(stay.halfWidth() / stay.value()).isBetween(0.01, 0.02);
    assertThat(Queues.message(results, Finding.Kind.NOTE)).contains("2%", "MSER-5");
  }

  @Test
  void anAbsolutePrecisionIsMetAtTheConfiguredConfidence() {
    ObservationSettings settings =
        ObservationSettings.DEFAULT.withAbsolutePrecision(0.03).withSignificance(0.01);

    Results results =
        run(with(settings).withStoppingRule(RunConfiguration.StoppingRule.ABSOLUTE_PRECISION));

    Estimate stay = queue(results, "Q").get(MEAN_RESIDENCE_TIME);
    assertThat(stay.halfWidth()).isBetween(0.015, 0.03);
    assertThat(stay.confidence()).isEqualTo(0.99);
  }

  @Test
  void aRunWaitsForTheBatchesThatWereAskedForUnlessTheColourIsExempt() {
    ObservationSettings lax =
        ObservationSettings.DEFAULT.withRelativePrecision(0.5).withBatchSize(1000);
    ObservationSettings exempt = lax.withRelativePrecision(1e-9).withMinBatches(0);

    // The same places as MM1, but with symmetric batches, which need no confirming.
    Net delay = Queues.open(Strategy.IS, 1, 0.5, Distribution.uniform(0, 2));
    Results results =
        Simulation.of(delay.withConfigurations(List.of(with(lax.withMinBatches(100))))).run(SEEDED);

    assertThat(queue(results, "Q").get(Metric.DEPARTURES).value()).isBetween(100_000.0, 105_000.0);
    assertThat(Queues.warnings(run(with(exempt)))).isEmpty();
  }

  /** Without the confirmation, about one run in seven stops early on a low mean. */
  @Test
  void aCoarsePrecisionOnAHeavilyLoadedQueueStillCoversTheTruth() {
    Simulation simulation = Simulation.of(Queues.open(Strategy.FCFS, 1, 0.9, exponential(1)));
    RunOptions options = RunOptions.DEFAULT.withPrecision(0.1).withThreads(1);

    long covering =
        LongStream.rangeClosed(1, 200)
            .parallel()
            .filter(
                seed ->
                    queue(simulation.run(options.withSeed(seed)), "Q")
                        .get(MEAN_RESIDENCE_TIME)
                        .covers(10))
            .count();

    assertThat(covering).isGreaterThanOrEqualTo(178);
  }

  @Test
  void theAutomaticWarmUpOutlastsALongTransient() {
    NetBuilder net = new NetBuilder().queueingPlace("Q", Strategy.FCFS, 1).service(exponential(1));
    net.place("Backlog").tokens(20_000).queueingPlace("Source", Strategy.IS, 1);
    net.service(exponential(0.5))
        .tokens(1)
        .transition("arrive")
        .from("Source")
        .to("Source")
        .to("Q");
    net.transition("flood").from("Backlog").to("Q").transition("leave").from("Q");

    Results results = Simulation.of(net.build()).run(SEEDED);

    // The backlog drains at the rate 1 - 0.5.
    assertThat(results.summary().warmUp()).isGreaterThan(20_000 / 0.5);
    assertAgrees(queue(results, "Q").get(MEAN_RESIDENCE_TIME), 2);
  }

  @Test
  void eachLevelAddsItsMetrics() {
    Simulation simulation = Simulation.of(MM1);
    IntFunction<Results> at = level -> simulation.run(Queues.options(1_000).withLevel(level));

    assertThat(at.apply(0).find(LocationKind.PLACE_QUEUE, "Q")).isEmpty();
    assertThat(queue(at.apply(1), "Q").metrics())
        .containsKey(Metric.ARRIVAL_THROUGHPUT)
        .doesNotContainKey(Metric.MEAN_POPULATION);
    assertThat(queue(at.apply(2), "Q").metrics())
        .containsKey(Metric.UTILIZATION)
        .doesNotContainKey(MEAN_RESIDENCE_TIME);
    assertThat(queue(at.apply(3), "Q").colors().get(0).histogram()).isNull();
    assertThat(queue(at.apply(4), "Q").metrics())
        .containsAllEntriesOf(queue(at.apply(3), "Q").metrics())
        .containsKey(Metric.P95);
    assertThat(queue(at.apply(3), "Q").metrics()).doesNotContainKey(Metric.P95);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void percentilesAreThoseOfTheExponentialDistribution(int replications) {
    RunOptions options =
        Queues.options(2e6 / replications).withLevel(4).withReplications(replications);

    ColorResults color = queue(Simulation.of(MM1).run(options), "Q").colors().get(0);

    for (double fraction : new double[] {0.1, 0.5, 0.9, 0.99}) {
      assertThat(color.histogram().percentiles().get(fraction))
          .isCloseTo(-2 * Math.log(1 - fraction), withinPercentage(4));
    }
    assertThat(color.histogram().counts().stream().mapToDouble(count -> count).sum())
        .isCloseTo(replications * color.get(Metric.DEPARTURES).value(), within(1e-6));
  }

  @Test
  void levelFiveStreamsEveryObservationAfterTheWarmUp() {
    Map<String, List<Double>> closed = new HashMap<>();
    ObservationSink sink =
        (kind, location, color, replication) ->
            new ObservationSink.Series() {
              private final List<Double> values = new ArrayList<>();

              @Override
              public void add(double time) {
                values.add(time);
              }

              @Override
              public void close() {
                closed.put(kind + " " + location, values);
              }
            };

    Results results =
        Simulation.of(MM1).run(Queues.options(2_000).withLevel(5).withObservations(sink));

    int departures = (int) queue(results, "Q").get(Metric.DEPARTURES).value();
    assertThat(closed.get("PLACE_QUEUE Q")).hasSize(departures);
    assertThat(closed.get("PLACE_QUEUE Q").stream().mapToDouble(time -> time).sum() / departures)
        .isCloseTo(queue(results, "Q").get(MEAN_RESIDENCE_TIME).value(), within(1e-9));
    assertThat(closed.get("DEPOSITORY Q")).hasSize(departures).containsOnly(0.0);
  }

  @Test
  void replicationsAreAddedUntilThePrecisionIsReached() {
    Results results =
        Simulation.of(MM1).run(Queues.options(4_000).withReplications(2).withPrecision(0.02));

    Estimate stay = queue(results, "Q").get(MEAN_RESIDENCE_TIME);
    assertAgrees(stay, 2);
    assertThat(stay.halfWidth() / stay.value()).isBetween(0.018, 0.02);
    assertThat(results.summary().replications()).isGreaterThan(10);
  }

  @Test
  void replicationsRunApartMergeIntoTheSameResults() {
    Simulation simulation = Simulation.of(MM1);
    RunOptions options = Queues.options(1_000).withReplications(3).withLevel(4);
    Results together = simulation.run(options);

    List<ReplicationResult> apart =
        IntStream.range(0, 3).mapToObj(n -> simulation.replication(options, n)).toList();

    assertThat(simulation.merge(options, apart, together.summary().execution()))
        .isEqualTo(together);
  }

  @Test
  void welchsCurveRisesFromOneServiceTimeToTheSteadyState() {
    Results results =
        run(
            with(ObservationSettings.DEFAULT.withMaxObservations(256).withMinObservations(200))
                .withMethod(RunConfiguration.Method.WELCH)
                .withStoppingRule(RunConfiguration.StoppingRule.FIXED_LENGTH)
                .withLength(Quantity.of(800))
                .withReplications(Quantity.of(1_000)));

    List<MovingAverage> curves = queue(results, "Q").colors().get(0).movingAverages();
    assertThat(curves).extracting(MovingAverage::window).containsExactly(4, 8, 16, 64);
    // The first token meets an empty queue; the mean of 1000 has the standard error 0.032.
    assertThat(curves.get(3).values().get(0)).isCloseTo(1, within(0.13));
    assertThat(curves.get(3).values().get(190)).isCloseTo(2, within(0.1));
    assertThat(Queues.warnings(results)).isEmpty();
  }
}
