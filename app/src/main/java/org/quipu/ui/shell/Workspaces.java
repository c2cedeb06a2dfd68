package org.quipu.ui.shell;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Side;
import javafx.scene.Node;

/** The workspace in front, and the docks that follow it. */
public final class Workspaces {
  private final ReadOnlyObjectWrapper<Workspace> current =
      new ReadOnlyObjectWrapper<>(Workspace.MODEL);
  private final Map<Side, Dock> docks = new EnumMap<>(Side.class);
  private int moves;

  Workspaces(Settings settings) {
    for (Side side : new Side[] {Side.LEFT, Side.RIGHT, Side.BOTTOM}) {
      docks.put(side, new Dock(side, this, settings));
    }
  }

  public Workspace current() {
    return current.get();
  }

  public ReadOnlyObjectProperty<Workspace> currentProperty() {
    return current.getReadOnlyProperty();
  }

  /** Brings a workspace to the front, with the panels that it last had open. */
  public void enter(Workspace next) {
    if (next != current()) {
      moveTo(next);
    }
  }

  /** Counts the changes of workspace and panel, so that one can tell whether the user has moved. */
  public int moves() {
    return moves;
  }

  /** Holds the panel that is open under the net, if there is one. */
  public Node panelBelow() {
    return dock(Side.BOTTOM).body;
  }

  /** Puts a button beside the titles of the panels under the net. */
  public void addPanelTool(Node tool) {
    dock(Side.BOTTOM).addTool(tool);
  }

  /** Also for the workspace in front, when one of its panels opens or closes. */
  void moveTo(Workspace workspace) {
    moves++;
    current.set(workspace);
    arrange();
  }

  /** For a document that has come to the front. */
  void foldEmptyPanels() {
    dock(Side.BOTTOM).foldEmptyPanels();
  }

  void arrange() {
    docks.values().forEach(Dock::arrange);
  }

  Dock dock(Side side) {
    return Objects.requireNonNull(docks.get(side), "There is no dock at the top.");
  }
}
