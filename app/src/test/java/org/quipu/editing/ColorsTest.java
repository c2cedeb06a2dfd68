package org.quipu.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ColorsTest {
  @Test
  void aNewColourIsNotOneThatOnlyDiffersInItsDigits() {
    assertThat(Colors.freshRgb(List.of("#0072b2"))).isEqualTo("#e69f00");
    assertThat(Colors.freshRgb(List.of("#1070a8", "#d8b030", "no colour")))
        .isNotIn("#0072b2", "#e69f00");
  }

  @Test
  void sixteenNewColoursAllDiffer() {
    List<String> used = new ArrayList<>();
    while (used.size() < 16) {
      used.add(Colors.freshRgb(used));
    }
    assertThat(used).doesNotHaveDuplicates();
  }
}
