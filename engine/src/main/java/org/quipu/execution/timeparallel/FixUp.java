package org.quipu.execution.timeparallel;

import java.util.List;
import org.quipu.execution.SliceView;
import org.quipu.kernel.state.NetState;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;

/** The slices of a run, with one way of joining them. */
interface FixUp extends AutoCloseable {
  /**
   * Runs one round.
   *
   * @param events for each slice, so that they move side by side; 0 to finish the first ones first
   * @throws ModelException if the true path has met one
   */
  void round(long events);

  boolean isOver();

  boolean hasMeasured();

  double progress();

  /** The slice at the head of the true path. */
  NetState leadingState();

  /** That slice's own clock. */
  double leadingClock();

  /** The number of that slice, with whose change the totals of its state start again. */
  int leadingNumber();

  List<SliceView> views();

  /** The results so far, for which some slice must have measured. */
  Results results(RunSummary.Execution execution);

  @Override
  void close();
}
