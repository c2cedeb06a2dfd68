package org.quipu.drawing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.quipu.net.Position;

/** Paints into an SVG document. */
public final class SvgPainter implements Painter {
  private final StringBuilder body = new StringBuilder();

  @Override
  public void circle(Position centre, double radius, Pen pen) {
    shape(
        "circle cx=\"%s\" cy=\"%s\" r=\"%s\""
            .formatted(number(centre.x()), number(centre.y()), number(radius)),
        pen);
  }

  @Override
  public void rectangle(Box box, double cornerRadius, Pen pen) {
    shape(
        "rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"%s\""
            .formatted(
                number(box.x()),
                number(box.y()),
                number(box.width()),
                number(box.height()),
                number(cornerRadius)),
        pen);
  }

  @Override
  public void path(List<Position> points, Pen pen) {
    String list =
        points.stream()
            .map(point -> number(point.x()) + "," + number(point.y()))
            .collect(Collectors.joining(" "));
    shape((pen.fill() == Rgb.NONE ? "polyline" : "polygon") + " points=\"" + list + "\"", pen);
  }

  @Override
  public void text(String text, Position at, double size, int colour, Anchor anchor) {
    body.append(
        "<text x=\"%s\" y=\"%s\" font-size=\"%s\" text-anchor=\"%s\"%s>%s</text>\n"
            .formatted(
                number(at.x()),
                number(at.y() + 0.35 * size),
                number(size),
                anchor.name().toLowerCase(Locale.ROOT),
                paint("fill", colour),
                escaped(text)));
  }

  /** The elements that were painted, for an {@code svg} element of the caller's. */
  public String elements() {
    return body.toString();
  }

  /** The {@code svg} element that shows an area of what was painted. */
  public String document(Box area) {
    String size = number(area.width()) + " " + number(area.height());
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"%s %s %s\""
            .formatted(
                number(area.width()),
                number(area.height()),
                number(area.x()),
                number(area.y()),
                size)
        + " font-family=\"Inter, Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">\n"
        + body
        + "</svg>\n";
  }

  private void shape(String element, Pen pen) {
    body.append('<').append(element).append(paint("fill", pen.fill()));
    if (pen.stroke() != Rgb.NONE) {
      body.append(paint("stroke", pen.stroke()))
          .append(" stroke-width=\"")
          .append(number(pen.width()))
          .append('"');
    }
    body.append(pen.dashed() ? " stroke-dasharray=\"5 4\"/>\n" : "/>\n");
  }

  private static String paint(String attribute, int colour) {
    if (colour == Rgb.NONE) {
      return " " + attribute + "=\"none\"";
    }
    double opacity = Rgb.opacity(colour);
    return " "
        + attribute
        + "=\""
        + Rgb.format(colour)
        + "\""
        + (opacity < 1 ? " " + attribute + "-opacity=\"" + number(opacity) + "\"" : "");
  }

  static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(2, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }
}
