package org.quipu.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.net.Distribution.exponential;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quipu.analysis.ExactSolver;
import org.quipu.analysis.limits.Budget;
import org.quipu.compile.NetCompiler;
import org.quipu.drawing.AutoLayout;
import org.quipu.net.Color;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.Queue;
import org.quipu.net.Strategy;
import org.quipu.net.Transition;
import org.quipu.results.Flow;

/** The edits that build a piece of a model at once, each against a closed form. */
class ShortcutsTest {
  private static final Position AT = new Position(200, 200);
  private static final String TOP = Pages.TOP;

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

  private static String arc(Net net, String from, String to) {
    return net.page().arcs().stream()
        .filter(arc -> arc.sourceId().equals(id(net, from)) && arc.targetId().equals(id(net, to)))
        .findFirst()
        .orElseThrow()
        .id();
  }

  private static Net row(Net net, String after, String names) {
    return Stations.addRow(net, TOP, ids(net, after), AT, names).net();
  }

  private static Net twoClasses(Net net) {
    return Classes.addLike(net, Classes.in(net, Set.of()).get(0).id(), "b").net();
  }

  private static Net paste(Net net, String block) {
    return new ServiceTimes(net, false).paste(block, 0, 0);
  }

  /** Arrivals at the rate 0.5, and one server with the rate 1. */
  private static Net open() {
    return Fragment.OPEN_QUEUE.addTo(Blank.net(), TOP, AT).net();
  }

  /** Two users who think for 10, and a CPU with the mean 4. */
  private static Net closed() {
    return paste(
        row(Fragment.CLOSED_POPULATION.addTo(Blank.net(), TOP, AT).net(), "Users", "CPU, 4"),
        "Population of Users\t2");
  }

  private static List<Flow> solve(Net net) {
    return ExactSolver.steadyState(NetCompiler.compile(net), Budget.standard()).flows();
  }

  private static void assertResponse(Net net, double... means) {
    assertThat(
            solve(net).stream()
                .mapToDouble(flow -> flow.responseTime().orElseThrow().value())
                .toArray())
        .containsExactly(means, within(1e-6));
  }

  /** The response time in the machine repairman model, for a think time of 10. */
  private static double repairman(int users, double mean, int servers) {
    double weight = 1;
    double total = 1;
    double inside = 0;
    for (int n = 1; n <= users; n++) {
      weight *= (users - n + 1) * mean / 10 / Math.min(n, servers);
      total += weight;
      inside += n * weight;
    }
    return 10 * inside / (users * total - inside);
  }

  @Test
  void aCopiedOpenClassBringsItsOwnArrivals() {
    Net net = twoClasses(paste(open(), "Source\t4"));
    assertResponse(net, 2, 2);
    assertResponse(paste(net, "\tb\nSource\t2"), 4, 4);
  }

  @Test
  void aCopiedClassInASourceWithOneServerDoesNotSlowTheFirst() {
    Net net = paste(open(), "Source\t4");
    Set<String> all = net.queues().stream().map(Queue::id).collect(Collectors.toSet());
    assertResponse(
        twoClasses(Queues.update(net, all, queue -> queue.withStrategy(Strategy.FCFS))), 2, 2);
  }

  @Test
  void aSourceThatIsFilledByAFirstFiringIsCopiedToo() {
    Net net =
        new NetBuilder()
            .place("Start")
            .color("tick")
            .tokens(1)
            .queueingPlace("Source", Strategy.IS, 1)
            .color("tick")
            .service(exponential(0.25))
            .queueingPlace("Server", Strategy.PS, 1)
            .color("a")
            .service(exponential(1))
            .transition("begin")
            .from("Start")
            .to("Source")
            .transition("arrive")
            .from("Source")
            .to("Source")
            .to("Server")
            .transition("leave")
            .from("Server")
            .build();
    Net both = Classes.addLike(net, Classes.in(net, ids(net, "Server")).get(0).id(), "b").net();
    Mode begin = both.page().transitions().get(0).modes().get(0);
    assertThat(Usage.of(begin, Incidence.Role.OUTPUT))
        .map(Incidence::placeColorId)
        .containsExactlyElementsOf(
            both.page().places().get(1).colors().stream().map(PlaceColor::id).toList())
        .hasSize(2);
    assertThat(both.page().transitions().get(1).modes())
        .map(mode -> Usage.of(mode, Incidence.Role.INPUT).get(0).placeColorId())
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @Test
  void classesShareAPoolWhicheverComesFirst() {
    Net delay = closed();
    Net net =
        Queues.update(
            delay, Set.of(delay.queues().get(1).id()), queue -> queue.withStrategy(Strategy.IS));
    double mean = repairman(4, 4, 2);
    assertResponse(
        twoClasses(Guarding.withPool(net, TOP, ids(net, "CPU"), Quantity.of(2)).net()), mean, mean);
    assertResponse(
        Guarding.withPool(twoClasses(net), TOP, ids(net, "CPU"), Quantity.of(2)).net(), mean, mean);
  }

  @Test
  void aClassIsCopiedThroughSubnetsAndIntoProbes() {
    Net net = closed();
    Place cpu = Pages.place(net, id(net, "CPU")).orElseThrow();
    net = Probes.add(net, cpu, cpu).net();
    Addition subnet = Folding.fold(net, TOP, ids(net, "CPU"));
    Net both = twoClasses(subnet.net());
    assertResponse(both, repairman(4, 4, 1), repairman(4, 4, 1));
    assertThat(both.probes().get(0).name()).isEqualTo("time in CPU");
    assertThat(both.probes().get(0).colors())
        .map(one -> Colors.name(both, one.colorId()))
        .containsExactly("request", "b");
    String rgb =
        both.page().colors().stream()
            .filter(color -> color.name().equals("b"))
            .findFirst()
            .orElseThrow()
            .rgb();
    assertThat(Pages.transitions(both).map(one -> one.modes().get(1).rgb())).containsOnly(rgb);
    // With one permit the queue only moves out of the subnet.
    assertResponse(
        Guarding.withPool(both, TOP, Set.of(subnet.id()), Quantity.ONE).net(),
        repairman(4, 4, 1),
        repairman(4, 4, 1));
  }

  @Test
  void aClassIsFollowedThroughAChangeOfColourAndASharedQueue() {
    Net net =
        new NetBuilder()
            .queueingPlace("Users", Strategy.IS, 1)
            .color("a")
            .tokens(2)
            .service(exponential(0.1))
            .queueingPlace("Parse", Strategy.PS, 1)
            .color("a")
            .service(exponential(1))
            .queueingPlace("Render", "Parse")
            .color("a reply")
            .service(exponential(1 / 3.0))
            .transition("ask")
            .from("Users")
            .to("Parse")
            .transition("turn")
            .from("Parse")
            .to("Render")
            .transition("answer")
            .from("Render")
            .to("Users")
            .build();
    Net both = twoClasses(net);
    assertThat(Pages.colors(both).map(Color::name)).containsExactly("a", "a reply", "b", "b reply");
    assertResponse(both, repairman(4, 4, 1), repairman(4, 4, 1));
    Net copied =
        Balancing.copies(AutoLayout.completed(net), TOP, ids(net, "Parse", "Render"), 2).net();
    // Mean value analysis of two users and two stations with the demand 2 each.
    assertResponse(copied, 4 * (1 + 2 / 14.0));
  }

  @Test
  void aLimitCountsAllClassesTogether() {
    Net net = twoClasses(paste(open(), "Source\t4"));
    Net limited = Guarding.withLimit(net, TOP, ids(net, "Server"), Quantity.of(2)).net();
    // M/M/1/2 at a load of 0.5 is full with the probability 1/7.
    assertThat(solve(limited))
        .hasSize(2)
        .allSatisfy(
            flow ->
                assertThat(flow.lossRate().orElseThrow().value()).isCloseTo(1 / 7.0, within(1e-9)));
  }

  @Test
  void aDroppedUserThinksAgainAndReturnsWhatItHeld() {
    Net net = closed();
    Net guarded = Guarding.withPool(net, TOP, ids(net, "CPU"), Quantity.of(2)).net();
    for (Net each : List.of(net, guarded)) {
      Flow flow = solve(Guarding.withLimit(each, TOP, ids(net, "CPU"), Quantity.ONE).net()).get(0);
      // Engset's formula for two users, one server and a ratio of 0.4.
      assertThat(flow.lossRate().orElseThrow().value()).isCloseTo(0.4 / 1.4, within(1e-9));
    }
  }

  @Test
  void copiesShareTheLoadEvenly() {
    Net net = twoClasses(row(open(), "Server", "Disk\t0.5"));
    assertResponse(
        Balancing.copies(net, TOP, ids(net, "Server", "Disk"), 4).net(),
        1 / 0.75 + 1 / 1.75,
        1 / 0.75 + 1 / 1.75);
  }

  @Test
  void aStationFitsOnEitherArcOfAPlace() {
    Net net = twoClasses(paste(open(), "Source\t8"));
    Addition station = Elements.add(net, TOP, NodeKind.QUEUEING_PLACE, new Position(320, 200));
    for (String arc : List.of(arc(net, "arrive", "Server"), arc(net, "Server", "leave"))) {
      Net longer = Insertion.onArc(station.net(), TOP, arc, station.id()).net();
      assertResponse(longer, 2 / 0.75, 2 / 0.75);
      assertThat(longer.page().arcs()).hasSize(net.page().arcs().size() + 2);
    }
  }

  @Test
  void aStationOnABranchKeepsItsProbability() {
    Net net = open();
    net = Connections.extend(net, TOP, id(net, "Server"), new Position(380, 400)).net();
    net =
        Pages.updateTransitions(
            net, ids(net, "leave Server"), one -> one.withWeight(Quantity.of(4)));
    Net branched =
        Stations.addRow(net, TOP, Set.of(arc(net, "Server", "leave Server")), AT, "Check").net();
    assertResponse(branched, 2 + 0.8 / 0.6);
  }

  @Test
  void aStationBeforeATransitionThatCompetesForMoreIsRefused() {
    Net net = Guarding.withLimit(open(), TOP, ids(open(), "Server"), Quantity.ONE).net();
    assertThatThrownBy(
            () -> Stations.addRow(net, TOP, Set.of(arc(net, "Door of Server", "admit")), AT, "X"))
        .hasMessageContaining("\"admit\" competes");
  }

  @Test
  void aForkIsGuardedAsOneRequest() {
    Net users =
        paste(
            Fragment.CLOSED_POPULATION.addTo(Blank.net(), TOP, AT).net(), "Population of Users\t1");
    Net net = Fragment.FORK_JOIN.addTo(users, TOP, AT, ids(users, "Users")).net();
    // The longer of two exponential times.
    assertResponse(
        Guarding.withPool(net, TOP, ids(net, "Branch 1", "Branch 2"), Quantity.ONE).net(), 1.5);
    assertThatThrownBy(
            () ->
                Guarding.withPool(
                    net,
                    TOP,
                    ids(net, "Before fork", "Branch 1", "Branch 2", "Users"),
                    Quantity.ONE))
        .isInstanceOf(EditException.class);
  }

  @Test
  void eachPartJoinsTheOneBefore() {
    Addition source = Fragment.OPEN_SOURCE.addTo(Blank.net(), TOP, AT, Set.of());
    Addition queue = Fragment.FINITE_QUEUE.addTo(source.net(), TOP, AT, Set.copyOf(source.ids()));
    Addition disk = Stations.addRow(queue.net(), TOP, Set.copyOf(queue.ids()), AT, "Disk");
    Net slow = Guarding.withLimit(disk.net(), TOP, Set.copyOf(disk.ids()), Quantity.of(40)).net();
    assertThat(solve(slow).get(0).lossRate().orElseThrow().value())
        .isCloseTo(1 / 63.0, within(1e-9));

    Addition row = Stations.addRow(Blank.net(), TOP, Set.of(), AT, "Web\tDB\n0.5\t1");
    Net ended = Fragment.SINK.addTo(row.net(), TOP, AT, Set.copyOf(row.ids())).net();
    assertResponse(
        Fragment.OPEN_SOURCE.addTo(ended, TOP, AT, Set.copyOf(row.ids())).net(), 1 / 1.5 + 2);
    Addition one = Stations.addRow(Blank.net(), TOP, Set.of(), AT, "CPU");
    assertResponse(
        Fragment.CLOSED_POPULATION.addTo(one.net(), TOP, AT, Set.copyOf(one.ids())).net(),
        repairman(10, 1, 1));
    Addition users = Fragment.CLOSED_POPULATION.addTo(Blank.net(), TOP, AT);
    assertResponse(
        Fragment.RESOURCE_POOL.addTo(users.net(), TOP, AT, Set.copyOf(users.ids())).net(),
        repairman(10, 1, 4));
  }

  @Test
  void transitionsAreNamedAfterWhereTheyLeadUntilTheUserNamesThem() {
    Net net = closed();
    Net renamed = Elements.rename(net, TOP, id(net, "CPU"), "Core");
    assertThat(renamed.page().transitions())
        .map(Transition::name)
        .containsExactly("to Core", "to Users");
    Net own = Elements.rename(net, TOP, id(net, "to CPU"), "ask");
    assertThat(Elements.rename(own, TOP, id(net, "CPU"), "Core").page().transitions())
        .map(Transition::name)
        .containsExactly("ask", "to Users");
  }

  @Test
  void aBlockGoesByItsHeadingsOrFromACellAndAFaultNamesItsCell() {
    Net net = twoClasses(closed());
    Net named = paste(net, "Place\tb\trequest\r\nCPU\t0,25\t0.5\r\nusers\t\t5\r\n");
    String table = "Place\trequest\tb\nUsers\t5\t10\nCPU\t0.5\t0.25\nPopulation of Users\t2\t2\n";
    assertThat(new ServiceTimes(named, false).toText()).isEqualTo(table);
    assertThat(paste(net, table)).isEqualTo(named);
    assertThat(new ServiceTimes(net, true).paste("0.2\t\n2\t4", 0, 0)).isEqualTo(named);
    assertThatThrownBy(() -> paste(net, "1\t2\n3\t-4"))
        .hasMessageContaining("\"CPU\", class \"b\", value -4");
    assertThatThrownBy(() -> paste(net, "1\t2\t3")).hasMessageContaining("beyond the table");
    assertThatThrownBy(() -> paste(net, "CPU\t1\nDisk\t2"))
        .hasMessageContaining("no place \"Disk\"");
  }
}
