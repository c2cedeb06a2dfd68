package org.quipu.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quipu.captions.Part;
import org.quipu.editing.Arcs;
import org.quipu.editing.Colors;
import org.quipu.editing.Pages;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.Position;

class ReadableDrawingTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("quipu.root"), "assets/examples");

  /** Four stations in a row, 200 apart, whose last transition leads back to the first. */
  private static Net row() {
    NetBuilder builder = new NetBuilder();
    IntStream.range(0, 4).forEach(i -> builder.place("P" + i));
    IntStream.range(0, 4)
        .forEach(i -> builder.transition("t" + i).from("P" + i).to("P" + (i + 1) % 4));
    Net net = AutoLayout.completed(builder.build());
    net =
        Pages.updatePlaces(
            net, one -> one.withPosition(new Position(200 * (one.name().charAt(1) - '0'), 0)));
    net =
        Pages.updateTransitions(
            net,
            one -> one.withPosition(new Position(100 + 200 * (one.name().charAt(1) - '0'), 0)));
    return Pages.updateAll(
        net,
        page -> page.withArcs(page.arcs().stream().map(arc -> arc.withBends(List.of())).toList()));
  }

  private static Diagram drawn(Net net) {
    return new Diagram(net, net.page(), net.page(), DrawingStyle.of(net));
  }

  /** Walks along each arc, which shares no geometry with the router. */
  private static List<String> throughSymbols(Diagram diagram) {
    List<String> found = new ArrayList<>();
    for (ArcShape arc : diagram.arcs()) {
      for (int i = 0; i <= 200; i++) {
        Position at = arc.pointAt(i / 200.0);
        for (NodeShape shape : diagram.nodes()) {
          String id = shape.node().id();
          if (shape.box().contains(at)
              && shape.contains(at, 0)
              && !id.equals(arc.arc().sourceId())
              && !id.equals(arc.arc().targetId())) {
            found.add(arc.arc().id() + " through " + shape.node().name());
          }
        }
      }
    }
    return found.stream().distinct().toList();
  }

  private static void assertApart(List<Box> boxes) {
    for (int i = 0; i < boxes.size(); i++) {
      assertThat(boxes.subList(0, i)).noneMatch(boxes.get(i).grown(-0.01)::intersects);
    }
  }

  private static Optional<ArcShape> returning(Diagram diagram) {
    return diagram.arcs().stream().max(Comparator.comparingDouble(ArcShape::length));
  }

  @Test
  void aReturnArcGoesOverItsRowAlsoDuringADrag() {
    Diagram diagram = drawn(row());
    assertThat(throughSymbols(diagram)).isEmpty();
    assertThat(returning(diagram).orElseThrow().pointAt(0.5).y()).isLessThan(-30);
    Page dragged =
        Pages.updateTransitions(
                row(),
                one -> one.name().equals("t3") ? one.withPosition(new Position(760, 20)) : one)
            .page();
    assertThat(throughSymbols(diagram.reshaped(dragged))).isEmpty();
  }

  @Test
  void anAuthorsBendsStay() {
    String id = returning(drawn(row())).orElseThrow().arc().id();
    Position bend = new Position(350, 5);
    Net bent = Pages.updateAll(row(), page -> Arcs.bend(page, id, bends -> bends.add(bend)));
    assertThat(drawn(bent).arc(id).orElseThrow().points()).hasSize(3).contains(bend);
  }

  @Test
  void everyExampleHasRoomForAllItsCaptionsAndATagOnEachPlace() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      assertThat(files.filter(file -> file.toString().endsWith(".qpe")))
          .isNotEmpty()
          .allSatisfy(
              file -> {
                Diagram diagram = drawn(AutoLayout.completed(ModelFiles.open(file).net()));
                assertThat(throughSymbols(diagram)).isEmpty();
                assertThat(diagram.nodes())
                    .allMatch(shape -> shape.captionWidth() == 0 || shape.hasRoomAt(1));
                List<FigureTag> tags =
                    diagram.page().places().stream()
                        .map(place -> new FigureTag(place.id(), "100%", FigureTag.Tone.RESOURCE))
                        .toList();
                List<Box> boxes =
                    new TagLayout(
                            diagram, tags, 1, diagram.bounds(), diagram.bounds().grown(200), true)
                        .boxes();
                assertThat(boxes).hasSameSizeAs(tags);
                assertApart(Stream.concat(boxes.stream(), diagram.occupied(1).stream()).toList());
              });
    }
  }

  @Test
  void captionsGoBeforeNamesAsTheZoomFalls() {
    Diagram diagram = drawn(ModelFiles.open(EXAMPLES.resolve("thread-pool.qpe")).net());
    assertThat(text(diagram, 1)).contains(">CPU<", ">pool of 4<");
    assertThat(text(diagram, 0.35)).contains(">CPU<").doesNotContain("pool of 4");
  }

  private static String text(Diagram diagram, double zoom) {
    SvgPainter svg = new SvgPainter();
    new Notation(svg, Palette.PRINT, zoom).paint(diagram, diagram.bounds());
    return svg.document(diagram.bounds());
  }

  @Test
  void anExportHoldsSubnetsProbesAndModes(@TempDir Path folder) throws IOException {
    Path svg = folder.resolve("net.svg");
    Pictures.export(ModelFiles.open(EXAMPLES.resolve("web-shop.qpe")).net(), svg);
    assertThat(Files.readString(svg))
        .contains(
            "rate 4 · Exp",
            "Inside Storage",
            "75%",
            "FCFS · Exp 0.05",
            "from entering Web server to leaving Renderer");
    Pictures.export(ModelFiles.open(EXAMPLES.resolve("thread-pool.qpe")).net(), svg);
    assertThat(Files.readString(svg))
        .contains("takes 1 buy from Waiting and 1 thread from Threads; gives 1 buy to CPU");
  }

  @Test
  void eachFlowOfSpecJmsLaysOutByItselfWithNothingCovered() {
    Path file =
        Path.of(System.getProperty("quipu.shared", "missing"), "models/qpme/SPECjms2007Model.qpe");
    Assumptions.assumeTrue(Files.exists(file), "needs " + file);
    Net net = AutoLayout.completed(ModelFiles.open(file).net());
    DrawingStyle style = DrawingStyle.of(net);
    assertThat(throughSymbols(drawn(net))).isEmpty();
    // Flows come in threes, for small, medium and large messages on the same way.
    for (int i = 0; i < 12; i += 3) {
      Part flow = style.roles().flows().get(i);
      Diagram alone =
          new Diagram(
              net, net.page(), AutoLayout.wrapped(net, flow.of(net.page())), style.withFocus(flow));
      assertThat(throughSymbols(alone)).isEmpty();
      assertApart(alone.occupied(1));
    }
  }

  @Test
  void aTagIsNeverNearerToAnotherPlaceThanToItsOwn() {
    Diagram diagram = drawn(ModelFiles.open(EXAMPLES.resolve("lanes.qpe")).net());
    int placed = 0;
    for (Place place : diagram.page().places()) {
      // So many that the later ones must stand far off.
      List<FigureTag> tags =
          Collections.nCopies(8, new FigureTag(place.id(), "load 50%", FigureTag.Tone.FORECAST));
      for (Box box :
          new TagLayout(diagram, tags, 0.5, diagram.bounds(), diagram.bounds().grown(200), false)
              .boxes()) {
        assertThat(diagram.page().places())
            .allMatch(other -> gap(box, other) >= gap(box, place) - 1e-9);
        placed++;
      }
    }
    assertThat(placed).isGreaterThan(diagram.page().places().size());
  }

  @Test
  void noNameOfServicesStandsUnderThePlaceAboveItsOwn() {
    Path file = Path.of(System.getProperty("quipu.shared", "missing"), "models/bench/services.qpe");
    Assumptions.assumeTrue(Files.exists(file), "needs " + file);
    Diagram diagram = drawn(AutoLayout.completed(ModelFiles.open(file).net()));
    for (NodeShape shape : diagram.nodes()) {
      Position over = Points.moved(diagram.nameBox(shape, 1).centre(), 0, -25);
      assertThat(diagram.nodeAt(over, 0).orElse(shape)).isEqualTo(shape);
    }
  }

  private static double gap(Box box, Place place) {
    Position at = Objects.requireNonNull(place.position());
    return Math.hypot(
        Math.max(0, Math.abs(at.x() - box.centre().x()) - box.width() / 2),
        Math.max(0, Math.abs(at.y() - box.centre().y()) - box.height() / 2));
  }

  @Test
  void measuredFiguresStayWithTheNamesWhenTheZoomFallsAndForecastsGo() {
    Diagram diagram = drawn(row());
    List<Place> places = diagram.page().places();
    List<FigureTag> tags =
        List.of(
            new FigureTag(places.get(0).id(), "response 2", FigureTag.Tone.FLOW),
            new FigureTag(places.get(1).id(), "40%", FigureTag.Tone.RESOURCE),
            new FigureTag(places.get(3).id(), "load 40%", FigureTag.Tone.FORECAST),
            new FigureTag(places.get(2).id(), "90%", FigureTag.Tone.ALARM));
    assertThat(
            new TagLayout(diagram, tags, 0.3, diagram.bounds(), diagram.bounds().grown(200), true)
                .boxes())
        .hasSize(3);
  }

  @Test
  void blackTokensAreLightInTheDarkThemeAndBlackInItsExports(@TempDir Path folder)
      throws IOException {
    Net grey = AutoLayout.completed(new NetBuilder().place("P").tokens(1).build());
    String id = grey.page().colors().get(0).id();
    Net net = Colors.update(grey, id, color -> color.withRgb("#000001"));
    Diagram dark = new Diagram(net, net.page(), net.page(), DrawingStyle.DEFAULT.withDark(true));

    assertThat(Rgb.textOn(dark.tokenColour(id))).isEqualTo(Rgb.BLACK);
    Pictures.export(dark, folder.resolve("net.svg"), (painter, diagram) -> {});
    assertThat(Files.readString(folder.resolve("net.svg"))).contains("#000001");
  }
}
