package org.quipu.validation;

import java.util.List;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Quantity;

/** Checks the numbers and data of a distribution against what its family allows. */
record DistributionChecks(ProblemCollector report, Distribution distribution) {
  private static final double SUM_TOLERANCE = 1e-6;

  static void check(ProblemCollector report, Distribution distribution) {
    if (distribution.family() == Family.EXPONENTIAL) {
      report.positive("rate", field(distribution, "rate"));
    } else {
      new DistributionChecks(report, distribution).check();
    }
  }

  private static Quantity field(Distribution distribution, String name) {
    Quantity quantity = distribution.numbers().get(name);
    return quantity == null ? new Quantity("") : quantity;
  }

  private void check() {
    switch (distribution.family()) {
      case EXPONENTIAL, GAMMA, BETA, CHI_SQUARE, STUDENT_T, VON_MISES, WEIBULL -> {
        for (String name : distribution.numberNames()) {
          positive(name);
        }
      }
      case DETERMINISTIC -> report.atLeastZero("value", field(distribution, "value"));
      case UNIFORM -> {
        double min = finite("min");
        double max = finite("max");
        report.require(Double.isNaN(min) || max >= min, "max", max, "at least the min");
      }
      case NORMAL, LOG_NORMAL -> {
        List<String> names = distribution.numberNames();
        finite(names.get(0));
        report.atLeastZero(names.get(1), field(distribution, names.get(1)));
      }
      case TRUNCATED_NORMAL -> checkTruncatedNormal();
      case LOAD_DEPENDENT -> {
        report.atLeastZero("variation", field(distribution, "variation"));
        data("means");
      }
      case HYPERBOLIC -> {
        double alpha = positive("alpha");
        double beta = finite("beta");
        report.require(
            Double.isNaN(alpha) || Math.abs(beta) < alpha,
            "beta",
            beta,
            "between -alpha and alpha");
      }
      case BREIT_WIGNER, BREIT_WIGNER_MEAN_SQUARE -> checkBreitWigner();
      case EXPONENTIAL_POWER -> {
        double tau = finite("tau");
        report.require(tau >= 1, "tau", tau, "at least 1");
      }
      case LOGARITHMIC -> {
        double p = finite("p");
        report.require(p > 0 && p < 1, "p", p, "above 0 and below 1");
      }
      case ERLANG -> {
        report.whole("number of phases", field(distribution, "phases"), 1);
        positive("rate");
      }
      case PARETO -> {
        positive("scale");
        if (positive("shape") <= 1) {
          report.warning(
              "a Pareto time with a shape of 1 or less has no mean, so averages will not settle. Use"
                  + " percentiles.");
        }
      }
      case HYPEREXPONENTIAL, COXIAN -> checkStages();
      case EMPIRICAL -> {
        positive("scale");
        finite("offset");
        checkWeights("weights", data("weights"));
      }
      case REPLAY, PERIODICAL -> data("values");
      case DISCRETE_EMPIRICAL, CONTINUOUS_EMPIRICAL -> checkTable();
      case DETERMINISTIC_CONCURRENCY -> checkConcurrencies();
      case MARS, WEKA ->
          report.error(
              "the distribution is a learned "
                  + distribution.family().title()
                  + " model, which Quipu keeps but cannot run. Choose another distribution.");
    }
  }

  private double finite(String name) {
    return report.finite(name, field(distribution, name));
  }

  private double positive(String name) {
    return report.positive(name, field(distribution, name));
  }

  /** A mean below 0 could make it draw again almost without end. */
  private void checkTruncatedNormal() {
    report.atLeastZero("mean", field(distribution, "mean"));
    positive("deviation");
  }

  private void checkBreitWigner() {
    if (distribution.family() == Family.BREIT_WIGNER) {
      finite("mean");
    } else {
      positive("mean");
    }
    positive("gamma");
    positive("cut");
  }

  private void checkStages() {
    double sum = 0;
    for (String name : distribution.numberNames()) {
      if (name.startsWith("rate")) {
        positive(name);
      } else {
        double chance = finite(name);
        report.require(chance >= 0 && chance <= 1, name, chance, "from 0 to 1");
        sum += chance;
      }
    }
    if (distribution.family() == Family.HYPEREXPONENTIAL) {
      report.require(Math.abs(sum - 1) <= SUM_TOLERANCE, "sum of the probabilities", sum, "1");
    }
  }

  private void checkTable() {
    List<Double> values = data("values");
    List<Double> probabilities = data("probabilities");
    checkSameLength("values", values, "probabilities", probabilities);
    double sum = checkWeights("probabilities", probabilities);
    if (sum > 0 && Math.abs(sum - 1) > SUM_TOLERANCE) {
      report.warning(
          "the probabilities add up to " + Quantity.of(sum) + ", and are scaled to add up to 1.");
    }
    if (distribution.family() == Family.CONTINUOUS_EMPIRICAL) {
      double edge = 0;
      for (double next : values) {
        if (next < edge) {
          report.error(
              "the values are bin edges and must rise from 0, but "
                  + Quantity.of(next)
                  + " follows "
                  + Quantity.of(edge)
                  + ".");
          return;
        }
        edge = next;
      }
    }
  }

  private void checkConcurrencies() {
    List<Double> concurrencies = data("concurrencies");
    checkSameLength("concurrencies", concurrencies, "times", data("times"));
    for (double level : concurrencies) {
      if (level < 0 || level != Math.rint(level)) {
        report.require(false, "concurrency", level, "a whole number, 0 or more");
        return;
      }
    }
  }

  private void checkSameLength(
      String name, List<Double> one, String otherName, List<Double> other) {
    if (!one.isEmpty() && !other.isEmpty() && one.size() != other.size()) {
      report.error(
          "there are "
              + one.size()
              + " "
              + name
              + " and "
              + other.size()
              + " "
              + otherName
              + ", but there must be as many of each.");
    }
  }

  private double checkWeights(String name, List<Double> weights) {
    double sum = 0;
    for (double weight : weights) {
      if (weight < 0) {
        report.error(
            "the " + name + " include " + Quantity.of(weight) + ", but must be 0 or more.");
        return Double.NaN;
      }
      sum += weight;
    }
    if (!weights.isEmpty() && !(sum > 0 && Double.isFinite(sum))) {
      report.require(false, "sum of the " + name, sum, "above 0 and finite");
    }
    return sum;
  }

  /** The series, or nothing after reporting why it is of no use. */
  private List<Double> data(String name) {
    DataSeries series = distribution.series().get(name);
    if (series == null) {
      report.error("the " + name + " are missing. Choose a data file for them.");
      return List.of();
    }
    String failure = series.failure();
    if (failure != null) {
      report.error(
          "the "
              + source(name, series)
              + " cannot be read: "
              + failure
              + (failure.endsWith(".") ? "" : "."));
      return List.of();
    }
    if (series.values().isEmpty()) {
      report.error(
          "the " + source(name, series) + " are empty, but must hold at least one number.");
    }
    for (double value : series.values()) {
      if (!Double.isFinite(value)) {
        report.error(
            "the " + source(name, series) + " include " + value + ", but must be finite numbers.");
        return List.of();
      }
    }
    return series.values();
  }

  private static String source(String name, DataSeries series) {
    return series.path().isEmpty() ? name : name + " in \"" + series.path() + "\"";
  }
}
