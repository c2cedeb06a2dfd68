package org.quipu.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quipu.drawing.AutoLayout;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Node;
import org.quipu.net.PlaceColor.Direction;
import org.quipu.net.Position;
import org.quipu.net.Strategy;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.validation.Validator;

class SubnetsTest {
  private static final Net FLAT =
      AutoLayout.completed(
          new NetBuilder()
              .queueingPlace("Users", Strategy.IS, 1)
              .service(Distribution.exponential(0.5))
              .tokens(3)
              .place("S")
              .transition("ask")
              .from("Users")
              .to("S")
              .transition("reply")
              .from("S")
              .to("Users")
              .build());
  private static final String ID = FLAT.page().places().get(1).id();
  private static final Net FRAMED = Places.setKind(FLAT, ID, NodeKind.SUBNET);

  private static String inside(String name) {
    return Pages.get(FRAMED, ID)
        .nodes()
        .filter(node -> node.name().equals(name))
        .findFirst()
        .orElseThrow()
        .id();
  }

  private static List<String> holders(Net net, String colorId) {
    return Pages.get(net, ID).places().stream()
        .filter(place -> Places.entry(place, colorId).isPresent())
        .map(Node::name)
        .toList();
  }

  /** For each gate, the number of incidences of each mode. */
  private static List<List<Integer>> wiring(Net net) {
    return Pages.get(net, ID).transitions().stream()
        .map(gate -> gate.modes().stream().map(mode -> mode.incidences().size()).toList())
        .toList();
  }

  @Test
  void theActualPopulationCountsTheTokensBetweenTheGates() {
    Addition server = Elements.add(FRAMED, ID, NodeKind.QUEUEING_PLACE, new Position(420, 240));
    Net net =
        Connections.connect(server.net(), ID, inside("input-transition"), server.id(), false).net();
    net = Connections.connect(net, ID, server.id(), inside("output-transition"), false).net();

    assertThat(Validator.check(net)).isEmpty();
    Results results = Simulation.of(net).run(RunOptions.DEFAULT.withSeed(1).withLength(200_000));
    // Three machines and one repairer: 0 to 3 wait with the weights 1, 1.5, 1.5 and 0.75.
    assertThat(
            results
                .at(LocationKind.PLACE, "S.actual population")
                .get(Metric.MEAN_POPULATION)
                .value())
        .isCloseTo(6.75 / 4.75, within(0.03));
  }

  @Test
  void theFrameFollowsTheColoursOfTheSubnetPlaceAndTheirDirections() {
    Addition colour = Colors.add(FRAMED, Pages.TOP);
    Net both = Places.addColor(colour.net(), Set.of(ID), colour.id());
    assertThat(holders(both, colour.id()))
        .containsExactly("input-place", "actual population", "output-place");
    assertThat(wiring(both)).containsExactly(List.of(2, 2), List.of(2, 2));

    Net in = Places.setDirection(both, Set.of(ID), colour.id(), Direction.IN);
    assertThat(holders(in, colour.id())).containsExactly("input-place");
    assertThat(wiring(in)).containsExactly(List.of(2, 1), List.of(2));

    assertThat(wiring(Places.setDirection(in, Set.of(ID), colour.id(), Direction.BOTH)))
        .isEqualTo(wiring(both));
    assertThat(Places.removeColor(both, Set.of(ID), colour.id())).isEqualTo(colour.net());
  }
}
