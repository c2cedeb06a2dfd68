package org.quipu.ui.shell;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/**
 * A panel of Results with a view for each document. A view is built when it is first seen, and
 * keeps its work while other documents are in front.
 */
public final class DocumentPanel<V extends Node> {
  private final Workbench workbench;
  private final Function<DocumentTab, V> factory;
  private final Consumer<V> refresh;
  private final Map<DocumentTab, V> views = new HashMap<>();
  private final StackPane holder = new StackPane();
  private final Panel panel;

  /** {@code refresh} is called when a view comes into sight, and when its net changes there. */
  public DocumentPanel(
      Workbench workbench, String title, Function<DocumentTab, V> factory, Consumer<V> refresh) {
    this.workbench = workbench;
    this.factory = factory;
    this.refresh = refresh;
    holder.setMinSize(0, 0);
    panel = workbench.addPanel(Workspace.RESULTS, title, holder);
    workbench.watch(panel.showingProperty(), this::update);
    workbench.whenNetChanges(document -> update());
    workbench.forEachDocument(
        tab -> tab.whenClosed(() -> holder.getChildren().remove(views.remove(tab))));
  }

  public Panel panel() {
    return panel;
  }

  /** The view that can be seen. */
  public Optional<V> front() {
    return workbench
        .documentTab()
        .filter(tab -> panel.isShowing())
        .map(tab -> views.computeIfAbsent(tab, factory));
  }

  private void update() {
    front()
        .ifPresent(
            view -> {
              if (!holder.getChildren().contains(view)) {
                holder.getChildren().setAll(view);
              }
              refresh.accept(view);
            });
  }
}
