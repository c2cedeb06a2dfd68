package org.quipu.ui.inspector;

import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.quipu.editing.NodeKind;
import org.quipu.editing.Pages;
import org.quipu.net.Level;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Transition;
import org.quipu.ui.canvas.NodeIcon;
import org.quipu.ui.document.Document;

/** The nodes of the net as a tree of subnets. Its selection is the canvas's. */
final class OutlineView implements Inspector {
  private record Entry(String id, String pageId, String name, NodeKind kind) {
    @Override
    public String toString() {
      return name;
    }
  }

  private final TreeView<Entry> tree = new TreeView<>(new TreeItem<>());
  private final TextField filter = new TextField();
  private final BorderPane pane = new BorderPane(tree);
  private final Map<String, TreeItem<Entry>> items = new HashMap<>();
  private List<Entry> entries = List.of();
  private Document document = new Document("", Net.EMPTY);
  private boolean updating;

  OutlineView() {
    tree.setShowRoot(false);

    tree.setAccessibleText("Outline of the net");
    tree.getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "outline", "first-focus");
    tree.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    tree.getSelectionModel().getSelectedItems().subscribe(this::selectOnCanvas);
    tree.setCellFactory(
        view ->
            new TreeCell<>() {
              @Override
              protected void updateItem(@Nullable Entry entry, boolean empty) {
                super.updateItem(entry, empty);
                setText(entry == null || empty ? null : entry.name());
                setGraphic(entry == null || empty ? null : new NodeIcon(entry.kind()));
                setPrefWidth(0);
              }
            });
    filter.setPromptText("Filter by name");
    filter.setAccessibleText(filter.getPromptText());
    filter.textProperty().addListener((text, before, now) -> show(document));
    HBox bar = new HBox(filter);
    HBox.setHgrow(filter, Priority.ALWAYS);
    bar.getStyleClass().add("panel-bar");
    pane.setTop(bar);
  }

  @Override
  public Region node() {
    return pane;
  }

  @Override
  public void show(Document shown) {
    if (updating) {
      return;
    }
    updating = true;
    document = shown;
    List<Entry> now = entries(shown.net());
    if (!now.equals(entries)) {
      entries = now;
      rebuild();
    }
    int[] rows =
        shown.selection().stream()
            .limit(200)
            .map(items::get)
            .filter(Objects::nonNull)
            .mapToInt(tree::getRow)
            .filter(row -> row >= 0)
            .toArray();
    tree.getSelectionModel().clearSelection();
    if (rows.length > 0) {
      tree.getSelectionModel().selectIndices(rows[0], rows);
      // A tree that is not yet on screen puts the row at the bottom, and any other at the top.
      tree.scrollTo(tree.getSkin() == null ? rows[0] : Math.max(0, rows[0] - 5));
    }
    updating = false;
  }

  private List<Entry> entries(Net net) {
    String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
    Comparator<Node> order =
        Comparator.comparing((Node node) -> node instanceof Transition)
            .thenComparing(Node::name, String.CASE_INSENSITIVE_ORDER);
    List<Entry> found = new ArrayList<>();
    for (Level level : Level.of(net)) {
      String pageId = level.owner() == null ? Pages.TOP : level.owner().id();
      for (Node node : level.page().nodes().sorted(order).toList()) {
        NodeKind kind = NodeKind.of(node);
        if (kind == NodeKind.SUBNET || node.name().toLowerCase(Locale.ROOT).contains(wanted)) {
          found.add(new Entry(node.id(), pageId, node.name(), kind));
        }
      }
    }
    return found;
  }

  private void rebuild() {
    tree.getSelectionModel().clearSelection();
    items.clear();
    TreeItem<Entry> root = new TreeItem<>();
    for (Entry entry : entries) {
      TreeItem<Entry> item = new TreeItem<>(entry);
      item.setExpanded(true);
      items.getOrDefault(entry.pageId(), root).getChildren().add(item);
      items.put(entry.id(), item);
    }
    tree.setRoot(root);
  }

  private void selectOnCanvas() {
    List<String> ids =
        tree.getSelectionModel().getSelectedItems().stream()
            .filter(Objects::nonNull)
            .map(item -> item.getValue().id())
            .toList();
    if (updating || ids.isEmpty()) {
      return;
    }
    updating = true;
    if (ids.size() == 1) {
      document.reveal(ids.get(0));
    } else {
      // What was selected before stays first, so that the order is that of the clicks.
      document.select(
          Stream.concat(document.selection().stream().filter(ids::contains), ids.stream())
              .toList());
    }
    updating = false;
  }
}
