package org.quipu.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CoverageTest {
  private static final int RUNS = 100;

  /**
   * A quick version of the benchmark, over 300 runs. At a true coverage of 94% the share has the
   * standard deviation 1.4%, so the bounds are four of them away; 100% would be no 95% interval.
   */
  @ParameterizedTest
  @EnumSource(names = "PATHS", mode = EnumSource.Mode.EXCLUDE)
  void intervalsCoverTheTruthAboutAsOftenAsTheySay(Coverage.Way way) {
    double share =
        Coverage.models().stream()
            .filter(model -> model.length() < 100_000)
            .mapToDouble(model -> Coverage.shares(model, way, RUNS)[0])
            .average()
            .orElseThrow();

    assertThat(share).isBetween(0.885, 0.995);
  }
}
