package org.quipu.ui.shell;

/** A stage of the work on a net, which has its own panels under the drawing. */
public enum Workspace {
  MODEL("Model", "Draw the net and set its numbers", "M", 0.32),
  RUN("Run", "Set up a run, and watch it", "R", 0.34),
  PARALLEL("Parallel", "See how the net splits, and how the engines work", "P", 0.33),
  RESULTS("Results", "Read the figures, solve exactly, sweep and search", "E", 0.34);

  final String purpose;

  /** The letter of its shortcut. */
  final String letter;

  /** The share of the window's height that its panels have until the user drags their edge. */
  final double share;

  private final String title;

  Workspace(String title, String purpose, String letter, double share) {
    this.title = title;
    this.purpose = purpose;
    this.letter = letter;
    this.share = share;
  }

  public String title() {
    return title;
  }
}
