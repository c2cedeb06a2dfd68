package org.quipu.captions;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShorthandTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "0.8, 0.8",
    "999.4, 999",
    "999.6, 1k",
    "12345, 12.3k",
    "999999, 1M",
    "2.5e9, 2.5G"
  })
  void largeNumbersGetAPrefix(double value, String text) {
    assertThat(Shorthand.compact(value)).isEqualTo(text);
  }

  @Test
  void aClockAtTheFirstCheckpointShowsZero() {
    assertThat(Shorthand.clock(Double.MIN_VALUE)).isEqualTo("0.000");
  }
}
