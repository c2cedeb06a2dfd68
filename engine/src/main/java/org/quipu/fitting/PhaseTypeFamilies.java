package org.quipu.fitting;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.quipu.net.Distribution;
import org.quipu.net.Family;

/**
 * Fits hyperexponential and Coxian distributions. Their likelihood has local maxima, so several
 * starts are tried on a coarse summary of the values, and the best is refined on the fine one.
 */
final class PhaseTypeFamilies {
  private static final int MOST_BRANCHES = 4;

  /** Each phase multiplies the states of an exact solution, and the editor shows this many. */
  private static final int MOST_PHASES = 20;

  private static final int EM_STEPS = 60;
  private static final int VALUES_A_PARAMETER = 5;

  private final Sample sample;
  private final Likelihood fine;
  private final Likelihood coarse;

  PhaseTypeFamilies(Sample sample, Likelihood likelihood) {
    this.sample = sample;
    this.fine = likelihood;
    this.coarse = likelihood.coarse();
  }

  List<FittedForm> fitted() {
    List<FittedForm> all = new ArrayList<>();
    if (sample.count() >= 3 * VALUES_A_PARAMETER) {
      all.add(twoPhases());
      addMixtures(all, 1);
      addMixtures(all, MOST_PHASES - 1);
    }
    return all;
  }

  /** Adds branches for as long as they repay their parameters. */
  private void addMixtures(List<FittedForm> all, int mostPhases) {
    double best = Double.POSITIVE_INFINITY;
    for (int branches = 2; branches <= MOST_BRANCHES; branches++) {
      HyperErlang mixture = mixture(branches, mostPhases);
      FittedForm rough = mixture.candidate();
      if (rough.parameters() * VALUES_A_PARAMETER > sample.count()) {
        return;
      }
      double[] near =
          NelderMead.maximum(at -> coarse.of(mixture.at(at).candidate()), mixture.coordinates());
      FittedForm refined = fine.maximised(at -> mixture.at(at).candidate(), near);
      double score = Fitting.score(fine.of(refined), refined.parameters(), sample.count());
      if (!(score < best)) {
        return;
      }
      all.add(refined);
      best = score;
    }
  }

  private HyperErlang mixture(int branches, int mostPhases) {
    HyperErlang best = null;
    double most = Double.NEGATIVE_INFINITY;
    // The branches start at quantiles that are spread evenly, or that lean to either end.
    for (double lean : new double[] {1, 0.25, 0.04, 3}) {
      double[] means = new double[branches];
      double[] weights = new double[branches];
      double[] phases = new double[branches];
      Arrays.fill(phases, Math.min(4, mostPhases));
      for (int i = 0; i < branches; i++) {
        double quantile = sample.quantile(Math.pow((i + 0.5) / branches, lean));
        means[i] = fine.positive(quantile) * (1 + 0.05 * i);
        weights[i] = Math.pow((i + 1.0) / branches, lean) - Math.pow((double) i / branches, lean);
      }
      HyperErlang tried = improved(new HyperErlang(weights, phases, means), mostPhases);
      tried = improved(tried.whole(MOST_PHASES), 0);
      double value = coarse.of(tried.candidate());
      if (best == null || value > most) {
        best = tried;
        most = value;
      }
    }
    return Objects.requireNonNull(best);
  }

  private HyperErlang improved(HyperErlang start, int mostPhases) {
    HyperErlang mixture = start;
    for (int step = 0; step < EM_STEPS; step++) {
      mixture = mixture.improved(coarse, mostPhases);
    }
    return mixture;
  }

  /** This also covers the sum of two unlike phases, which no mixture of Erlang branches is. */
  private FittedForm twoPhases() {
    double rate = -log(sample.mean());
    double[] near =
        Stream.of(new double[] {rate, 1.5, 2}, new double[] {rate - 1, 1.5, -1.5})
            .map(start -> NelderMead.maximum(at -> coarse.of(coxian(at)), start))
            .max(Comparator.comparingDouble(at -> coarse.of(coxian(at))))
            .orElseThrow();
    return fine.maximised(PhaseTypeFamilies::coxian, near);
  }

  /** The first phase is the faster, which loses nothing and keeps every term positive. */
  private static FittedForm coxian(double[] at) {
    double slow = exp(at[0]);
    double lead = slow * exp(at[1]);
    double fast = slow + lead;
    double onward = 1 / (1 + exp(-at[2]));
    return new FittedForm(
        Distribution.of(Family.COXIAN, fast, onward, slow),
        3,
        x ->
            log(
                    fast
                        * ((1 - onward) * exp(-lead * x)
                            - onward * slow * Math.expm1(-lead * x) / lead))
                - slow * x,
        x ->
            x > 0
                ? -Math.expm1(-fast * x)
                    + onward * fast * exp(-slow * x) * Math.expm1(-lead * x) / lead
                : 0);
  }
}
