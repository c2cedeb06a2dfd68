package org.quipu.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.charts.CurveChart.Curve;
import org.quipu.charts.CurveChart.Point;
import org.quipu.charts.CurveChart.Style;
import org.quipu.charts.ReferenceLine.Kind;
import org.quipu.drawing.Box;
import org.quipu.drawing.Palette;
import org.quipu.drawing.SvgPainter;
import org.quipu.drawing.TextWidth;

class ChartsTest {
  private static final Box AREA = new Box(0, 0, 600, 300);

  @Test
  void ticksAreRoundAndCanBeToldApart() {
    assertThat(labels(0, 0, 100)).containsExactly("0", "0.5", "1");
    assertThat(labels(0, 4100, 250)).containsExactly("0", "1k", "2k", "3k", "4k");
    assertThat(labels(-25, -5, 100)).containsExactly("-20", "-10");
    assertThat(labels(1e6, 1e6 + 10, 100)).containsExactly("1000000", "1000005", "1000010");
    assertThat(labels(1050, 1200, 1500)).hasSize(31).doesNotHaveDuplicates();
  }

  private static List<String> labels(double low, double high, double pixels) {
    Axis axis = Axis.covering(DoubleStream.of(low, high), 0, pixels);
    return axis.ticks(50).stream().map(Axis.Tick::label).toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.0436, 0.000436, -1.23e-12})
  void anEntryOfTheLegendEndsBeforeTheNextMarker(double value) {
    List<Curve> curves =
        Stream.of("A", "B").map(name -> new Curve(name, List.of(new Point(1, value)))).toList();
    Matcher entry =
        Pattern.compile(" x=\"([\\d.]+)\"[^>]*>([AB]: [^<]+)<")
            .matcher(new CurveChart("T", "time", Style.LIVE, curves).svg(AREA));
    assertThat(entry.find()).isTrue();
    double end = Double.parseDouble(entry.group(1)) + TextWidth.of(entry.group(2), ChartPainter.EM);
    assertThat(entry.find()).isTrue();
    assertThat(Double.parseDouble(entry.group(1)) - end).isGreaterThan(20);
  }

  @Test
  void aLiveChartHasRoomForTheUnitOfTime() {
    CurveChart chart = new CurveChart("T", "time (min)", Style.LIVE, List.of());
    assertThat(chart.plot(AREA).x()).isGreaterThan(TextWidth.of("time (min)", ChartPainter.EM));
  }

  @Test
  void theLegendGivesTheValueUnderThePointerOrElseTheLatest() {
    List<Point> points = List.of(new Point(0, 11), new Point(5, 22), new Point(10, 33));
    CurveChart chart = new CurveChart("T", "time", Style.LIVE, List.of(new Curve("CPU", points)));
    assertThat(chart.svg(AREA)).contains("CPU: 33");
    SvgPainter svg = new SvgPainter();
    chart.paint(new ChartPainter(svg, Palette.PRINT, AREA.width(), AREA.height(), 300));
    assertThat(svg.document(AREA)).contains("CPU: 22");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -5, 1e-320, 1e308, Double.POSITIVE_INFINITY, Double.NaN})
  void curvesTakeAnyNumberAndKeepNamesAsText(double value) {
    List<Curve> curves =
        List.of(
            new Curve("<b>", List.of(new Point(value, value, -value, value), new Point(1, 0))),
            new Curve("empty", List.of()));
    List<ReferenceLine> lines =
        Stream.of(Kind.values()).map(kind -> new ReferenceLine(kind, "", value)).toList();
    for (Style style : Style.values()) {
      assertThat(new CurveChart("T", "x", style, curves).with(lines).svg(AREA))
          .contains("&lt;b&gt;")
          .doesNotContain("NaN");
    }
  }
}
