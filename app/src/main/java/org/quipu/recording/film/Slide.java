package org.quipu.recording.film;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quipu.drawing.Box;
import org.quipu.drawing.ImagePainter;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Pen;
import org.quipu.drawing.TextWidth;
import org.quipu.net.Position;

/** A film's frames as pixels: a heading, the main panel, and the first two others in a row. */
public final class Slide {
  public static final int WIDTH = 1000;

  private static final int MOST_MAIN_HEIGHT = 460;
  private static final double MOST_SCALE = 1.5;
  private static final int HEADING = 34;
  private static final double TEXT = 14;

  /** A panel, with the pixels of its bottom layers that never change, and its other layers. */
  private record Placed(
      Box area, int x, int y, double scale, BufferedImage still, List<CueLayer> rest) {
    static Placed of(FilmPanel panel, int x, int y, double scale) {
      ImagePainter painter = new ImagePainter(panel.area(), scale);
      panel.layers().stream()
          .takeWhile(CueLayer::isStill)
          .forEach(layer -> layer.paint(painter, 0));
      List<CueLayer> rest = panel.layers().stream().dropWhile(CueLayer::isStill).toList();
      return new Placed(panel.area(), x, y, scale, painter.image(), rest);
    }
  }

  private final Film film;
  private final List<Placed> placed = new ArrayList<>();
  private final int height;

  public Slide(Film film) {
    this.film = film;
    FilmPanel main = film.panels(FilmPanel.Role.MAIN).get(0);
    double scale = scaleOf(main.area());
    placed.add(Placed.of(main, (int) (WIDTH - scale * main.area().width()) / 2, HEADING, scale));
    int top = HEADING + (int) Math.ceil(scale * main.area().height());
    List<FilmPanel> row =
        Stream.concat(
                film.panels(FilmPanel.Role.WIDE).stream(),
                film.panels(FilmPanel.Role.SMALL).stream())
            .limit(2)
            .toList();
    double x = (WIDTH - row.stream().mapToDouble(panel -> panel.area().width()).sum()) / 2;
    for (FilmPanel panel : row) {
      placed.add(Placed.of(panel, (int) x, top, 1));
      x += panel.area().width();
    }
    height = top + (int) row.stream().mapToDouble(one -> one.area().height()).max().orElse(0) + 4;
  }

  /** The pixels to a unit of a main panel with this area. */
  public static double scaleOf(Box area) {
    return Math.min(MOST_SCALE, Math.min(WIDTH / area.width(), MOST_MAIN_HEIGHT / area.height()));
  }

  int height() {
    return height;
  }

  /** The pixels at some second, row by row. */
  public int[] frame(double second) {
    ImagePainter whole = new ImagePainter(new Box(0, 0, WIDTH, height), 1);
    heading(whole, film.subtitleAt(second));
    BufferedImage image = whole.image();
    for (Placed one : placed) {
      ImagePainter painter = new ImagePainter(one.area(), one.scale());
      painter.paste(one.still());
      one.rest().forEach(layer -> layer.paint(painter, second));
      image.getRaster().setDataElements(one.x(), one.y(), painter.image().getRaster());
    }
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  private void heading(Painter painter, Film.Subtitle subtitle) {
    Palette palette = Palette.PRINT;
    double y = HEADING / 2.0;
    String title = TextWidth.fitted(film.title(), WIDTH / 3.0, TEXT + 3);
    painter.text(title, new Position(12, y), TEXT + 3, palette.ink(), Anchor.START);
    painter.text(subtitle.clock(), new Position(WIDTH - 12, y), TEXT, palette.ink(), Anchor.END);
    double x = 36 + TextWidth.of(title, TEXT + 3);
    double keyWidth = film.key().stream().mapToDouble(Slide::width).sum();
    for (Film.Swatch swatch : x + keyWidth < 0.75 * WIDTH ? film.key() : List.<Film.Swatch>of()) {
      Pen pen = Pen.stroke(palette.muted(), 0.6).filled(swatch.colour());
      painter.circle(new Position(x, y), 4.5, pen);
      painter.text(swatch.name(), new Position(x + 9, y), TEXT - 1, palette.muted(), Anchor.START);
      x += width(swatch);
    }
  }

  private static double width(Film.Swatch swatch) {
    return 26 + TextWidth.of(swatch.name(), TEXT - 1);
  }
}
