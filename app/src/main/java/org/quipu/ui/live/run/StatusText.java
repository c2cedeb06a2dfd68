package org.quipu.ui.live.run;

import org.quipu.captions.Shorthand;
import org.quipu.execution.RoundSnapshot;

/** Puts the state of a run into a few words. */
public final class StatusText {
  private static final double SECONDS_TO_ESTIMATE = 0.5;

  private StatusText() {}

  public static String of(RunModel model) {
    LiveRun liveRun = model.liveRun().orElse(null);
    RoundSnapshot snapshot = liveRun == null ? null : liveRun.snapshot().orElse(null);
    if (liveRun == null || snapshot == null) {
      return model.isAlive() ? "Preparing the run" : "";
    }
    long count = model.results().map(end -> end.summary().events()).orElse(snapshot.events());
    String events = Shorthand.compact((double) count) + (count == 1 ? " event" : " events");
    if (model.state().get() == RunState.ENDED) {
      boolean whole = model.results().filter(results -> !results.summary().partial()).isPresent();
      return (whole ? "Finished after " : "Stopped after ") + events;
    }
    String share = Shorthand.percent(snapshot.progress());
    if (!model.isRunning() || model.speed().get() != Speed.RUN) {
      return (model.isRunning() ? "Watching" : "Paused") + " · " + events;
    }
    String waiting = liveRun.waitingFor().isEmpty() ? "" : " · waiting for " + liveRun.waitingFor();
    if (liveRun.busySeconds() < SECONDS_TO_ESTIMATE || snapshot.progress() <= 0) {
      return share + " · " + events + waiting;
    }
    double left = liveRun.busySeconds() * (1 - snapshot.progress()) / snapshot.progress();
    return share + " · about " + Shorthand.duration(left) + " left · " + events + waiting;
  }
}
