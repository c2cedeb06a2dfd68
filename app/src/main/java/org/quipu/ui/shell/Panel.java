package org.quipu.ui.shell;

import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A titled view in one of the docks around the canvas. */
public final class Panel {
  private final Dock dock;
  final String id;
  final Node content;
  final ToggleButton header;
  final @Nullable Workspace home;
  boolean listed = true;
  boolean tall;

  /** Keeps the dock closed although this is its chosen panel. */
  boolean folded;

  BooleanSupplier isEmpty = () -> false;

  Panel(Dock dock, @Nullable Workspace home, String title, Node content) {
    this.home = home;
    this.dock = dock;
    this.id = title;
    this.content = content;
    header = new ToggleButton(title);
    header.setMnemonicParsing(false);
    header.getStyleClass().setAll("dock-tab");
    header.setMinWidth(Region.USE_PREF_SIZE);
  }

  /** Opens the dock on this panel, in its workspace. */
  public void show() {
    dock.show(this);
  }

  /** Opens the panel, and takes the keyboard there if that is what the user works with. */
  public void enter() {
    show();
    if (dock.getScene() != null && Focus.isByKeyboard(dock.getScene()) && !Focus.enter(content)) {
      header.requestFocus();
    }
  }

  /** Goes to the panel's workspace, and leaves the dock closed until {@link #unfold}. */
  public void showFolded() {
    dock.showFolded(this);
  }

  /** Opens the panel if it is still the chosen one of its workspace. */
  public void unfold() {
    if (folded) {
      folded = false;
      dock.arrange();
    }
  }

  /**
   * Keeps the panel closed for a document of which it has nothing to say. That is only asked when a
   * document comes to the front, so the panel never closes under someone who works in it.
   */
  public void foldWhen(BooleanSupplier empty) {
    isEmpty = empty;
  }

  /** Opens a side panel in some workspaces, and stays in the present one. */
  public void showIn(Workspace... workspaces) {
    dock.showIn(List.of(workspaces), this);
  }

  /** Gives the panel half the window, as a form with a chart needs. */
  public Panel tall() {
    tall = true;
    return this;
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
  public void setListed(boolean wanted) {
    if (listed != wanted) {
      listed = wanted;
      dock.arrange();
    }
  }
}
