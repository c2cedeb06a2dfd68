package org.quipu.captions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Omission;
import org.quipu.net.Strategy;

class SourceRatesTest {
  /** Each token takes 0.5 to go round. */
  private static NetBuilder source(Strategy strategy, int servers, int tokens) {
    return new NetBuilder()
        .queueingPlace("Source", strategy, servers)
        .tokens(tokens)
        .service(Distribution.exponential(2))
        .place("Out")
        .transition("arrive")
        .from("Source")
        .to("Source")
        .to("Out");
  }

  private static List<String> captions(Net net) {
    return new Captions(net, net.page(), Roles.of(net).orElseThrow())
        .of(net.page().places().get(0)).captions().stream().map(Caption::text).toList();
  }

  @Test
  void theRateIsThatOfTheBusyServers() {
    assertThat(captions(source(Strategy.FCFS, 1, 1).build())).containsExactly("rate 2 · Exp");
    assertThat(captions(source(Strategy.PS, 4, 3).build()))
        .containsExactly("rate 6 · Exp", "3 tokens");
    assertThat(captions(source(Strategy.FCFS, 2, 5).build()))
        .containsExactly("FCFS ×2 · rate 4 · Exp", "5 tokens");
  }

  @Test
  void aSourceThatSharesItsServerHasNoKnownRate() {
    Net net =
        source(Strategy.FCFS, 1, 1)
            .queueingPlace("Work", "Source")
            .service(Distribution.exponential(9))
            .transition("in")
            .from("Out")
            .to("Work")
            .transition("out")
            .from("Work")
            .build();
    assertThat(captions(net)).contains("FCFS · Exp 0.5");
  }

  @Test
  void tokensThatAreHandedOutAtTheStartCountUnlessARivalCanTakeThem() {
    assertThat(captions(filled().build())).containsExactly("rate 14 · Exp");
    assertThat(captions(filled().transition("rival").from("Base").build()))
        .containsExactly("rate 2 per token · Exp");
  }

  @Test
  void anImportsOmissionHidesNoRate() {
    Net net = source(Strategy.IS, 1, 1).build();
    List<Omission> omissions = List.of(new Omission("", "A routing was left out."));
    assertThat(captions(net.withAnnotations(net.annotations().withOmissions(omissions))))
        .containsExactly("rate 2 · Exp");
  }

  private static NetBuilder filled() {
    return source(Strategy.IS, 1, 0)
        .place("Base")
        .tokens(7)
        .transition("fill")
        .from("Base")
        .to("Source");
  }
}
