package org.quipu.drawing;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.quipu.io.AtomicFile;
import org.quipu.io.FileException;
import org.quipu.net.Net;

/** Pictures of a net, which need no display. */
public final class Pictures {
  static final double MARGIN = 40;

  private Pictures() {}

  /**
   * Writes a net as {@code .png}, {@code .svg} or {@code .tex} (TikZ).
   *
   * @throws FileException for another extension, or if the file cannot be written
   */
  public static void export(Net net, Path file) {
    Net drawable = AutoLayout.completed(net);
    export(
        new Diagram(drawable, drawable.page(), drawable.page(), DrawingStyle.of(drawable)),
        file,
        (painter, diagram) -> {});
  }

  /** Writes one page with its key and its subnets, on top of whatever the underlay paints. */
  public static void export(Diagram shown, Path file, BiConsumer<Painter, Diagram> underlay) {
    Diagram diagram = shown.onPaper();
    Sheet sheet = new Sheet(diagram);
    Box area = sheet.box().grown(MARGIN);
    export(
        area,
        painter -> {
          painter.rectangle(area, 0, Pen.fill(Palette.PRINT.background()));
          underlay.accept(painter, diagram);
          sheet.paint(painter);
        },
        file);
  }

  /** Writes an area of any picture. */
  public static void export(Box area, Consumer<Painter> picture, Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "svg" -> {
        SvgPainter svg = new SvgPainter();
        picture.accept(svg);
        AtomicFile.write(file, svg.document(area));
      }
      case "tex" -> {
        TikzPainter tikz = new TikzPainter(area);
        picture.accept(tikz);
        AtomicFile.write(file, tikz.document());
      }
      case "png" -> {
        ImagePainter png = new ImagePainter(area);
        picture.accept(png);
        AtomicFile.writeBytes(file, out -> out.write(png.png()));
      }
      default ->
          throw new FileException(
              file.toString(), "A picture's name must end in .png, .svg or .tex.");
    }
  }
}
