package org.quipu.ui.live.run;

import java.util.ArrayList;
import java.util.List;

/**
 * Carries reports from a driver's thread to the window's. It never makes the driver wait: when the
 * window falls behind, every other report of progress is dropped. Snapshots hold totals, so that
 * costs the charts resolution and nothing else.
 */
final class Feed {
  static final int CAPACITY = 256;

  private List<Report> reports = new ArrayList<>();

  private final Runnable wake;

  /** {@code wake} is called on the driver's thread after each report. */
  Feed(Runnable wake) {
    this.wake = wake;
  }

  synchronized void publish(Report report) {
    if (reports.size() >= CAPACITY) {
      List<Report> kept = new ArrayList<>();
      for (int i = 0; i < reports.size(); i++) {
        if (i % 2 == 1 || !(reports.get(i) instanceof Report.Progress)) {
          kept.add(reports.get(i));
        }
      }
      reports = kept;
    }
    reports.add(report);
    wake.run();
  }

  synchronized List<Report> drain() {
    List<Report> drained = reports;
    reports = new ArrayList<>();
    return drained;
  }
}
