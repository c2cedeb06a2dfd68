package org.quipu.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quipu.captions.Caption;
import org.quipu.editing.Pages;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Place;
import org.quipu.net.Position;
import org.quipu.net.Strategy;

class CrowdedDrawingTest {
  private static Diagram drawn(NetBuilder builder, Function<String, Position> where) {
    Net net = Pages.updatePlaces(builder.build(), one -> one.withPosition(where.apply(one.name())));
    net =
        AutoLayout.completed(
            Pages.updateTransitions(net, one -> one.withPosition(where.apply(one.name()))));
    return new Diagram(net, net.page());
  }

  /** Five by five stations, 90 apart, each with the mean times 1 to 4 for its four colours. */
  private static Diagram grid() {
    NetBuilder builder = new NetBuilder();
    for (int i = 0; i < 25; i++) {
      builder.queueingPlace("S" + i, Strategy.PS, 1);
      for (int mean = 1; mean <= 4; mean++) {
        builder.color("c" + mean).service(Distribution.uniform(mean - 0.5, mean + 0.5));
      }
    }
    return drawn(
        builder,
        name -> {
          int index = Integer.parseInt(name.substring(1));
          return new Position(90 * (index % 5), 90 * (index / 5));
        });
  }

  private static NodeShape named(Diagram diagram, String name) {
    return diagram.nodes().stream()
        .filter(one -> one.node().name().equals(name))
        .findAny()
        .orElseThrow();
  }

  @Test
  void captionsWithoutRoomAreSummedUpUntilTheZoomPartsThem() {
    Diagram diagram = grid();
    NodeShape middle = named(diagram, "S12");
    for (double zoom : new double[] {0.62, 1}) {
      assertThat(diagram.labelScale().detail(middle, zoom).lines(middle.inscription()))
          .extracting(Caption::text)
          .containsExactly("PS · 1–4");
    }
    assertThat(diagram.labelScale().detail(middle, 3)).isEqualTo(Detail.CAPTIONS);
  }

  @Test
  void everyStationWearsItsTagWithinTheFrameAndNoLineRunsThroughAName() {
    Diagram diagram = grid();
    List<FigureTag> tags = new ArrayList<>();
    for (Place place : diagram.page().places()) {
      tags.add(new FigureTag(place.id(), "▲ 80% bottleneck", "▲ 80%", FigureTag.Tone.ALARM));
    }
    for (double zoom : new double[] {0.45, 0.65, 1}) {
      Box frame = diagram.bounds(zoom, false).grown(20);
      TagLayout layout = new TagLayout(diagram, tags, zoom, frame, frame, true);
      assertThat(layout.boxes()).hasSize(25).allMatch(frame.grown(0.1)::contains);
      for (NodeShape shape : diagram.nodes()) {
        Box name = diagram.labelBox(shape, zoom).grown(-2);
        assertThat(layout.boxes()).noneMatch(name::intersects);
        assertThat(layout.leaders()).noneMatch(line -> name.isCrossedBy(line.get(0), line.get(1)));
      }
    }
  }

  @Test
  void aPoolsReturnArcGoesAroundTheRowAndNotThroughIt() {
    NetBuilder builder = new NetBuilder().place("Pool");
    for (int i = 0; i < 4; i++) {
      builder.place("P" + i);
    }
    for (int i = 0; i < 3; i++) {
      builder.transition("t" + i).from("P" + i).to("P" + (i + 1));
    }
    builder.transition("back").from("P3").to("Pool");
    Diagram diagram =
        drawn(
            builder,
            name ->
                switch (name) {
                  case "Pool" -> new Position(100, -120);
                  case "back" -> new Position(700, 120);
                  default ->
                      new Position(
                          200 * (name.charAt(1) - '0') + (name.charAt(0) == 't' ? 100 : 0), 0);
                });
    ArcShape back =
        diagram
            .arc(named(diagram, "back").node().id(), named(diagram, "Pool").node().id())
            .orElseThrow();
    Box row = new Box(-20, -20, 640, 40);
    assertThat(IntStream.rangeClosed(0, 200).mapToObj(i -> back.pointAt(i / 200.0)))
        .noneMatch(row::contains);
  }
}
