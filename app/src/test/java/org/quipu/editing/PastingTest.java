package org.quipu.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quipu.drawing.AutoLayout;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Position;
import org.quipu.net.Strategy;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.validation.Validator;

class PastingTest {
  private static final Position BESIDE = new Position(40, 40);

  /** Arrivals at the rate 0.5 to one server of the rate 1. */
  private static final Net OPEN =
      AutoLayout.completed(
          new NetBuilder()
              .queueingPlace("Source", Strategy.IS, 1)
              .service(Distribution.exponential(0.5))
              .tokens(1)
              .queueingPlace("Server", Strategy.FCFS, 1)
              .service(Distribution.exponential(1))
              .transition("arrive")
              .from("Source")
              .to("Source")
              .to("Server")
              .transition("leave")
              .from("Server")
              .build());

  private static final Set<String> SERVER = Set.of(OPEN.page().places().get(1).id());
  private static final Clip CLIP = Clip.of(OPEN, OPEN.page(), SERVER);

  private static Net pasted(Net net) {
    return CLIP.pasteInto(net, Pages.TOP, BESIDE, true).net();
  }

  private static void assertLoads(Net net, double load, String... servers) {
    assertThat(Validator.check(net)).isEmpty();
    Results results = Simulation.of(net).run(RunOptions.DEFAULT.withSeed(1).withLength(200_000));
    for (String server : servers) {
      // A server of the rate 1 is as busy as its throughput, whose deviation here is under 0.003.
      assertThat(
              results.at(LocationKind.PLACE_QUEUE, server).get(Metric.DEPARTURE_THROUGHPUT).value())
          .isCloseTo(load, within(0.015));
    }
  }

  @Test
  void aCopiedPlaceKeepsItsArcsAndSharesTheWork() {
    Net net = pasted(OPEN);

    assertThat(net.page().arcs()).hasSize(6);
    assertLoads(net, 0.25, "Server", "Server 2");
  }

  @Test
  void aCutPlaceGoesBackWhereItWasAndASecondPasteAddsAnAlternative() {
    Net back = pasted(Elements.delete(OPEN, Pages.TOP, SERVER));

    assertThat(back.page().transitions()).allMatch(transition -> transition.modes().size() == 1);
    assertLoads(back, 0.5, "Server");
    assertLoads(pasted(back), 0.25, "Server", "Server 2");
  }

  @Test
  void inAnotherNetThePlaceComesWithoutItsArcs() {
    Net other = CLIP.pasteInto(OPEN, Pages.TOP, BESIDE, false).net();

    assertThat(other.page().arcs()).isEqualTo(OPEN.page().arcs());
    assertThat(other.page().transitions()).isEqualTo(OPEN.page().transitions());
    assertThat(other.page().places()).hasSize(3);
  }
}
