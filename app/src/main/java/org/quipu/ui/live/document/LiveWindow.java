package org.quipu.ui.live.document;

import java.util.Optional;
import org.quipu.ui.live.run.LiveTab;

/** What a lesson may ask of the live view. */
public interface LiveWindow {
  /** The live state of the document in front. */
  Optional<LiveDocument> front();

  /** Turns to a panel. One that has nothing to show without a run opens when there is one. */
  void offer(LiveTab tab);

  /** Turns to a panel's workspace, and keeps the panel closed until it is offered. */
  void withhold(LiveTab tab);

  /** Has the panels refreshed in the next frame. */
  void refreshSoon();
}
