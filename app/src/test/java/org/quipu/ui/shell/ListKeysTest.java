package org.quipu.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ListKeysTest {
  private static final List<String> TITLES = List.of("Erlang", "Exponential", "Gamma", "Empirical");

  @Test
  void lettersNarrowTheChoiceAndOneLetterGoesRound() {
    assertThat(ListKeys.find(TITLES, "e", -1)).isEqualTo(0);
    assertThat(ListKeys.find(TITLES, "ex", 1)).isEqualTo(1);
    assertThat(ListKeys.find(TITLES, "ee", 1)).isEqualTo(3);
    assertThat(ListKeys.find(TITLES, "e", 3)).isEqualTo(0);
    assertThat(ListKeys.find(TITLES, "ez", 0)).isEqualTo(-1);
  }
}
