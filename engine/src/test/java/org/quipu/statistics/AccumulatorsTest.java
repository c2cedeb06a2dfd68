package org.quipu.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccumulatorsTest {
  @Test
  void aQueueIntegratesItsCount() {
    QueuePopulation whole = new QueuePopulation(2, null);
    QueuePopulation part = new QueuePopulation(1, whole);

    part.enter(1);
    whole.enter(2);
    whole.enter(2);
    part.leave(1, 4);
    whole.leave(2, 5);
    whole.leave(2, 5);
    part.enter(7);

    assertHoldsOneThreeTwoNoneAndOne(whole, part);
    assertThat(whole.busyTime(10)).isEqualTo(0.5 + 2 + 1 + 1.5);
  }

  @Test
  void aDepotIntegratesItsCount() {
    DepositoryPopulation whole = new DepositoryPopulation(null);
    DepositoryPopulation part = new DepositoryPopulation(whole);

    part.change(1, 1);
    whole.change(2, 2);
    part.change(-1, 4);
    whole.change(-2, 5);
    part.change(1, 7);

    assertHoldsOneThreeTwoNoneAndOne(whole, part);
  }

  /** They are held for 1, 2, 1, 2 and 3 units of time. */
  private static void assertHoldsOneThreeTwoNoneAndOne(Population whole, Population part) {
    assertThat(whole.tokenTime(10)).isEqualTo(1 + 6 + 2 + 3);
    assertThat(whole.occupiedTime(10)).isEqualTo(7);
    assertThat(List.of(whole.min(), whole.max(), whole.arrivals())).containsExactly(0L, 3L, 4L);
    assertThat(part.tokenTime(10)).isEqualTo(6);
  }

  @Test
  void tokensThatLeaveInTheInstantInWhichTheyCameLeaveNoTrace() {
    QueuePopulation population = new QueuePopulation(2, null);
    for (double now = 0.1; now < 10; now += 0.7) {
      for (int token = 0; token < 7; token++) {
        population.enter(now);
      }
      for (int token = 0; token < 7; token++) {
        population.leave(now, now);
      }
    }

    assertThat(population.tokenTime(10)).isZero();
    assertThat(population.busyTime(10)).isZero();
  }

  @Test
  void aSmallSpreadAroundALargeMeanIsNotLostToRounding() {
    ResidenceTimes times = new ResidenceTimes();
    for (int i = 0; i < 100_000; i++) {
      times.add(1e9 + (i % 2 == 0 ? 1 : -1), 0);
    }

    assertThat(times.mean()).isEqualTo(1e9);
    assertThat(times.scatter()).isEqualTo(100_000);
  }

  @Test
  void batchesDoubleAndKeepTheirMeans() {
    ResidenceTimes times = new ResidenceTimes();
    times.restart(new BatchSums(3, 8), List.of());
    for (int i = 0; i < 63; i++) {
      times.add(i, 0);
    }

    assertThat(times.batches().size()).isEqualTo(12);
    assertThat(times.batches().means(1)).containsExactly(5.5, 17.5, 29.5, 41.5, 53.5);
    assertThat(times.batches().means(2)).containsExactly(11.5, 35.5);
  }

  /** An autoregressive series with the factor f has the correlation f between neighbours. */
  @ParameterizedTest
  @CsvSource({"0, false", "0.9, true"})
  void theCorrelationTestTellsDependentBatchesFromIndependentOnes(
      double factor, boolean correlated) {
    Random random = new Random(1);
    ResidenceTimes times = new ResidenceTimes();
    double value = 0;
    for (int i = 0; i < 250; i++) {
      value = factor * value + random.nextGaussian();
      times.add(100 + value, 0);
    }

    assertThat(BatchMeans.of(times).correlated()).isEqualTo(correlated);
  }

  @ParameterizedTest
  @CsvSource({"10, 0.05, 2.262", "31, 0.01, 2.750", "301, 0.05, 1.968"})
  void intervalsUseTheTabulatedQuantiles(int samples, double significance, double quantile) {
    assertThat(new Intervals().around(0, 1, samples, significance).halfWidth())
        .isCloseTo(quantile, within(5e-4));
  }

  @Test
  void mserCutsWhereTheTransientEndsAndDistrustsATrend() {
    double[] step = IntStream.range(0, 200).mapToDouble(i -> (i < 30 ? 50 : 0) + i % 2).toArray();
    double[] trend = IntStream.range(0, 200).asDoubleStream().toArray();

    assertThat(Mser.truncation(step)).isEqualTo(30);
    assertThat(Mser.hasSettled(step)).isTrue();
    assertThat(Mser.hasSettled(trend)).isFalse();
  }

  @Test
  void aHistogramWidensInsteadOfLosingValuesAndMergesExactly() {
    Buckets narrow = new Buckets(1, 4);
    Buckets wide = new Buckets(1, 4);
    DoubleStream.of(0, 0.5, 1, 3.5).forEach(value -> narrow.observe(value, 0));
    DoubleStream.of(2, 7).forEach(value -> wide.observe(value, 0));

    assertThat(narrow.histogram(narrow.distribution(), new Intervals(), 0.05).counts())
        .containsExactly(2L, 1L, 0L, 1L);
    narrow.addAll(wide);
    assertThat(narrow.histogram(narrow.distribution(), new Intervals(), 0.05).bucketSize())
        .isEqualTo(2);
    assertThat(narrow.histogram(narrow.distribution(), new Intervals(), 0.05).counts())
        .containsExactly(3L, 2L, 0L, 1L);
    assertThat(narrow.histogram(narrow.distribution(), new Intervals(), 0.05).mean())
        .isEqualTo(14.0 / 6);
  }

  @Test
  void welchAveragesOverReplicationsAndThenOverNeighbours() {
    WelchSeries first = new WelchSeries(10);
    WelchSeries second = new WelchSeries(10);
    DoubleStream.of(0, 6, 0, 18, 6, 99).forEach(value -> first.observe(value, 1));
    DoubleStream.of(0, 0, 12, 0, 0).forEach(value -> second.observe(value, 3));

    first.addAll(second);

    // The means are 0, 3, 6, 9 and 3.
    assertThat(first.smoothed(1).values()).containsExactly(0.0, 3.0, 6.0, 6.0);
    assertThat(first.smoothed(1).times()).containsOnly(2.0);
  }
}
