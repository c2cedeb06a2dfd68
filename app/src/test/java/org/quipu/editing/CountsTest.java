package org.quipu.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;
import org.quipu.net.Timing;
import org.quipu.validation.Validator;

class CountsTest {
  @Test
  void aRateFollowsTheNamesOfItsPlaceColourAndParameter() {
    Net plain =
        new NetBuilder()
            .place("min")
            .color("k")
            .tokens(1)
            .transition("t", Timing.SINGLE_SERVER)
            .delay(
                Distribution.exponential(1)
                    .withNumber("rate", new Quantity("min(k,2) * #(min, k) + #(min)")))
            .from("min")
            .build()
            .withParameters(List.of(new Parameter("k", Quantity.ONE, "")));

    Net net = Elements.rename(plain, "", plain.page().places().get(0).id(), "Busy");
    net = Parameters.rename(net, "k", "servers");
    net = Colors.rename(net, net.page().colors().get(0).id(), "job");

    assertThat(net.page().transitions().get(0).modes().get(0).rate())
        .hasToString("min(servers,2) * #(Busy, job) + #(Busy)");
    assertThat(Validator.check(net)).isEmpty();
  }

  @Test
  void aCommaInAFunctionIsNoDecimalMark() {
    assertThat(NumberRule.POSITIVE.read("min(1,200) * #(P)", Net.EMPTY))
        .hasToString("min(1,200) * #(P)");
    assertThatThrownBy(() -> NumberRule.COUNT.read("#(P)", Net.EMPTY))
        .hasMessageContaining("depend on the marking");
  }
}
