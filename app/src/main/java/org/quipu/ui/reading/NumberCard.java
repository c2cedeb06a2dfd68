package org.quipu.ui.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.quipu.captions.Caption;
import org.quipu.drawing.ArcShape;
import org.quipu.drawing.Box;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.NodeShape;
import org.quipu.editing.Distributions;
import org.quipu.editing.Lists;
import org.quipu.editing.ModelNumber;
import org.quipu.editing.ModelNumbers;
import org.quipu.editing.Modes;
import org.quipu.editing.Pages;
import org.quipu.editing.Places;
import org.quipu.editing.Queues;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Queue;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.net.Transition;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.Pointer;
import org.quipu.ui.canvas.PointerHandler;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.fields.Form;
import org.quipu.ui.fields.TextEditor;
import org.quipu.ui.inspector.Titles;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.sliders.Sliders;

/** Edits, right on the canvas, what the captions of a node or the label of an arc say. */
final class NumberCard implements PointerHandler {
  private static final double MOST_HEIGHT = 300;

  private final DocumentTab tab;
  private final NetCanvas canvas;
  private final Document document;
  private final Sliders sliders;
  private final GridPane grid = new GridPane(8, 3);
  private final ScrollPane card = new ScrollPane(grid);
  private final Map<String, TextEditor> editors = new LinkedHashMap<>();
  private String elementId = "";
  private List<String> colorIds = List.of();
  private Box anchor = new Box(0, 0, 0, 0);
  private List<Object> shape = List.of();

  /** A choice that stands before the number with some owner. */
  private record ChoiceRow(String ownerId, Field.Choice field) {}

  NumberCard(DocumentTab tab, Sliders sliders) {
    this.tab = tab;
    this.sliders = sliders;
    canvas = tab.canvas();
    document = tab.document();
    card.getStyleClass().addAll("floating", "number-card");
    card.setAccessibleText("Numbers");
    card.setManaged(false);
    card.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    card.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            close();
            event.consume();
          }
        });
    // The tab pane would take the focus for itself.
    card.addEventHandler(MouseEvent.MOUSE_PRESSED, MouseEvent::consume);
    Form.keepDeleteKey(card);
    canvas.addPointerHandler(this);
    canvas.viewProperty().subscribe(this::close);
    document.selectionProperty().subscribe(this::close);
    document
        .netProperty()
        .subscribe(
            () -> {
              if (card.getParent() != null) {
                fill();
              }
            });
  }

  @Override
  public boolean pressed(Pointer pointer) {
    close();
    if (pointer.event().getClickCount() != 2) {
      return false;
    }
    Diagram diagram = canvas.diagram();
    Map.Entry<NodeShape, Caption> caption =
        diagram.captionAt(pointer.at(), canvas.view().zoom()).orElse(null);
    if (caption != null) {
      show(caption.getKey().node().id(), caption.getValue());
      return true;
    }
    Optional<ArcShape> arc = diagram.arcLabelAt(pointer.at());
    arc.ifPresent(shown -> show(shown.arc().id(), null));
    return arc.isPresent();
  }

  void showForSelection() {
    document.selection().stream()
        .findFirst()
        .ifPresent(
            id -> {
              canvas.scrollTo(id);
              show(id, null);
            });
  }

  /**
   * A caption leaves out the colours that it is not about, and its number gets the focus: a time,
   * if none was chosen.
   */
  private void show(String id, @Nullable Caption caption) {
    close();
    document.select(Set.of(id));
    elementId = id;
    colorIds = caption == null ? List.of() : caption.colorIds();
    Diagram diagram = canvas.diagram();
    anchor =
        diagram
            .node(id)
            .map(node -> diagram.labelBox(node, canvas.view().zoom()).union(node.box()))
            .or(() -> diagram.arc(id).map(ArcShape::labelBox))
            .orElse(anchor);
    tab.stack().getChildren().add(card);
    fill();
    List<ModelNumber> numbers = numbers();
    List<Caption> read =
        caption != null
            ? List.of(caption)
            : diagram.node(id).map(node -> node.inscription().captions()).orElse(List.of());
    Stream.concat(
            read.stream()
                .sorted(Comparator.comparing(Caption::topic))
                .flatMap(each -> numbers.stream().filter(number -> tells(each, number))),
            numbers.stream())
        .findFirst()
        .map(number -> editors.get(number.key()))
        .ifPresent(
            editor -> {
              editor.node().requestFocus();
              editor.node().selectAll();
            });
  }

  private static boolean tells(Caption caption, ModelNumber number) {
    boolean otherForm = caption.text().contains("rate ") && number.label().startsWith("Mean");
    return number.ownerId().equals(caption.ownerId())
        && number.topic() == caption.topic()
        && !otherForm;
  }

  private List<ModelNumber> numbers() {
    return ModelNumbers.of(document.net(), elementId).stream()
        .filter(
            number ->
                colorIds.isEmpty()
                    || number.colorId().isEmpty()
                    || colorIds.contains(number.colorId()))
        .toList();
  }

  private void close() {
    if (card.getParent() != null) {
      if (card.isFocusWithin()) {
        canvas.requestFocus();
      }
      tab.stack().getChildren().remove(card);
      shape = List.of();
    }
  }

  /** Rows that stay keep their controls, and with them the focus. */
  private void fill() {
    List<ModelNumber> numbers = numbers();
    List<ChoiceRow> choices = choices();
    Fields fields = new Fields(document);
    List<Object> next =
        List.of(
            numbers.stream().map(ModelNumber::key).toList(),
            choices.stream().map(row -> chosen(row.field())).toList());
    if (numbers.isEmpty()) {
      close();
    } else if (next.equals(shape)) {
      numbers.forEach(
          number -> Objects.requireNonNull(editors.get(number.key())).show(fields.number(number)));
    } else {
      shape = next;
      boolean focused = card.isFocusWithin();
      grid.getChildren().clear();
      editors.clear();
      Map<String, Field.Choice> left = new HashMap<>();
      choices.forEach(row -> left.put(row.ownerId(), row.field()));
      for (ModelNumber number : numbers) {
        Stream.of("", number.ownerId())
            .map(left::remove)
            .filter(Objects::nonNull)
            .forEach(this::addChoice);
        addNumber(number, fields);
      }
      position();
      if (focused) {
        editors.values().iterator().next().node().requestFocus();
      }
    }
  }

  private static String chosen(Field.Choice field) {
    return field.options().stream()
        .filter(Field.Option::chosen)
        .map(Field.Option::title)
        .findFirst()
        .orElse("");
  }

  private void addChoice(Field.Choice field) {
    MenuButton button = new MenuButton(chosen(field));
    button.setAccessibleText(field.label());
    button.setMaxWidth(Double.MAX_VALUE);
    for (Field.Option option : field.options()) {
      MenuItem item = new MenuItem(option.title());
      item.setOnAction(event -> option.choose().run());
      button.getItems().add(item);
    }
    GridPane.setColumnSpan(button, 2);
    grid.addRow(grid.getRowCount(), new Label(field.label()), button);
  }

  private void addNumber(ModelNumber number, Fields fields) {
    TextEditor editor = new TextEditor(fields.number(number));
    editor.node().setPrefWidth(130);
    // Enter and Escape end the card, whereas Tab only leaves the field.
    editor.whenDone(
        () -> {
          if (editor.node().isFocused()) {
            close();
          }
        });
    editors.put(number.key(), editor);
    Button slider =
        Buttons.icon(
            MaterialDesignT.TUNE_VARIANT,
            "Slider for " + number.label(),
            () -> {
              close();
              sliders.add(elementId, number);
            });
    grid.addRow(grid.getRowCount(), new Label(number.label()), editor.node(), slider);
  }

  private List<ChoiceRow> choices() {
    Fields fields = new Fields(document);
    List<ChoiceRow> rows = new ArrayList<>();
    Node node = Pages.node(document.page(), elementId).orElse(null);
    if (node instanceof Place place && place.kind() instanceof PlaceKind.Queueing kind) {
      rows.add(
          new ChoiceRow(
              "",
              fields.choice(
                  "Strategy",
                  Queues.of(document.net(), place).map(Queue::strategy),
                  List.of(Strategy.values()),
                  Titles::of,
                  (net, strategy) ->
                      Queues.update(
                          net, Set.of(kind.queueId()), one -> one.withStrategy(strategy)))));
      for (PlaceColor entry : kind.immediate() ? List.<PlaceColor>of() : place.colors()) {
        rows.add(
            family(
                entry.id(),
                entry.service(),
                (net, time) ->
                    Places.updateEntries(
                        net, Set.of(place.id()), entry.colorId(), one -> one.withService(time))));
      }
    } else if (node instanceof Transition transition && transition.timing() != Timing.IMMEDIATE) {
      for (Mode mode : transition.modes()) {
        rows.add(
            family(
                mode.id(),
                mode.delay(),
                (net, time) -> Modes.update(net, Set.of(mode.id()), one -> one.withDelay(time))));
      }
    }
    return rows;
  }

  /** Only the families that keep the mean. Properties has the others, and their files. */
  private ChoiceRow family(
      String ownerId, @Nullable Distribution time, BiFunction<Net, Distribution, Net> set) {
    Optional<Family> present = Optional.ofNullable(time).map(Distribution::family);
    Distribution old = time == null ? Distributions.DEFAULT : time;
    return new ChoiceRow(
        ownerId,
        new Fields(document)
            .choice(
                "Distribution",
                present,
                Lists.where(
                    List.of(Family.values()),
                    one -> Distributions.acceptsMean(one) || present.equals(Optional.of(one))),
                Family::title,
                (net, family) ->
                    set.apply(
                        net, Distributions.withFamily(timeOf(net, ownerId, old), family, net))));
  }

  /** The menu outlives edits of the numbers, so it looks the distribution up when it is used. */
  private static Distribution timeOf(Net net, String ownerId, Distribution otherwise) {
    return Stream.concat(
            Pages.places(net)
                .flatMap(place -> place.colors().stream())
                .filter(entry -> entry.id().equals(ownerId))
                .map(PlaceColor::service),
            Pages.transitions(net)
                .flatMap(transition -> transition.modes().stream())
                .filter(mode -> mode.id().equals(ownerId))
                .map(Mode::delay))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(otherwise);
  }

  /** Beside what it edits, so that the caption can be seen to follow. */
  private void position() {
    card.applyCss();
    double height = Math.min(Math.min(MOST_HEIGHT, canvas.getHeight()), grid.prefHeight(-1) + 14);
    double width = grid.prefWidth(-1) + 24;
    Point2D right = canvas.view().toScreen(new Position(anchor.right(), anchor.y()));
    double left = canvas.view().toScreen(new Position(anchor.x(), anchor.y())).getX() - width - 8;
    double x = right.getX() + 8 + width > canvas.getWidth() ? left : right.getX() + 8;
    card.resizeRelocate(
        Math.rint(Math.max(0, x)),
        Math.rint(Math.max(0, Math.min(canvas.getHeight() - height, right.getY()))),
        width,
        height);
  }
}
