package org.quipu.ui.inspector;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import org.quipu.analysis.Inspection;
import org.quipu.editing.Annotating;
import org.quipu.net.Net;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Panel;
import org.quipu.ui.shell.Workbench;
import org.quipu.validation.Problem;

/** Checks each net in the background as it changes, and marks the nodes that have problems. */
final class ValidationOnEdit {
  private static final long DELAY_MILLIS = 80;

  private final Workbench workbench;
  private final Panel panel;

  ValidationOnEdit(Workbench workbench, Panel panel) {
    this.workbench = workbench;
    this.panel = panel;
  }

  void install() {
    workbench.forEachDocument(
        tab -> {
          Document document = tab.document();
          Runnable check = workbench.background().throttled(DELAY_MILLIS, () -> check(document));
          document.netProperty().subscribe(net -> check.run());
          document.assumptionsProperty().subscribe(check);
          new LoadTags(tab).install();
          new ProblemMarks(tab).install();
        });
    ObservableValue<List<Problem>> problems =
        workbench.documentProperty().flatMap(Document::problemsProperty).orElse(List.of());
    Runnable list =
        () -> {
          int count = problems.getValue().size();
          panel.setBadge(count == 0 ? "" : Integer.toString(count));
          panel.setListed(count > 0 || panel.isShowing());
        };
    workbench.watch(
        problems,
        () -> {
          // Closed for good, or it would come and go with every unfinished step of a drawing.
          if (problems.getValue().isEmpty()) {
            panel.hide();
          }
          list.run();
        });
    panel.foldWhen(() -> problems.getValue().isEmpty());
    workbench.watch(panel.showingProperty(), () -> Platform.runLater(list));
    list.run();
  }

  private void check(Document document) {
    Net net = document.net();
    List<Problem> assumed =
        document.assumptionsProperty().get().stream()
            .map(
                warning ->
                    new Problem(
                        warning.severity(),
                        warning.elementId(),
                        "On opening: " + warning.message()))
            .toList();
    BackgroundTask.of(
            task ->
                Stream.concat(Inspection.check(net).stream(), assumed.stream())
                    .sorted(Comparator.comparing(Problem::severity))
                    .toList())
        .onSuccess(document.problemsProperty()::set)
        .start(workbench.background());
    BackgroundTask.of(task -> LoadTags.byResource(net))
        .onSuccess(document.loadsProperty()::set)
        .start(workbench.background());
    BackgroundTask.of(task -> Annotating.automaticRoles(net))
        .onSuccess(document.automaticRolesProperty()::set)
        .start(workbench.background());
  }
}
