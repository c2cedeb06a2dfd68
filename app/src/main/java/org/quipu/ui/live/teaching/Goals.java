package org.quipu.ui.live.teaching;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.animation.Occupancy;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundSnapshot;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Lesson.Goal;
import org.quipu.net.Level;
import org.quipu.spacetime.SpaceTime;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.run.Breakpoint;
import org.quipu.ui.live.run.HundredRuns;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.Speed;

/** What the goals of lessons mean in the live view. */
final class Goals {
  private Goals() {}

  static boolean needsTokenGame(Goal goal) {
    return goal.kind() == Lesson.Kind.FIRED
        || goal.kind() == Lesson.Kind.TOKENS
        || goal.kind() == Lesson.Kind.STEPPED_BACK;
  }

  static @Nullable Breakpoint breakpointFor(@Nullable Goal goal, LiveDocument document) {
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

  /** Does the next thing that a goal asks for. */
  static void pursue(Goal goal, LiveDocument live) {
    RunModel model = live.model();
    switch (goal.kind()) {
      case FILM_ENDED -> live.split().showStage(live.split().stageIndex() + 1);
      case PARTS -> live.split().parts().set((int) goal.amount());
      case ROUNDS -> model.nextRound();
      case STRAGGLER -> model.ignoreHorizon(CompiledNet.NONE);
      case HUNDRED_RUNS -> {
        if (live.hundredRuns().filter(HundredRuns::isRunning).isEmpty()) {
          live.makeHundredRuns();
        }
      }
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

  static boolean holds(Goal goal, LiveDocument document) {
    Optional<LiveRun> liveRun = document.model().liveRun();
    return switch (goal.kind()) {
      case FILM_ENDED -> document.split().isAtEnd();
      case PARTS -> document.split().parts().get() == goal.amount();
      case FINISHED ->
          document.model().results().filter(end -> !end.summary().partial()).isPresent();
      case STRAGGLER -> liveRun.flatMap(LiveRun::diagram).flatMap(SpaceTime::straggler).isPresent();
      case HUNDRED_RUNS ->
          document
              .hundredRuns()
              .filter(runs -> runs.done() == HundredRuns.COUNT)
              .filter(runs -> runs.areOf(document.document().net(), document.model().settings()))
              .isPresent();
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
