package org.quipu.query;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quipu.results.Estimate;

class FigureChangeTest {
  private static FigureChange.Verdict of(double after) {
    return new FigureChange(new Estimate(10, 0.3, 0.95), new Estimate(after, 0.4, 0.95)).verdict();
  }

  @Test
  void aChangeIsSignificantBeyondTheRootOfTheSquaredHalfWidths() {
    assertThat(of(10.49)).isEqualTo(FigureChange.Verdict.NOT_SIGNIFICANT);
    assertThat(of(9.49)).isEqualTo(FigureChange.Verdict.SIGNIFICANT);
    assertThat(new FigureChange(Estimate.point(1), Estimate.point(2)).verdict())
        .isEqualTo(FigureChange.Verdict.NO_INTERVAL);
  }
}
