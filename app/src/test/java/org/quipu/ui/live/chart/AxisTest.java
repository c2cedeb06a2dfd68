package org.quipu.ui.live.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void theTicksOfANarrowAxisCanBeToldApart() {
    Axis axis = Axis.covering(1_000_000, 1_000_010, 0, 300);
    assertThat(Arrays.stream(axis.ticks(50)).mapToObj(axis::label).toList())
        .hasSizeGreaterThan(2)
        .doesNotHaveDuplicates();
    assertThat(Axis.covering(0, 0, 0, 100).ticks(50)).containsExactly(0, 0.5, 1);
  }
}
