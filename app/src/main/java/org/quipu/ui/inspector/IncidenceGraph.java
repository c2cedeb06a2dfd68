package org.quipu.ui.inspector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Shape;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Translate;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.TextWidth;
import org.quipu.editing.Modes;
import org.quipu.editing.NumberRule;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Quantity;
import org.quipu.net.Transition;
import org.quipu.ui.canvas.FxPainter;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.fields.TextEditor;
import org.quipu.ui.shell.Focus;

/**
 * Input colours on the left, modes in the middle and output colours on the right, joined by lines.
 */
final class IncidenceGraph extends Pane {
  /** A colour or a mode on screen. Exactly one of the two is present. */
  private record End(Label label, Optional<Port> port, Optional<Mode> mode) {}

  private record Link(End from, End to, Line line, Shape head, TextInputControl count) {}

  private static final double ROW = 30;
  private static final double PAD = 12;
  private static final double COUNT_WIDTH = 32;

  private final List<List<End>> columns =
      List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private final List<Link> links = new ArrayList<>();
  private final Line rubber = new Line();

  IncidenceGraph() {
    getStyleClass().add("incidence-graph");
    rubber.getStyleClass().add("rubber");
    rubber.setManaged(false);
    rubber.setMouseTransparent(true);
  }

  void show(Fields fields, Transition transition, List<Port> ports) {
    int focused = links.stream().map(link -> Focus.isIn(link.count())).toList().indexOf(true);
    columns.forEach(List::clear);
    links.clear();
    for (Port port : ports) {
      End end =
          end(
              fields,
              port.place().name() + " · " + port.color().name(),
              port.color().rgb(),
              Optional.of(port),
              Optional.empty());
      end.label().setAccessibleText(port.description());
      end.label().setContentDisplay(isOutput(port) ? ContentDisplay.LEFT : ContentDisplay.RIGHT);
      end.label()
          .pseudoClassStateChanged(
              PseudoClass.getPseudoClass("inhibitor"), port.role() == Incidence.Role.INHIBITOR);
      columns.get(isOutput(port) ? 2 : 0).add(end);
    }
    for (Mode mode : transition.modes()) {
      End middle = end(fields, mode.name(), mode.rgb(), Optional.empty(), Optional.of(mode));
      middle.label().getStyleClass().add("mode");
      middle.label().setAccessibleText("Mode " + mode.name());
      columns.get(1).add(middle);
      Stream.concat(columns.get(0).stream(), columns.get(2).stream())
          .forEach(end -> link(fields, end, middle));
    }
    List<Node> children = new ArrayList<>();
    links.forEach(link -> children.addAll(List.of(link.line(), link.head())));
    columns.forEach(column -> column.forEach(end -> children.add(end.label())));
    links.forEach(link -> children.add(link.count()));
    children.add(rubber);
    rubber.setVisible(false);
    getChildren().setAll(children);
    if (focused >= 0 && !links.isEmpty()) {
      links.get(Math.min(focused, links.size() - 1)).count().requestFocus();
    }
    setPrefSize(
        600, Math.max(150, 2 * PAD + ROW * columns.stream().mapToInt(List::size).max().orElse(0)));
  }

  private static boolean isOutput(Port port) {
    return port.role() == Incidence.Role.OUTPUT;
  }

  private End end(
      Fields fields, String text, String rgb, Optional<Port> port, Optional<Mode> mode) {
    Label label = new Label(text, new Circle(6, FxPainter.color(Rgb.parse(rgb))));
    label.getStyleClass().add("end");
    label.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
    label.setTooltip(new Tooltip(text));
    End end = new End(label, port, mode);
    label.setOnMousePressed(Event::consume);
    label.setOnMouseDragged(
        event -> {
          Point2D at = sceneToLocal(event.getSceneX(), event.getSceneY());
          place(rubber, edge(end, at.getX() > label.getBoundsInParent().getCenterX()), at);
          rubber.setVisible(true);
          event.consume();
        });
    label.setOnMouseReleased(
        event -> {
          rubber.setVisible(false);
          Point2D at = sceneToLocal(event.getSceneX(), event.getSceneY());
          columns.stream()
              .flatMap(List::stream)
              .filter(other -> other.label().getBoundsInParent().contains(at))
              .findFirst()
              .ifPresent(
                  other ->
                      port.or(other::port)
                          .ifPresent(
                              colour ->
                                  mode.or(other::mode)
                                      .ifPresent(chosen -> join(fields, colour, chosen))));
        });
    return end;
  }

  private static void join(Fields fields, Port port, Mode mode) {
    if (port.incidence(mode).isEmpty()) {
      fields
          .document()
          .edit(
              "Connect",
              net -> Modes.setCount(net, mode.id(), port.role(), port.entry().id(), Quantity.ONE));
    }
  }

  private void link(Fields fields, End end, End middle) {
    Port port = end.port().orElseThrow();
    Mode mode = middle.mode().orElseThrow();
    if (port.incidence(mode).isEmpty()) {
      return;
    }
    Line line = new Line();
    line.getStyleClass().add("link");
    boolean inhibitor = port.role() == Incidence.Role.INHIBITOR;
    Shape head = inhibitor ? new Circle(-5, 0, 5) : new Polygon(0, 0, -9, -3.5, -9, 3.5);
    head.getStyleClass().add(inhibitor ? "link" : "head");
    Field.Text field = port.count(fields, mode);
    // Checked at once, but applied later: an edit rebuilds the graph, and this field with it.
    TextInputControl count =
        new TextEditor(
                new Field.Text(
                    field.label(),
                    field.value(),
                    "",
                    field.content(),
                    text -> {
                      if (!text.isBlank()) {
                        NumberRule.COUNT.read(text, fields.net());
                      }
                      Platform.runLater(() -> field.commit().accept(text));
                    }))
            .node();
    count.getStyleClass().add("count");
    Stream.of(line, head, count).forEach(node -> node.setManaged(false));
    links.add(
        isOutput(port)
            ? new Link(middle, end, line, head, count)
            : new Link(end, middle, line, head, count));
  }

  @Override
  protected void layoutChildren() {
    double[] widths =
        columns.stream()
            .mapToDouble(
                column ->
                    Math.min(
                        getWidth() * 0.33,
                        column.stream()
                            .mapToDouble(end -> Math.ceil(end.label().prefWidth(-1)))
                            .max()
                            .orElse(0)))
            .toArray();
    double[] lefts = {PAD, (getWidth() - widths[1]) / 2, getWidth() - PAD - widths[2]};
    for (int c = 0; c < columns.size(); c++) {
      List<End> column = columns.get(c);
      double pitch = (getHeight() - 2 * PAD) / column.size();
      for (int row = 0; row < column.size(); row++) {
        Label label = column.get(row).label();
        label.setAlignment(c == 0 ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        label.resizeRelocate(lefts[c], Math.rint(PAD + (row + 0.5) * pitch - 13), widths[c], 26);
      }
    }
    List<Bounds> taken = new ArrayList<>();
    for (Link link : links) {
      Point2D from = edge(link.from(), true);
      Point2D to = edge(link.to(), false);
      place(link.line(), from, to);
      link.head()
          .getTransforms()
          .setAll(
              new Translate(to.getX(), to.getY()),
              new Rotate(
                  Math.toDegrees(Math.atan2(to.getY() - from.getY(), to.getX() - from.getX()))));
      double width = Math.max(COUNT_WIDTH, 14 + TextWidth.of(link.count().getText(), 12));
      boolean input = link.from().port().isPresent();
      Bounds box = freeBox(input ? from : to, input ? to : from, width, taken);
      taken.add(box);
      link.count().resizeRelocate(box.getMinX(), box.getMinY(), width, box.getHeight());
    }
  }

  /** Where on the line from a colour to a mode its count covers the fewest others. */
  static Bounds freeBox(Point2D colour, Point2D mode, double width, List<Bounds> taken) {
    return DoubleStream.of(0.28, 0.47, 0.66, 0.85, 0.12)
        .mapToObj(share -> colour.interpolate(mode, share))
        .<Bounds>map(
            at ->
                new BoundingBox(
                    Math.rint(at.getX() - width / 2), Math.rint(at.getY() - 9), width, 18))
        .min(Comparator.comparingLong(box -> taken.stream().filter(box::intersects).count()))
        .orElseThrow();
  }

  private static Point2D edge(End end, boolean right) {
    Bounds bounds = end.label().getBoundsInParent();
    return new Point2D(right ? bounds.getMaxX() : bounds.getMinX(), bounds.getCenterY());
  }

  private static void place(Line line, Point2D from, Point2D to) {
    line.setStartX(from.getX());
    line.setStartY(from.getY());
    line.setEndX(to.getX());
    line.setEndY(to.getY());
  }
}
