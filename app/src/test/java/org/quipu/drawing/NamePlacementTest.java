package org.quipu.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.quipu.editing.Blank;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;
import org.quipu.net.Note;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;

class NamePlacementTest {
  private static Place place(String name, double x, double y) {
    return Place.of(name, name, new PlaceKind.Ordinary(), List.of())
        .withPosition(new Position(x, y));
  }

  private static Page page(Place... places) {
    return Page.EMPTY.withPlaces(List.of(places));
  }

  private static Diagram drawn(Page page) {
    return new Diagram(Blank.net().withPage(page), page);
  }

  private static List<String> covering(Diagram diagram) {
    return diagram.nodes().stream()
        .filter(
            shape ->
                diagram.nodes().stream()
                    .filter(other -> !other.equals(shape))
                    .flatMap(other -> Stream.of(other.box(), other.labelBox()))
                    .anyMatch(shape.labelBox().grown(-0.01)::intersects))
        .map(shape -> shape.node().name())
        .toList();
  }

  @Test
  void aNameStaysBelowWhileThereIsRoom() {
    Diagram diagram = drawn(page(place("Upper", 0, 0), place("Lower", 0, 60)));

    assertThat(diagram.nodes()).extracting(NodeShape::side).containsOnly(Side.BELOW);
  }

  @Test
  void aNameLeavesTheSymbolBelowItAndIsFoundWhereItWent() {
    Diagram diagram = drawn(page(place("Upper", 0, 0), place("Lower", 0, 45)));

    assertThat(covering(diagram)).isEmpty();
    assertThat(diagram.node("Lower").orElseThrow().side()).isEqualTo(Side.BELOW);
    Box name = diagram.node("Upper").orElseThrow().labelBox();
    assertThat(diagram.elementAt(name.centre(), 0)).contains("Upper");
    assertThat(diagram.bounds().grown(0.01).contains(name)).isTrue();
  }

  @Test
  void longNamesInARowMakeWayForEachOther() {
    Place[] row =
        IntStream.range(0, 600)
            .mapToObj(i -> place("Warehouse " + i, 60 * i, 0))
            .toArray(Place[]::new);

    assertThat(covering(drawn(page(row)))).isEmpty();
  }

  @Test
  void aNameKeepsOffANote() {
    Diagram diagram =
        drawn(
            page(place("Server", 0, 0))
                .withNotes(List.of(new Note("n", "A note under it", new Position(-50, 25)))));

    Box note = diagram.note("n").orElseThrow().box();
    assertThat(diagram.node("Server").orElseThrow().labelBox().intersects(note)).isFalse();
  }

  @Test
  void namesKeepTheirSideAndSizeUntilADragEnds() {
    Diagram before = drawn(page(place("Upper", 0, 0), place("Lower", 0, 45)));
    Page apart = page(place("Upper", 0, 0), place("Lower", 300, 300));

    Diagram during = before.reshaped(apart);

    assertThat(during.node("Upper")).isEqualTo(before.node("Upper"));
    assertThat(during.labelScale()).isEqualTo(before.labelScale());
    assertThat(drawn(apart).nodes()).extracting(NodeShape::side).containsOnly(Side.BELOW);
  }

  @Test
  void zoomedOutNamesGrowOnlyUntilASpaceIsLeftBetweenThem() {
    Diagram diagram = drawn(page(place("Left", 0, 0), place("Left2", 60, 0)));
    double scale = diagram.labelScale().at(0.25);

    assertThat(scale).isGreaterThan(1);
    Box left = diagram.node("Left").orElseThrow().labelBox(scale);
    Box right = diagram.node("Left2").orElseThrow().labelBox(scale);
    assertThat(right.x() - left.right()).isBetween(5.0, 12.0);
  }

  @Test
  void aNameDoesNotHangUnderAnotherSymbol() {
    // Below is taken, beside it the neighbours are close, and above is just under another place.
    Diagram diagram =
        drawn(
            page(
                place("", 0, -68),
                place("Middle", 0, 0),
                place("D", 0, 45),
                place("L", -84, 0),
                place("R", 84, 0)));

    assertThat(Math.abs(diagram.node("Middle").orElseThrow().labelBox().centre().x()))
        .isGreaterThan(8);
  }

  @Test
  void noNameOfSpecJmsCoversAnotherOrASymbol() {
    Path file =
        Path.of(System.getProperty("quipu.shared", "missing"), "models/qpme/SPECjms2007Model.qpe");
    Assumptions.assumeTrue(Files.exists(file), "needs " + file);
    Net net = AutoLayout.completed(ModelFiles.open(file).net());

    assertThat(covering(new Diagram(net, net.page()))).isEmpty();
  }

  @Test
  void twoNamesThatWouldReadAsOneStandApart() {
    double width = TextWidth.of("Web server", NodeShape.LABEL_SIZE);
    Diagram diagram = drawn(page(place("Web server", 0, 0), place("Web servez", width + 2, 0)));

    Box left = diagram.node("Web server").orElseThrow().labelBox();
    Box right = diagram.node("Web servez").orElseThrow().labelBox();
    assertThat(left.widened(8).intersects(right)).isFalse();
  }
}
