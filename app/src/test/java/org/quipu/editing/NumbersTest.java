package org.quipu.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;

class NumbersTest {
  private static final Net NET =
      Blank.net()
          .withParameters(
              List.of(
                  new Parameter("think", Quantity.of(4), ""), new Parameter("later", null, "")));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,5|0.5",
        " 0.5 |0.5",
        "0,125|0.125",
        "1 000|1000",
        "1.000,5|1000.5",
        "1,000,000|1000000",
        "5E6|5E6",
        "1,5/think|1.5/think",
        "2*later|2*later"
      })
  void aFieldTakesCommonSpellings(String typed, String stored) {
    assertThat(NumberRule.POSITIVE.read(typed, NET).text()).isEqualTo(stored);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "abc", "1,2,3", "1/0", "NaN", "-1", "0", "2 3", "think-4", "1e999", "1,000"})
  void aFieldRejectsNonsense(String typed) {
    assertThatThrownBy(() -> NumberRule.POSITIVE.read(typed, NET))
        .isInstanceOf(EditException.class);
  }

  @Test
  void anAmbiguousCommaHasTwoReadingsEvenInArithmetic() {
    assertThat(NumberRule.readings("1,000")).containsExactly("1000", "1.000");
    assertThat(NumberRule.readings("think/2,500")).containsExactly("think/2500", "think/2.500");
    assertThat(NumberRule.readings("0,500")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void everyFamilyStartsValidAndTakesAMeanIfItSaysSo(Family family) {
    Distribution distribution =
        Distributions.withFamily(Distribution.exponential(0.25), family, NET);

    assertThat(Distributions.law(distribution, NET).isPresent())
        .isEqualTo(family.series().isEmpty() && family != Family.MARS && family != Family.WEKA);
    if (Distributions.acceptsMean(family)) {
      assertThat(Distributions.mean(distribution, NET)).isCloseTo(4, within(1e-6));
      assertThat(
              Distributions.mean(Distributions.withMean(distribution, Quantity.of(70), NET), NET))
          .isCloseTo(70, within(1e-6));
    }
  }

  @Test
  void aMeanOverParametersBecomesARateThatFollowsThem() {
    Distribution distribution =
        Distributions.withMean(Distributions.DEFAULT, new Quantity("think+1"), NET);

    assertThat(distribution.numbers()).containsEntry("rate", new Quantity("1/(think+1)"));
    assertThat(Distributions.symbolicMean(distribution)).contains(new Quantity("think+1"));
  }

  @Test
  void renamingAndDeletingAParameterRewriteItsUses() {
    Net net =
        NET.withParameters(
            List.of(
                new Parameter("e", new Quantity("1+2"), ""),
                new Parameter("x", new Quantity("1e1*e+#e#"), "")));

    assertThat(Parameters.rename(net, "e", "n").parameters().get(1).value()).hasToString("1e1*n+n");
    assertThat(Parameters.delete(net, "e").parameters().get(0).value())
        .hasToString("1e1*(1+2)+(1+2)");
    assertThatThrownBy(() -> Parameters.setValue(net, "e", new Quantity("x")))
        .hasMessageContaining("itself");
  }

  @Test
  void aSettingThatStoresAValueTakesArithmeticButNoParameter() {
    Net net = Parameters.add(Net.EMPTY);

    assertThat(NumberRule.POSITIVE.value("1/20", net)).isEqualTo(0.05);
    assertThatThrownBy(() -> NumberRule.POSITIVE.value("p1/20", net))
        .isInstanceOf(EditException.class)
        .hasMessageContaining("cannot follow a parameter");
  }
}
