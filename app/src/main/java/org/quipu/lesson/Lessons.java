package org.quipu.lesson;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.quipu.io.AtomicFile;
import org.quipu.io.FileException;
import org.quipu.io.TextFile;

/** Finds, reads and writes lessons. */
public final class Lessons {
  /** Some lessons of the bundled course that belong together. */
  public record Part(String title, List<OpenedLesson> lessons) {}

  private record Index(int version, List<Listed> parts) {}

  private record Listed(String title, List<String> lessons) {}

  private Lessons() {}

  public static List<Part> course() {
    return TeachingFiles.readBundled("lessons/index.json", Index.class).parts().stream()
        .map(part -> new Part(part.title(), part.lessons().stream().map(Lessons::bundled).toList()))
        .toList();
  }

  public static List<OpenedLesson> bundled() {
    return course().stream().flatMap(part -> part.lessons().stream()).toList();
  }

  /** By the name of its file, without {@code .json}. */
  public static OpenedLesson bundled(String name) {
    return new OpenedLesson(
        TeachingFiles.readBundled("lessons/" + name + ".json", Lesson.class), null);
  }

  /** The lesson files in a folder, by name; none if there is no such folder. */
  public static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".json"))
          .sorted()
          .toList();
    } catch (IOException missing) {
      return List.of();
    }
  }

  /** Whether a file is JSON with steps at its top level. Results, the other JSON, have none. */
  public static boolean isLesson(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json") || !Files.isRegularFile(file)) {
      return false;
    }
    try (JsonParser json = TeachingFiles.JSON.createParser(file.toFile())) {
      json.nextToken();
      for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
        if (field.equals("steps") || field.equals("format")) {
          return field.equals("steps");
        }
        json.nextToken();
        json.skipChildren();
      }
      return false;
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Throws {@link FileException} if the lesson or one of its nets is wrong. */
  public static OpenedLesson read(Path path) {
    OpenedLesson opened = readDraft(path);
    LessonChecks.firstMistake(opened)
        .ifPresent(
            mistake -> {
              throw new FileException(path.toString(), mistake);
            });
    return opened;
  }

  /** Reads a lesson that may be unfinished. */
  public static OpenedLesson readDraft(Path path) {
    TextFile file = TextFile.read(path);
    if (file.guessed()) {
      throw file.error("The file is not in Unicode. Save it as UTF-8.");
    }
    return new OpenedLesson(TeachingFiles.read(file, Lesson.class, Lesson.VERSION), file.folder());
  }

  public static void write(Lesson lesson, Path file) {
    AtomicFile.write(file, TeachingFiles.toText(lesson));
  }
}
