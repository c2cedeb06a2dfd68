package org.quipu.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.drawing.AutoLayout;
import org.quipu.drawing.Box;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.Strokes;
import org.quipu.editing.Arrangement;
import org.quipu.editing.Pages;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Note;
import org.quipu.net.Page;
import org.quipu.net.Position;
import org.quipu.net.Strategy;
import org.quipu.ui.WindowTest;

class StaticLayerTest extends WindowTest {
  private static final int WIDTH = 700;
  private static final int HEIGHT = 450;

  private static Net ring() {
    List<String> names = List.of("WWWWWWWWWWWW", "待ち行列のサーバー", "Ågå_j", "il", "Disk @ 100%");
    NetBuilder builder = new NetBuilder();
    names.forEach(
        name -> builder.queueingPlace(name, Strategy.FCFS, 1).service(Distribution.exponential(1)));
    IntStream.range(0, 5)
        .forEach(
            i ->
                builder
                    .transition("t" + i)
                    .from(names.get(i), 1 + i)
                    .to(names.get((i + 1) % 5))
                    .to(names.get((i + 3) % 5)));
    Net net = AutoLayout.completed(builder.build());
    return net.withPage(
        net.page().withNotes(List.of(new Note("note", "Two\nlines", new Position(90, 40)))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.15, 0.37, 0.55, 0.83, 1, 2.3})
  void aPatchedPictureEqualsOnePaintedWhole(double zoom) {
    Net net = ring();
    Diagram diagram = new Diagram(net, net.page());
    View view = new View(zoom, 0, 0).centredOn(diagram.bounds().centre(), WIDTH, HEIGHT);
    StaticLayer patched = get(StaticLayer::new);
    int[] first = pixels(patched, diagram, view);
    Random random = new Random(7);
    for (int edit = 0; edit < 40; edit++) {
      Page page = edited(diagram.page(), random);
      diagram = edit % 3 == 0 ? new Diagram(net, page) : diagram.reshaped(page);

      int[] whole = pixels(get(StaticLayer::new), diagram, view);
      int[] parts = pixels(patched, diagram, view);

      assertThat(IntStream.range(0, whole.length).filter(i -> whole[i] != parts[i]).count())
          .as("pixels that differ after edit %d", edit)
          .isZero();
    }
    assertThat(pixels(patched, diagram, view)).isNotEqualTo(first);
  }

  private static Page edited(Page page, Random random) {
    List<String> ids = Pages.elementIds(page).toList();
    return random.nextInt(8) == 0
        ? page.withArcs(page.arcs().subList(1, page.arcs().size()))
        : Arrangement.move(
            page,
            Set.of(ids.get(random.nextInt(ids.size()))),
            random.nextGaussian() * 60,
            random.nextGaussian() * 60);
  }

  private static int[] pixels(StaticLayer layer, Diagram diagram, View view) {
    return get(
        () -> {
          layer.show(diagram, Palette.PRINT, view, WIDTH, HEIGHT);
          WritableImage image = layer.snapshot(null, null);
          int[] pixels = new int[WIDTH * HEIGHT];
          image
              .getPixelReader()
              .getPixels(0, 0, WIDTH, HEIGHT, PixelFormat.getIntArgbInstance(), pixels, 0, WIDTH);
          return pixels;
        });
  }

  @Test
  void picturesDifferOnlyWhereAStrokeHasMovedOrChangedItsTurn() {
    assertThat(dots(0, 100, 500).difference(dots(0, 100, 500))).isEmpty();
    assertThat(dots(0, 100, 500).difference(dots(0, 120, 500))).contains(new Box(95, -5, 30, 10));
    assertThat(dots(0, 3, 500).difference(dots(3, 0, 500)))
        .hasValueSatisfying(area -> assertThat(area.contains(new Box(-2, -5, 7, 10))).isTrue());
  }

  private static Strokes dots(int... xs) {
    Strokes strokes = new Strokes();
    IntStream.of(xs).forEach(x -> strokes.circle(new Position(x, 0), 5, Pen.fill(Rgb.BLACK)));
    return strokes;
  }
}
