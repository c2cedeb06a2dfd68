package org.quipu.ui.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.quipu.ui.shell.Focus;

/** A scrolling column of sections. */
public final class Form extends ScrollPane {
  private final VBox column =
      new VBox() {
        @Override
        protected void layoutChildren() {
          super.layoutChildren();
          stopCaching(Form.this);
        }
      };
  private final Map<String, SectionView> views = new HashMap<>();
  private List<?> subject = List.of();

  public Form() {
    setContent(column);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    getStyleClass().add("form");
    keepDeleteKey(this);
  }

  /**
   * A scroll pane caches its content as an image, which JavaFX's pool holds on to after the pane
   * has gone. Forms come and go with each selection, so that would fill the heap.
   */
  public static void stopCaching(ScrollPane pane) {
    pane.lookupAll(".viewport").forEach(viewport -> viewport.setCache(false));
  }

  /** Among fields, the Delete key must not reach the command that deletes the selected nodes. */
  public static void keepDeleteKey(Region region) {
    region.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.DELETE) {
            event.consume();
          }
        });
  }

  /** Shows sections. While the subject stays equal, so do the controls, the focus and the folds. */
  public void show(List<?> about, List<Section> sections) {
    boolean hadFocus = Focus.isIn(this);
    if (!about.equals(subject)) {
      subject = about;
      views.clear();
    }
    List<SectionView> shown = new ArrayList<>();
    for (Section section : sections) {
      SectionView view = views.computeIfAbsent(section.key(), key -> new SectionView(section));
      view.show(section);
      shown.add(view);
    }
    // Sections that stay are not taken out and put back, which would cost them the focus.
    column.getChildren().retainAll(shown);
    for (int i = 0; i < shown.size(); i++) {
      if (i >= column.getChildren().size() || !column.getChildren().get(i).equals(shown.get(i))) {
        column.getChildren().remove(shown.get(i));
        column.getChildren().add(i, shown.get(i));
      }
    }
    if (hadFocus && !Focus.isIn(this)) {
      Focus.enter(this);
    }
  }
}
