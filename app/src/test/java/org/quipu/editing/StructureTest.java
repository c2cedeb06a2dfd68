package org.quipu.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quipu.drawing.AutoLayout;
import org.quipu.net.Color;
import org.quipu.net.Distribution;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.Queue;
import org.quipu.net.Strategy;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.validation.Problem;
import org.quipu.validation.Validator;

class StructureTest {
  private static final Position HERE = new Position(0, 0);

  private static String id(Net net, String name) {
    return net.page()
        .nodes()
        .filter(node -> node.name().equals(name))
        .findFirst()
        .orElseThrow()
        .id();
  }

  private static Set<String> ids(Net net, String... names) {
    return Stream.of(names).map(name -> id(net, name)).collect(Collectors.toSet());
  }

  private static Net connect(Net net, String from, String to) {
    return Connections.connect(net, Pages.TOP, id(net, from), id(net, to), false).net();
  }

  private static double measure(Net net, String place, Metric metric) {
    return Simulation.of(net)
        .run(RunOptions.DEFAULT.withSeed(1).withLength(200_000))
        .at(LocationKind.PLACE_QUEUE, place)
        .colors()
        .get(0)
        .get(metric)
        .value();
  }

  /** Ten users, a pool of two, and two queues. */
  private static Net pooled() {
    return AutoLayout.completed(
        new NetBuilder()
            .queueingPlace("Users", Strategy.IS, 1)
            .service(Distribution.exponential(0.1))
            .tokens(10)
            .place("Wait")
            .place("Pool")
            .color("permit")
            .tokens(2)
            .queueingPlace("CPU", Strategy.PS, 1)
            .service(Distribution.exponential(1))
            .queueingPlace("Disk", Strategy.FCFS, 1)
            .service(Distribution.exponential(2))
            .transition("ask")
            .from("Users")
            .to("Wait")
            .transition("admit")
            .from("Wait")
            .from("Pool", "permit", 1)
            .to("CPU")
            .transition("read")
            .from("CPU")
            .to("Disk")
            .transition("done")
            .from("Disk")
            .to("Users")
            .to("Pool", "permit", 1)
            .build());
  }

  @Test
  void aSourceAQueueAndASinkAreAnMm1WithNoFurtherEdit() {
    Net net = Fragment.OPEN_SOURCE.addTo(Blank.net(), Pages.TOP, HERE).net();
    net = Elements.add(net, Pages.TOP, NodeKind.QUEUEING_PLACE, new Position(300, 0)).net();
    net =
        Connections.extend(
                connect(net, "Source", "Station 1"),
                Pages.TOP,
                id(net, "Station 1"),
                new Position(400, 0))
            .net();

    assertThat(Validator.check(net)).isEmpty();
    // With a load of 0.5 the mean population is 0.5 / (1 - 0.5).
    assertThat(measure(net, "Station 1", Metric.MEAN_POPULATION)).isCloseTo(1, within(0.05));
  }

  @Test
  void theOtherFragmentsJoinIntoANetWithoutProblems() {
    Net net = Blank.net();
    for (Fragment fragment :
        List.of(Fragment.CLOSED_POPULATION, Fragment.FORK_JOIN, Fragment.RESOURCE_POOL)) {
      net = fragment.addTo(net, Pages.TOP, HERE).net();
    }
    net = connect(connect(connect(net, "Users", "fork"), "join", "Waiting"), "release", "Users");

    assertThat(Validator.check(net)).isEmpty();
    assertThat(measure(net, "Holding", Metric.MAX_POPULATION)).isEqualTo(4);
  }

  @Test
  void coloursFlowIntoAFreshPlaceWithAModeEach() {
    Net net =
        AutoLayout.completed(
            new NetBuilder().place("A").color("red").tokens(1).color("blue").tokens(1).build());
    net =
        connect(
            Elements.add(net, Pages.TOP, NodeKind.QUEUEING_PLACE, new Position(300, 0)).net(),
            "A",
            "Station 1");

    Place fresh = net.page().places().get(1);
    assertThat(net.page().transitions().get(0).modes())
        .extracting(Mode::name)
        .containsExactly("red", "blue");
    assertThat(net.page().transitions().get(0).modes())
        .extracting(mode -> mode.incidences().get(1).placeColorId())
        .containsExactly(fresh.colors().get(0).id(), fresh.colors().get(1).id());
    assertThat(Validator.check(net)).isEmpty();
  }

  @Test
  void foldingIntoASubnetKeepsWhatTheNetDoes() {
    Net flat = pooled();
    Net folded =
        Folding.fold(
                flat,
                Pages.TOP,
                ids(flat, "ask", "Wait", "admit", "Pool", "CPU", "read", "Disk", "done"))
            .net();

    assertThat(folded.page().nodes())
        .extracting(Node::name)
        .containsExactlyInAnyOrder("Users", "Subnet 1", "ask", "done");
    // Each place keeps its id, and with it its stream of service times.
    assertThat(measure(folded, "Subnet 1.CPU", Metric.MEAN_POPULATION))
        .isCloseTo(measure(flat, "CPU", Metric.MEAN_POPULATION), within(1e-9));
  }

  @Test
  void aBorderThatNoSubnetCouldHaveIsExplained() {
    Net net = pooled();

    assertThatThrownBy(() -> Folding.fold(net, Pages.TOP, ids(net, "Wait", "Disk")))
        .isInstanceOf(EditException.class)
        .hasMessageContaining("\"Wait\" and \"Disk\"");
  }

  @Test
  void pastingIntoAnotherNetBringsColoursQueuesAndParameters() {
    Net plain = pooled();
    Net source =
        Queues.update(
            Parameters.add(plain),
            Set.of(plain.queues().get(1).id()),
            queue -> queue.withServers(new Quantity("p1")));

    Net pasted =
        Clip.of(source, source.page(), ids(source, "Pool", "admit", "CPU"))
            .pasteInto(
                Blank.net()
                    .withPage(
                        Page.EMPTY.withColors(List.of(new Color("_1", "token", "#0072b2", "")))),
                Pages.TOP,
                HERE,
                false)
            .net();

    assertThat(pasted.page().colors()).extracting(Color::name).containsExactly("token", "permit");
    assertThat(pasted.queues()).extracting(Queue::strategy).containsExactly(Strategy.PS);
    assertThat(pasted.parameters()).isEqualTo(source.parameters());
    assertThat(pasted.page().arcs()).hasSize(2);
    assertThat(Validator.check(pasted)).noneMatch(Problem::isError);
  }

  @Test
  void aDuplicateGetsItsOwnQueueUnlessTheQueueWasShared() {
    Net net = pooled();
    Net shared = Queues.assign(net, ids(net, "Disk"), net.queues().get(1).id());

    assertThat(
            Clip.of(net, net.page(), ids(net, "CPU"))
                .pasteInto(net, Pages.TOP, HERE, true)
                .net()
                .queues())
        .hasSize(4);
    assertThat(
            Clip.of(shared, shared.page(), ids(net, "CPU"))
                .pasteInto(shared, Pages.TOP, HERE, true)
                .net()
                .queues())
        .hasSize(2);
  }

  @Test
  void aNewSubnetPassesEveryColourThrough() {
    Net net = pooled();
    Net changed = Places.setKind(net, id(net, "Wait"), NodeKind.SUBNET);

    assertThat(measure(changed, "CPU", Metric.MEAN_POPULATION))
        .isCloseTo(measure(net, "CPU", Metric.MEAN_POPULATION), within(1e-9));
  }
}
