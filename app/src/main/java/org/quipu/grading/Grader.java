package org.quipu.grading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.quipu.grading.Grade.Cover;
import org.quipu.grading.Grade.Mark;
import org.quipu.grading.WorkerProcess.Stopped;
import org.quipu.io.FileException;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Lessons;
import org.quipu.sweep.InOrder;

/**
 * Grades hand-ins side by side. A worker that is stopped costs only the question that it was on.
 */
public final class Grader {
  /** What one worker may take to read a hand-in, or to judge one answer. */
  public record Limits(double seconds, int megabytes) {}

  private final Path lessonFile;
  private final Lesson lesson;
  private final Limits limits;
  private final Queue<WorkerProcess> idle = new ConcurrentLinkedQueue<>();

  /** Throws {@link FileException} unless the file is a lecturer's copy with points to earn. */
  public Grader(Path lessonFile, Limits limits) {
    this.lessonFile = lessonFile.toAbsolutePath();
    this.limits = limits;
    lesson = Lessons.read(lessonFile).lesson();
    if (lesson.gradedSteps().isEmpty()) {
      throw new FileException(
          lessonFile.toString(), "The lesson has no question that earns points.");
    }
    for (int step : lesson.gradedSteps()) {
      if (!lesson.question(step).canBeJudged()) {
        throw new FileException(
            lessonFile.toString(),
            "Step "
                + (step + 1)
                + " has no right answer. Grade with your own copy of the lesson, and not with the students'.");
      }
    }
  }

  public Lesson lesson() {
    return lesson;
  }

  /** The sink gets the grades in the order of the files, on the calling thread. */
  public void grade(List<Path> files, int workers, Consumer<Grade> sink) {
    try {
      // All are queued at once, so that the other workers go on while one waits for its limit.
      InOrder.compute(0, files.size(), workers, files.size(), i -> grade(files.get(i)), sink);
    } finally {
      idle.forEach(WorkerProcess::close);
      idle.clear();
    }
  }

  private Grade grade(Path file) {
    List<Mark> marks = new ArrayList<>();
    int questions = lesson.gradedSteps().size();
    Cover cover;
    do {
      WorkerProcess worker = worker();
      try {
        cover = worker.open(new Worker.Request(file.toString(), marks.size()));
      } catch (Stopped stopped) {
        return new Grade(file, Cover.unreadable(String.valueOf(stopped.getMessage())), List.of());
      }
      try {
        while (cover.problem().isEmpty() && marks.size() < questions) {
          marks.add(worker.nextMark());
        }
        idle.add(worker);
      } catch (Stopped stopped) {
        marks.add(new Mark(0, String.valueOf(stopped.getMessage()), false));
      }
    } while (cover.problem().isEmpty() && marks.size() < questions);
    return new Grade(file, cover, cover.problem().isEmpty() ? marks : List.of());
  }

  private WorkerProcess worker() {
    WorkerProcess worker = idle.poll();
    if (worker == null) {
      worker = new WorkerProcess(lessonFile, limits);
      try {
        worker.awaitStart();
      } catch (Stopped stopped) {
        throw new FileException(
            lessonFile.toString(), "A worker could not open the lesson. " + stopped.getMessage());
      }
    }
    return worker;
  }
}
