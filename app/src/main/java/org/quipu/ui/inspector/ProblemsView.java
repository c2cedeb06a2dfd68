package org.quipu.ui.inspector;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.net.Omission;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Form;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;
import org.quipu.validation.Problem;

/** What is wrong with the net. A row leads to its element. */
final class ProblemsView implements Inspector {
  private final ListView<Problem> list = new ListView<>();

  ProblemsView(Workbench workbench) {
    list.setAccessibleText("Problems");
    list.getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "problems");
    Label fine =
        new Label(
            "No problems. The net is ready to run.",
            new FontIcon(MaterialDesignC.CHECK_CIRCLE_OUTLINE));
    fine.getStyleClass().add(Styles.SUCCESS);
    list.setPlaceholder(fine);
    list.setCellFactory(
        view ->
            new ListCell<>() {
              @Override
              protected void updateItem(@Nullable Problem problem, boolean empty) {
                super.updateItem(problem, empty);
                setText(problem == null || empty ? null : problem.message());
                setGraphic(problem == null || empty ? null : graphic(workbench, problem));
                setWrapText(true);
                setPrefWidth(0);
              }
            });
    Parts.onActivated(
        list, () -> workbench.document().ifPresent(shown -> follow(workbench, shown)));
    Form.keepDeleteKey(list);
  }

  private void follow(Workbench workbench, Document document) {
    Problem problem = list.getSelectionModel().getSelectedItem();
    if (problem == null) {
      return;
    }
    if (problem.elementId().isEmpty() && problem.message().startsWith("Parameter")) {
      workbench.panel("Parameters").show(); // Parameters have names, but no ids.
    }
    document.reveal(problem.elementId());
  }

  /** An omission of an import stays until the user says that it has been dealt with. */
  private static Node graphic(Workbench workbench, Problem problem) {
    Omission omission = new Omission(problem.elementId(), problem.message());
    Document document = workbench.document().orElse(null);
    if (document == null || !document.net().annotations().omissions().contains(omission)) {
      return icon(problem);
    }
    Button dismiss = new Button("Dismiss");
    dismiss.getStyleClass().add(Styles.SMALL);
    dismiss.setMinWidth(Region.USE_PREF_SIZE);
    dismiss.setOnAction(
        event ->
            document.edit(
                "Dismiss Omission",
                net ->
                    net.withOmissions(
                        net.omissions().stream()
                            .filter(other -> !other.equals(omission))
                            .toList())));
    HBox both = new HBox(8, icon(problem), dismiss);
    both.setAlignment(Pos.CENTER_LEFT);
    return both;
  }

  static FontIcon icon(Problem problem) {
    FontIcon icon =
        new FontIcon(problem.isError() ? MaterialDesignA.ALERT_CIRCLE : MaterialDesignA.ALERT);
    icon.getStyleClass().add(problem.isError() ? "error-mark" : "warning-mark");
    return icon;
  }

  @Override
  public Region node() {
    return list;
  }

  @Override
  public void show(Document document) {
    if (!list.getItems().equals(document.problemsProperty().get())) {
      list.getItems().setAll(document.problemsProperty().get());
    }
  }
}
