package org.quipu.ui.live.teaching;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.quipu.exercise.Judge;
import org.quipu.exercise.Judgement;
import org.quipu.io.text.Numerals;
import org.quipu.lesson.Attempt;
import org.quipu.lesson.Question;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.background.TaskExecutor;
import org.quipu.validation.ModelException;

/** One question in one sitting: its answer, and what the judge has said of it. */
final class AskedQuestion {
  private record Checked(String answer, Judgement judgement, String truth) {}

  private final Attempt attempt;
  private final int step;
  private final TaskExecutor executor;
  private final Runnable changed;
  private @Nullable BackgroundTask<?> task;
  private @Nullable Checked checked;
  private String problem = "";
  private boolean givenUp;

  AskedQuestion(Attempt attempt, int step, TaskExecutor executor, Runnable changed) {
    this.attempt = attempt;
    this.step = step;
    this.executor = executor;
    this.changed = changed;
    if (!answer().isEmpty() && question().kind() != Question.Kind.NET) {
      check();
    }
  }

  Question question() {
    return attempt.variant().lesson().question(step);
  }

  String answer() {
    return attempt.answer(step);
  }

  /** Takes a typed number or an option's number, unless it cannot be read. */
  void submit(String answer) {
    if (question().kind() == Question.Kind.NUMBER && Judge.numberIn(answer, question()).isEmpty()) {
      problem =
          Numerals.isAmbiguous(answer)
              ? "The answer " + Numerals.ambiguity(answer)
              : "Type a number, such as 2.5.";
    } else if (answer.isEmpty()) {
      problem = "Choose one of the answers.";
    } else {
      attempt.setAnswer(step, answer);
      check();
    }
    changed.run();
  }

  /** Settles the question without a right answer. A prediction is then left unmade. */
  void giveUp() {
    givenUp = true;
    if (question().kind() != Question.Kind.NET) {
      check();
    }
    changed.run();
  }

  void check() {
    stop();
    problem = "";
    if (!question().canBeJudged()) {
      return;
    }
    String answer = answer();
    boolean number = question().kind() == Question.Kind.NUMBER;
    task =
        BackgroundTask.of(
                work -> {
                  Judge judge = new Judge(attempt.variant(), work::isCancelled);
                  return new Checked(
                      answer, judge.judge(step, answer), number ? judge.truth(step).text() : "");
                })
            .onSuccess(result -> checked = result)
            .onFailure(
                ModelException.class, failure -> problem = String.valueOf(failure.getMessage()))
            .onFailure(CancellationException.class, stopped -> {})
            .start(executor);
    changed.run();
  }

  void stop() {
    if (task != null) {
      task.abandon();
    }
  }

  boolean isChecking() {
    return task != null && task.isRunning();
  }

  /** Why the last answer was not taken or judged; otherwise empty. */
  String problem() {
    return problem;
  }

  /** That of the present answer only. */
  Optional<Judgement> judgement() {
    return Optional.ofNullable(checked)
        .filter(each -> each.answer().equals(answer()))
        .map(Checked::judgement);
  }

  /** The right number, once it is known. */
  String truth() {
    return checked == null ? "" : checked.truth();
  }

  boolean isRight() {
    return judgement().filter(Judgement::right).isPresent();
  }

  boolean isSettled() {
    boolean takenAsItIs = question().predict() || !question().canBeJudged();
    return givenUp || isRight() || (takenAsItIs && !answer().isEmpty());
  }
}
