package org.quipu.ui.inspector;

import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import org.quipu.captions.Sentences;
import org.quipu.net.Transition;
import org.quipu.ui.document.Document;

/** The modes of a transition in words. */
final class SentenceList extends ListView<String> {
  SentenceList() {
    setAccessibleText("Modes as sentences");
    setPlaceholder(new Label("The transition has no modes."));
    setCellFactory(list -> new WrappingCell());
  }

  void show(Document document, Transition transition) {
    Sentences sentences = new Sentences(document.net(), document.page());
    getItems()
        .setAll(
            transition.modes().stream().map(mode -> sentences.titled(transition, mode)).toList());
  }

  private static final class WrappingCell extends ListCell<String> {
    WrappingCell() {
      setWrapText(true);
      setPrefWidth(0);
      getStyleClass().add("sentence");
    }

    @Override
    protected void updateItem(@Nullable String sentence, boolean empty) {
      super.updateItem(sentence, empty);
      setText(empty ? null : sentence);
    }
  }
}
