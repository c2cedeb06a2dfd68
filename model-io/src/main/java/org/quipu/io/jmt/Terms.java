package org.quipu.io.jmt;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.function.DoubleBinaryOperator;
import org.quipu.net.Quantity;

/** Arithmetic on numbers that may be parameters. Plain numbers are worked out at once. */
final class Terms {
  /** Few enough to hide the noise of binary fractions, as in 0.7000000000000001. */
  private static final MathContext DIGITS = new MathContext(15);

  private Terms() {}

  static boolean isZero(Quantity term) {
    return term.literal().orElse(1) == 0;
  }

  static Quantity times(Quantity left, Quantity right) {
    return left.equals(Quantity.ONE)
        ? right
        : right.equals(Quantity.ONE) ? left : apply(left, "*", right, (a, b) -> a * b);
  }

  static Quantity over(Quantity left, Quantity right) {
    return right.equals(Quantity.ONE) ? left : apply(left, "/", right, (a, b) -> a / b);
  }

  static Quantity minus(Quantity left, Quantity right) {
    return isZero(right) ? left : apply(left, "-", right, (a, b) -> a - b);
  }

  static Quantity sum(Collection<Quantity> terms) {
    return terms.stream()
        .reduce((left, right) -> apply(left, "+", right, Double::sum))
        .orElse(Quantity.ZERO);
  }

  static Quantity tidy(double value) {
    return Quantity.of(
        Double.isFinite(value) ? BigDecimal.valueOf(value).round(DIGITS).doubleValue() : value);
  }

  private static Quantity apply(
      Quantity left, String sign, Quantity right, DoubleBinaryOperator operation) {
    return left.literal().isPresent() && right.literal().isPresent()
        ? tidy(operation.applyAsDouble(left.literal().getAsDouble(), right.literal().getAsDouble()))
        : new Quantity(bracketed(left) + sign + bracketed(right));
  }

  private static String bracketed(Quantity term) {
    return term.text().matches("[\\w.]+") ? term.text() : "(" + term.text() + ")";
  }
}
