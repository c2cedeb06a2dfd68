package org.quipu.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quipu.analysis.ExactSolver;
import org.quipu.analysis.flows.FlowDefinition;
import org.quipu.analysis.limits.Budget;
import org.quipu.compile.NetCompiler;
import org.quipu.net.Annotations;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.Position;
import org.quipu.net.Probe;
import org.quipu.net.Quantity;
import org.quipu.net.Transition;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;

class AnnotatingTest {
  private static final Position AT = new Position(0, 0);

  private static Net of(Fragment... parts) {
    Net net = Blank.net();
    for (Fragment part : parts) {
      net = part.addTo(net, Pages.TOP, AT).net();
    }
    return net;
  }

  private static String id(Net net, String name) {
    return net.page()
        .nodes()
        .filter(node -> node.name().equals(name))
        .findFirst()
        .orElseThrow()
        .id();
  }

  private static Place place(Net net, String name) {
    return Pages.place(net, id(net, name)).orElseThrow();
  }

  private static Net join(Net net, String from, String to) {
    return Connections.connect(net, Pages.TOP, id(net, from), id(net, to), false).net();
  }

  private static Net finiteQueue() {
    return join(
        join(of(Fragment.OPEN_SOURCE, Fragment.FINITE_QUEUE, Fragment.SINK), "arrive", "Door"),
        "Server",
        "leave");
  }

  private static Net pool() {
    return join(
        join(of(Fragment.CLOSED_POPULATION, Fragment.RESOURCE_POOL), "Users", "Waiting"),
        "release",
        "Users");
  }

  private static List<FlowDefinition> flows(Net net) {
    return Simulation.of(net).structure().flows();
  }

  private static Net annotated() {
    Net net = finiteQueue();
    net = Annotating.setRole(net, Set.of(id(net, "Door")), Annotations.Role.PLAIN);
    return Annotating.renameFlow(
        Annotating.setTimeUnit(net, " ms "), flows(net).get(0).id(), "calls", Stream.empty());
  }

  @Test
  void theFiniteQueueLosesWhatAnMm1QueueWithRoomForFiveDoes() {
    Results exact = ExactSolver.steadyState(NetCompiler.compile(finiteQueue()), Budget.standard());
    // (1 - r) r^5 / (1 - r^6) at the load r = 1/2.
    assertThat(exact.flows().get(0).lossRate().orElseThrow().value())
        .isCloseTo(1.0 / 63, within(1e-9));
  }

  @Test
  void copiesKeepWhatWasSaidOfTheirOriginals() {
    Net net = annotated();
    Net twice = Clip.of(net).pasteInto(net, Pages.TOP, AT, true).net();
    assertThat(flows(twice)).extracting(FlowDefinition::name).containsExactly("calls", "calls 2");
    assertThat(flows(twice)).allMatch(flow -> flow.route().lossModes().size() == 1);
    assertThat(twice.annotations().roles())
        .containsOnlyKeys(id(twice, "Door"), id(twice, "Door 2"));

    Net alone = Clip.of(net).alone();
    assertThat(flows(alone)).extracting(FlowDefinition::name).containsExactly("calls");
    assertThat(alone.annotations().timeUnit()).isEqualTo("ms");
  }

  @Test
  void theTwinOfALossIsALoss() {
    Net net = finiteQueue();
    Transition reject = Pages.transition(net, id(net, "reject")).orElseThrow();
    assertThat(Modes.duplicate(net, reject.id(), reject.modes().get(0)).annotations().losses())
        .hasSize(2);
    Clip door = Clip.of(net, net.page(), Set.of(id(net, "Door")));
    assertThat(door.pasteInto(net, Pages.TOP, AT, true).net().annotations().losses()).hasSize(2);
  }

  @Test
  void foldingKeepsAnnotationsAndDeletingDropsThem() {
    Net net = annotated();
    Net folded =
        Folding.fold(net, Pages.TOP, Pages.elementIds(net.page()).collect(Collectors.toSet()))
            .net();
    assertThat(flows(folded)).extracting(FlowDefinition::name).containsExactly("calls");
    assertThat(flows(folded).get(0).route().lossModes()).hasSize(1);
    Net emptied =
        Elements.delete(
            folded, Pages.TOP, Pages.elementIds(folded.page()).collect(Collectors.toSet()));
    assertThat(emptied.annotations()).isEqualTo(Annotations.NONE.withTimeUnit("ms"));
  }

  @Test
  void theAutomaticRoleIsKnownWhileAnotherIsSet() {
    Net net = pool();
    Net overruled = Annotating.setRole(net, Set.of(id(net, "Pool")), Annotations.Role.PLAIN);
    assertThat(Annotating.automaticRoles(overruled))
        .containsEntry(id(net, "Pool"), "pool")
        .containsEntry(id(net, "Users"), "think place")
        .containsEntry(id(net, "Waiting"), "neither");
  }

  @Test
  void aProbeBetweenTwoPlacesTakesItsDirectionAndTriggersFromTheNet() {
    Net net = finiteQueue();
    Probe probe =
        ProbePlacement.between(net, place(net, "Server"), place(net, "Source"))
            .net()
            .probes()
            .get(0);
    assertThat(List.of(probe.name(), probe.startTrigger(), probe.endTrigger()))
        .containsExactly("Source to Server", Probe.Trigger.EXIT, Probe.Trigger.EXIT);

    Net closed = pool();
    Net probed =
        ProbePlacement.between(closed, place(closed, "Holding"), place(closed, "Users")).net();
    Results results = Simulation.of(probed).run(RunOptions.DEFAULT.withSeed(1).withLength(30_000));
    // Only the holding time, whose mean is 1, and none of the 10 of thinking.
    assertThat(
            results
                .at(LocationKind.PROBE, "Holding to Users")
                .get(Metric.MEAN_RESIDENCE_TIME)
                .value())
        .isCloseTo(1, withinPercentage(4));
  }

  @Test
  void placesThatNoRequestConnectsAreRefused() {
    Net net = Fragment.CLOSED_POPULATION.addTo(finiteQueue(), Pages.TOP, AT).net();
    assertThatThrownBy(() -> ProbePlacement.between(net, place(net, "Users"), place(net, "Server")))
        .hasMessageContaining("No request gets from \"Users\" to \"Server\"");
  }

  @Test
  void changesAreToldInWordsAndTheDrawingIsLeftOut() {
    Net net = pool();
    Net more =
        Pages.updatePlaces(
            net,
            Set.of(id(net, "Pool")),
            place ->
                place
                    .withPosition(AT)
                    .withColors(List.of(place.colors().get(0).withInitial(Quantity.of(6)))));
    assertThat(NetChanges.between(net, more)).containsExactly("Pool: tokens 4 → 6");
    Net sunk = Fragment.SINK.addTo(net, Pages.TOP, AT).net();
    assertThat(NetChanges.between(net, sunk)).containsExactly("leave: added");
    assertThat(NetChanges.between(sunk, net)).containsExactly("leave: removed");
  }
}
