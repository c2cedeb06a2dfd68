package org.quipu.ui.live.teaching;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.drawing.AutoLayout;
import org.quipu.io.FileException;
import org.quipu.io.ModelFiles;
import org.quipu.lesson.Attempt;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Lesson.Goal;
import org.quipu.lesson.Lesson.Step;
import org.quipu.lesson.Question;
import org.quipu.lesson.Setup;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.simulation.Engine;
import org.quipu.ui.background.TaskExecutor;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LiveWindow;
import org.quipu.ui.live.run.LiveTab;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.RunSettings;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.shell.Workbench;
import org.quipu.ui.shell.Workspace;

/** The page that a student is on, and which goals they have met and questions they have settled. */
final class LessonProgress {
  private static final int MOST_ATTEMPTS = 12;
  private static final int KEEP_MILLIS = 1000;

  private final Attempt attempt;
  private final Workbench workbench;
  private final LiveWindow view;
  private final TaskExecutor judging;
  private final LessonDocuments documents;
  private final Map<Integer, AskedQuestion> asked = new HashMap<>();
  private final Set<Integer> reached = new HashSet<>();
  private final Runnable keepSoon;
  private @Nullable LiveDocument live;
  private @Nullable Net noted;
  private int page;
  private int attempts;
  private boolean ended;
  private boolean filmWithheld;

  LessonProgress(Attempt attempt, Workbench workbench, LiveWindow view, TaskExecutor judging) {
    this.attempt = attempt;
    this.workbench = workbench;
    this.view = view;
    this.judging = judging;
    documents = new LessonDocuments(attempt, workbench, view);
    page = attempt.page();
    keepSoon = workbench.background().throttled(KEEP_MILLIS, this::keep);
  }

  Attempt attempt() {
    return attempt;
  }

  Lesson lesson() {
    return attempt.variant().lesson();
  }

  LessonDocuments documents() {
    return documents;
  }

  int page() {
    return page;
  }

  boolean isLast() {
    return page == lesson().steps().size() - 1;
  }

  Step step() {
    return lesson().steps().get(page);
  }

  Optional<AskedQuestion> question() {
    return Optional.ofNullable(step().question())
        .map(
            any ->
                asked.computeIfAbsent(
                    page, at -> new AskedQuestion(attempt, at, judging, this::changed)));
  }

  boolean isOn(LiveDocument document) {
    return document.equals(live);
  }

  /** The task waits for the prediction. */
  boolean awaitsPrediction() {
    return question().filter(each -> each.question().predict() && !each.isSettled()).isPresent();
  }

  boolean isReached() {
    return step().goal() == null || reached.contains(page);
  }

  boolean isDone() {
    return isReached() && question().map(AskedQuestion::isSettled).orElse(true);
  }

  /** Opens the page that was kept, set up as if the student had leafed there. */
  void resume() {
    live = documents.show(page);
    noted = live == null ? null : live.document().net();
    for (int i = 0; i < page && live != null; i++) {
      if (documents.shareDocument(i, page)) {
        apply(lesson().steps().get(i).setup(), live);
      }
    }
    if (live != null) {
      turnTo(page);
    }
  }

  /**
   * Going back only shows the earlier text and net, and leaves the run as it is, unless a
   * prediction is still open.
   */
  void turnTo(int wanted) {
    if (LessonDocuments.asksForNet(step())) {
      keep();
    }
    boolean fresh = wanted >= page || !documents.isOpen(wanted);
    page = wanted;
    attempt.turnTo(page);
    attempts = 0;
    live = documents.show(page);
    noted = live == null ? null : live.document().net();
    if (live != null) {
      if (awaitsPrediction()) {
        withholdFigures(live.model(), fresh ? step().setup() : Setup.NONE);
      }
      if (fresh) {
        apply(step().setup(), live);
      }

      if (awaitsPrediction() && live.model().liveRun().isEmpty()) {
        // The token game needs a run that waits at its start, with this page's settings.
        live.model().reset();
      }
      // The film needs no run, so its first scene would answer the prediction.
      Goal goal = step().goal();
      filmWithheld = awaitsPrediction() && goal != null && goal.kind() == Lesson.Kind.FILM_ENDED;
      if (filmWithheld) {
        view.withhold(LiveTab.SPLIT);
      }
      chooseTokenGame(live.model().settings());
      if (LessonDocuments.asksForNet(step()) && step().setup().tab() == null) {
        workbench.workspaces().enter(Workspace.MODEL);
      }
      // A goal that holds for only a few frames would be missed, so the run pauses there.
      live.model().setBreakpoint(Goals.breakpointFor(step().goal(), live));
    }
    changed();
  }

  /** The run so far would answer a prediction. Only its marking is kept, for Step and Watch. */
  private void withholdFigures(RunModel model, Setup setup) {
    Goal goal = step().goal();
    model.pause();
    if (model.speed().get() == Speed.RUN
        || setup.speed() == Setup.Speed.RUN
        || model.results().isPresent()
        || (goal != null && goal.kind() == Lesson.Kind.FINISHED)) {
      model.close();
    }
  }

  /** Lessons of version 1 know the pipeline only with the token game. */
  private void chooseTokenGame(RunSettings settings) {
    Goal goal = step().goal();
    if (lesson().version() == 1
        || (goal != null
            && settings.engine.get() == Engine.PIPELINE
            && Goals.needsTokenGame(goal))) {
      settings.tokenGame.set(true);
    } else if (step().setup().tab() == Setup.Tab.SPACE_TIME) {
      settings.tokenGame.set(false);
    }
  }

  private void apply(Setup setup, LiveDocument document) {
    RunModel model = document.model();
    RunSettings settings = model.settings();
    Optional.ofNullable(setup.configuration()).ifPresent(settings.configuration::set);
    Optional.ofNullable(setup.seed()).map(String::valueOf).ifPresent(settings.seed::set);
    Optional.ofNullable(setup.engine()).ifPresent(settings.engine::set);
    Optional.ofNullable(setup.threads()).ifPresent(settings.threads::set);
    Optional.ofNullable(setup.slices()).ifPresent(settings.slices::set);
    if (setup.useSplit()) {
      document.split().adopt();
    }
    if (setup.reset()) {
      model.reset();
    }
    Optional.ofNullable(setup.speed())
        .map(speed -> Speed.valueOf(speed.name()))
        .ifPresent(model.speed()::set);
    Optional.ofNullable(setup.tab()).map(tab -> LiveTab.valueOf(tab.name())).ifPresent(view::offer);
    List<String> names = setup.select();
    if (names != null) {
      document
          .document()
          .select(
              document.document().page().places().stream()
                  .filter(place -> names.contains(place.name()))
                  .map(Place::id)
                  .toList());
    }
  }

  /** For a presenter: what the next press does, if it is not to turn the page. */
  Optional<String> nextMove() {
    if (awaitsPrediction()) {
      return Optional.of("Find out");
    }
    return isDone()
        ? Optional.empty()
        : Optional.of(
            isReached() ? "Answer" : live != null && live.model().isRunning() ? "Skip" : "Do it");
  }

  /**
   * Does the next thing that the page asks for. Returns false if there is none: all is done, or the
   * run is already on its way to the goal.
   */
  boolean work() {
    observe();
    Goal goal = step().goal();
    if (isDone() || live == null) {
      return false;
    }
    if (awaitsPrediction() || isReached() || goal == null) {
      giveUp();
      return true;
    }
    // A goal that chance keeps away must not hold up the talk.
    if (live.model().isRunning()
        || (goal.kind() != Lesson.Kind.FILM_ENDED && ++attempts > MOST_ATTEMPTS + goal.amount())) {
      reached.add(page);
      view.refreshSoon();
      return step().question() != null || !step().outcome().isEmpty();
    }
    Goals.pursue(goal, live);
    view.refreshSoon();
    return true;
  }

  /** Shows the answer. For a net, that is an edit which can be undone. */
  void giveUp() {
    question().ifPresent(AskedQuestion::giveUp);
    Question.Solution solution = lesson().question(page).solution();
    if (solution != null) {
      replaceNet("Show a Solution", attempt.variant().solution(page, solution));
      checkNet();
    }
  }

  void restoreGivenNet() {
    replaceNet("Return to the Given Net", attempt.variant().netAt(page));
  }

  private void replaceNet(String label, Net net) {
    if (live != null) {
      live.document().edit(label, any -> AutoLayout.completed(net));
    }
  }

  void checkNet() {
    noted = attempt.answer(page).isEmpty() ? null : noted;
    noteNet();
    question().ifPresent(AskedQuestion::check);
  }

  /** Looks whether the student has done what the page asks. Once done, it stays done. */
  void observe() {
    if (filmWithheld && !awaitsPrediction()) {
      filmWithheld = false;
      view.offer(LiveTab.SPLIT);
    }
    Goal goal = step().goal();
    if (goal != null && live != null && !awaitsPrediction() && Goals.holds(goal, live)) {
      reached.add(page);
    }
    noteNet();
  }

  /** The net on the page of a question is the answer, whether or not it has been checked. */
  private void noteNet() {
    if (live != null
        && LessonDocuments.asksForNet(step())
        && !live.document().net().equals(noted)) {
      noted = live.document().net();
      attempt.setAnswer(page, ModelFiles.toText(noted));
      keepSoon.run();
    }
  }

  private void changed() {
    keepSoon.run();
    view.refreshSoon();
  }

  /** Takes in the latest edit, and writes the progress. */
  void keep() {
    if (ended) {
      return;
    }
    noteNet();
    try {
      attempt.keep();
      if (live != null && LessonDocuments.asksForNet(step())) {
        live.document().markKept();
      }
    } catch (FileException failure) {
      workbench.status("Your progress could not be kept. " + failure.getMessage());
    }
  }

  void end() {
    keep();
    ended = true;
    asked.values().forEach(AskedQuestion::stop);
    if (live != null) {
      live.model().setBreakpoint(null);
    }
  }
}
