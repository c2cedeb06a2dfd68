package org.quipu.analysis.states;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.Law;

/** A time as a row of exponential phases: start in one, then go on to the next or end. */
final class PhaseType {
  static final int MAX_PHASES = 1000;

  /** For asking what can happen, when it does not matter how soon. */
  static final PhaseType ANY = erlang(1, 1);

  private final double[] rates;
  private final double[] start;
  private final double[] onward;

  private PhaseType(double[] rates, double[] start, double[] onward) {
    this.rates = rates;
    this.start = start;
    this.onward = Arrays.copyOf(onward, rates.length);
  }

  /** The phases of a law, if it is of this type. */
  static @Nullable PhaseType of(Law law) {
    return switch (law.family()) {
      case EXPONENTIAL -> erlang(1, law.number("rate"));
      case ERLANG -> erlangIfWhole(Math.rint(law.number("phases")), law.number("rate"));
      case GAMMA -> erlangIfWhole(law.number("shape"), law.number("rate"));
      case CHI_SQUARE -> erlangIfWhole(law.number("freedom") / 2, 0.5);
      case WEIBULL -> law.number("shape") == 1 ? erlang(1, 1 / law.number("scale")) : null;
      case HYPEREXPONENTIAL ->
          new PhaseType(law.numbered("rate"), law.numbered("probability"), new double[0]);
      case COXIAN ->
          new PhaseType(law.numbered("rate"), new double[] {1}, law.numbered("continue"));
      default -> null;
    };
  }

  private static @Nullable PhaseType erlangIfWhole(double phases, double rate) {
    return phases == Math.rint(phases) && phases <= MAX_PHASES ? erlang((int) phases, rate) : null;
  }

  private static PhaseType erlang(int phases, double rate) {
    double[] rates = new double[phases];
    double[] onward = new double[phases - 1];
    Arrays.fill(rates, rate);
    Arrays.fill(onward, 1);
    return new PhaseType(rates, new double[] {1}, onward);
  }

  int phases() {
    return rates.length;
  }

  int firstPhase(ChoiceEnumerator chance) {
    return chance.pick(start);
  }

  double onwardRate(int phase) {
    return rates[phase] * onward[phase];
  }

  double endRate(int phase) {
    return rates[phase] * (1 - onward[phase]);
  }
}
