package org.quipu.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quipu.grading.Grade;
import org.quipu.grading.GradeTable;
import org.quipu.grading.Grader;
import org.quipu.io.ModelFiles;
import org.quipu.lesson.HandIn;
import org.quipu.lesson.Lessons;
import org.quipu.lesson.OpenedLesson;
import org.quipu.lesson.Variant;

/**
 * Times the grading of a class, of 200 unless a number is given. Each student has a net of their
 * own, which no exact method solves, and a limit on a percentile that is near for some of them.
 */
public final class GradingSpeed {
  private static final String LESSON =
      """
      {"version": 2, "title": "Threads", "summary": "Size a pool.", "net": "thread-pool",
       "variables": [{"name": "rate", "from": 1.5, "to": 2.5, "step": 0.001}],
       "steps": [
        {"text": "Browsers come at {rate}.", "setup": {"set": {"Browsers:browse:lambda": "{rate}"}},
         "question": {"kind": "number", "ask": "How busy is the CPU?", "answer": "rate / 10 + 0.1"}},
        {"text": "Look.", "question": {"kind": "choice", "ask": "What is short?",
         "options": [{"text": "CPU"}, {"text": "Threads", "right": true}]}},
        {"text": "Mend it.", "question": {"kind": "net", "ask": "Size the pool.",
         "conditions": ["no deadlock", "Browsers:p95<=2", "Threads:tokens<=7"],
         "mayChange": ["Threads:thread:initial-population"]}}]}
      """;

  private GradingSpeed() {}

  public static void main(String[] args) throws IOException {
    int students = args.length > 0 ? Integer.parseInt(args[0]) : 200;
    Path folder = Files.createTempDirectory("quipu-grading");
    try {
      Path file = Files.writeString(folder.resolve("lesson.json"), LESSON);
      OpenedLesson lesson = Lessons.read(file);
      List<Path> handIns = new ArrayList<>();
      for (int i = 0; i < students; i++) {
        String id = "s" + i;
        String net =
            ModelFiles.toText(
                new Variant(lesson, id)
                    .net(
                        2,
                        "",
                        Map.of("Threads:thread:initial-population", String.valueOf(4 + i % 5))));
        handIns.add(folder.resolve(id + ".json"));
        HandIn.of(
                "Threads", id, "", Map.of("q1", "0.3", "q2", String.valueOf(1 + i % 2), "q3", net))
            .write(handIns.get(i));
      }
      int workers = Runtime.getRuntime().availableProcessors();
      List<Grade> grades = new ArrayList<>();
      long start = System.nanoTime();
      new Grader(file, new Grader.Limits(10, 512)).grade(handIns, workers, grades::add);
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.print(new GradeTable(lesson.lesson(), grades).summary());
      System.out.printf(
          "%.1f s on %d workers; %d answers were not judged%n",
          seconds,
          workers,
          grades.stream()
              .flatMap(each -> each.marks().stream())
              .filter(mark -> !mark.judged())
              .count());
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path each : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(each);
        }
      }
    }
  }
}
