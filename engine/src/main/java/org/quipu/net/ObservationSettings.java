package org.quipu.net;

import java.util.function.Consumer;

/**
 * How the residence times of one colour in one location are analysed.
 *
 * @param significance 0.05 gives 95% intervals
 * @param batchSize the smallest batch; batches grow with the run
 * @param minBatches batches needed for an interval; 0 exempts the colour from the stopping rule
 * @param correlationBatches batches that the autocorrelation test must see before a run may stop
 * @param bucketSize the width of a histogram bucket; 0 to choose it
 * @param minObservations what Welch's method needs from each replication
 * @param maxObservations what Welch's method takes from each replication; 0 leaves the colour out
 */
public record ObservationSettings(
    double significance,
    double absolutePrecision,
    double relativePrecision,
    int batchSize,
    int minBatches,
    int correlationBatches,
    double bucketSize,
    int maxBuckets,
    int minObservations,
    int maxObservations) {
  public static final ObservationSettings DEFAULT =
      new ObservationSettings(0.05, 50, 0.02, 1, 30, 0, 0, 1000, 500, 10_000);

  public ObservationSettings withSignificance(double significance) {
    return with(copy -> copy.significance = significance);
  }

  public ObservationSettings withAbsolutePrecision(double absolutePrecision) {
    return with(copy -> copy.absolutePrecision = absolutePrecision);
  }

  public ObservationSettings withRelativePrecision(double relativePrecision) {
    return with(copy -> copy.relativePrecision = relativePrecision);
  }

  public ObservationSettings withBatchSize(int batchSize) {
    return with(copy -> copy.batchSize = batchSize);
  }

  public ObservationSettings withMinBatches(int minBatches) {
    return with(copy -> copy.minBatches = minBatches);
  }

  public ObservationSettings withCorrelationBatches(int correlationBatches) {
    return with(copy -> copy.correlationBatches = correlationBatches);
  }

  public ObservationSettings withBucketSize(double bucketSize) {
    return with(copy -> copy.bucketSize = bucketSize);
  }

  public ObservationSettings withMaxBuckets(int maxBuckets) {
    return with(copy -> copy.maxBuckets = maxBuckets);
  }

  public ObservationSettings withMinObservations(int minObservations) {
    return with(copy -> copy.minObservations = minObservations);
  }

  public ObservationSettings withMaxObservations(int maxObservations) {
    return with(copy -> copy.maxObservations = maxObservations);
  }

  private ObservationSettings with(Consumer<Copy> change) {
    Copy copy = new Copy();
    change.accept(copy);
    return new ObservationSettings(
        copy.significance,
        copy.absolutePrecision,
        copy.relativePrecision,
        copy.batchSize,
        copy.minBatches,
        copy.correlationBatches,
        copy.bucketSize,
        copy.maxBuckets,
        copy.minObservations,
        copy.maxObservations);
  }

  private final class Copy {
    double significance = significance();
    double absolutePrecision = absolutePrecision();
    double relativePrecision = relativePrecision();
    int batchSize = batchSize();
    int minBatches = minBatches();
    int correlationBatches = correlationBatches();
    double bucketSize = bucketSize();
    int maxBuckets = maxBuckets();
    int minObservations = minObservations();
    int maxObservations = maxObservations();
  }
}
