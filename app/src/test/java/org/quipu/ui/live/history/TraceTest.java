package org.quipu.ui.live.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quipu.charts.CurveChart.Point;

class TraceTest {
  @Test
  void aLongRunKeepsItsPeaksAndItsMeanInBoundedMemory() {
    Trace trace = new Trace(64);
    for (int time = 1; time <= 1_000_000; time++) {
      trace.add(time, time == 123_456 ? 99 : time == 654_321 ? -7 : time % 2, 1);
      assertThat(trace.size()).isLessThanOrEqualTo(64);
    }
    int peak =
        IntStream.range(0, trace.size()).filter(i -> trace.high(i) == 99).findFirst().orElseThrow();
    assertThat(123_456.0).isBetween(trace.time(peak - 1), trace.time(peak));
    assertThat(IntStream.range(0, trace.size()).mapToDouble(trace::low).min()).hasValue(-7);
    assertThat(trace.size()).isGreaterThanOrEqualTo(32);
    assertThat(trace.time(trace.size() - 1)).isEqualTo(1_000_000);
    assertThat(trace.mean(1)).isCloseTo(0.5, within(0.001));
  }

  @Test
  void theShortFirstReadingsArePooledAndNothingOfThemIsLost() {
    Trace trace = new Trace(300);
    trace.add(0.0625, 16, 0.0625); // One departure, in a run that has one in each unit of time.
    trace.add(1, 0, 0.9375);
    for (int time = 2; time <= 1024; time *= 2) {
      trace.add(time, 1, time / 2.0);
    }
    trace.add(1025, 5, 1);

    List<Point> points = trace.points();
    assertThat(points.get(0).x()).isZero();
    assertThat(points.subList(0, points.size() - 1))
        .allMatch(at -> at.y() == 1 && !(at.high() > 1));
    assertThat(points.get(points.size() - 1).y()).isEqualTo(5);
  }

  @Test
  void mergedPointsAreWeighedByTheirLength() {
    Trace trace = new Trace(8);
    trace.add(5, 10, 3);
    trace.add(5, 2, 1);
    assertThat(trace.size()).isEqualTo(1);
    assertThat(trace.mean(0)).isEqualTo(8);
  }
}
