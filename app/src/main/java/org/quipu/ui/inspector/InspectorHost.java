package org.quipu.ui.inspector;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Net;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Panel;
import org.quipu.ui.shell.Workbench;

/** Keeps an inspector up to date while its panel can be seen, and builds it only when it is. */
final class InspectorHost {
  private final Workbench workbench;
  private final Supplier<Inspector> factory;
  private final StackPane holder = new StackPane();
  private final Panel panel;
  private @Nullable Inspector inspector;
  private boolean stale;

  InspectorHost(Workbench workbench, Side side, String title, Supplier<Inspector> factory) {
    this.workbench = workbench;
    this.factory = factory;
    holder.setMinSize(0, 0);
    panel = workbench.addPanel(side, title, holder);
    workbench.whenNetChanges(document -> refresh());
    workbench.watch(panel.showingProperty(), this::refresh);
    workbench.watch(workbench.documentProperty().flatMap(Document::pageIdProperty), this::refresh);
    workbench.forEachDocument(tab -> tab.whenClosed(this::forget));
  }

  /** Also refreshes when another property of the document changes. */
  InspectorHost following(Function<Document, ObservableValue<?>> property) {
    workbench.watch(
        workbench.documentProperty().flatMap(property::apply),
        () -> {
          stale = true;
          catchUp();
        });
    workbench.forEachDocument(
        tab -> tab.canvas().pressedProperty().subscribe(pressed -> catchUp()));
    return this;
  }

  /** Not while the mouse is down on the net, where building a large form would stall a drag. */
  private void catchUp() {
    if (stale && workbench.documentTab().filter(tab -> tab.canvas().isPressed()).isEmpty()) {
      refresh();
    }
  }

  /** Opens the panel when one of the elements that it lists is revealed. */
  InspectorHost listing(Function<Net, Stream<String>> ids) {
    workbench.forEachDocument(
        tab ->
            tab.document()
                .onReveal(
                    id -> {
                      int index = ids.apply(tab.document().net()).toList().indexOf(id);
                      if (index >= 0) {
                        reveal(index);
                      }
                    }));
    return this;
  }

  /** Leaves the panel closed when a document of which it would list nothing comes to the front. */
  InspectorHost emptyWhen(Predicate<Document> empty) {
    panel.foldWhen(() -> workbench.document().filter(empty).isPresent());
    return this;
  }

  void reveal(int index) {
    panel.show();
    inspector().reveal(index);
  }

  Panel panel() {
    return panel;
  }

  private void refresh() {
    stale = false;
    workbench
        .document()
        .filter(document -> panel.isShowing())
        .ifPresent(document -> inspector().show(document));
  }

  private Inspector inspector() {
    if (inspector == null) {
      inspector = factory.get();
      holder.getChildren().setAll(inspector.node());
    }
    return inspector;
  }

  /** Controls remember the document that they last edited, with its whole history. */
  private void forget() {
    inspector = null;
    holder.getChildren().clear();
    refresh();
  }
}
