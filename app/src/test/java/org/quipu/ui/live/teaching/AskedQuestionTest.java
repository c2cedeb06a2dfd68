package org.quipu.ui.live.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quipu.exercise.Judgement;
import org.quipu.exercise.Samples;
import org.quipu.lesson.Attempt;
import org.quipu.ui.WindowTest;
import org.quipu.ui.background.TaskExecutor;

class AskedQuestionTest extends WindowTest {
  private static AskedQuestion asked(String fields, TaskExecutor executor) {
    String step =
        "{'text': 'So.', 'question': {'kind': 'number', 'ask': '?', 'answer': 42, 'explanation': 'Because.'"
            + fields
            + "}}";
    return new AskedQuestion(
        new Attempt(Samples.lesson("mm1", step), "", null), 0, executor, () -> {});
  }

  private static List<String> said(AskedQuestion question, Runnable action, boolean goalReached) {
    fx(action);
    await(() -> !question.isChecking());
    return get(() -> Feedback.of(question, goalReached).stream().map(Feedback.Line::text).toList());
  }

  @Test
  void theFirstLineTellsWhetherANetIsRight() {
    Judgement.Reason met = new Judgement.Reason(true, "It is bounded.");
    Judgement.Reason missed = new Judgement.Reason(false, "It can deadlock.");
    assertThat(Feedback.ofNet(new Judgement(List.of(met, met, missed))))
        .extracting(Feedback.Line::text)
        .containsExactly("✗ It can deadlock.", "✓ It is bounded.", "✓ It is bounded.");
    assertThat(Feedback.ofNet(new Judgement(List.of(met))))
        .extracting(Feedback.Line::text)
        .containsExactly("✓ The net meets every condition.\nIt is bounded.");
  }

  @Test
  void aCountIsRightOrWrong() {
    AskedQuestion count = asked(", 'tolerance': '0'", workbench.background());
    assertThat(said(count, () -> count.submit("42.05"), true))
        .containsExactly("✗ Not so. Try again.");
    assertThat(said(count, () -> count.submit("42"), true)).contains("✓ Right. It is 42.");
  }

  @Test
  void anAnswerIsGivenAwayOnlyOnceThatIsDue() {
    AskedQuestion question = asked("", workbench.background());
    assertThat(said(question, () -> question.submit("1,000"), true).get(0))
        .contains("1000 or 1.000");
    assertThat(said(question, () -> question.submit("7"), true))
        .containsExactly("✗ That is not close enough. Try again.");
    assertThat(question.isSettled()).isFalse();
    assertThat(said(question, question::giveUp, true)).containsExactly("✗ It is 42.", "Because.");

    AskedQuestion prediction = asked(", 'predict': true", workbench.background());
    assertThat(said(prediction, () -> prediction.submit("7"), false)).isEmpty();
    assertThat(prediction.isSettled()).isTrue();
    assertThat(said(prediction, () -> {}, true)).containsExactly("✗ It is 42.", "Because.");
  }
}
