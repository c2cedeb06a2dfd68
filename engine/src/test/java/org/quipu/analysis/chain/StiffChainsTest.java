package org.quipu.analysis.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.analysis.limits.Budget;

/** Independent parts side by side, whose joint distribution is the product of closed forms. */
class StiffChainsTest {
  /** Leaves no room for elimination, as in a chain of millions of states. */
  private static final Budget NO_ROOM = Budget.standard().withMaxBytes(1);

  /** A birth-death process, or with {@code ring} a cycle that only goes up. */
  private record Part(int size, IntToDoubleFunction up, IntToDoubleFunction down, boolean ring) {
    static Part line(int size, double up, double down) {
      return new Part(size, level -> up, level -> down, false);
    }

    static Part ring(int size) {
      return new Part(size, level -> 1 + level % 3, level -> 0, true);
    }

    double[] exact() {
      double[] logs = new double[size];
      for (int i = 1; i < size; i++) {
        double leaving = ring ? up.applyAsDouble(i) : down.applyAsDouble(i);
        logs[i] = logs[i - 1] + Math.log(up.applyAsDouble(i - 1) / leaving);
      }
      double total = Arrays.stream(logs).map(Math::exp).sum();
      return Arrays.stream(logs).map(log -> Math.exp(log) / total).toArray();
    }
  }

  private static Rates product(Part... parts) {
    int size = Arrays.stream(parts).mapToInt(Part::size).reduce(1, (a, b) -> a * b);
    Rates rates = new Rates();
    for (int state = 0; state < size; state++) {
      int stride = 1;
      for (Part part : parts) {
        int level = state / stride % part.size;
        if (level + 1 < part.size || part.ring) {
          int step = (level + 1) % part.size - level;
          rates.add(state + step * stride, part.up.applyAsDouble(level));
        }
        if (level > 0) {
          rates.add(state - stride, part.down.applyAsDouble(level));
        }
        stride *= part.size;
      }
      rates.endRow();
    }
    return rates;
  }

  private static SteadyState solve(Part... parts) {
    Rates rates = product(parts);
    return new SteadyState(rates, new double[rates.size()], NO_ROOM);
  }

  private static SteadyState assertEveryStateRight(Part... parts) {
    SteadyState steady = solve(parts);
    double[][] exact = Arrays.stream(parts).map(Part::exact).toArray(double[][]::new);
    double worst = 0;
    for (int state = 0; state < steady.probabilities().length; state++) {
      double expected = 1;
      int rest = state;
      for (double[] part : exact) {
        expected *= part[rest % part.length];
        rest /= part.length;
      }
      worst = Math.max(worst, Math.abs(steady.probabilities()[state] / expected - 1));
    }
    assertThat(worst).isLessThan(1e-6);
    assertThat(steady.converged()).isTrue();
    return steady;
  }

  /** Drawn to both ends, with no small rate anywhere. */
  private static Part twoWells(int size, double pull) {
    return new Part(
        size, level -> level < size / 2 ? 1 : pull, level -> level <= size / 2 ? pull : 1, false);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-7, 1e-12, 1e-17, 1e-40})
  void aSlowEnvironmentGetsItsShare(double rate) {
    assertEveryStateRight(Part.ring(12), Part.line(2, rate, 30 * rate), Part.line(40, 1, 1.5));
  }

  @Test
  void eachOfFourTimeScalesIsBalanced() {
    assertEveryStateRight(
        Part.line(3, 2e-6, 1e-6),
        Part.ring(7),
        Part.line(4, 1e-18, 3e-18),
        Part.line(20, 2, 3),
        Part.line(3, 1e-12, 5e-12));
  }

  @Test
  void aLongSlowBirthDeathProcessIsSolved() {
    assertEveryStateRight(Part.line(10, 1, 2), Part.line(200, 1e-9, 1.05e-9));
  }

  @Test
  void rareFailuresKeepTheirDigits() {
    Part failures = Part.line(4, 1e-11, 1e-2);
    assertEveryStateRight(failures, Part.ring(9), failures, failures, Part.line(5, 3, 4));
  }

  @Test
  void wellsThatOnlyALongClimbJoinsGetTheirShares() {
    assertEveryStateRight(twoWells(60, 4), Part.ring(5), Part.line(6, 1, 2));
  }

  @Test
  void aChainWithOneTimeScaleNeedsOnlySweeps() {
    Part queue = Part.line(8, 1, 2);
    assertThat(assertEveryStateRight(queue, queue, queue).solver()).isEqualTo("Gauss-Seidel");
  }

  @Test
  void aClimbBeyondTheRangeOfADoubleIsNotVouchedFor() {
    assertThat(solve(twoWells(80, 1e9), Part.ring(5)).converged()).isFalse();
  }

  @Test
  void aSlowChangeCanBeFollowedOverTime() {
    Rates rates = product(Part.ring(20), Part.line(2, 1e-17, 3e-17));
    double[] start = new double[rates.size()];
    start[0] = 1;
    double[] later = new Uniformisation(rates, Budget.standard()).advance(start, 2e16);
    assertThat(Arrays.stream(later, 20, 40).sum())
        .isCloseTo(0.25 * -Math.expm1(-0.8), withinPercentage(1e-8));
  }
}
