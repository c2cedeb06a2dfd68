package org.quipu.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.quipu.drawing.TextWidth;
import org.quipu.editing.Attachment;
import org.quipu.editing.Lists;
import org.quipu.editing.Modes;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Page;
import org.quipu.net.Transition;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.FieldTable;
import org.quipu.ui.fields.FieldTable.Column;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.fields.Form;
import org.quipu.ui.shell.Buttons;

/** What each mode of the selected transition takes and gives, as a graph, a matrix or sentences. */
final class IncidenceView implements Inspector {
  /** With more modes than this the matrix is easier to read. */
  private static final int MOST_IN_GRAPH = 6;

  /** With more colours than this, those that no mode uses are hidden at first. */
  private static final int MOST_COLOURS = 12;

  private final Label title = new Label();
  private final Label hint = new Label();
  private final ToggleButton asGraph = new ToggleButton("Graph");
  private final ToggleButton asMatrix = new ToggleButton("Matrix");
  private final ToggleButton asSentences = new ToggleButton("Sentences");
  private final SentenceList sentences = new SentenceList();
  private final Button addMode = Buttons.text("Add Mode", MaterialDesignP.PLUS, () -> {});
  private final CheckBox usedOnly = new CheckBox("Used colours only");
  private final HBox bar;
  private final IncidenceGraph graph = new IncidenceGraph();
  private final ScrollPane scroller = new ScrollPane(graph);
  private final FieldTable matrix =
      new FieldTable("Incidence matrix", "The transition has no modes.");
  private final Label nothing =
      new Label("Select a transition to see what each of its modes takes and gives.");
  private final BorderPane pane = new BorderPane();
  private String shownId = "";

  IncidenceView() {
    usedOnly.setMinWidth(Region.USE_PREF_SIZE);
    hint.setPadding(new Insets(0, 0, 0, 10));
    title.getStyleClass().add(Styles.TEXT_BOLD);
    title.setMinWidth(Region.USE_PREF_SIZE);
    hint.getStyleClass().add(Styles.TEXT_MUTED);
    nothing.getStyleClass().add(Styles.TEXT_MUTED);
    asGraph.getStyleClass().add(Styles.LEFT_PILL);
    asMatrix.getStyleClass().add(Styles.CENTER_PILL);
    asSentences.getStyleClass().add(Styles.RIGHT_PILL);
    HBox views = new HBox(asGraph, asMatrix, asSentences);
    views.setMinWidth(Region.USE_PREF_SIZE);
    bar = new HBox(views, title, addMode, usedOnly, hint);
    bar.getStyleClass().add("panel-bar");
    scroller.setFitToWidth(true);
    scroller.viewportBoundsProperty().subscribe(() -> Form.stopCaching(scroller));
    matrix.getStyleClass().add("matrix");
    Form.keepDeleteKey(pane);
  }

  @Override
  public Region node() {
    return pane;
  }

  @Override
  public void show(Document document) {
    Transition transition = selected(document).orElse(null);
    pane.setTop(transition == null ? null : bar);
    if (transition == null) {
      pane.setCenter(nothing);
      return;
    }
    List<Port> all = Port.around(document, transition);
    if (!transition.id().equals(shownId)) {
      asMatrix.setSelected(
          asMatrix.isSelected()
              || (!asSentences.isSelected() && transition.modes().size() > MOST_IN_GRAPH));
      usedOnly.setSelected(
          all.size() > MOST_COLOURS
              && transition.modes().stream().anyMatch(mode -> !mode.incidences().isEmpty()));
    }
    usedOnly.setOnAction(event -> show(document));
    shownId = transition.id();
    asGraph.setSelected(!asMatrix.isSelected() && !asSentences.isSelected());
    for (ToggleButton view : List.of(asGraph, asMatrix, asSentences)) {
      view.setOnAction(
          event -> {
            asMatrix.setSelected(view.equals(asMatrix));
            asSentences.setSelected(view.equals(asSentences));
            show(document);
          });
    }
    title.setText(transition.name());
    addMode.setOnAction(event -> document.edit("Add Mode", net -> Modes.add(net, transition.id())));
    if (asSentences.isSelected()) {
      hint.setText("");
      sentences.show(document, transition);
      pane.setCenter(sentences);
      return;
    }
    Fields fields = new Fields(document);
    List<Port> ports =
        Lists.where(
            all,
            port ->
                !usedOnly.isSelected()
                    || transition.modes().stream()
                        .anyMatch(mode -> port.incidence(mode).isPresent()));
    hint.setText(
        asMatrix.isSelected()
            ? "An empty cell means no tokens."
            : "Drag to join a colour and a mode, or use the matrix. Set 0 to part them.");
    if (asMatrix.isSelected()) {
      showMatrix(fields, transition, ports);
    } else {
      graph.show(
          fields,
          transition,
          usedOnly.isSelected() ? besideTheirModes(ports, transition.modes()) : ports);
    }
    pane.setCenter(asMatrix.isSelected() ? matrix : scroller);
  }

  /** Sorted by the average position of the modes that use them, so that few lines cross. */
  private static List<Port> besideTheirModes(List<Port> ports, List<Mode> modes) {
    return ports.stream()
        .sorted(
            Comparator.comparingDouble(
                port ->
                    IntStream.range(0, modes.size())
                        .filter(i -> port.incidence(modes.get(i)).isPresent())
                        .average()
                        .orElse(0)))
        .toList();
  }

  /** The selected transition, or that of the selected arc. */
  private static Optional<Transition> selected(Document document) {
    Page page = document.page();
    Set<String> ids = document.selection();
    return page.transitions().stream()
        .filter(transition -> ids.contains(transition.id()))
        .findFirst()
        .or(
            () ->
                page.arcs().stream()
                    .filter(arc -> ids.contains(arc.id()))
                    .findFirst()
                    .flatMap(arc -> Attachment.of(page, arc))
                    .map(Attachment::transition));
  }

  private void showMatrix(Fields fields, Transition transition, List<Port> ports) {
    List<Column> columns =
        new ArrayList<>(List.of(new Column("Mode", 140), new Column("Weight", 75)));
    // Most cells of a wide matrix are empty, and the others out of sight.
    boolean wide = ports.size() > MOST_COLOURS;
    if (wide) {
      columns.add(new Column("Takes → gives", 440));
    }
    for (Port port : ports) {
      String heading = port.verb() + " " + port.place().name();
      columns.add(
          new Column(
              heading + "\n" + port.color().name(),
              Math.max(
                  70,
                  26
                      + Math.max(
                          TextWidth.of(heading, 12.5), TextWidth.of(port.color().name(), 12.5)))));
    }
    columns.addAll(List.of(Column.BUTTON, Column.BUTTON));
    matrix.show(
        columns,
        transition.modes(),
        mode -> {
          List<Field> row =
              new ArrayList<>(
                  List.of(
                      TransitionForm.name(fields, transition, mode),
                      TransitionForm.weight(fields, List.of(mode))));
          if (wide) {
            row.add(
                new Field.Info(
                    "Takes → gives",
                    side(ports, mode, Incidence.Role.INPUT)
                        + "  →  "
                        + side(ports, mode, Incidence.Role.OUTPUT)));
          }
          ports.forEach(port -> row.add(port.count(fields, mode)));
          row.addAll(
              List.of(
                  TransitionForm.duplicate(fields, transition, mode),
                  TransitionForm.delete(fields, mode)));
          return row;
        });
  }

  private static String side(List<Port> ports, Mode mode, Incidence.Role role) {
    String tokens =
        ports.stream()
            .filter(port -> port.role() == role)
            .flatMap(port -> port.tokens(mode).stream())
            .collect(Collectors.joining(" + "));
    return tokens.isEmpty() ? "nothing" : tokens;
  }
}
