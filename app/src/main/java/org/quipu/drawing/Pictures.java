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
   * Writes the top level of a net as {@code .png}, {@code .svg} or {@code .tex} (TikZ).
   *
   * @throws FileException for another extension, or if the file cannot be written
   */
  public static void export(Net net, Path file) {
    Net drawable = AutoLayout.completed(net);
    export(new Diagram(drawable, drawable.page()), file, (painter, diagram) -> {});
  }

  /** Writes one page, on top of whatever the underlay paints. */
  public static void export(Diagram diagram, Path file, BiConsumer<Painter, Diagram> underlay) {
    export(diagram.bounds().grown(MARGIN), painter -> paint(painter, diagram, underlay), file);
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
        System.setProperty("java.awt.headless", "true");
        PngPainter png = new PngPainter(area);
        picture.accept(png);
        AtomicFile.writeBytes(file, out -> out.write(png.bytes()));
      }
      default ->
          throw new FileException(
              file.toString(), "A picture's name must end in .png, .svg or .tex.");
    }
  }

  private static <P extends Painter> P paint(
      P painter, Diagram diagram, BiConsumer<Painter, Diagram> underlay) {
    Box area = diagram.bounds().grown(MARGIN);
    painter.rectangle(area, 0, Pen.fill(Palette.PRINT.background()));
    underlay.accept(painter, diagram);
    new Notation(painter, Palette.PRINT, 1).paint(diagram, area);
    new TokenNotation(painter, Palette.PRINT, 1)
        .paint(diagram, Marking.initial(diagram.net()), area);
    return painter;
  }
}
