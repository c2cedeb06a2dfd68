package org.quipu.grading;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quipu.exercise.Judge;
import org.quipu.exercise.Judgement;
import org.quipu.grading.Grade.Cover;
import org.quipu.grading.Grade.Mark;
import org.quipu.io.FileException;
import org.quipu.lesson.HandIn;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Lessons;
import org.quipu.lesson.OpenedLesson;
import org.quipu.lesson.Variant;

/**
 * The program of a {@link WorkerProcess}. It answers each request with a {@link Cover} and then a
 * {@link Mark} for each question, one JSON object to a line.
 */
public final class Worker {
  static final ObjectMapper JSON = new ObjectMapper();

  static final int LONGEST_NAME = 200;
  private static final int LONGEST_REASON = 1000;

  /** The questions that earn points are counted from 0. */
  record Request(String file, int firstQuestion) {}

  private final OpenedLesson opened;
  private final PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
  private final Map<List<Object>, Judge.Truth> measured = new HashMap<>();

  private Worker(OpenedLesson opened) {
    this.opened = opened;
  }

  /** The one argument is the lesson's file. */
  @SuppressWarnings("FutureReturnValueIgnored") // Halting cannot fail.
  public static void main(String[] args) throws IOException {
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    Worker worker = new Worker(Lessons.read(Path.of(args[0])));
    worker.out.println("{}");
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      worker.grade(JSON.readValue(line, Request.class));
    }
  }

  private void grade(Request request) throws IOException {
    HandIn handIn;
    try {
      handIn = HandIn.read(Path.of(request.file()));
    } catch (FileException damaged) {
      String problem = String.valueOf(damaged.getMessage()).replace(request.file(), "The file");
      send(Cover.unreadable(tidy(problem.replaceFirst("^The file: ", ""), LONGEST_REASON)));
      return;
    }
    Variant variant;
    try {
      variant = new Variant(opened, handIn.student());
    } catch (IllegalArgumentException noNumbers) {
      send(cover(handIn, "The lesson does not work for this id. " + noNumbers.getMessage()));
      return;
    }
    send(cover(handIn, ""));
    Lesson lesson = variant.lesson();
    Judge judge = new Judge(variant, () -> false, measured);
    List<Integer> steps = lesson.gradedSteps();
    for (int step : steps.subList(request.firstQuestion(), steps.size())) {
      send(
          mark(
              judge,
              step,
              handIn.answers().getOrDefault(lesson.questionId(step), ""),
              lesson.question(step).worth()));
    }
  }

  private static Cover cover(HandIn handIn, String problem) {
    return new Cover(
        tidy(handIn.student(), LONGEST_NAME),
        tidy(handIn.name(), LONGEST_NAME),
        tidy(handIn.lesson(), LONGEST_NAME),
        problem);
  }

  private static Mark mark(Judge judge, int step, String answer, double worth) {
    try {
      Judgement found = judge.judge(step, answer);
      return new Mark(found.right() ? worth : 0, tidy(found.summary(), LONGEST_REASON), true);
    } catch (RuntimeException | StackOverflowError failure) {
      return new Mark(
          0, tidy("It could not be judged. " + failure.getMessage(), LONGEST_REASON), false);
    }
  }

  /** A student's text is cut short, and cannot steer a terminal. */
  static String tidy(String text, int longest) {
    String cut = text.length() > longest ? text.substring(0, longest) + "…" : text;
    return cut.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]+", " ")
        .strip();
  }

  private void send(Object reply) throws IOException {
    out.println(JSON.writeValueAsString(reply));
  }
}
