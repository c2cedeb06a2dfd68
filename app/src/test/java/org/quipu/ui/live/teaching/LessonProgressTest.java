package org.quipu.ui.live.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quipu.io.TextFile;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Lessons;
import org.quipu.lesson.OpenedLesson;
import org.quipu.lesson.TeachingFiles;
import org.quipu.ui.WindowTest;
import org.quipu.ui.live.LiveView;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;
import org.quipu.ui.live.run.LiveRun;

/** Does what each page of each lesson asks, with the controls that it names. */
class LessonProgressTest extends WindowTest {
  static IntStream lessons() {
    return IntStream.range(0, Lessons.bundled().size());
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void aStudentReachesTheEnd(int index) {
    Lesson lesson = Lessons.bundled().get(index).lesson();
    command("Examples and Lessons");
    press(lesson.title());
    for (int page = 0; page < lesson.steps().size(); page++) {
      Lesson.Goal goal = lesson.steps().get(page).goal();
      if (goal != null) {
        control("Skip");
        pursue(goal);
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

    robot.push(KeyCode.PAGE_DOWN);
    await(() -> guide.page(live()).orElseThrow().done());
    robot.push(KeyCode.PAGE_DOWN);
    await(() -> guide.page(live()).orElseThrow().number() == page + 1);
    robot.push(KeyCode.PAGE_UP);
    await(() -> guide.page(live()).orElseThrow().number() == page);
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

  private void pursue(Lesson.Goal goal) {
    String task = goal.task();
    if (task.startsWith("Click") || task.startsWith("Build")) {
      await(() -> live().model().liveRun().flatMap(LiveRun::detail).isPresent());
      robot.clickOn(onScreen(goal.kind() == Lesson.Kind.FIRED ? goal.name() : "build bicycle"));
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
      press("Run");
    }
  }

  private void repeatUntilReached(String button) {
    for (int i = 0; i < 200 && get(() -> robot.lookup(".live-done").tryQuery().isEmpty()); i++) {
      press(button);
    }
  }

  private void press(String name) {
    settle();
    Button button = (Button) control(name);
    fx(button::fire);
    settle();
  }

  private LiveDocument live() {
    return LiveView.of(workbench).front().orElseThrow();
  }
}
