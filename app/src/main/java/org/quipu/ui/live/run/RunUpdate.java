package org.quipu.ui.live.run;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.animation.Move;
import org.quipu.animation.StepDetail;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.FixUpBounds;
import org.quipu.execution.ProtocolView;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.SliceView;
import org.quipu.measurement.PathsView;
import org.quipu.results.Results;
import org.quipu.spacetime.SpaceTime;

/** What a run's thread tells the window, in order. */
sealed interface RunUpdate {
  /** The net is valid, and the run is about to start. */
  record Prepared(CompiledNet net) implements RunUpdate {}

  /**
   * The state after a round or some steps.
   *
   * @param busySeconds wall time spent running so far
   * @param detail null unless the run is seen token by token
   * @param traced null unless the run is seen process by process
   * @param waitingFor what keeps a precision run going; otherwise empty
   */
  record Progress(
      RoundSnapshot snapshot,
      double busySeconds,
      List<Move> moves,
      @Nullable StepDetail detail,
      List<SliceView> slices,
      Optional<FixUpBounds> bounds,
      @Nullable Traced traced,
      @Nullable ProtocolView protocol,
      @Nullable PathsView paths,
      String waitingFor)
      implements RunUpdate {}

  /** The space-time diagram, and the events that it has gained. */
  record Traced(SpaceTime diagram, List<RoundTrace.Event> news) {}

  /** The run has ended, and has no results. */
  record Abandoned(String reason) implements RunUpdate {}

  /** The run has paused by itself. */
  record Halted(String reason) implements RunUpdate {}

  record Ended(Results results) implements RunUpdate {}

  record Failed(String message, String elementId) implements RunUpdate {}

  /** Something to do on the window's thread, with what the run's thread has looked up. */
  record Answer(Runnable delivery) implements RunUpdate {}
}
