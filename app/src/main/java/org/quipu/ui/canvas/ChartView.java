package org.quipu.ui.canvas;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.quipu.charts.Chart;
import org.quipu.charts.ChartPainter;
import org.quipu.charts.CurveChart;
import org.quipu.drawing.Box;
import org.quipu.drawing.Palette;

/** Shows a {@link Chart} in all the room it has, in the style sheet's colours and type size. */
public final class ChartView extends Region {
  private static final double MOST_PIXELS = 4000;
  private static final double USUAL_FONT_SIZE = 12.5;

  private final Canvas canvas = new Canvas();
  private final StyledPalette styled = new StyledPalette();

  /** An empty text, through which the style sheet's type size arrives. */
  private final Text type = new Text();

  private Chart chart = Chart.BLANK;
  private double pointer = Double.NaN;
  private boolean stale = true;
  private boolean scrolls;

  public ChartView() {
    canvas.setManaged(false);
    type.setManaged(false);
    type.getStyleClass().add("chart-type");
    getChildren().addAll(styled, type, canvas);
    styled.paletteProperty().addListener((palette, before, now) -> repaint());
    type.fontProperty().addListener((font, before, now) -> show(chart));
    setOnMouseMoved(event -> point(event.getX()));
    setOnMouseExited(event -> point(Double.NaN));
    setOnDragDetected(event -> point(Double.NaN));
  }

  public ChartView(Chart chart) {
    this();
    show(chart);
  }

  /** A pane around this view, which scrolls where the chart would be too small to read. */
  public ScrollPane scrolling() {
    scrolls = true;
    ScrollPane pane = new ScrollPane(this);
    pane.setFitToWidth(true);
    pane.setFitToHeight(true);
    return pane;
  }

  public void show(Chart next) {
    chart = next;
    if (!next.title().isEmpty()) {
      setAccessibleText("Chart of " + next.title());
    }
    if (scrolls) {
      setMinSize(zoom() * next.leastWidth(), Math.min(MOST_PIXELS, zoom() * next.leastHeight()));
    }
    repaint();
  }

  public Chart chart() {
    return chart;
  }

  /** Pixels for each unit of the chart; above 1 in presentation mode. */
  public double zoom() {
    return type.getFont().getSize() / USUAL_FONT_SIZE;
  }

  public Box area() {
    return new Box(0, 0, canvas.getWidth() / zoom(), canvas.getHeight() / zoom());
  }

  private void point(double x) {
    pointer = x / zoom();
    if (chart instanceof CurveChart) {
      repaint();
    }
  }

  /** Paints once before the next frame, however often it is called. */
  private void repaint() {
    stale = true;
    setNeedsLayout(true);
  }

  @Override
  protected void layoutChildren() {
    double width = Math.min(MOST_PIXELS, getWidth());
    double height = Math.min(MOST_PIXELS, getHeight());
    if (stale || canvas.getWidth() != width || canvas.getHeight() != height) {
      stale = false;
      canvas.setWidth(width);
      canvas.setHeight(height);
      GraphicsContext graphics = new View(zoom(), 0, 0).begin(canvas);
      Palette palette = styled.paletteProperty().get();
      chart.paint(
          new ChartPainter(
              new FxPainter(graphics), palette, area().width(), area().height(), pointer));
    }
  }
}
