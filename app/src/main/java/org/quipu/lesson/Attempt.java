package org.quipu.lesson;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.quipu.io.AtomicFile;
import org.quipu.io.FileException;
import org.quipu.io.TextFile;

/** How far a student has come in a lesson, and their answers, kept from one sitting to the next. */
public final class Attempt {
  private static final int VERSION = 1;

  /** What is kept. The page counts from 0. */
  public record Kept(
      int version, String lesson, int page, boolean finished, Map<String, String> answers) {
    public Kept {
      answers = Objects.requireNonNullElse(answers, Map.of());
    }
  }

  private final Variant variant;
  private final String student;
  private final @Nullable Path file;
  private final Map<String, String> answers = new LinkedHashMap<>();
  private int page;
  private boolean finished;

  /**
   * Goes on from what a folder keeps; with no folder, nothing is kept.
   *
   * @throws IllegalArgumentException if arithmetic in the lesson has no value for this student
   */
  public Attempt(OpenedLesson opened, String student, @Nullable Path folder) {
    variant = new Variant(opened, student);
    this.student = student;
    Lesson lesson = opened.lesson();
    file = folder == null ? null : fileIn(folder, lesson, student);
    Optional<Kept> kept = folder == null ? Optional.empty() : kept(folder, lesson, student);
    if (kept.isPresent()) {
      answers.putAll(kept.get().answers());
      finished = kept.get().finished();
      page = Math.max(0, Math.min(kept.get().page(), lesson.steps().size() - 1));
    }
  }

  /** Answers belong to an id only where the numbers do. */
  private static Path fileIn(Path folder, Lesson lesson, String student) {
    String key =
        String.join(
            "\n",
            lesson.title(),
            lesson.net(),
            lesson.variables().isEmpty() ? "" : Variant.canonical(student));
    return folder.resolve(UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)) + ".json");
  }

  /** A file that cannot be read is set aside, so that it is not written over. */
  public static Optional<Kept> kept(Path folder, Lesson lesson, String student) {
    Path file = fileIn(folder, lesson, student);
    try {
      return Files.exists(file)
          ? Optional.of(TeachingFiles.read(TextFile.read(file), Kept.class, VERSION))
          : Optional.empty();
    } catch (FileException unreadable) {
      try {
        Files.move(
            file,
            file.resolveSibling(file.getFileName() + ".unreadable"),
            StandardCopyOption.REPLACE_EXISTING);
      } catch (IOException stuck) {
        return Optional.empty();
      }
      return Optional.empty();
    }
  }

  public Variant variant() {
    return variant;
  }

  public String student() {
    return student;
  }

  /** Whether an id gives the numbers of this attempt. */
  public boolean isFor(String other) {
    return variant.values().isEmpty()
        || Variant.canonical(other).equals(Variant.canonical(student));
  }

  /** False while a lecturer only tries the lesson. */
  public boolean isKept() {
    return file != null;
  }

  public int page() {
    return page;
  }

  public void turnTo(int wanted) {
    page = wanted;
  }

  /** The next sitting starts on the first page. */
  public void finish() {
    finished = true;
    page = 0;
  }

  public void clear() {
    answers.clear();
    page = 0;
  }

  /** Empty if there is none. */
  public String answer(int step) {
    return answers.getOrDefault(variant.lesson().questionId(step), "");
  }

  public void setAnswer(int step, String answer) {
    answers.put(variant.lesson().questionId(step), answer);
  }

  public HandIn handIn(String student, String name) {
    Map<String, String> given = new LinkedHashMap<>();
    for (int step : variant.lesson().questionSteps()) {
      if (!answer(step).isEmpty()) {
        given.put(variant.lesson().questionId(step), answer(step));
      }
    }
    return HandIn.of(variant.lesson().title(), student, name, given);
  }

  /** Takes over the answers that were saved, perhaps on another computer. */
  public void adopt(HandIn saved) {
    answers.putAll(saved.answers());
  }

  /** Throws {@link FileException} if that fails. */
  public void keep() {
    if (file != null) {
      try {
        Files.createDirectories(file.getParent());
      } catch (IOException failure) {
        throw FileException.of(file, "written", failure);
      }
      AtomicFile.write(
          file,
          TeachingFiles.toText(
              new Kept(VERSION, variant.lesson().title(), page, finished, answers)));
    }
  }
}
