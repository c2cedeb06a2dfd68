package org.quipu.ui.live.document;

import javafx.scene.Node;

/** The content of a panel, which shows whichever document is in front. */
public interface LivePanel {
  Node node();

  /** Called while the panel can be seen, whenever there may be something new. */
  void refresh(LiveDocument live);

  /** Lets go of a document that has been closed. */
  default void forget(LiveDocument closed) {}
}
