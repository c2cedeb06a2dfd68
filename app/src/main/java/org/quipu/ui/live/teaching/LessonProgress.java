package org.quipu.ui.live.teaching;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.animation.Occupancy;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundSnapshot;
import org.quipu.io.qpe.Targets;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Lesson.Goal;
import org.quipu.lesson.Lesson.Step;
import org.quipu.lesson.OpenedLesson;
import org.quipu.lesson.Setup;
import org.quipu.lesson.Variant;
import org.quipu.net.Level;
import org.quipu.net.Place;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LiveWindow;
import org.quipu.ui.live.run.Breakpoint;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.LiveTab;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.RunSettings;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.shell.DocumentFiles;
import org.quipu.ui.shell.Workbench;

/** The page that a student is on, and which goals they have met. */
final class LessonProgress {
  private static final int MOST_ATTEMPTS = 12;

  private final Variant variant;
  private final Workbench workbench;
  private final LiveWindow view;
  private final Map<String, LiveDocument> opened = new HashMap<>();
  private @Nullable LiveDocument live;
  private int page;
  private boolean reached;
  private int attempts;

  LessonProgress(OpenedLesson found, Workbench workbench, LiveWindow view) {
    variant = new Variant(found, "");
    this.workbench = workbench;
    this.view = view;
  }

  Lesson lesson() {
    return variant.lesson();
  }

  int page() {
    return page;
  }

  Step step() {
    return lesson().steps().get(page);
  }

  boolean isOn(LiveDocument document) {
    return document.equals(live);
  }

  void forget(LiveDocument closed) {
    opened.values().remove(closed);
  }

  boolean isReached() {
    return reached;
  }

  /** Going back only shows the earlier text and net, and leaves the run as it is. */
  void turnTo(int wanted) {
    boolean forwards = wanted >= page;
    page = wanted;
    reached = false;
    attempts = 0;
    live = bringToFront(lesson().netAt(page));
    if (live != null && forwards) {
      apply(step().setup(), live);
    }
    if (live != null) {
      // A goal that holds for only a few frames would be missed, so the run pauses there.
      live.model().setBreakpoint(breakpointFor(step().goal(), live));
    }
    view.refreshSoon();
  }

  private @Nullable LiveDocument bringToFront(String net) {
    LiveDocument known = opened.get(net);
    if (known != null) {
      workbench.show(known.tab());
      return known;
    }
    DocumentFiles files = workbench.files();
    if (files.attempt(
        "The net could not be opened",
        () -> files.openCopy(net, variant.source().model(net), variant.netAt(page)))) {
      view.front().ifPresent(document -> opened.put(net, document));
    }
    return opened.get(net);
  }

  private void apply(Setup setup, LiveDocument document) {
    document.document().edit("Set Values", net -> Targets.set(net, setup.set()));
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
    Optional.ofNullable(setup.tab()).map(tab -> LiveTab.valueOf(tab.name())).ifPresent(view::show);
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

  private static @Nullable Breakpoint breakpointFor(@Nullable Goal goal, LiveDocument document) {
    if (goal != null && goal.kind() == Lesson.Kind.TIME) {
      return new Breakpoint.Time(goal.amount());
    }
    if (goal == null || goal.kind() != Lesson.Kind.TOKENS) {
      return null;
    }
    return Level.of(document.document().net()).stream()
        .flatMap(
            level ->
                level.page().places().stream()
                    .filter(place -> level.qualify(place.name()).equals(goal.name())))
        .map(place -> new Breakpoint.Population(place.id(), (long) Math.ceil(goal.amount()) - 1))
        .findFirst()
        .orElse(null);
  }

  /**
   * Does the next thing that the page asks for. Returns false if there is none: the goal is met, or
   * the run is already on its way there.
   */
  boolean workOnGoal() {
    observe();
    Goal goal = step().goal();
    if (reached || goal == null || live == null || live.model().isRunning()) {
      return false;
    }
    // A goal that chance keeps away must not hold up the talk.
    if (goal.kind() != Lesson.Kind.FILM_ENDED && ++attempts > MOST_ATTEMPTS + goal.amount()) {
      return false;
    }
    RunModel model = live.model();
    switch (goal.kind()) {
      case FILM_ENDED -> live.split().showStage(live.split().stageIndex() + 1);
      case PARTS -> live.split().parts().set((int) goal.amount());
      case ROUNDS -> model.nextRound();
      case STEPPED_BACK -> {
        if (model.canStepBack()) {
          model.stepBack();
        } else {
          model.step();
        }
      }
      case TIME, FINISHED -> model.run();
      case FIRED, TOKENS -> {
        if (model.speed().get() == Speed.STEP) {
          model
              .liveRun()
              .flatMap(run -> modeTowards(goal, run))
              .ifPresentOrElse(model::fire, model::step);
        } else {
          model.run();
        }
      }
    }
    view.refreshSoon();
    return true;
  }

  /** An enabled mode of the goal's transition, or one that gives tokens to its place. */
  private static Optional<Integer> modeTowards(Goal goal, LiveRun run) {
    return run.detail().stream()
        .flatMap(now -> now.enabledModes().stream())
        .filter(
            index -> {
              CompiledNet net = run.compiled().orElseThrow();
              CompiledNet.FlatMode mode = net.modes().get(index);
              return goal.kind() == Lesson.Kind.FIRED
                  ? net.transitions().get(mode.transition()).name().equals(goal.name())
                  : mode.outputs().stream()
                      .anyMatch(given -> net.placeOf(given.slot()).name().equals(goal.name()));
            })
        .findFirst();
  }

  /** Looks whether the student has done what the page asks. Once done, it stays done. */
  void observe() {
    Goal goal = step().goal();
    LiveDocument document = live;
    reached |= goal == null || (document != null && holds(goal, document));
  }

  private static boolean holds(Goal goal, LiveDocument document) {
    Optional<LiveRun> liveRun = document.model().liveRun();
    return switch (goal.kind()) {
      case FILM_ENDED -> document.split().isAtEnd();
      case PARTS -> document.split().parts().get() == goal.amount();
      case FINISHED ->
          document.model().results().filter(end -> !end.summary().partial()).isPresent();
      case STEPPED_BACK -> liveRun.filter(LiveRun::hasSteppedBack).isPresent();
      case FIRED, TOKENS, TIME, ROUNDS ->
          liveRun
              .filter(run -> run.snapshot().isPresent() && reading(goal, run) >= goal.amount())
              .isPresent();
    };
  }

  private static double reading(Goal goal, LiveRun liveRun) {
    CompiledNet net = liveRun.compiled().orElseThrow();
    RoundSnapshot now = liveRun.snapshot().orElseThrow();
    return switch (goal.kind()) {
      case FIRED ->
          net.transitions().stream()
              .filter(transition -> transition.name().equals(goal.name()))
              .flatMap(transition -> transition.modes().stream())
              .mapToDouble(now.firings()::get)
              .sum();
      case TOKENS ->
          IntStream.range(0, net.places().size())
              .filter(place -> net.places().get(place).name().equals(goal.name()))
              .mapToDouble(place -> (double) Occupancy.total(now.places().get(place)))
              .sum();
      case ROUNDS -> (double) now.round();
      default -> liveRun.time();
    };
  }
}
