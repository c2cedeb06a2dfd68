package org.quipu.ui.live.history;

import java.util.Map;
import java.util.Optional;
import org.quipu.query.LocationKey;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;

/**
 * One figure of the results.
 *
 * @param color the name of a colour or mode, or empty for all together
 */
public record TrackedFigure(LocationKind kind, String location, String color, Metric metric) {
  public Optional<Estimate> in(Results results) {
    return results
        .find(kind, location)
        .flatMap(this::metricsOf)
        .map(metrics -> metrics.get(metric));
  }

  private Optional<Map<Metric, Estimate>> metricsOf(Location at) {
    if (color.isEmpty() && at.metrics().containsKey(metric)) {
      return Optional.of(at.metrics());
    }
    return at.colors().stream()
        .filter(one -> one.name().equals(color) || (color.isEmpty() && at.colors().size() == 1))
        .findFirst()
        .map(ColorResults::metrics);
  }

  /** Where it is measured, such as {@code CPU (in queue), urgent}. */
  public String locationLabel() {
    return new LocationKey(kind, location).with(color);
  }
}
