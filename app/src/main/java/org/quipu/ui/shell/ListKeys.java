package org.quipu.ui.shell;

import java.util.List;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The keys that drop-down lists have elsewhere, and JavaFX's lack: letters, Space and Escape. */
final class ListKeys {
  private static final long PAUSE_NANOS = 1_000_000_000;

  private String typed = "";
  private long lastNanos;
  private boolean opening;

  private ListKeys() {}

  static void enableIn(Scene scene) {
    ListKeys typing = new ListKeys();
    scene.addEventFilter(
        ComboBoxBase.ON_SHOWING,
        event -> {
          if (event.getTarget() instanceof ComboBox<?> box
              && !box.isEditable()
              && !box.isShowing()) {
            restoreOnEscape(box);
          }
        });
    scene.focusOwnerProperty().subscribe(() -> typing.typed = "");
    scene.addEventFilter(
        KeyEvent.ANY,
        key -> {
          if (key.getCode() == KeyCode.SPACE
              && key.getTarget() instanceof ComboBox<?> box
              && !box.isEditable()) {
            typing.space(box, key);
          }
          String text =
              key.getEventType() == KeyEvent.KEY_TYPED ? key.getCharacter() : key.getText();
          if (scene.getFocusOwner() instanceof ComboBox<?> box
              && !box.isEditable()
              && !key.isShortcutDown()
              && !key.isAltDown()
              && text.codePoints().anyMatch(Character::isLetterOrDigit)) {
            // The press too, which would pick a drawing tool.
            key.consume();
            if (key.getEventType() == KeyEvent.KEY_TYPED) {
              typing.type(box, text);
            }
          }
        });
  }

  /** Escape closes a list, but would leave chosen the entry that was browsed to. */
  private static <T> void restoreOnEscape(ComboBox<T> box) {
    if (box.getSkin() instanceof ComboBoxListViewSkin<?> skin) {
      T before = box.getValue();
      Node list = skin.getPopupContent();
      EventHandler<KeyEvent> restore =
          key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
              box.setValue(before);
            }
          };
      list.addEventFilter(KeyEvent.KEY_PRESSED, restore);
      box.addEventHandler(
          ComboBoxBase.ON_HIDDEN,
          new EventHandler<>() {
            @Override
            public void handle(Event hidden) {
              list.removeEventFilter(KeyEvent.KEY_PRESSED, restore);
              box.removeEventHandler(ComboBoxBase.ON_HIDDEN, this);
            }
          });
    }
  }

  /** JavaFX opens a list with Space, except in a table, which takes the key for itself. */
  private void space(ComboBox<?> box, KeyEvent key) {
    if (key.getEventType() == KeyEvent.KEY_PRESSED) {
      opening = !box.isShowing();
    } else if (opening) {
      opening = false;
      box.show();
    }
    key.consume();
  }

  /** The list opens, so that the entries on the way to the wanted one are no edits. */
  private <T> void type(ComboBox<T> box, String letter) {
    long now = System.nanoTime();
    typed = (box.isShowing() && now - lastNanos < PAUSE_NANOS ? typed : "") + letter;
    lastNanos = now;
    List<String> titles = box.getItems().stream().map(box.getConverter()::toString).toList();
    int found = find(titles, typed, box.getSelectionModel().getSelectedIndex());
    if (found >= 0) {
      box.show();
      box.getSelectionModel().select(found);
      if (box.getSkin() instanceof ComboBoxListViewSkin<?> skin
          && skin.getPopupContent() instanceof ListView<?> list) {
        list.scrollTo(Math.max(0, found - box.getVisibleRowCount() / 2));
      }
    }
  }

  /** The entry that the letters lead to, or -1. One letter, typed again, goes on to the next. */
  static int find(List<String> titles, String letters, int chosen) {
    boolean oneLetter = letters.codePoints().distinct().count() == 1;
    String start = oneLetter ? Character.toString(letters.codePointAt(0)) : letters;
    for (int step = 0; step < titles.size(); step++) {
      int index = ((oneLetter ? chosen + 1 : Math.max(0, chosen)) + step) % titles.size();
      if (titles.get(index).regionMatches(true, 0, start, 0, start.length())) {
        return index;
      }
    }
    return -1;
  }
}
