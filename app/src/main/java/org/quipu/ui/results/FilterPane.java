package org.quipu.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.beans.Observable;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.quipu.query.LocationKey;
import org.quipu.query.NamedRun;
import org.quipu.results.ColorResults;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.ui.shell.Parts;

/** Picks locations and colours. With none selected, all that are listed count. */
final class FilterPane extends VBox {
  private enum Kinds {
    PLACES("Places"),
    IN_QUEUE("Places, in the queue"),
    DEPOSITORIES("Places, in the depository"),
    QUEUES("Whole queues"),
    PROBES("Probes"),
    TRANSITIONS("Transitions"),
    FLOWS("Flows"),
    RESOURCES("Resources"),
    ALL("All kinds");

    final String title;

    Kinds(String title) {
      this.title = title;
    }

    boolean has(LocationKind kind) {
      return this == ALL
          || switch (kind) {
            case PLACE -> this == PLACES;
            case PLACE_QUEUE -> this == PLACES || this == IN_QUEUE;
            case DEPOSITORY -> this == PLACES || this == DEPOSITORIES;
            case QUEUE -> this == QUEUES;
            case PROBE -> this == PROBES;
            case TRANSITION -> this == TRANSITIONS;
            case FLOW -> this == FLOWS;
            case RESOURCE -> this == RESOURCES;
          };
    }
  }

  private final ComboBox<Kinds> kinds =
      Parts.choice("Kind of location", List.of(Kinds.values()), each -> each.title);
  private final TextField search = new TextField();
  private final ListView<LocationKey> locationKeys = list("Locations");
  private final ListView<String> colors = list("Colours");
  private final Runnable onChange;
  private List<Location> locations = List.of();
  private boolean refilling;

  FilterPane(Runnable onChange) {
    super(6);
    this.onChange = onChange;
    search.setPromptText("Filter by name");
    search.setAccessibleText("Filter by name");
    kinds.setMaxWidth(Double.MAX_VALUE);
    colors.setPrefHeight(110);
    locationKeys.setPrefHeight(120);
    VBox.setVgrow(locationKeys, Priority.ALWAYS);
    getChildren()
        .addAll(
            heading("Locations", locationKeys),
            kinds,
            search,
            locationKeys,
            heading("Colours", colors),
            colors);
    kinds.valueProperty().addListener((value, before, now) -> refill());
    search.textProperty().addListener((value, before, now) -> refill());
    for (ListView<?> list : List.of(locationKeys, colors)) {
      list.getSelectionModel().getSelectedIndices().addListener((Observable changed) -> changed());
    }
  }

  static <T> ListView<T> list(String purpose) {
    ListView<T> list = new ListView<>();
    list.setAccessibleText(purpose);
    list.setFixedCellSize(24);
    list.getStyleClass().add(Styles.DENSE);
    list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    return list;
  }

  private static HBox heading(String title, ListView<?> list) {
    Hyperlink all = new Hyperlink("all");
    all.setAccessibleText("All " + title.toLowerCase(Locale.ROOT));
    all.setOnAction(event -> list.getSelectionModel().clearSelection());
    all.visibleProperty().bind(list.getSelectionModel().selectedItemProperty().isNotNull());
    return heading(title, all);
  }

  static HBox heading(String title, Node... tools) {
    HBox heading = new HBox(Parts.caption(title), Parts.stretched(new Region()));
    heading.getChildren().addAll(tools);
    heading.setAlignment(Pos.CENTER_LEFT);
    heading.setPadding(new Insets(2, 0, 0, 0));
    return heading;
  }

  void offer(List<NamedRun> runs) {
    locations = runs.stream().flatMap(run -> run.results().allLocations().stream()).toList();
    refill();
  }

  private void refill() {
    String word = search.getText().strip().toLowerCase(Locale.ROOT);
    List<Location> listed =
        locations.stream()
            .filter(
                at ->
                    kinds.getValue().has(at.kind())
                        && at.name().toLowerCase(Locale.ROOT).contains(word))
            .toList();
    refilling = true;
    refill(locationKeys, listed.stream().map(LocationKey::of).distinct().toList());
    refill(
        colors,
        listed.stream()
            .flatMap(at -> at.colors().stream())
            .map(ColorResults::name)
            .distinct()
            .toList());
    refilling = false;
    changed();
  }

  private static <T> void refill(ListView<T> list, List<T> items) {
    List<T> selected = List.copyOf(list.getSelectionModel().getSelectedItems());
    list.getSelectionModel().clearSelection();
    list.getItems().setAll(items);
    selected.stream().filter(items::contains).forEach(list.getSelectionModel()::select);
  }

  private void changed() {
    if (!refilling) {
      onChange.run();
    }
  }

  /** Empty only if nothing is listed. */
  Set<LocationKey> locationKeys() {
    List<LocationKey> selected = locationKeys.getSelectionModel().getSelectedItems();
    return Set.copyOf(selected.isEmpty() ? locationKeys.getItems() : selected);
  }

  Set<String> colors() {
    return Set.copyOf(colors.getSelectionModel().getSelectedItems());
  }
}
