package org.quipu.ui.reading;

import java.util.List;
import java.util.Set;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Circle;
import javafx.scene.text.Text;
import org.quipu.captions.Mark;
import org.quipu.captions.SharedQueue;
import org.quipu.drawing.MarkNotation;
import org.quipu.drawing.TextWidth;
import org.quipu.net.Color;
import org.quipu.net.Position;
import org.quipu.ui.canvas.FxPainter;
import org.quipu.ui.canvas.NetCanvas;

/** The colours and marks of the page, in one row. A colour's button follows it. */
final class LegendBar extends HBox {
  /** What the zoom's buttons need of the same row. */
  private static final double BESIDE = 190;

  private static final double MORE = 70;
  private static final double SIZE = 12;

  private final NetCanvas canvas;
  private final Following following;
  private final BooleanProperty needed = new SimpleBooleanProperty();

  /** An empty text, through which the style sheet's type size arrives. */
  private final Text type = new Text();

  private List<Object> shown = List.of();

  LegendBar(NetCanvas canvas, Following following, BooleanProperty wanted) {
    this.canvas = canvas;
    this.following = following;
    getChildren().add(type);
    getStyleClass().addAll("floating", "net-legend");
    setAccessibleText("Legend");
    setMinSize(0, 0);
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    StackPane.setAlignment(this, Pos.BOTTOM_LEFT);
    StackPane.setMargin(this, new Insets(6));
    type.setManaged(false);
    type.getStyleClass().add("chart-type");
    type.fontProperty().subscribe(() -> Platform.runLater(this::update));
    visibleProperty().bind(needed.and(wanted));
    canvas.diagramProperty().addListener((diagram, before, now) -> update());
    canvas.paletteProperty().addListener((palette, before, now) -> update());
    canvas.widthProperty().addListener((width, before, now) -> update());
  }

  private void update() {
    List<Color> colors = canvas.diagram().colors();
    Set<Mark> marks = canvas.diagram().marks();
    List<Object> subject =
        List.of(
            colors,
            marks,
            canvas.paletteProperty().get(),
            canvas.diagram().style().dark(),
            type.getFont(),
            canvas.getWidth());
    if (subject.equals(shown)) {
      return;
    }
    shown = subject;
    getChildren().retainAll(type);
    double room = (canvas.getWidth() - BESIDE) * SIZE / type.getFont().getSize();
    double forMarks =
        Math.min(room / 2, marks.stream().map(Mark::title).mapToDouble(LegendBar::width).sum());
    if (colors.stream().map(Color::name).mapToDouble(LegendBar::width).sum() >= room - forMarks) {
      room -= MORE;
    }
    int count = 0;
    for (; count < colors.size() && width(colors.get(count).name()) < room - forMarks; count++) {
      room -= width(colors.get(count).name());
      getChildren().add(button(colors.get(count)));
    }
    if (count < colors.size()) {
      Button more = new Button(colors.size() - count + " more…");
      more.setAccessibleText("More colours");
      more.setOnAction(event -> following.pick());
      getChildren().add(more);
    }
    for (Mark mark : marks) {
      room -= width(mark.title());
      if (room > -1) {
        getChildren().add(label(mark));
      }
    }
    needed.set(colors.size() > 1 || !marks.isEmpty());
  }

  private static double width(String text) {
    return TextWidth.of(text, SIZE) + 30;
  }

  private Button button(Color color) {
    Button button =
        new Button(
            color.name(), new Circle(5, FxPainter.color(canvas.diagram().tokenColour(color.id()))));
    button.setMnemonicParsing(false);
    button.setAccessibleText("Follow the colour " + color.name());
    button.setTooltip(new Tooltip("Follow this colour"));
    button.setOnAction(event -> following.toggle(color));
    return button;
  }

  private Label label(Mark mark) {
    Canvas sign = new Canvas(16, 16);
    new MarkNotation(new FxPainter(sign.getGraphicsContext2D()), canvas.paletteProperty().get(), 1)
        .badge(mark, new Position(8, 8), SharedQueue.ANY);
    return new Label(mark.title(), sign);
  }
}
