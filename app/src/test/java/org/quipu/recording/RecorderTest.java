package org.quipu.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quipu.cli.Invocation;
import org.quipu.drawing.SvgPainter;
import org.quipu.io.ModelFiles;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.recording.film.Film;
import org.quipu.recording.film.FilmPanel;
import org.quipu.recording.film.Slide;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;

/** What a recording shows, and {@code quipu record}. */
class RecorderTest {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("quipu.root"), "assets", "examples");

  @TempDir Path folder;

  private static Film film(Net net, Engine engine, double length) {
    return KnownRuns.recorder(net, "test", engine, length).film(Medium.WEB_PAGE, 1_000);
  }

  private static String svg(FilmPanel panel, double second) {
    SvgPainter painter = new SvgPainter();
    panel.paint(painter, second);
    return painter.elements();
  }

  private Invocation record(Net net, Object... more) {
    Path model = folder.resolve("model.qpe");
    ModelFiles.save(net, null, model);
    return Invocation.of("record", model, "--seed", 1, List.of(more));
  }

  @ParameterizedTest
  @EnumSource(names = {"SEQUENTIAL", "PIPELINE", "WINDOW", "TFP"})
  void everyEngineEndsWithTheTokensThatArithmeticGives(Engine engine) {
    Film film = film(KnownRuns.clockwork("CPU"), engine, 20.25);

    // 21 have come, and 8 have left.
    assertThat(svg(film.panels().get(0), 0)).doesNotContain(">13<", ">8<");
    assertThat(svg(film.panels().get(0), film.seconds())).contains(">13<", ">8<");
    assertThat(film.subtitles().get(film.subtitles().size() - 1).clock()).isEqualTo("Time 20.250");
    assertThat(film.stops()).isSorted().allMatch(stop -> stop <= film.seconds());
    assertThat(film.panels().stream().anyMatch(panel -> panel.role() == FilmPanel.Role.WIDE))
        .as("a space-time diagram")
        .isEqualTo(engine != Engine.SEQUENTIAL);
  }

  @Test
  void eachProcessIsShownAtItsOwnClock() {
    Film film = film(KnownRuns.clockwork("CPU"), Engine.PIPELINE, 20.25);
    List<String> wrong = new ArrayList<>();
    int barriers = 0;
    int apart = 0;
    for (Film.Subtitle subtitle : film.subtitles()) {
      String net = svg(film.panels().get(0), subtitle.second());
      double source = clockOf(1, net);
      double queue = clockOf(2, net);
      assertThat(queue).isLessThanOrEqualTo(source);
      long waiting = (long) (Math.ceil(queue) - (Math.ceil(queue / 2.5) - 1));
      if (subtitle.text().contains("barrier") && waiting > 3 && isAtRest(film, subtitle)) {
        barriers++;
        apart += queue < source ? 1 : 0;
        if (!net.contains(">" + waiting + "<")) {
          wrong.add(waiting + " at " + queue);
        }
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(barriers).isGreaterThan(2);
    assertThat(apart).isPositive();
  }

  private static boolean isAtRest(Film film, Film.Subtitle subtitle) {
    return film.stops().contains(subtitle.second());
  }

  private static double clockOf(int process, String svg) {
    return Double.parseDouble(svg.replaceFirst("(?s).*LP " + process + " · time ([^<]*)<.*", "$1"));
  }

  @Test
  void anEndlessRunIsCutWithAMessageAndStaysUnderTwoMegabytes() throws IOException {
    Path page = folder.resolve("layered.html");

    Invocation cut =
        Invocation.of(
            "record",
            EXAMPLES.resolve("layered.qpe"),
            "--seed",
            1,
            "--length",
            "1e12",
            "--strict",
            "-o",
            page);

    assertThat(cut.code()).isEqualTo(3);
    assertThat(cut.err()).contains("Warning: ", "too long to record whole", "cut at time");
    assertThat(cut.out()).contains("pipeline engine with 3 logical processes");
    assertThat(page).content().contains("too long to record whole");
    assertThat(Files.size(page)).isLessThan(2_000_000);
  }

  @Test
  void aFileThatWouldBeTooLargeHoldsLessOfTheRun() throws IOException {
    Recorder recorder = KnownRuns.recorder(KnownRuns.clockwork("CPU"), "x", Engine.PIPELINE, 20);
    Path page = folder.resolve("run.html");
    assertThat(recorder.write(page).cut()).isEmpty();
    int room = (int) Files.size(page) - 1;

    Path unwanted = page.resolveSibling("cancelled.html");
    assertThatThrownBy(() -> recorder.write(unwanted, () -> true))
        .isInstanceOf(CancellationException.class);
    assertThat(unwanted).doesNotExist();
    assertThat(recorder.write(page, room, () -> false).cut()).isPresent();
    assertThat(Files.size(page)).isLessThanOrEqualTo(room);
  }

  @Test
  void theEventsAreThoseOfARunWithTheSameSeed() {
    Net net = Invocation.openQueue(0.8);
    RunOptions options = RunOptions.DEFAULT.withSeed(1).withLength(40).withWarmUp(WarmUp.of(0));
    Location queue = Simulation.of(net).run(options).at(LocationKind.PLACE_QUEUE, "CPU");

    Stream<String> told =
        film(net, Engine.PIPELINE, 40).subtitles().stream().map(Film.Subtitle::text);

    assertThat(told.distinct().filter(text -> text.contains("CPU served")))
        .hasSize((int) Math.round(40 * queue.get(Metric.DEPARTURE_THROUGHPUT).value()))
        .hasSizeGreaterThan(20);
  }

  @Test
  void oneSeedGivesOneFile() {
    for (String name : List.of("one.html", "two.html")) {
      Invocation whole =
          record(Invocation.openQueue(0.8), "--length", 12, "-o", folder.resolve(name)).succeeded();
      assertThat(whole.err()).doesNotContain("cut");
    }
    assertThat(folder.resolve("one.html")).hasSameBinaryContentAs(folder.resolve("two.html"));
  }

  @Test
  void aDeadlockEndsTheRecordingAndIsNamed() {
    for (int tokens : new int[] {0, 2}) {
      Net net =
          new NetBuilder()
              .place("Jobs")
              .tokens(tokens)
              .queueingPlace("CPU", Strategy.FCFS, 1)
              .service(Distribution.deterministic(1))
              .transition("enter")
              .from("Jobs")
              .to("CPU")
              .transition("leave")
              .from("CPU")
              .build();

      Invocation ended =
          record(net, "--length", 1e9, "-o", folder.resolve("dead.html")).succeeded();

      assertThat(ended.out()).contains(tokens + " events");
      assertThat(ended.err()).contains("deadlock").doesNotContain("too long");
    }
  }

  @Test
  void whatCannotBeRecordedIsRefusedBeforeAnythingIsWritten() {
    Net net = KnownRuns.clockwork("CPU");
    Path page = folder.resolve("run.html");

    assertThat(record(net).err()).contains("--output");
    assertThat(record(net, "-o", page, "-o", folder.resolve("run.mp4")).err())
        .contains("must end in .html or .gif");
    assertThat(record(net, "--engine", "time-parallel", "--length", 9, "-o", page).err())
        .contains("each slice has its own tokens");
    assertThat(page).doesNotExist();
  }

  @Test
  void aGifLoopsAndItsChangesAddUpToTheLastPicture() throws IOException {
    Path gif = folder.resolve("run.gif");
    record(KnownRuns.clockwork("CPU"), "--engine", "sequential", "--length", 3.75, "-o", gif)
        .succeeded();
    assertThat(new String(Files.readAllBytes(gif), StandardCharsets.ISO_8859_1))
        .startsWith("GIF89a")
        .contains("NETSCAPE2.0");

    try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      BufferedImage first = reader.read(0);
      BufferedImage sum =
          new BufferedImage(first.getWidth(), first.getHeight(), BufferedImage.TYPE_INT_RGB);
      for (int frame = 0; frame < reader.getNumImages(true); frame++) {
        IIOMetadataNode tree =
            (IIOMetadataNode)
                reader.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0");
        IIOMetadataNode place =
            (IIOMetadataNode) tree.getElementsByTagName("ImageDescriptor").item(0);
        sum.getGraphics()
            .drawImage(
                reader.read(frame),
                Integer.parseInt(place.getAttribute("imageLeftPosition")),
                Integer.parseInt(place.getAttribute("imageTopPosition")),
                null);
      }
      Film film =
          KnownRuns.recorder(KnownRuns.clockwork("CPU"), "model", Engine.SEQUENTIAL, 3.75)
              .film(Medium.GIF, 20);
      int[] last = new Slide(film).frame(film.seconds());

      assertThat(unlike(sum, last)).isZero();
      assertThat(unlike(first, last)).isGreaterThan(100);
    }
  }

  /** The pixels that differ by more than a table of 255 colours explains. */
  private static long unlike(BufferedImage image, int[] pixels) {
    int[] own = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return IntStream.range(0, own.length)
        .filter(
            i ->
                IntStream.of(0, 8, 16)
                    .anyMatch(by -> Math.abs((own[i] >> by & 255) - (pixels[i] >> by & 255)) > 64))
        .count();
  }
}
