package org.quipu.lesson;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Objects;

/**
 * A number that depends on the student's id.
 *
 * @param step 0 stands for 1
 */
public record Variable(String name, double from, double to, double step) {
  public Variable {
    name = Objects.requireNonNullElse(name, "");
  }

  /** Handed-in work is graded by this rule, so it must never change. */
  public double valueFor(String student) {
    BigDecimal least = BigDecimal.valueOf(from);
    BigDecimal stride = BigDecimal.valueOf(step == 0 ? 1 : step);
    BigInteger count =
        BigDecimal.valueOf(to)
            .subtract(least)
            .divideToIntegralValue(stride)
            .toBigInteger()
            .add(BigInteger.ONE);
    BigInteger drawn = new BigInteger(1, hash(name + "\n" + Variant.canonical(student))).mod(count);
    return least.add(stride.multiply(new BigDecimal(drawn))).doubleValue();
  }

  private static byte[] hash(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException required) {
      throw new IllegalStateException(required);
    }
  }
}
