package org.quipu.ui.live.history;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.quipu.execution.FixUpBounds;
import org.quipu.execution.SliceView;

/** The slices of a time-parallel run. */
public final class SliceProgress {
  private List<SliceView> latest = List.of();
  private Optional<FixUpBounds> bounds = Optional.empty();

  public void update(List<SliceView> slices, Optional<FixUpBounds> known) {
    latest = slices;
    bounds = known;
  }

  public List<SliceView> latest() {
    return latest;
  }

  /** The model time that a slice has run beyond its share. */
  public static double fixUp(SliceView slice) {
    return Math.max(0, slice.measured() - slice.body());
  }

  public String describe() {
    if (latest.isEmpty()) {
      return "The slices start once the warm-up has been found.";
    }
    long met = latest.stream().filter(slice -> slice.phase() == SliceView.Phase.MATCHED).count();
    double fixUps = latest.stream().mapToDouble(SliceProgress::fixUp).sum();
    double bodies = latest.stream().mapToDouble(SliceView::body).sum();
    return String.format(
            Locale.ROOT,
            "%d of %d slices have met their successor. The fix-ups come to %.1f%% of the run's length.",
            met,
            latest.size() - 1,
            100 * fixUps / bodies)
        + bounds
            .filter(open -> open.below() + open.above() > 0)
            .map(open -> " " + open.describe())
            .orElse("");
  }
}
