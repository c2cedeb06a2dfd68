package org.quipu.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.quipu.Api;
import org.quipu.Internal;

/**
 * The figures of one kind of request: from a source to its end, or from a think place back to it.
 *
 * @param start the name of the source or think place
 * @param remark why a figure is missing, in sentences; otherwise empty
 * @param figures of the kind {@code FLOW}, with the flow's id, and one colour for its histogram
 * @param placeIds the places on its way, beginning with the start
 */
@Api
public record Flow(
    String name,
    String start,
    String color,
    String remark,
    @Internal Location figures,
    @Internal List<String> placeIds) {
  public Flow {
    placeIds = List.copyOf(placeIds);
  }

  /** The requests that are served in a unit of time. */
  public Estimate throughput() {
    return figures.get(Metric.DEPARTURE_THROUGHPUT);
  }

  /** The mean time of a served request, without thinking. If empty, see {@link #remark}. */
  public Optional<Estimate> responseTime() {
    return Optional.ofNullable(figures.metrics().get(Metric.MEAN_RESIDENCE_TIME));
  }

  /** The share of the requests that end in a mode marked as a loss. */
  public Optional<Estimate> lossRate() {
    return Optional.ofNullable(figures.metrics().get(Metric.LOSS_RATE));
  }

  /** Response times by the fractions 0.5, 0.9, 0.95 and 0.99; empty below statistics level 4. */
  public Map<Double, Estimate> percentiles() {
    Map<Double, Estimate> percentiles = new TreeMap<>();
    for (Metric metric : Metric.PERCENTILES) {
      if (figures.metrics().containsKey(metric)) {
        percentiles.put(metric.fraction(), figures.get(metric));
      }
    }
    return percentiles;
  }

  /** The distribution of the response times, from statistics level 4. */
  public Optional<Histogram> histogram() {
    return figures.colors().stream().findFirst().map(ColorResults::histogram);
  }
}
