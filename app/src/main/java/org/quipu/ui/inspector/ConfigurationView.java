package org.quipu.ui.inspector;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.quipu.captions.Shorthand;
import org.quipu.editing.Addition;
import org.quipu.editing.Colors;
import org.quipu.editing.Configurations;
import org.quipu.editing.Configurations.Observed;
import org.quipu.editing.Lists;
import org.quipu.net.Net;
import org.quipu.net.RunConfiguration;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.fields.Form;
import org.quipu.ui.fields.Section;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;

/** The run configurations: how one runs, and what it measures in the rows chosen from a table. */
public final class ConfigurationView implements Inspector {
  private final ComboBox<String> chooser = new ComboBox<>();
  private final Button add = Buttons.text("Add", MaterialDesignP.PLUS, () -> create(null));
  private final Button duplicate =
      Buttons.text("Duplicate", MaterialDesignC.CONTENT_COPY, () -> create(current().orElse(null)));
  private final Button delete =
      Buttons.text("Delete", MaterialDesignT.TRASH_CAN_OUTLINE, this::deleteCurrent);
  private final TextField filter = new TextField();
  private final Form general = new Form();
  private final Form measuring = new Form();
  private final TableView<Observed> table = new TableView<>();
  private final HBox body = new HBox(general, table, measuring);
  private final BorderPane pane = new BorderPane();
  private Document document = new Document("", Net.EMPTY);
  private String chosenId = "";
  private final Consumer<String> onChosen;
  private boolean showing;

  /** The listener hears the name of each configuration that the user turns to. */
  public ConfigurationView(Consumer<String> onChosen) {
    this.onChosen = onChosen;
    chooser.setAccessibleText("Configuration");
    chooser.setPrefWidth(200);
    chooser.setOnAction(
        event -> {
          int index = chooser.getSelectionModel().getSelectedIndex();
          if (!showing && index >= 0) {
            reveal(index);
          }
        });
    filter.setPromptText("Filter the rows");
    filter.setAccessibleText(filter.getPromptText());
    filter.textProperty().addListener((text, before, now) -> show(document));
    HBox bar =
        new HBox(
            Parts.word("Configuration"),
            chooser,
            add,
            duplicate,
            delete,
            Parts.stretched(new Region()),
            filter);
    bar.getStyleClass().add("panel-bar");
    table.setAccessibleText("What is measured");
    table.getStyleClass().add("measured");
    table.setPlaceholder(new Label("No place matches."));
    table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    table.getSelectionModel().getSelectedItems().subscribe(this::showMeasuring);
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    column("Place or probe", 135, Observed::ownerName);
    column("Part", 82, Observed::part);
    column("Colour", 115, observed -> Colors.name(document.net(), observed.colorId()));
    column(
        "Level",
        52,
        observed ->
            current()
                .map(configuration -> Integer.toString(configuration.level(observed.ownerId())))
                .orElse(""));
    Form.keepDeleteKey(pane);
    HBox.setHgrow(table, Priority.ALWAYS);
    for (Form form : List.of(general, measuring)) {
      form.setMinWidth(230);
      form.setPrefWidth(270);
    }
    general.setPrefWidth(290);
    table.setPrefWidth(200);
    pane.setTop(bar);
  }

  private void column(String title, double width, Function<Observed, String> text) {
    TableColumn<Observed, String> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    column.setSortable(false);
    column.setCellValueFactory(row -> new ReadOnlyStringWrapper(text.apply(row.getValue())));
    table.getColumns().add(column);
  }

  @Override
  public Region node() {
    return pane;
  }

  @Override
  public void show(Document shown) {
    document = shown;
    showing = true;
    Optional<RunConfiguration> current = current();
    if (!chooser.getItems().equals(shown.net().configurationNames())) {
      chooser.getItems().setAll(shown.net().configurationNames());
    }
    chooser
        .getSelectionModel()
        .select(current.map(shown.net().configurations()::indexOf).orElse(-1).intValue());
    Stream.of(chooser, duplicate, delete, filter)
        .forEach(control -> control.setDisable(current.isEmpty()));
    pane.setCenter(
        current.isPresent()
            ? body
            : Parts.muted("Without a configuration, a run chooses its own warm-up and length."));
    String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
    Function<Observed, String> text =
        row -> row.ownerName() + " " + row.part() + " " + Colors.name(shown.net(), row.colorId());
    List<Observed> rows =
        Lists.where(
            Configurations.observable(shown.net()),
            row -> wanted.isEmpty() || text.apply(row).toLowerCase(Locale.ROOT).contains(wanted));
    if (!rows.equals(table.getItems())) {
      table.getSelectionModel().clearSelection();
      table.getItems().setAll(rows);
    }
    table.refresh();
    current.ifPresent(
        configuration ->
            general.show(
                List.of(shown, configuration.id()),
                List.of(new ConfigurationForm(new Fields(shown), configuration).general())));
    showing = false;
    showMeasuring();
  }

  private void showMeasuring() {
    List<Observed> selected = List.copyOf(table.getSelectionModel().getSelectedItems());
    List<Observed> rows = selected.isEmpty() ? List.copyOf(table.getItems()) : selected;
    String title =
        selected.isEmpty()
            ? "All " + Shorthand.count(rows.size(), "row")
            : Shorthand.count(rows.size(), "selected row");
    RunConfiguration configuration = current().orElse(null);
    if (configuration != null && !showing) {
      Section section =
          new ConfigurationForm(new Fields(document), configuration).measuring(title, rows);
      measuring.show(List.of(document, configuration.id(), rows), List.of(section));
    }
  }

  private Optional<RunConfiguration> current() {
    List<RunConfiguration> all = document.net().configurations();
    return all.stream()
        .filter(configuration -> configuration.id().equals(chosenId))
        .findFirst()
        .or(() -> all.stream().findFirst());
  }

  private void create(@Nullable RunConfiguration original) {
    Addition added = Configurations.add(document.net(), original);
    chosenId = added.id();
    document.edit("Add Configuration", net -> added.net());
    current().map(RunConfiguration::name).ifPresent(onChosen);
  }

  private void deleteCurrent() {
    current()
        .ifPresent(
            configuration ->
                document.edit(
                    "Delete Configuration", net -> Configurations.delete(net, configuration.id())));
  }

  @Override
  public void reveal(int index) {
    chosenId = document.net().configurations().get(index).id();
    show(document);
    current().map(RunConfiguration::name).ifPresent(onChosen);
  }

  /** Shows a document on the configuration with a name, or else on the one shown before. */
  public void show(Document shown, String name) {
    chosenId =
        shown.net().configurations().stream()
            .filter(configuration -> configuration.name().equals(name))
            .map(RunConfiguration::id)
            .findFirst()
            .orElse(shown.equals(document) ? chosenId : "");
    show(shown);
    // It may just have been renamed, or deleted.
    current().map(RunConfiguration::name).ifPresent(onChosen);
  }
}
