package org.quipu.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quipu.io.results.Figures;
import org.quipu.io.text.Csv;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Variant;

/** The grades of a class, with a row for each hand-in. */
public final class GradeTable {
  private final Lesson lesson;
  private final List<Grade> grades;
  private final Map<String, Long> handInsById;

  public GradeTable(Lesson lesson, List<Grade> grades) {
    this.lesson = lesson;
    this.grades = grades;
    handInsById =
        grades.stream().collect(Collectors.groupingBy(GradeTable::id, Collectors.counting()));
  }

  private static String id(Grade grade) {
    return Variant.canonical(grade.cover().student());
  }

  /** A file's name comes from the student too. */
  public static String fileOf(Grade grade) {
    return Worker.tidy(grade.file().toString(), Integer.MAX_VALUE);
  }

  /** What the lecturer should look at; empty for most. */
  public String note(Grade grade) {
    Grade.Cover cover = grade.cover();
    if (!cover.problem().isEmpty()) {
      return cover.problem();
    }
    List<String> notes = new ArrayList<>();
    if (id(grade).isEmpty()) {
      notes.add("It has no student id.");
    } else if (handInsById.getOrDefault(id(grade), 0L) > 1) {
      notes.add(handInsById.get(id(grade)) + " hand-ins have this id.");
    }
    if (!cover.lesson().equals(Worker.tidy(lesson.title(), Worker.LONGEST_NAME))) {
      notes.add("It was saved from the lesson \"" + cover.lesson() + "\".");
    }
    for (int i = 0; i < grade.marks().size(); i++) {
      if (!grade.marks().get(i).judged()) {
        notes.add(
            "Question "
                + lesson.questionId(lesson.gradedSteps().get(i))
                + " was not judged. "
                + grade.marks().get(i).reason());
      }
    }
    return String.join(" ", notes);
  }

  public String csv() {
    List<String> head =
        new ArrayList<>(List.of("student", "name", "points", "out of", "note", "file"));
    for (int step : lesson.gradedSteps()) {
      head.add(Csv.text(lesson.questionId(step) + " points"));
      head.add(Csv.text(lesson.questionId(step) + " reason"));
    }
    StringBuilder text = new StringBuilder(String.join(",", head)).append('\n');
    for (Grade grade : grades) {
      List<String> cells = new ArrayList<>();
      cells.addAll(List.of(Csv.text(grade.cover().student()), Csv.text(grade.cover().name())));
      cells.addAll(List.of(number(grade.points()), number(lesson.points())));
      cells.addAll(List.of(Csv.text(note(grade)), Csv.text(fileOf(grade))));
      grade
          .marks()
          .forEach(mark -> cells.addAll(List.of(number(mark.points()), Csv.text(mark.reason()))));
      while (cells.size() < head.size()) {
        cells.addAll(List.of("0", ""));
      }
      text.append(String.join(",", cells)).append('\n');
    }
    return text.toString();
  }

  /** A line for the class, and one for each question. */
  public String summary() {
    double mean = grades.stream().mapToDouble(Grade::points).average().orElse(0);
    StringBuilder text = new StringBuilder();
    text.append(
        "Graded %d hand-in%s. The mean is %s of %s points.\n"
            .formatted(
                grades.size(),
                grades.size() == 1 ? "" : "s",
                Figures.of(mean, 3),
                number(lesson.points())));
    List<Integer> steps = lesson.gradedSteps();
    for (int i = 0; i < steps.size(); i++) {
      int question = i;
      long right =
          grades.stream()
              .filter(each -> !each.marks().isEmpty() && each.marks().get(question).points() > 0)
              .count();
      text.append(
          "  "
              + lesson.questionId(steps.get(i))
              + " (step "
              + (steps.get(i) + 1)
              + "): "
              + right
              + " right\n");
    }
    return text.toString();
  }

  private static String number(double points) {
    return Figures.of(points, 10);
  }
}
