package org.quipu.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quipu.exercise.Judge;

/** The stored files are of the first release with exercises, and are never written again. */
class AttemptTest {
  private static final Path FILES =
      Path.of(System.getProperty("quipu.root"), "app/src/test/resources/exercise");

  private final OpenedLesson lesson = Lessons.read(FILES.resolve("lesson-2.json"));

  @TempDir Path folder;

  /** The expected values were worked out with Python's SHA-256. */
  @Test
  void anIdAlwaysGivesTheSameNumbers() {
    assertThat(new Variant(lesson, "s1").values()).isEqualTo(Map.of("rate", 2.53));
    assertThat(new Variant(lesson, " AB 123").values()).isEqualTo(Map.of("rate", 2.36));
    assertThat(
            IntStream.range(0, 200)
                .mapToObj(i -> new Variable("n", 0.1, 0.3, 0.1).valueFor("s" + i))
                .distinct())
        .containsExactlyInAnyOrder(0.1, 0.2, 0.3);
  }

  @Test
  void aStoredHandInIsStillRight() {
    HandIn stored = HandIn.read(FILES.resolve("hand-in-1.json"));
    Judge judge = new Judge(new Variant(lesson, stored.student()), () -> false);
    for (int step : lesson.lesson().questionSteps()) {
      assertThat(judge.judge(step, stored.answers().get(lesson.lesson().questionId(step))).right())
          .isTrue();
    }
  }

  @Test
  void progressIsKeptForEachIdAndADamagedFileIsSetAside() throws IOException {
    Attempt first = new Attempt(lesson, "s1", folder);
    first.setAnswer(1, "84.3");
    first.turnTo(2);
    first.keep();
    Path file;
    try (Stream<Path> files = Files.list(folder)) {
      file = files.findFirst().orElseThrow();
    }
    assertThat(file).hasSameTextualContentAs(FILES.resolve("progress-1.json"));

    Attempt again = new Attempt(lesson, "S1", folder);
    assertThat(again.page()).isEqualTo(2);
    assertThat(again.answer(1)).isEqualTo("84.3");
    assertThat(new Attempt(lesson, "s2", folder).answer(1)).isEmpty();

    Files.writeString(file, "{");
    assertThat(new Attempt(lesson, "s1", folder).page()).isZero();
    assertThat(Path.of(file + ".unreadable")).hasContent("{");
  }

  @Test
  void aDraftKeepsEveryBundledLessonWholeAndItsIdsWhenStepsMove() {
    for (OpenedLesson each : Lessons.bundled()) {
      Lesson drafted = new LessonDraft(each).opened().lesson();
      Path file = folder.resolve("alone.json");
      Lessons.write(drafted, file);
      assertThat(Lessons.readDraft(file).lesson()).isEqualTo(drafted);
      assertThat(drafted.nets()).isEqualTo(each.selfContained().nets());
    }
    LessonDraft draft = new LessonDraft(lesson);
    draft.move("/steps", 2, 0);
    assertThat(draft.opened().lesson().questionId(0)).isEqualTo("q3");
    draft.undo();
    assertThat(draft.isModified()).isFalse();
  }
}
