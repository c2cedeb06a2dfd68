package org.quipu.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quipu.io.FileException;
import org.quipu.io.ModelFiles;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;

class LessonsTest {
  private static final String LESSON =
      """
      {"version": 1, "title": "Mine", "summary": "A test.", "net": "mm1", "steps": [
        {"text": "Go.", "setup": {"speed": "step", "select": ["Server"]},
         "goal": {"kind": "fired", "task": "Fire.", "name": "arrive", "amount": 1}}]}
      """;

  @TempDir Path folder;

  @Test
  void theBundledLessonsPassTheChecksThatALecturersWould() {
    List<Path> files =
        Lessons.filesIn(Path.of(System.getProperty("quipu.root"), "assets", "lessons"));
    assertThat(
            files.stream()
                .filter(file -> !file.endsWith("index.json"))
                .map(file -> Lessons.read(file).lesson()))
        .containsExactlyInAnyOrderElementsOf(
            Lessons.bundled().stream().map(OpenedLesson::lesson).toList())
        .hasSizeGreaterThanOrEqualTo(5);
  }

  @Test
  void aLessonMayBringItsOwnNetAndBeSavedByWindows() throws IOException {
    ModelFiles.save(
        Examples.net(Example.named("mm1").orElseThrow()), null, folder.resolve("own.qpe"));
    Path file = folder.resolve("lesson.json");
    String text = LESSON.replace("mm1", "own.qpe").replace("\n", "\r\n");
    Files.writeString(file, text, java.nio.charset.StandardCharsets.UTF_16);
    assertThat(Lessons.read(file).model("own.qpe").net().page().places()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version": 1     | "version": 3    | needs a newer Quipu
          "title": "Mine", | ''              | needs the field "title"
          "mm1"            | "gone.qpe"      | There is no such file
          "speed"          | "sped"          | line 2: The field "sped" is unknown
          "step",          | "fast",         | "fast" is none of step, watch, run
          ["Server"]       | ["CPU"]         | Step 1: the net has no place "CPU"
          "arrive"         | "come"          | no transition "come"
          "amount": 1      | "amount": "few" | line 3: The field "amount"
          "amount": 1      | "amount": 0     | "amount" above 0
          "Go.",           | "Go."           | line 2: This is not valid JSON
          """)
  void aMistakeIsNamed(String right, String wrong, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("lesson.json"), LESSON.replace(right, wrong));
    assertThatThrownBy(() -> Lessons.read(file))
        .isInstanceOf(FileException.class)
        .hasMessageContainingAll("lesson.json", message);
  }
}
