package org.quipu.ui.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Side;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/**
 * The panels on one side of the canvas, of which one or none is open. Each workspace remembers
 * which that is, and where the dock's edge has been dragged to.
 */
final class Dock extends BorderPane {
  private static final double LEAST_SIZE = 150;
  private static final double TALL_SHARE = 0.45;
  private static final double MOST_SHARE = 0.62;

  /** On a large screen, more height than this is of more use to the net. */
  private static final double MOST_USUAL_HEIGHT = 480;

  final StackPane body = new StackPane();
  private final Side side;
  private final Workspaces workspaces;
  private final Settings settings;
  private final FlowPane headers = new FlowPane();
  private final HBox tools = new HBox();
  private final Region edge = new Region();
  private final List<Panel> panels = new ArrayList<>();
  private final ObservableValue<Number> windowHeight =
      sceneProperty().flatMap(Scene::heightProperty);
  private @Nullable Panel open;

  Dock(Side side, Workspaces workspaces, Settings settings) {
    this.side = side;
    this.workspaces = workspaces;
    this.settings = settings;
    getStyleClass().addAll("dock", side.name().toLowerCase(Locale.ROOT));
    if (side == Side.BOTTOM) {
      tools
          .getChildren()
          .add(
              Buttons.icon(
                  MaterialDesignA.ARROW_EXPAND_VERTICAL,
                  "Enlarge or shrink panel",
                  () -> setSize(size() < room() - 1 ? room() : usualSize())));
    }
    tools
        .getChildren()
        .add(
            Buttons.icon(
                side == Side.BOTTOM ? MaterialDesignC.CHEVRON_DOWN : MaterialDesignC.CLOSE,
                "Hide panel",
                () -> show(null)));
    tools.visibleProperty().bind(body.visibleProperty());
    HBox bar = new HBox(headers, tools);
    headers.addEventFilter(KeyEvent.KEY_PRESSED, this::moveAlongTitles);
    HBox.setHgrow(headers, Priority.ALWAYS);
    bar.getStyleClass().add("dock-bar");
    body.setMinSize(0, 0);
    body.managedProperty().bind(body.visibleProperty());
    // In this order, since Tab follows it.
    BorderPane inner = new BorderPane();
    inner.setTop(bar);
    inner.setCenter(body);
    setCenter(inner);
    edge.getStyleClass().add("dock-edge");
    edge.setCursor(side == Side.BOTTOM ? Cursor.V_RESIZE : Cursor.H_RESIZE);
    edge.setOnMouseDragged(this::resize);
    switch (side) {
      case LEFT -> setRight(edge);
      case RIGHT -> setLeft(edge);
      default -> setTop(edge);
    }
    managedProperty().bind(visibleProperty());
    windowHeight.subscribe((before, now) -> applySize());
  }

  /** Without a workspace, the panel can be opened in each of them. */
  Panel add(@Nullable Workspace home, String title, Node content) {
    Panel panel = new Panel(this, home, title, content);
    panel.header.setOnAction(
        event -> show(panel.isShowing() || side != Side.BOTTOM ? panel : null));
    panels.add(panel);
    return panel;
  }

  void addTool(Node tool) {
    tools.getChildren().add(0, tool);
  }

  private void moveAlongTitles(KeyEvent key) {
    List<Node> titles = headers.getChildren();
    if (key.getTarget() instanceof Node title
        && (key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.RIGHT)) {
      int next = titles.indexOf(title) + (key.getCode() == KeyCode.LEFT ? -1 : 1);
      titles.get(Math.floorMod(next, titles.size())).requestFocus();
      key.consume();
    } else if (key.getCode() == KeyCode.TAB && !key.isShiftDown() && Focus.enter(body)) {
      key.consume();
    }
  }

  void focusTitle() {
    if (open != null) {
      open.header.requestFocus();
    } else {
      headers.getChildren().stream().findFirst().ifPresent(Node::requestFocus);
    }
  }

  void show(@Nullable Panel shown) {
    Workspace workspace = shown == null || shown.home == null ? workspaces.current() : shown.home;
    choose(workspace, shown);
    workspaces.moveTo(workspace);
  }

  void showFolded(Panel chosen) {
    Workspace workspace = chosen.home == null ? workspaces.current() : chosen.home;
    settings.set(key(workspace, "panel"), chosen.id);
    chosen.folded = true;
    workspaces.moveTo(workspace);
  }

  void foldEmptyPanels() {
    panels.forEach(panel -> panel.folded = panel.isEmpty.getAsBoolean());
    arrange();
  }

  void showIn(List<Workspace> places, Panel shown) {
    places.forEach(workspace -> choose(workspace, shown));
    arrange();
  }

  private void choose(Workspace workspace, @Nullable Panel shown) {
    settings.set(key(workspace, "panel"), shown == null ? "" : shown.id);
    if (shown != null) {
      shown.listed = true;
      shown.folded = false;
    }
  }

  /** Model has the keys of release 0.1.0, which had no workspaces. */
  private String key(Workspace workspace, String name) {
    String prefix = workspace == Workspace.MODEL ? "" : workspace + ".";
    return (prefix + "dock." + side + "." + name).toLowerCase(Locale.ROOT);
  }

  /** Lists the panels of the workspace in front, and opens the one that it last had open. */
  void arrange() {
    Workspace workspace = workspaces.current();
    List<Panel> listed =
        panels.stream()
            .filter(panel -> panel.listed && (panel.home == null || panel.home == workspace))
            .toList();
    List<ToggleButton> titles = listed.stream().map(panel -> panel.header).toList();
    if (!titles.equals(headers.getChildren())) {
      // Those that stay are not taken out, which would cost one of them the keyboard.
      headers.getChildren().retainAll(titles);
      for (int i = 0; i < titles.size(); i++) {
        if (titles.get(i).getParent() == null) {
          headers.getChildren().add(i, titles.get(i));
        }
      }
    }
    // Model has the properties beside the net, and the others have a panel under it.
    boolean usuallyOpen = side == (workspace == Workspace.MODEL ? Side.RIGHT : Side.BOTTOM);
    String title = settings.text(key(workspace, "panel"), "any");
    if (panels.stream().anyMatch(panel -> panel.folded && panel.id.equals(title))) {
      display(null);
      return;
    }
    display(
        listed.stream()
            .filter(panel -> panel.id.equals(title))
            .findFirst()
            .or(() -> listed.stream().filter(any -> usuallyOpen && !title.isEmpty()).findFirst())
            .orElse(null));
  }

  private void display(@Nullable Panel shown) {
    open = shown;
    if (shown == null) {
      body.getChildren().clear();
    } else if (!body.getChildren().contains(shown.content)) {
      body.getChildren().setAll(shown.content);
    }
    body.setVisible(shown != null);
    edge.setMouseTransparent(shown == null);
    setVisible(shown != null || side == Side.BOTTOM);
    applySize();
    panels.forEach(panel -> panel.header.setSelected(panel.equals(open)));
  }

  private void resize(MouseEvent event) {
    Point2D at = sceneToLocal(event.getSceneX(), event.getSceneY());
    double wanted =
        switch (side) {
          case LEFT -> at.getX();
          case RIGHT -> getWidth() - at.getX();
          default -> body.getHeight() - at.getY();
        };
    setSize(wanted);
  }

  private double room() {
    return side == Side.BOTTOM ? getScene().getHeight() * MOST_SHARE : getScene().getWidth() * 0.5;
  }

  private boolean isTall() {
    return open != null && open.tall;
  }

  private double usualSize() {
    return switch (side) {
      case LEFT -> 210;
      case RIGHT -> 330;
      default ->
          Math.min(
              MOST_USUAL_HEIGHT,
              getScene().getHeight() * (isTall() ? TALL_SHARE : workspaces.current().share));
    };
  }

  private String sizeKey() {
    return key(
        side == Side.BOTTOM ? workspaces.current() : Workspace.MODEL, isTall() ? "tall" : "size");
  }

  private double size() {
    return Math.rint(
        Math.max(LEAST_SIZE, Math.min(room(), settings.number(sizeKey(), usualSize()))));
  }

  private void setSize(double wanted) {
    settings.set(sizeKey(), Math.rint(Math.min(room(), wanted)));
    applySize();
  }

  private void applySize() {
    if (getScene() == null) {
      return;
    }
    if (side == Side.BOTTOM) {
      body.setPrefHeight(size());
    } else {
      setPrefWidth(size());
      setMinWidth(LEAST_SIZE);
    }
  }
}
