package org.quipu.exercise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quipu.io.ModelFiles;
import org.quipu.lesson.Claim;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Lesson.Step;
import org.quipu.lesson.OpenedLesson;
import org.quipu.lesson.Question;
import org.quipu.lesson.Requirement;
import org.quipu.lesson.Tolerance;
import org.quipu.lesson.Variable;
import org.quipu.lesson.Variant;
import org.quipu.net.Net;
import org.quipu.validation.ModelException;

/**
 * Checks that a lesson is true, for one student: its claims hold, its formulas agree with its nets,
 * and its solutions meet conditions that the given nets do not.
 */
public final class Review {
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\p{L}\\d])(\\d+(?:\\.\\d+)?)(\\s?%)?");

  private final Variant variant;
  private final Judge judge;
  private final BooleanSupplier cancelled;
  private final List<String> faults = new ArrayList<>();

  private Review(Variant variant, BooleanSupplier cancelled) {
    this.variant = variant;
    this.cancelled = cancelled;
    judge = new Judge(variant, cancelled);
  }

  /** A sentence for each fault of a lesson that passes {@link org.quipu.lesson.LessonChecks}. */
  public static List<String> faults(
      OpenedLesson lesson, String student, BooleanSupplier cancelled) {
    Review review;
    try {
      review = new Review(new Variant(lesson, student), cancelled);
    } catch (IllegalArgumentException wrong) {
      return List.of(String.valueOf(wrong.getMessage()));
    }
    for (int step = 0; step < lesson.lesson().steps().size(); step++) {
      try {
        review.review(step);
      } catch (ModelException | IllegalArgumentException wrong) {
        review.fault(step, String.valueOf(wrong.getMessage()));
      }
    }
    return review.faults;
  }

  /** Some ids that among them get the least and the most of each variable, or nearly so. */
  public static List<String> testStudents(Lesson lesson) {
    List<String> many = IntStream.rangeClosed(1, 2000).mapToObj(number -> "s" + number).toList();
    Set<String> chosen = new LinkedHashSet<>(many.subList(0, 1));
    for (Variable variable : lesson.variables()) {
      Comparator<String> byValue = Comparator.comparingDouble(variable::valueFor);
      chosen.addAll(List.of(Collections.min(many, byValue), Collections.max(many, byValue)));
    }
    return List.copyOf(chosen);
  }

  private void review(int index) {
    Step step = variant.lesson().steps().get(index);
    for (Claim claim : step.claims()) {
      if (!words(step).contains(claim.says())) {
        fault(index, "It does not say \"" + claim.says() + "\".");
      }
      Net net = variant.net(index, claim.net(), claim.set());
      if (claim.figure().isEmpty()) {
        Judgement found =
            new NetJudge(net, net, cancelled)
                .judge(List.of(Requirement.parse(claim.holds() + claim.fails())));
        if (found.right() != claim.fails().isEmpty()) {
          fault(index, "A claim is false. " + found.summary());
        }
      } else {
        reviewFigure(index, claim, net);
      }
    }
    if (step.question() != null) {
      reviewQuestion(index, step.question());
    }
  }

  private static String words(Step step) {
    List<String> words = new ArrayList<>(List.of(step.text(), step.outcome()));
    if (step.goal() != null) {
      words.add(step.goal().task());
    }
    Question question = step.question();
    if (question != null) {
      words.addAll(List.of(question.ask(), question.explanation()));
      question
          .options()
          .forEach(option -> words.addAll(List.of(option.text(), option.explanation())));
    }
    return String.join("\n", words);
  }

  private void reviewFigure(int index, Claim claim, Net net) {
    Matcher said = NUMBER.matcher(claim.says());
    double value;
    double scale = 1;
    Tolerance tolerance = Tolerance.parse(claim.tolerance());
    if (!claim.value().isEmpty()) {
      value = variant.valueOf(claim.value());
    } else if (said.find()) {
      BigDecimal number = new BigDecimal(said.group(1));
      value = number.doubleValue();
      scale = said.group(2) == null ? 1 : 100;
      if (claim.tolerance().isEmpty()) {
        tolerance = new Tolerance(number.ulp().doubleValue() / 2, false);
      }
    } else {
      throw new IllegalArgumentException(
          "\"" + claim.says() + "\" has no number, so the claim needs a \"value\".");
    }
    Judge.Truth truth = judge.measure(net, claim.figure(), scale, tolerance);
    if (!truth.admits(value, tolerance)) {
      fault(
          index,
          "It says \""
              + claim.says()
              + "\", but "
              + claim.figure()
              + " is "
              + truth.text()
              + (scale == 1 ? "." : "%."));
    }
  }

  private void reviewQuestion(int index, Question question) {
    if (!question.canBeJudged()) {
      fault(index, "The question has no right answer.");
    } else if (question.kind() == Question.Kind.NET) {
      if (judge.judge(index, ModelFiles.toText(variant.netAt(index))).right()) {
        fault(index, "The given net meets the conditions as it is.");
      }
      judge
          .modelAnswer(index)
          .map(solution -> judge.judge(index, solution))
          .ifPresentOrElse(
              found -> {
                if (!found.right()) {
                  fault(index, "The solution fails. " + found.summary());
                }
              },
              () ->
                  fault(
                      index,
                      "The question has no solution, so nothing shows that it can be done."));
    } else if (question.options().stream()
        .anyMatch(each -> !each.right() && each.explanation().isEmpty())) {
      fault(index, "A wrong option has no explanation.");
    } else if (!question.figure().isEmpty()) {
      Judge.Truth figure = judge.figure(index);
      if (!question.answer().isEmpty()
          && !figure.admits(
              variant.valueOf(question.answer()), Tolerance.parse(question.tolerance()))) {
        fault(
            index,
            "The answer is "
                + judge.truth(index).text()
                + ", but "
                + question.figure()
                + " is "
                + figure.text()
                + ".");
      }
    }
  }

  private void fault(int step, String sentence) {
    faults.add("Step " + (step + 1) + ": " + sentence);
  }
}
