package org.quipu.ui.live.teaching;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quipu.exercise.Judge;
import org.quipu.exercise.Judgement;
import org.quipu.lesson.Question;
import org.quipu.lesson.Tolerance;

/** What a student is told about an answer. It gives the right one away only once that is due. */
final class Feedback {
  /** A paragraph, with its style class. */
  record Line(String text, String style) {}

  private Feedback() {}

  static List<Line> of(AskedQuestion asked, boolean goalReached) {
    Question question = asked.question();
    if (!asked.problem().isEmpty()) {
      return List.of(new Line(asked.problem(), "live-warning"));
    }
    if (!question.canBeJudged()) {
      return asked.answer().isEmpty()
          ? List.of()
          : note("Your answer is kept. It is judged once you hand it in.");
    }
    if (question.predict() && !goalReached) {
      return List.of();
    }
    if (asked.isChecking()) {
      return note("Checking…");
    }
    List<Line> lines = new ArrayList<>();
    boolean due = asked.isSettled();
    Optional<Judgement> judgement = asked.judgement();
    switch (question.kind()) {
      case NUMBER -> {
        if (judgement.isPresent()) {
          String truth =
              "It is "
                  + (asked.truth() + (question.unit().equals("%") ? "" : " ") + question.unit())
                      .strip()
                  + ".";
          String again =
              Tolerance.parse(question.tolerance()).isExact()
                  ? "Not so. Try again."
                  : "That is not close enough. Try again.";
          lines.add(
              asked.answer().isEmpty()
                  ? verdict(true, truth)
                  : verdict(
                      asked.isRight(), asked.isRight() ? "Right. " + truth : due ? truth : again));
        }
      }
      case CHOICE -> {
        Judge.option(question, asked.answer())
            .ifPresent(
                chosen ->
                    lines.add(
                        verdict(
                            chosen.right(),
                            (chosen.right() ? "Right. " : "Not so. ") + chosen.explanation())));
        question.options().stream()
            .filter(option -> option.right() && due && !asked.isRight())
            .forEach(
                option ->
                    lines.add(
                        verdict(
                            true,
                            "The answer is: "
                                + option.text().replaceFirst("(?<![.!?])$", ".")
                                + " "
                                + option.explanation())));
      }
      case NET -> judgement.ifPresent(found -> lines.addAll(ofNet(found)));
    }
    if (due && !question.explanation().isEmpty()) {
      lines.add(new Line(question.explanation(), "live-prose"));
    }
    return lines;
  }

  /** A small screen has room for few lines, so the first one tells whether the net is right. */
  static List<Line> ofNet(Judgement judgement) {
    if (judgement.right()) {
      return List.of(verdict(true, "The net meets every condition.\n" + judgement.summary()));
    }
    return judgement.reasons().stream()
        .sorted(Comparator.comparing(Judgement.Reason::met))
        .map(reason -> verdict(reason.met(), reason.text()))
        .toList();
  }

  static String typeset(String text) {
    return text.replace("<= ", "≤\u00a0").replace(">= ", "≥\u00a0");
  }

  private static List<Line> note(String text) {
    return List.of(new Line(text, Styles.TEXT_MUTED));
  }

  private static Line verdict(boolean right, String text) {
    return new Line((right ? "✓ " : "✗ ") + text.strip(), right ? "live-done" : "live-wrong");
  }
}
