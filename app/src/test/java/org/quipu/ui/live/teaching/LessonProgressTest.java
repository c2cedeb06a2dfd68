package org.quipu.ui.live.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.charts.IntervalChart;
import org.quipu.io.TextFile;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Lessons;
import org.quipu.lesson.OpenedLesson;
import org.quipu.lesson.Question;
import org.quipu.lesson.TeachingFiles;
import org.quipu.net.Quantity;
import org.quipu.net.Scope;
import org.quipu.results.Estimate;
import org.quipu.ui.WindowTest;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.live.LiveView;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;
import org.quipu.ui.live.run.LiveRun;

/** Does what each page of a lesson asks, with the controls that it names. */
class LessonProgressTest extends WindowTest {
  /** Between them, these have every kind of goal and of question, and every engine. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "tokens",
        "colours",
        "warm-up",
        "causality",
        "parallel",
        "lookahead",
        "slices",
        "protocol"
      })
  void aStudentReachesTheEnd(String name) {
    Lesson lesson = Lessons.bundled(name).lesson();
    command("Examples and Lessons");
    press(lesson.title());
    for (int page = 0; page < lesson.steps().size(); page++) {
      Lesson.Step step = lesson.steps().get(page);
      if (step.goal() != null && step.goal().kind() == Lesson.Kind.FILM_ENDED) {
        assertThat(get(workbench.panel("Split")::isShowing)).as("before the prediction").isFalse();
      }
      if (step.question() != null) {
        answer(step.question());
      }
      if (step.goal() != null) {
        control("Skip");
        pursue(step.goal());
      }
      press(page == lesson.steps().size() - 1 ? "Finish" : "Continue");
    }
    assertThat(get(() -> LiveView.of(workbench).guide().isTeaching(live()))).isFalse();
  }

  @Test
  void aPresentersKeyDoesTheTasksOfALesson() {
    Guide guide = LiveView.of(workbench).guide();
    fx(() -> guide.start(Lessons.bundled().get(0)));
    robot.push(KeyCode.F11);
    while (get(() -> !guide.page(live()).orElseThrow().task().startsWith("Click"))) {
      robot.push(KeyCode.PAGE_DOWN);
    }
    int page = get(() -> guide.page(live()).orElseThrow().number());
    await(() -> live().model().liveRun().flatMap(LiveRun::detail).isPresent());

    robot.push(KeyCode.PAGE_DOWN); // The audience has made its prediction.
    robot.push(KeyCode.PAGE_DOWN);
    await(() -> guide.page(live()).orElseThrow().done());
    robot.push(KeyCode.PAGE_DOWN);
    await(() -> guide.page(live()).orElseThrow().number() == page + 1);
    robot.push(KeyCode.PAGE_UP);
    await(() -> guide.page(live()).orElseThrow().number() == page);
  }

  @Test
  void noFigureShowsBeforeAPredictionWhichLeavesTheKeyboardOnItsQuestion() {
    Guide guide = LiveView.of(workbench).guide();
    fx(() -> guide.start(Lessons.bundled("pools")));
    settle();
    assertThat(get(workbench.panel("Charts")::isShowing)).isFalse();
    fx(guide::forward);
    await(workbench.panel("Charts")::isShowing);
    await(() -> !canvas().tags().shown().isEmpty());
    press("Skip");
    press("Skip");
    assertThat(get(() -> live().model().liveRun())).isEmpty();
    assertThat(get(canvas().tags()::shown)).isEmpty();

    fx(control("Predict")::requestFocus);
    answer(Lessons.bundled("pools").lesson().question(2));
    assertThat(get(workbench.stage().getScene()::getFocusOwner)).isInstanceOf(QuestionView.class);
    assertThat(get(canvas().tags()::shown)).isNotEmpty();
  }

  @Test
  void aLessonWhoseNetHasGoneLeavesTheNetInFrontAlone(@TempDir Path folder) {
    open(Examples.net(Example.named("mm1").orElseThrow()));
    String text =
        "{\"version\": 1, \"net\": \"gone.qpe\", \"steps\": [{\"setup\": {\"seed\": 5}}]}";
    Lesson lesson = TeachingFiles.read(new TextFile("mine", folder, text, false), Lesson.class, 1);
    fx(() -> LiveView.of(workbench).guide().start(new OpenedLesson(lesson, folder)));

    assertThat(promptText()).contains("gone.qpe");
    assertThat(get(() -> live().model().settings().seed.get())).isEmpty();
  }

  @Test
  void aLessonOfVersionOnePlaysTheTokenGameWithThePipeline(@TempDir Path folder) {
    String text =
        """
        {"version": 1, "net": "lanes", "steps": [{
          "setup": {"engine": "pipeline", "threads": 2, "seed": 1, "speed": "step"},
          "goal": {"kind": "stepped-back", "task": "Go back."}}]}
        """;
    Lesson lesson = TeachingFiles.read(new TextFile("mine", folder, text, false), Lesson.class, 1);
    Guide guide = LiveView.of(workbench).guide();
    fx(() -> guide.start(new OpenedLesson(lesson, folder)));
    command("Next Event");
    await(() -> live().model().canStepBack());
    command("Step Back");
    await(() -> guide.page(live()).orElseThrow().done());
  }

  /** Whether the answers are right is for {@code CourseTest} to say. */
  private void answer(Question question) {
    if (question.kind() == Question.Kind.NET) {
      ButtonBase solution = get(() -> robot.lookup("Show a solution").queryAs(ButtonBase.class));
      fx(solution::fire);
      return;
    }
    if (question.kind() == Question.Kind.CHOICE) {
      press(
          question.options().stream()
              .filter(Question.Option::right)
              .findFirst()
              .orElseThrow()
              .text());
    } else {
      TextField field = (TextField) control("Your answer");
      fx(() -> field.setText("" + new Scope(List.of()).valueOf(new Quantity(question.answer()))));
    }
    press(question.predict() ? "Predict" : "Check");
  }

  private void pursue(Lesson.Goal goal) {
    String task = goal.task();
    if (task.startsWith("Click") || task.startsWith("Build")) {
      await(() -> live().model().liveRun().flatMap(LiveRun::detail).isPresent());
      robot.clickOn(onScreen(goal.kind() == Lesson.Kind.FIRED ? goal.name() : "build bicycle"));
      if (task.contains("choose the mode")) {
        settle();
        robot.clickOn("Fire in mode adult");
      }
    } else if (goal.kind() == Lesson.Kind.STRAGGLER) {
      fx(() -> live().model().pace().set(1000));
      command(task.replaceAll(".*▸ |,.*", ""));
    } else if (goal.kind() == Lesson.Kind.HUNDRED_RUNS) {
      press("Make 100 runs");
      control("Continue");
      checkHundredRuns();
    } else if (task.startsWith("Press Next event")) {
      repeatUntilReached("Next event");
    } else if (task.startsWith("Press Next round")) {
      repeatUntilReached("Next round");
    } else if (task.startsWith("Press Back")) {
      press("Back");
    } else if (goal.kind() == Lesson.Kind.FILM_ENDED) {
      await(() -> live().split().partition().isPresent());
      repeatUntilReached("Next scene");
    } else if (goal.kind() == Lesson.Kind.PARTS) {
      Slider slider = (Slider) control("Number of logical processes");
      fx(() -> slider.adjustValue(goal.amount()));
    } else {
      assertThat(task).contains("Press Run");
      fx(() -> live().model().pace().set(1000));
      // Precise figures take long, and nothing here reads them.
      fx(() -> live().model().settings().length.set("6000"));
      press("Run");
      control("Continue");
      fx(() -> live().model().settings().length.set(""));
    }
  }

  /**
   * At a true coverage of 92 to 95%, the count of misses leaves this range for under 1% of seeds.
   */
  private void checkHundredRuns() {
    ChartView view =
        get(
            () ->
                robot
                    .lookup(
                        (Node node) ->
                            node instanceof ChartView each && each.chart() instanceof IntervalChart)
                    .queryAs(ChartView.class));
    await(() -> ((IntervalChart) view.chart()).runs().size() == 100);
    IntervalChart chart = get(() -> (IntervalChart) view.chart());
    assertThat(chart.label()).isEqualTo("true value 5");
    assertThat(chart.runs()).doesNotHaveDuplicates().allMatch(Estimate::hasInterval);
    long low = chart.runs().stream().filter(run -> run.upper() < 5).count();
    long high = chart.runs().stream().filter(run -> run.lower() > 5).count();
    assertThat(get(((Label) control("State of the 100 runs"))::getText))
        .isEqualTo(
            "%s of 100 intervals contain the true value. Too low: %s. Too high: %s.",
            100 - low - high, low, high);
    if (get(() -> live().model().settings().configuration.get()).contains("without")) {
      assertThat(chart.runs()).allMatch(run -> run.value() > 3 * 5);
      assertThat(high).isLessThan(10);
    } else {
      assertThat(low + high).isBetween(1L, 15L);
      assertThat(low).isGreaterThan(high);
    }
  }

  private void repeatUntilReached(String button) {
    for (int i = 0; i < 200 && get(() -> robot.lookup(".live-done").tryQuery().isEmpty()); i++) {
      press(button);
    }
  }

  private void press(String name) {
    settle();
    ButtonBase button = (ButtonBase) control(name);
    fx(button::fire);
    settle();
  }

  private LiveDocument live() {
    return LiveView.of(workbench).front().orElseThrow();
  }
}
