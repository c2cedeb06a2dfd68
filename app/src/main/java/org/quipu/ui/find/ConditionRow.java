package org.quipu.ui.find;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.quipu.find.Condition;
import org.quipu.find.Figure;
import org.quipu.find.Subject;
import org.quipu.ui.shell.Parts;

/** The fields of one condition. */
final class ConditionRow {
  private static final List<Figure> FIGURES =
      List.of(
          Figure.percentile(95),
          Figure.MEAN,
          Figure.percentile(50),
          Figure.percentile(90),
          Figure.percentile(99),
          Figure.percentile(99.9),
          Figure.UTILISATION,
          Figure.THROUGHPUT,
          Figure.LOSS,
          Figure.POPULATION);

  final HBox node;
  final TextField limit = new TextField();
  private final ComboBox<Subject> subject =
      Parts.choice("Flow, probe, resource or place", Subject::describe);
  private final ComboBox<Figure> figure = Parts.choice("Figure", ConditionRow::title);
  private final ComboBox<Boolean> atMost =
      Parts.choice("Relation", List.of(true, false), most -> most ? "at most" : "at least");
  private String timeUnit = "";

  ConditionRow(String conjunction) {
    limit.setPrefColumnCount(7);
    limit.setAccessibleText("Limit");
    subject.setPrefWidth(200);
    subject.setVisibleRowCount(14);
    figure.setPrefWidth(150);
    subject
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (now != null) {
                Parts.offer(
                    figure,
                    FIGURES.stream().filter(each -> now.figures().contains(each.kind())).toList());
              }
            });
    figure
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (now != null
                  && (before == null
                      || before.isTime() != now.isTime()
                      || before.isShare()
                      || now.isShare())) {
                atMost.setValue(!now.equals(Figure.THROUGHPUT));
                limit.setText(
                    now.equals(Figure.UTILISATION) ? "75%" : now.equals(Figure.LOSS) ? "1%" : "");
              }
              prompt();
            });
    Label word = Parts.word(conjunction);
    word.setMinWidth(40);
    node = Parts.row(word, subject, figure, atMost, limit);
  }

  private static String title(Figure figure) {
    return figure.isTime() ? figure.label() + " time" : figure.label();
  }

  void offer(FindOptions choices) {
    timeUnit = choices.timeUnit();
    Figure chosen = figure.getValue();
    String typed = limit.getText();
    Parts.offer(subject, choices.subjects());
    if (chosen != null && chosen.equals(figure.getValue())) {
      limit.setText(typed);
    }
    prompt();
  }

  private void prompt() {
    Figure chosen = figure.getValue();
    limit.setPromptText(
        chosen != null && chosen.isTime() && !timeUnit.isEmpty()
            ? "limit in " + timeUnit
            : "limit");
  }

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  Condition condition() {
    if (limit.getText().isBlank()) {
      limit.requestFocus();
      throw new IllegalArgumentException("Type the limit that the figure must keep.");
    }
    Subject chosen = subject.getValue();
    return Condition.of(chosen.name(), figure.getValue(), atMost.getValue(), limit.getText())
        .about(chosen);
  }
}
