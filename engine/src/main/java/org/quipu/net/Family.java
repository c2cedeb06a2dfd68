package org.quipu.net;

import java.util.ArrayList;
import java.util.List;

/** The kinds of distribution, each with the names of its numbers and of its data series. */
public enum Family {
  EXPONENTIAL("Exponential", "rate"),
  DETERMINISTIC("Deterministic", "value"),
  UNIFORM("Uniform", "min", "max"),
  NORMAL("Normal", "mean", "deviation"),
  GAMMA("Gamma", "shape", "rate"),
  BETA("Beta", "alpha", "beta"),
  HYPERBOLIC("Hyperbolic", "alpha", "beta"),
  CHI_SQUARE("Chi-square", "freedom"),
  STUDENT_T("Student's t", "freedom"),
  VON_MISES("Von Mises", "concentration"),
  BREIT_WIGNER("Breit-Wigner", "mean", "gamma", "cut"),
  BREIT_WIGNER_MEAN_SQUARE("Breit-Wigner mean square", "mean", "gamma", "cut"),
  EXPONENTIAL_POWER("Exponential power", "tau"),
  LOGARITHMIC("Logarithmic", "p"),
  /** The rate is that of each phase. */
  ERLANG("Erlang", "phases", "rate"),
  /** Branch i, counted from 1, has the numbers {@code probability}i and {@code rate}i. */
  HYPEREXPONENTIAL("Hyperexponential"),
  /**
   * Phase i has {@code rate}i and, unless it is the last, the chance {@code continue}i to go on.
   */
  COXIAN("Coxian"),
  /** Mu and sigma are those of the logarithm. */
  LOG_NORMAL("Log-normal", "mu", "sigma"),
  WEIBULL("Weibull", "shape", "scale"),
  PARETO("Pareto", "shape", "scale"),
  /** A normal distribution that draws again while the sample is negative. */
  TRUNCATED_NORMAL("Truncated normal", "mean", "deviation"),
  /** A histogram over [0, 1], then scaled and shifted. */
  EMPIRICAL("Empirical", List.of("scale", "offset"), List.of("weights")),
  /** The values in order; running out is an error. */
  REPLAY("Replay", List.of(), List.of("values")),
  /** The values in order, over and over. */
  PERIODICAL("Periodical", List.of(), List.of("values")),
  DISCRETE_EMPIRICAL("Discrete empirical", List.of(), List.of("values", "probabilities")),
  /** The values are the upper edges of bins, the first of which starts at 0. */
  CONTINUOUS_EMPIRICAL("Continuous empirical", List.of(), List.of("values", "probabilities")),
  /** The time depends on how many tokens of the colour are in the place's queue. */
  DETERMINISTIC_CONCURRENCY(
      "Deterministic by concurrency", List.of(), List.of("concurrencies", "times")),
  /**
   * The n-th mean applies to a time that is drawn with n tokens in the whole queue, and the last
   * one beyond. The time is gamma-distributed with the coefficient of {@code variation}: constant
   * at 0, and exponential at 1.
   */
  LOAD_DEPENDENT("Load-dependent", List.of("variation"), List.of("means")),
  /** A learned model of QPME's, which is kept but cannot run. */
  MARS("MARS"),
  /** A learned model of QPME's, which is kept but cannot run. */
  WEKA("WEKA");

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> numbers;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> series;

  Family(String title, String... numbers) {
    this(title, List.of(numbers), List.of());
  }

  Family(String title, List<String> numbers, List<String> series) {
    this.title = title;
    this.numbers = numbers;
    this.series = series;
  }

  public String title() {
    return title;
  }

  /** The names of the numbers. Only the hyperexponential and the Coxian look at {@code stages}. */
  public List<String> numbers(int stages) {
    List<String> names = new ArrayList<>(numbers);
    for (int i = 1; i <= stages && (this == HYPEREXPONENTIAL || this == COXIAN); i++) {
      names.add("rate" + i);
      if (this == HYPEREXPONENTIAL) {
        names.add("probability" + i);
      } else if (i < stages) {
        names.add("continue" + i);
      }
    }
    return names;
  }

  /** Whether a time depends on the tokens in the queue in which it is drawn. */
  public boolean dependsOnQueue() {
    return this == DETERMINISTIC_CONCURRENCY || this == LOAD_DEPENDENT;
  }

  public List<String> series() {
    return series;
  }
}
