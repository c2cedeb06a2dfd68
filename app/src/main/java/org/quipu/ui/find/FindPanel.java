package org.quipu.ui.find;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.charts.Placeholder;
import org.quipu.find.Candidate;
import org.quipu.find.Goal;
import org.quipu.find.Outcome;
import org.quipu.find.OutcomeChart;
import org.quipu.find.Search;
import org.quipu.net.Net;
import org.quipu.query.DataTable;
import org.quipu.simulation.RunOptions;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.background.TaskExecutor;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Form;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.DocumentPanel;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Effort;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;
import org.quipu.validation.ModelException;

/**
 * Asks for the least or the most of a target, shows the search as it goes, and applies the answer.
 */
public final class FindPanel extends StackPane {
  private final Document document;
  private final Effort effort = new Effort();
  private final Workbench workbench;
  private final TaskExecutor executor = new TaskExecutor("quipu-find");
  private final FindForm form = new FindForm();
  private final Button find = new Button("Find");
  private final Button apply = Buttons.text("Apply to the net", MaterialDesignC.CHECK, this::apply);
  private final Label status = Parts.muted("");
  private final VBox answer = new VBox(6);
  private final HBox charts = new HBox(8);
  private @Nullable BackgroundTask<?> search;
  private @Nullable BackgroundTask<?> listing;
  private @Nullable Outcome shown;

  /** The net that the answer is about, or that with the answer applied. */
  private @Nullable Net asked;

  private FindPanel(Workbench workbench, DocumentTab tab) {
    document = tab.document();
    this.workbench = workbench;
    find.getStyleClass().add(Styles.ACCENT);
    find.setMinWidth(70);
    status.setAccessibleText("State of the search");
    answer.setAccessibleText("Answer of the search");
    find.setOnAction(event -> startOrStop());
    Buttons.fireOnEnter(form.node, find);
    VBox left = new VBox(6, form.node, Parts.row(find, apply, status), answer);
    left.setPadding(new Insets(6, 8, 6, 8));
    charts.setMinSize(0, 0);
    getChildren().add(Parts.columns(List.of(58, 42), Parts.scrolling(left), charts));
    setMinSize(0, 0);
    Form.keepDeleteKey(this);
    workbench.unsavedWork().add(tab, this::unsaved);
    tab.whenClosed(
        () -> {
          clear();
          executor.close();
        });
    clear();
  }

  public static void install(Workbench workbench) {
    DocumentPanel<FindPanel> views =
        new DocumentPanel<>(
            workbench, "Find", tab -> new FindPanel(workbench, tab), FindPanel::refresh);
    workbench.add(
        new Command(
                Command.Category.ANALYSE,
                "Find How Many Are Needed…",
                () -> {
                  views.panel().show();
                  views.front().ifPresent(FindPanel::focus);
                })
            .group("find")
            .enabledWhen(workbench.hasDocument()));
  }

  private void focus() {
    applyCss(); // A scroll pane takes in its content with its skin.
    form.focus();
  }

  private List<String> unsaved() {
    return effort.isLong() && (search != null || !apply.isDisable())
        ? List.of(
            "The search on "
                + document.name()
                + (search == null ? " has an answer that is not applied." : " has not ended."))
        : List.of();
  }

  private void refresh() {
    Net net = document.net();
    if (shown != null && search == null) {
      status.setText(net.equals(asked) ? shown.method() : "The net has changed since this search.");
    }
    if (listing != null) {
      listing.abandon();
    }
    listing =
        BackgroundTask.of(task -> FindOptions.of(net))
            .onSuccess(
                choices -> {
                  form.offer(choices);
                  if (shown == null && search == null) {
                    answer.getChildren().clear();
                  }
                })
            .onFailure(
                ModelException.class,
                invalid -> {
                  if (shown == null) {
                    refuse("The net has errors. " + invalid.problems().get(0).message());
                  }
                })
            .start(workbench.background());
  }

  private void startOrStop() {
    if (search != null) {
      search.cancel();
      return;
    }
    clear();
    try {
      start(document.net(), form.goal());
    } catch (IllegalArgumentException wrong) {
      refuse(String.valueOf(wrong.getMessage()));
    }
  }

  private void start(Net net, Goal goal) {
    asked = net;
    effort.reset();
    effort.setRunning(true);
    find.setText("Stop");
    status.setText("Searching…");
    // Set by the search, and read by the JavaFX thread when it hears of progress.
    AtomicReference<Outcome> latest = new AtomicReference<>();
    search =
        BackgroundTask.of(
                task ->
                    Search.run(
                        net,
                        goal,
                        RunOptions.DEFAULT,
                        task::isCancelled,
                        known -> {
                          latest.set(known);
                          task.reportProgress(
                              "Searching… Values tried: " + known.candidates().size());
                        }))
            .onProgress(
                text -> {
                  status.setText(text);
                  draw(Objects.requireNonNull(latest.get()));
                })
            .onFinished(this::clear)
            .onSuccess(this::present)
            .onFailure(
                ModelException.class, refusal -> refuse(String.valueOf(refusal.getMessage())))
            .start(executor);
  }

  private void clear() {
    if (search != null) {
      search.abandon();
      search = null;
    }
    effort.setRunning(false);
    shown = null;
    find.setText("Find");
    status.setText("");
    apply.setDisable(true);
    answer.getChildren().clear();
    charts
        .getChildren()
        .setAll(
            Parts.stretched(new ChartView(new Placeholder("", "Give a limit, and press Find."))));
  }

  private void refuse(String reason) {
    answer.getChildren().setAll(Parts.text(reason, Styles.DANGER));
  }

  private void present(Outcome outcome) {
    shown = outcome;
    status.setText(outcome.method());
    apply.setDisable(outcome.answer().isEmpty());
    GridPane table = new GridPane(18, 2);
    table.addRow(0, outcome.header().stream().map(Parts::caption).toArray(Node[]::new));
    for (Candidate each : outcome.deciding()) {
      table.addRow(
          table.getRowCount(), outcome.row(each).stream().map(Parts::word).toArray(Node[]::new));
    }
    List<List<Object>> rows =
        outcome.deciding().stream().map(each -> List.<Object>copyOf(outcome.row(each))).toList();
    table.setAccessibleText("Values that decide");
    table.setUserData(new DataTable(outcome.header(), rows));
    answer.getChildren().setAll(Parts.text(outcome.headline(), Styles.TEXT_BOLD), table);
    outcome.notes().forEach(note -> answer.getChildren().add(Parts.text(note)));
    outcome.warnings().forEach(text -> answer.getChildren().add(Parts.text(text, Styles.WARNING)));
    draw(outcome);
  }

  private void draw(Outcome outcome) {
    charts.getChildren().clear();
    for (int i = 0; i < outcome.subjects().size(); i++) {
      ChartView view = new ChartView(OutcomeChart.of(outcome, i));
      view.setPrefWidth(1);
      charts.getChildren().add(Parts.stretched(view));
    }
  }

  private void apply() {
    Outcome outcome = shown;
    if (outcome == null) {
      return;
    }
    String value = outcome.answer().orElseThrow().value();
    try {
      Net changed = outcome.goal().apply(document.net(), value);
      asked = document.net().equals(asked) ? changed : asked;
      document.edit("Set " + outcome.goal().target(), net -> changed);
      effort.reset();
      workbench.status("Set " + outcome.goal().target() + " to " + value);
    } catch (ModelException gone) {
      refuse(String.valueOf(gone.getMessage()));
    }
  }
}
