package org.quipu.ui.find;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.quipu.find.Goal;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;

/** The question, laid out as a sentence. */
final class FindForm {
  final VBox node = new VBox(6);
  private final ComboBox<Boolean> least =
      Parts.choice("Least or most", List.of(true, false), low -> low ? "The least" : "The most");
  private final ComboBox<FindOptions.Target> target =
      Parts.choice("Target", FindOptions.Target::title);
  private final TextField from = number("From");
  private final TextField to = number("To");
  private final TextField step = number("Step");
  private final List<ConditionRow> rows = new ArrayList<>();
  private FindOptions choices = FindOptions.NONE;
  private String ranged = "";

  FindForm() {
    target.setPrefWidth(200);
    target.setVisibleRowCount(14);
    least.setMinWidth(Region.USE_PREF_SIZE);
    target
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (now != null && !now.name().equals(ranged)) {
                ranged = now.name();
                least.setValue(now.least());
                from.setText(now.from());
                to.setText(now.to());
                step.setText(now.step());
              }
            });
    node.getChildren()
        .add(
            Parts.row(
                least,
                target,
                Parts.word("from"),
                from,
                Parts.word("to"),
                to,
                Parts.word("step"),
                step));
    addRow();
  }

  private static TextField number(String purpose) {
    TextField field = new TextField();
    field.setPrefColumnCount(4);
    field.setAccessibleText(purpose);
    return field;
  }

  private void addRow() {
    boolean first = rows.isEmpty();
    ConditionRow row = new ConditionRow(first ? "where" : "and");
    row.node
        .getChildren()
        .add(
            first
                ? Buttons.icon(MaterialDesignP.PLUS, "Add a condition", this::addRow)
                : Buttons.icon(
                    MaterialDesignC.CLOSE,
                    "Remove this condition",
                    () -> {
                      rows.remove(row);
                      node.getChildren().remove(row.node);
                    }));
    row.offer(choices);
    rows.add(row);
    node.getChildren().add(row.node);
  }

  /** Keeps what was chosen and typed, as far as the net still has it. */
  void offer(FindOptions offered) {
    choices = offered;
    FindOptions.Target kept =
        offered.targets().stream()
            .filter(each -> each.name().equals(ranged))
            .findFirst()
            .or(() -> offered.targets().stream().findFirst())
            .orElse(null);
    target.setValue(null);
    target.getItems().setAll(offered.targets());
    target.setValue(kept);
    rows.forEach(row -> row.offer(offered));
  }

  void focus() {
    rows.get(0).limit.requestFocus();
  }

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  Goal goal() {
    if (target.getValue() == null || choices.subjects().isEmpty()) {
      throw new IllegalArgumentException("Draw a net first.");
    }
    String range =
        from.getText().strip()
            + ".."
            + to.getText().strip()
            + (step.getText().isBlank() ? "" : "/" + step.getText().strip());
    return Goal.of(
        least.getValue(),
        target.getValue().name(),
        range,
        rows.stream().map(ConditionRow::condition).toList());
  }
}
