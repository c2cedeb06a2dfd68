package org.quipu.ui.shell;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;

/** A titled view in one of the docks around the canvas. */
public final class Panel {
  private final Dock dock;
  final String id;
  final Node content;
  final ToggleButton header;

  Panel(Dock dock, String title, Node content) {
    this.dock = dock;
    this.id = title;
    this.content = content;
    header = new ToggleButton(title);
    header.setMnemonicParsing(false);
    header.getStyleClass().setAll("dock-tab");
    header.setMinWidth(Region.USE_PREF_SIZE);
  }

  /** Opens the dock on this panel. */
  public void show() {
    dock.show(this);
  }

  /** Closes the dock if this panel is in front. */
  public void hide() {
    if (isShowing()) {
      dock.show(null);
    }
  }

  public boolean isShowing() {
    return header.isSelected();
  }

  /** Lets a panel skip its work while nobody sees it. */
  public ReadOnlyBooleanProperty showingProperty() {
    return header.selectedProperty();
  }

  /** Adds a short remark, such as a count, to the title. */
  public void setBadge(String badge) {
    header.setText(badge.isEmpty() ? id : id + " (" + badge + ")");
  }

  /** Takes the panel's tab away while it has nothing to offer. Showing it brings the tab back. */
  public void setListed(boolean listed) {
    if (!listed) {
      dock.leave(this);
    }
    Parts.show(header, listed);
  }
}
