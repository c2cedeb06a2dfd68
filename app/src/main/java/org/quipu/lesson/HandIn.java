package org.quipu.lesson;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.quipu.io.AtomicFile;
import org.quipu.io.FileException;
import org.quipu.io.TextFile;

/**
 * A student's answers to a lesson. It holds no verdicts, since none could be trusted.
 *
 * @param lesson its title
 * @param student the id that the student's numbers follow from
 * @param answers by the question's id: a number as typed, an option's number from 1, or a model
 */
public record HandIn(
    String format,
    int version,
    String lesson,
    String student,
    String name,
    Map<String, String> answers) {
  private static final String FORMAT = "quipu-hand-in";
  private static final int VERSION = 1;
  private static final int MOST_MEGABYTES = 8;

  public HandIn {
    format = requireNonNullElse(format, "");
    lesson = requireNonNullElse(lesson, "");
    student = requireNonNullElse(student, "");
    name = requireNonNullElse(name, "");
    answers = requireNonNullElse(answers, Map.of());
  }

  public static HandIn of(String lesson, String student, String name, Map<String, String> answers) {
    return new HandIn(FORMAT, VERSION, lesson, student, name, answers);
  }

  /** Throws {@link FileException} for whatever is no hand-in. */
  public static HandIn read(Path path) {
    if (Files.isSymbolicLink(path) || (Files.exists(path) && !Files.isRegularFile(path))) {
      throw new FileException(
          path.toString(), "It is a link, a folder or a device, and not a file.");
    }
    TextFile file =
        TextFile.read(
            path, MOST_MEGABYTES, "It is larger than the limit of " + MOST_MEGABYTES + " MB.");
    if (!file.text().contains("\"" + FORMAT + "\"")) {
      throw file.error("It is not a hand-in.");
    }
    return TeachingFiles.read(file, HandIn.class, VERSION);
  }

  public void write(Path file) {
    AtomicFile.write(file, TeachingFiles.toText(this));
  }
}
