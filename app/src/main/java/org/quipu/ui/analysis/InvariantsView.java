package org.quipu.ui.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.structure.Invariants;
import org.quipu.analysis.structure.Invariants.Invariant;
import org.quipu.compile.CompiledNet;
import org.quipu.net.Level;
import org.quipu.net.Net;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Workbench;

/** Lists the invariants in words. The chosen one lights up on the canvas. */
record InvariantsView(Workbench workbench) implements Inquiry {

  @Override
  public String title() {
    return "Invariants";
  }

  @Override
  public Supplier<Node> answer(CompiledNet net, Budget budget) {
    Invariants invariants = Invariants.of(net, budget);
    return () -> view(net, invariants);
  }

  private Node view(CompiledNet net, Invariants invariants) {
    ListView<Invariant> places = list("Place invariants", invariants.places());
    ListView<Invariant> transitions = list("Transition invariants", invariants.transitions());
    VBox left =
        Views.column(
            Views.heading("Place invariants (" + invariants.places().size() + ")"), places);
    VBox right =
        Views.column(
            Views.heading("Transition invariants (" + invariants.transitions().size() + ")"),
            transitions);
    if (invariants.stopped() != null) {
      left.getChildren().add(Views.warning(invariants.stopped() + " There may be more."));
    } else if (invariants.coverAllPlaces(net)) {
      left.getChildren().add(Views.remark("They cover every place, so the net is bounded."));
    }
    HBox view = Views.columns(left, right);
    workbench
        .documentTab()
        .ifPresent(
            tab -> {
              lightUp(places, transitions, tab);
              lightUp(transitions, places, tab);
              view.parentProperty()
                  .addListener(
                      (parent, before, now) -> {
                        if (now == null) {
                          tab.canvas().highlight(Set.of());
                        }
                      });
            });
    return view;
  }

  private static void lightUp(
      ListView<Invariant> list, ListView<Invariant> other, DocumentTab tab) {
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (item, before, chosen) -> {
              if (chosen != null) {
                other.getSelectionModel().clearSelection();
              }
              tab.canvas()
                  .highlight(
                      chosen == null
                          ? Set.of()
                          : withSubnetsAround(chosen.elementIds(), tab.document().net()));
            });
  }

  /** A subnet place lights up for what is inside it. */
  private static Set<String> withSubnetsAround(Set<String> ids, Net net) {
    Set<String> lit = new HashSet<>(ids);
    List<Level> levels = Level.of(net);
    for (int i = levels.size() - 1; i > 0; i--) {
      if (levels.get(i).page().nodes().anyMatch(node -> lit.contains(node.id()))) {
        lit.add(Objects.requireNonNull(levels.get(i).owner()).id());
      }
    }
    return lit;
  }

  private static ListView<Invariant> list(String name, List<Invariant> invariants) {
    ListView<Invariant> list = new ListView<>(FXCollections.observableArrayList(invariants));
    list.setAccessibleText(name);
    list.setPlaceholder(Views.remark("None"));
    list.setMinHeight(0);
    list.setCellFactory(owner -> new WordsCell());
    VBox.setVgrow(list, Priority.ALWAYS);
    return list;
  }

  private static final class WordsCell extends ListCell<Invariant> {
    WordsCell() {
      setWrapText(true);
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Invariant invariant, boolean empty) {
      super.updateItem(invariant, empty);
      setText(invariant == null ? null : invariant.words());
    }
  }
}
