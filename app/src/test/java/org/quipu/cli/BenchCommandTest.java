package org.quipu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BenchCommandTest {
  @Test
  void itPrintsARowForEachNetAndThreadCount() {
    Invocation bench = Invocation.of("bench", "--events", "2e4", "--threads", "3");

    assertThat(bench.out().lines().filter(line -> line.contains("sequential")))
        .hasSize(4)
        .allMatch(line -> line.endsWith("1.00"));
    assertThat(bench.out())
        .containsPattern("auto +3 ")
        .containsPattern("pipeline +3 ")
        .containsPattern("time-parallel +2 ")
        .containsPattern("Barrier +adaptive +spin +park")
        .containsPattern("butterfly( +[0-9,]+){3}")
        .contains(" MB");
  }

  @Test
  void senselessSizesAreWrongUsage() {
    assertThat(Invocation.of("bench", "--events", "0").err()).contains("--events");
  }
}
