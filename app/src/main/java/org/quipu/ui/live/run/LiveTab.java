package org.quipu.ui.live.run;

/** The panels under the net that follow a run. Lessons name them. */
public enum LiveTab {
  SUMMARY("Summary"),
  CHARTS("Charts"),
  STEPS("Steps"),
  SPLIT("Split"),
  SPACE_TIME("Space-time"),
  ROUNDS("Rounds"),
  RESULTS("Results"),
  HUNDRED_RUNS("100 runs"),
  COMPARE("Compare");

  private final String title;

  LiveTab(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
