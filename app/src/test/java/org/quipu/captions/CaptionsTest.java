package org.quipu.captions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quipu.net.Distribution;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.Quantity;
import org.quipu.net.Strategy;
import org.quipu.net.Transition;

class CaptionsTest {
  /** Orders take a thread for the CPU. A quarter of them then go to a disk that reports share. */
  private static final Net SHOP =
      new NetBuilder()
          .queueingPlace("Orders", Strategy.IS, 1)
          .color("order")
          .tokens(2)
          .service(Distribution.exponential(1.5))
          .queueingPlace("Reports", Strategy.IS, 1)
          .color("report")
          .tokens(1)
          .service(Distribution.deterministic(10))
          .place("Waiting")
          .color("order")
          .capacity(7)
          .place("Pool")
          .color("thread")
          .tokens(3)
          .queueingPlace("CPU", Strategy.PS, 4)
          .color("order")
          .service(Distribution.exponential(8))
          .queueingPlace("Disk", Strategy.FCFS, 1)
          .color("order")
          .service(Distribution.erlang(3, 12))
          .queueingPlace("Print", "Disk")
          .color("report")
          .service(Distribution.uniform(1, 2))
          .place("Done")
          .color("report")
          .transition("arrive")
          .from("Orders")
          .to("Orders")
          .to("Waiting")
          .transition("acquire")
          .from("Waiting")
          .from("Pool")
          .to("CPU")
          .transition("miss")
          .weight(1)
          .from("CPU")
          .to("Disk")
          .transition("hit")
          .weight(3)
          .from("CPU")
          .to("Pool")
          .transition("read")
          .from("Disk")
          .to("Pool")
          .transition("ask")
          .from("Reports")
          .to("Reports")
          .to("Print")
          .transition("printed")
          .from("Print")
          .to("Done")
          .probe("service", "CPU", "Disk")
          .build();

  private static final Roles ROLES = Roles.of(SHOP).orElseThrow();

  private static Inscription at(Net net, String name) {
    Captions captions = new Captions(net, net.page(), Roles.of(net).orElse(Roles.NONE));
    return node(net, name) instanceof Place place
        ? captions.of(place)
        : captions.of((Transition) node(net, name));
  }

  private static Node node(Net net, String name) {
    return net.page().nodes().filter(node -> node.name().equals(name)).findFirst().orElseThrow();
  }

  private static List<String> lines(Net net, String name) {
    return at(net, name).captions().stream().map(Caption::text).toList();
  }

  private static String probability(Net net, String from, String to) {
    Link link = new Link(node(net, from).id(), node(net, to).id(), false);
    return new Captions(net, net.page(), Roles.NONE)
        .probability(Link.incidences(net.page()).get(link));
  }

  @Test
  void aPlaceTellsItsStrategyServersTimeAndLimits() {
    assertThat(lines(SHOP, "CPU")).containsExactly("PS ×4 · Exp 0.125");
    assertThat(lines(SHOP, "Disk")).containsExactly("FCFS · Erlang-3 0.25", "on Disk");
    assertThat(lines(SHOP, "Waiting")).containsExactly("capacity 7");
    assertThat(lines(SHOP, "Pool")).containsExactly("pool of 3");
  }

  @Test
  void aSourcesRateCountsAllItsTokens() {
    assertThat(lines(SHOP, "Orders")).containsExactly("rate 3 · Exp", "2 tokens");
    assertThat(lines(SHOP, "Reports")).containsExactly("rate 0.1 · Det");
  }

  @Test
  void rolesHaveMarks() {
    assertThat(at(SHOP, "Orders").marks()).containsExactly(Mark.SOURCE);
    assertThat(at(SHOP, "Pool").marks()).containsExactly(Mark.POOL);
    assertThat(at(SHOP, "Done").marks()).containsExactly(Mark.SINK);
    assertThat(at(SHOP, "hit").marks()).containsExactly(Mark.SINK);
    assertThat(at(SHOP, "CPU").marks()).containsExactly(Mark.PROBE_START);
    assertThat(at(SHOP, "Disk").marks()).containsExactly(Mark.SHARED_QUEUE, Mark.PROBE_END);
    assertThat(at(SHOP, "acquire").marks()).isEmpty();
  }

  @Test
  void branchesShowProbabilitiesOnlyWhereTheChoiceIsFree() {
    assertThat(probability(SHOP, "CPU", "miss")).isEqualTo("25%");
    assertThat(probability(SHOP, "CPU", "hit")).isEqualTo("75%");
    assertThat(probability(SHOP, "miss", "Disk")).isEmpty();
    Net net =
        new NetBuilder()
            .place("A")
            .tokens(1)
            .place("B")
            .place("C")
            .place("Key")
            .tokens(1)
            .transition("split")
            .mode("left")
            .weight(2)
            .from("A")
            .to("B")
            .mode("right")
            .weight(3)
            .from("A")
            .to("C")
            .transition("plain")
            .from("B")
            .to("A")
            .transition("keyed")
            .weight(5)
            .from("B")
            .from("Key")
            .to("C")
            .build();
    assertThat(probability(net, "split", "B")).isEqualTo("40%");
    assertThat(probability(net, "A", "split")).isEmpty();
    assertThat(probability(net, "B", "keyed")).isEmpty();
    assertThat(lines(net, "keyed")).containsExactly("weight 5");
  }

  @Test
  void aModeReadsAsASentence() {
    Mode acquire = ((Transition) node(SHOP, "acquire")).modes().get(0);
    assertThat(new Sentences(SHOP, SHOP.page()).of(acquire))
        .isEqualTo("takes 1 order from Waiting and 1 thread from Pool; gives 1 order to CPU");
  }

  @Test
  void anInvalidNetStillHasCaptions() {
    Net net =
        new NetBuilder()
            .queueingPlace("Q", Strategy.FCFS, 2)
            .service(Distribution.exponential(1).withNumber("rate", new Quantity("1/think")))
            .queueingPlace("R", Strategy.PS, 1)
            .service(Distribution.gamma(-1, 2))
            .build();
    assertThat(Roles.of(net)).isEmpty();
    assertThat(lines(net, "Q")).containsExactly("FCFS ×2 · Exp (rate 1/think)");
    assertThat(lines(net, "R")).containsExactly("PS · Gamma");
  }

  @Test
  void aFlowIsItsOwnWayAndThePoolsThatItUses() {
    Part orders =
        ROLES.flows().stream()
            .filter(
                flow -> flow.startId().equals(((Place) node(SHOP, "Orders")).colors().get(0).id()))
            .findFirst()
            .orElseThrow();
    Page part = orders.of(SHOP.page());
    assertThat(part.nodes().map(Node::name))
        .containsExactlyInAnyOrder(
            "Orders", "Waiting", "Pool", "CPU", "Disk", "arrive", "acquire", "miss", "hit", "read");
    assertThat(orders.steps(part, ROLES).get(node(SHOP, "read").id())).containsExactly(4);
  }

  @Test
  void theWayOnwardDoesNotLeadThroughAPool() {
    Part onward = Part.onwardFrom(SHOP, (Place) node(SHOP, "Disk"), ROLES);
    assertThat(onward.of(SHOP.page()).nodes().map(Node::name))
        .containsExactlyInAnyOrder("Disk", "read", "Pool");
  }

  @Test
  void aSharedQueueTakesItsLetterFromItsName() {
    List<String> names = List.of("Host C", "Host Net", "C", "B", "A", "Host-C");
    NetBuilder builder = new NetBuilder();
    names.forEach(name -> builder.queueingPlace(name, Strategy.PS, 1));
    names.forEach(name -> builder.queueingPlace("also " + name, name));
    Net net = builder.build();

    assertThat(net.queues())
        .map(queue -> SharedQueue.in(net).get(queue.id()).letter())
        .containsExactly("H", "N", "C", "B", "A", "D");
  }
}
