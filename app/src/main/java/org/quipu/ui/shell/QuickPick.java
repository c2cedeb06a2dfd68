package org.quipu.ui.shell;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A search over things to do or to go to, worked from the keyboard. */
public final class QuickPick {
  /** One thing that can be picked, with a remark shown beside it. */
  public record Entry(String title, String remark, Runnable action) {}

  private final TextField search = new TextField();
  private final ListView<Entry> list = new ListView<>();
  private final VBox card = new VBox(8, search, list);
  private final Prompts prompts;
  private final List<Entry> entries;

  public QuickPick(Prompts prompts, String purpose, List<Entry> entries) {
    this.prompts = prompts;
    this.entries = entries;
    search.setPromptText(purpose);
    search.setAccessibleText(purpose);
    search.getStyleClass().add("first-focus");
    search.textProperty().subscribe(this::filter);
    search.setOnAction(event -> pick());
    search.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
            int next =
                list.getSelectionModel().getSelectedIndex()
                    + (event.getCode() == KeyCode.UP ? -1 : 1);
            list.getSelectionModel().select(Math.max(0, next));
            list.scrollTo(Math.max(0, next - 5));
            event.consume();
          }
        });
    list.setFocusTraversable(false);
    list.setPlaceholder(new Label("Nothing matches."));
    list.setCellFactory(view -> new EntryCell());
    list.setOnMouseClicked(event -> pick());
    list.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
    card.setPrefSize(500, 380);
  }

  public void show() {
    prompts.show(card, () -> prompts.close(card));
  }

  private void filter(String text) {
    String query = text.strip().toLowerCase(Locale.ROOT);
    List<String> words = List.of(query.split("\\s+"));
    Function<Entry, String> title = entry -> entry.title().toLowerCase(Locale.ROOT);
    Comparator<Entry> order =
        Comparator.comparing((Entry entry) -> !entry.title().equalsIgnoreCase(query))
            .thenComparing(entry -> !title.apply(entry).startsWith(query));
    Predicate<Entry> matches = entry -> words.stream().allMatch(title.apply(entry)::contains);
    list.getItems().setAll(entries.stream().filter(matches).sorted(order).toList());
    list.getSelectionModel().selectFirst();
  }

  private void pick() {
    Entry entry = list.getSelectionModel().getSelectedItem();
    if (entry != null) {
      prompts.close(card);
      entry.action().run();
    }
  }

  private static final class EntryCell extends ListCell<Entry> {
    @Override
    protected void updateItem(@Nullable Entry entry, boolean empty) {
      super.updateItem(entry, empty);
      setGraphic(null);
      if (entry != null && !empty) {
        Label remark = new Label(entry.remark());
        remark.getStyleClass().add(Styles.TEXT_MUTED);
        Label title = new Label(entry.title());
        BorderPane.setAlignment(title, Pos.CENTER_LEFT);
        BorderPane.setAlignment(remark, Pos.CENTER_RIGHT);
        setGraphic(new BorderPane(title, null, remark, null, null));
        setAccessibleText(entry.title());
      }
    }
  }
}
