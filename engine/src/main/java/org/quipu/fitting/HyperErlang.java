package org.quipu.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.quipu.net.Distribution;
import org.quipu.net.Family;

/**
 * A mixture of Erlang branches, which can come close to any distribution of times. While the
 * numbers of phases are still being sought, they need not be whole.
 */
final class HyperErlang {
  private final double[] shares;
  private final double[] phases;
  private final double[] rates;
  private final double[] constants;

  HyperErlang(double[] weights, double[] phases, double[] means) {
    double total = Arrays.stream(weights).sum();
    this.phases = phases;
    shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
    rates = new double[phases.length];
    constants = new double[phases.length];
    for (int i = 0; i < phases.length; i++) {
      rates[i] = phases[i] / means[i];
      constants[i] =
          Math.log(shares[i]) + phases[i] * Math.log(rates[i]) - LogGamma.value(phases[i]);
    }
  }

  /** One step of expectation and maximisation. With a limit of 0, the phases stay as they are. */
  HyperErlang improved(Likelihood data, int mostPhases) {
    int branches = rates.length;
    double[] weights = new double[branches];
    double[] means = new double[branches];
    double[] logs = new double[branches];
    double[] parts = new double[branches];
    for (int point = 0; point < data.points.length; point++) {
      double x = data.points[point];
      double logX = Math.log(x);
      split(x, logX, parts);
      for (int i = 0; i < branches; i++) {
        double weight = data.weights[point] * parts[i] + 1e-200;
        weights[i] += weight;
        means[i] += weight * x;
        logs[i] += weight * logX;
      }
    }
    double[] shapes = phases.clone();
    for (int i = 0; i < branches; i++) {
      means[i] /= weights[i];
      if (mostPhases > 0) {
        // The usual closed approximation to the likeliest shape of a gamma distribution.
        double s = Math.max(1e-9, Math.log(means[i]) - logs[i] / weights[i]);
        double shape = (3 - s + Math.sqrt((s - 3) * (s - 3) + 24 * s)) / (12 * s);
        shapes[i] = Math.max(1, Math.min(mostPhases, shape));
      }
    }
    return new HyperErlang(weights, shapes, means);
  }

  /** With whole numbers of phases, and no more than so many in all. */
  HyperErlang whole(int mostPhases) {
    double[] whole = Arrays.stream(phases).map(Math::rint).toArray();
    while (Arrays.stream(whole).sum() > mostPhases) {
      int longest = 0;
      for (int i = 1; i < whole.length; i++) {
        longest =
            whole[i] / shares[i] > whole[longest] / shares[longest] || whole[longest] == 1
                ? (whole[i] > 1 ? i : longest)
                : longest;
      }
      whole[longest]--;
    }
    double[] means = new double[rates.length];
    Arrays.setAll(means, i -> phases[i] / rates[i]);
    return new HyperErlang(shares, whole, means);
  }

  /** The logarithms of the means, and of the odds against the first branch. */
  double[] coordinates() {
    int n = rates.length;
    return IntStream.range(0, 2 * n - 1)
        .mapToDouble(i -> Math.log(i < n ? phases[i] / rates[i] : shares[i - n + 1] / shares[0]))
        .toArray();
  }

  /** The mixture with these phases at other {@link #coordinates}. */
  HyperErlang at(double[] coordinates) {
    int n = rates.length;
    double[] means = new double[n];
    double[] weights = new double[n];
    Arrays.setAll(means, i -> Math.exp(coordinates[i]));
    Arrays.setAll(weights, i -> i == 0 ? 1 : Math.exp(coordinates[n + i - 1]));
    return new HyperErlang(weights, phases, means);
  }

  /** Gives the log-density, and the chance of each branch given x. */
  private double split(double x, double logX, double[] parts) {
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = constants[i] + (phases[i] - 1) * logX - rates[i] * x;
      most = Math.max(most, parts[i]);
    }
    double sum = 0;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = parts[i] == most ? 1 : Math.exp(parts[i] - most);
      sum += parts[i];
    }
    for (int i = 0; i < parts.length; i++) {
      parts[i] /= sum;
    }
    return most + Math.log(sum);
  }

  private double cumulative(double x) {
    double sum = 0;
    for (int i = 0; i < rates.length && x > 0; i++) {
      double scaled = rates[i] * x;
      sum +=
          shares[i]
              * (phases[i] == 1
                  ? -Math.expm1(-scaled)
                  : RegularizedGamma.P.value(phases[i], scaled));
    }
    return sum;
  }

  /** The numbers of phases must be whole. */
  FittedForm candidate() {
    int n = rates.length;
    int[] fastestFirst =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -rates[i]))
            .mapToInt(i -> i)
            .toArray();
    boolean exponential = Arrays.stream(phases).allMatch(count -> count == 1);
    return new FittedForm(
        exponential ? hyperexponential(fastestFirst) : coxian(fastestFirst),
        exponential ? 2 * n - 1 : 3 * n - 1,
        x -> split(x, Math.log(x), new double[n]),
        this::cumulative);
  }

  private Distribution hyperexponential(int[] order) {
    return Distribution.of(
        Family.HYPEREXPONENTIAL,
        IntStream.range(0, 2 * order.length)
            .mapToDouble(i -> (i % 2 == 0 ? rates : shares)[order[i / 2]])
            .toArray());
  }

  /**
   * The same distribution as one row of all the phases, the fastest first. Each is a tick of a
   * clock at which every branch that is left moves on with the ratio of its rate to the clock's, as
   * in uniformisation. A branch's own ticks empty it, so the clock may then slow down.
   */
  private Distribution coxian(int[] order) {
    double[][] left = new double[rates.length][];
    for (int branch : order) {
      left[branch] = new double[(int) phases[branch]];
      left[branch][0] = shares[branch];
    }
    double[] numbers = new double[2 * (int) Arrays.stream(phases).sum()];
    int next = 0;
    double before = 1;
    for (int clock : order) {
      for (int tick = 0; tick < phases[clock]; tick++) {
        double after = 0;
        for (int branch : order) {
          double moves = Math.min(1, rates[branch] / rates[clock]);
          double[] row = left[branch];
          for (int phase = row.length - 1; phase >= 0; phase--) {
            row[phase] = row[phase] * (1 - moves) + (phase > 0 ? row[phase - 1] * moves : 0);
            after += row[phase];
          }
        }
        numbers[next++] = rates[clock];
        numbers[next++] = before > 0 ? Math.min(1, after / before) : 0;
        before = after;
      }
    }
    return Distribution.of(Family.COXIAN, Arrays.copyOf(numbers, numbers.length - 1));
  }
}
