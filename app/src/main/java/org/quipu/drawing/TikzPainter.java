package org.quipu.drawing;

import static org.quipu.drawing.SvgPainter.number;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.quipu.net.Position;

/** Paints into a LaTeX document that holds one TikZ picture. */
final class TikzPainter implements Painter {
  /** TeX cannot measure more than 16,383 points. */
  private static final double MOST_POINTS = 8000;

  private final StringBuilder body = new StringBuilder();
  private final Set<Integer> colours = new LinkedHashSet<>();
  private final TexText names = new TexText();
  private final Box area;
  private final double scale;

  TikzPainter(Box area) {
    this.area = area;
    scale = Math.min(0.75, MOST_POINTS / Math.max(area.width(), area.height()));
  }

  @Override
  public void circle(Position centre, double radius, Pen pen) {
    shape(pen, "", point(centre) + " circle[radius=" + length(radius) + "]");
  }

  @Override
  public void rectangle(Box box, double cornerRadius, Pen pen) {
    shape(
        pen,
        cornerRadius > 0 ? "rounded corners=" + length(cornerRadius) : "",
        point(new Position(box.x(), box.y()))
            + " rectangle "
            + point(new Position(box.right(), box.bottom())));
  }

  @Override
  public void path(List<Position> points, Pen pen) {
    shape(
        pen,
        "",
        points.stream().map(this::point).collect(Collectors.joining(" -- "))
            + (pen.fill() == Rgb.NONE ? "" : " -- cycle"));
  }

  @Override
  public void text(String text, Position at, double size, int colour, Anchor anchor) {
    body.append(
        "\\node[anchor=%s,text=%s,font=\\sffamily\\fontsize{%s}{%s}\\selectfont] at %s {%s};\n"
            .formatted(
                anchor == Anchor.START ? "mid west" : anchor == Anchor.END ? "mid east" : "mid",
                name(colour),
                length(size),
                length(size),
                point(at),
                names.escaped(text)));
  }

  String document() {
    StringBuilder text =
        new StringBuilder(
            names.preamble()
                + """
        \\begin{document}
        \\begin{tikzpicture}[x=1pt,y=-1pt,inner sep=0pt,line join=round]
        """);
    for (int colour : List.copyOf(colours)) {
      text.append(
          "\\definecolor{%s}{HTML}{%s}\n"
              .formatted(name(colour), Rgb.format(colour).substring(1).toUpperCase(Locale.ROOT)));
    }
    return text + body.toString() + "\\end{tikzpicture}\n\\end{document}\n";
  }

  private void shape(Pen pen, String extra, String path) {
    List<String> options = new ArrayList<>();
    if (pen.fill() != Rgb.NONE) {
      options.add("fill=" + name(pen.fill()));
      options.add(
          Rgb.opacity(pen.fill()) < 1 ? "fill opacity=" + number(Rgb.opacity(pen.fill())) : "");
    }
    if (pen.stroke() != Rgb.NONE) {
      options.add("draw=" + name(pen.stroke()) + ",line width=" + length(pen.width()));
    }
    options.add(pen.dashed() ? "dashed" : "");
    options.add(extra);
    options.removeIf(String::isEmpty);
    body.append("\\path[")
        .append(String.join(",", options))
        .append("] ")
        .append(path)
        .append(";\n");
  }

  private String name(int colour) {
    colours.add(colour | Rgb.BLACK);
    return "quipu" + Rgb.format(colour).substring(1);
  }

  private String point(Position point) {
    return "("
        + number((point.x() - area.x()) * scale)
        + ","
        + number((point.y() - area.y()) * scale)
        + ")";
  }

  private String length(double value) {
    return number(value * scale) + "pt";
  }
}
