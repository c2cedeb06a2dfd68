package org.quipu.ui.summary;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quipu.captions.Shorthand;
import org.quipu.io.results.WarningMarks;
import org.quipu.query.FigureChange;
import org.quipu.results.Estimate;
import org.quipu.results.Metric;

/**
 * A flow or a resource in the summary.
 *
 * @param earlier its figures in the run that it is compared with; empty without one
 * @param elementIds the places of a flow, or the id of a resource
 */
public record SummaryRow(
    String id,
    String name,
    Map<Metric, Estimate> figures,
    Map<Metric, Estimate> earlier,
    List<String> elementIds,
    boolean bottleneck,
    WarningMarks marks) {
  /** Whether any of its figures is under a warning. */
  public boolean doubted() {
    return marks.covers(id);
  }

  public Optional<Estimate> get(Metric metric) {
    return Optional.ofNullable(figures.get(metric));
  }

  public Optional<FigureChange> change(Metric metric) {
    return Optional.ofNullable(earlier.get(metric))
        .flatMap(before -> get(metric).map(after -> new FigureChange(before, after)));
  }

  /** The figure with its interval; a share as a percentage. */
  public String text(Metric metric) {
    return get(metric)
        .map(figure -> isShare(metric) ? percentage(figure) : Shorthand.estimate(figure))
        .map(text -> marks.of(metric).on(text, id))
        .orElse("");
  }

  /** Such as "−12%, significant". A share changes by percentage points. */
  public String changeText(Metric metric) {
    return change(metric).map(change -> describe(change, metric)).orElse("");
  }

  private static String describe(FigureChange change, Metric metric) {
    if (change.difference() == 0) {
      return "unchanged";
    }
    String size;
    if (isShare(metric)) {
      size = Shorthand.significant(100 * Math.abs(change.difference()), 2) + " points";
    } else if (Double.isFinite(change.share())) {
      size = Shorthand.significant(100 * Math.abs(change.share()), 2) + "%";
    } else {
      size = Shorthand.plain(Math.abs(change.difference()));
    }
    return (change.difference() > 0 ? "+" : "−")
        + size
        + switch (change.verdict()) {
          case SIGNIFICANT -> ", significant";
          case NOT_SIGNIFICANT -> ", may be chance";
          case NO_INTERVAL -> ", no interval";
        };
  }

  private static boolean isShare(Metric metric) {
    return metric == Metric.UTILIZATION || metric == Metric.LOSS_RATE;
  }

  private static String percentage(Estimate share) {
    return Shorthand.estimate(
            new Estimate(100 * share.value(), 100 * share.halfWidth(), share.confidence()))
        + "%";
  }
}
