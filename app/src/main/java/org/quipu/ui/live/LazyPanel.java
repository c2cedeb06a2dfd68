package org.quipu.ui.live;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LivePanel;

/** Builds a panel when it is first seen, and anew once the document that it showed is closed. */
final class LazyPanel implements LivePanel {
  private final Supplier<LivePanel> factory;
  private final StackPane holder = new StackPane();
  private @Nullable LivePanel content;
  private @Nullable LiveDocument shown;

  LazyPanel(Supplier<LivePanel> factory) {
    this.factory = factory;
    holder.setMinSize(0, 0);
  }

  @Override
  public Node node() {
    return holder;
  }

  @Override
  public void refresh(LiveDocument live) {
    shown = live;
    if (content == null) {
      content = factory.get();
      holder.getChildren().setAll(content.node());
    }
    content.refresh(live);
  }

  @Override
  public void forget(LiveDocument closed) {
    if (closed.equals(shown)) {
      shown = null;
      content = null;
      holder.getChildren().clear();
    }
  }
}
