package org.quipu.animation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quipu.captions.Part;
import org.quipu.compile.NetCompiler;
import org.quipu.drawing.AutoLayout;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.DrawingStyle;
import org.quipu.io.results.WarningMarks;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Page;
import org.quipu.net.Strategy;
import org.quipu.results.Results;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;

class FigureTagsTest {
  /** Two flows through one place, in which each request stays for exactly 2 or 3. */
  private static final Net NET =
      AutoLayout.completed(
          new NetBuilder()
              .queueingPlace("A", Strategy.IS, 1)
              .color("a")
              .tokens(1)
              .service(Distribution.exponential(1))
              .queueingPlace("B", Strategy.IS, 1)
              .color("b")
              .tokens(1)
              .service(Distribution.exponential(1))
              .queueingPlace("Delay", Strategy.IS, 1)
              .color("a")
              .service(Distribution.deterministic(2))
              .color("b")
              .service(Distribution.deterministic(3))
              .queueingPlace("Last", Strategy.IS, 1)
              .color("b")
              .service(Distribution.deterministic(4))
              .transition("a in")
              .from("A")
              .to("A")
              .to("Delay", "a", 1)
              .transition("b in")
              .from("B")
              .to("B")
              .to("Delay", "b", 1)
              .transition("a out")
              .from("Delay", "a", 1)
              .transition("b on")
              .from("Delay", "b", 1)
              .to("Last")
              .transition("b out")
              .from("Last")
              .probe("tail", "Last", "Last")
              .build());

  private static final Results RESULTS =
      Simulation.of(NET).run(RunOptions.DEFAULT.withSeed(1).withPrecision(0.2));

  private static List<String> times(Page page, DrawingStyle style) {
    Diagram diagram = new Diagram(NET, NET.page(), page, style);
    ElementLocator locator = new ElementLocator(NET, NetCompiler.compile(NET));
    return FigureTags.of(
            diagram, locator, RESULTS.overview(), RESULTS.locations(), WarningMarks.NONE)
        .stream()
        .map(tag -> diagram.node(tag.nodeId()).orElseThrow().node().name() + " | " + tag.text())
        .toList();
  }

  @Test
  void flowsWearTheirTimesAtTheirStartsAndProbesAtTheirEnds() {
    assertThat(times(NET.page(), DrawingStyle.of(NET)))
        .containsExactlyInAnyOrder("A | response 2", "B | response 7", "Last | tail: 4");
  }

  @Test
  void aPartByItselfShowsNoTimeOfAnotherFlow() {
    DrawingStyle style = DrawingStyle.of(NET);
    Part flow = style.roles().flows().get(0);
    assertThat(times(flow.of(NET.page()), style.withFocus(flow))).containsExactly("A | response 2");
    Part place = Part.ofPlace(NET, NET.page().places().get(3));
    assertThat(times(place.of(NET.page()), style.withFocus(place)))
        .containsExactly("Last | tail: 4");
  }
}
