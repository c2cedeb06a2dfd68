package org.quipu.io.results;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Writes a time in decimals that read back as exactly the same double. Finding the fewest such
 * digits took longer than simulating the token, so this takes 15 where they will do, and otherwise
 * 17.
 */
final class DecimalDigits {
  private static final int LEAST_EXPONENT = -5;
  private static final int MOST_EXPONENT = 6;

  /** All exact as doubles. */
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

  private DecimalDigits() {}

  /** Writes at most 24 characters from a position, and returns the position after them. */
  static int write(double value, byte[] out, int start) {
    if (!(value >= 1e-5 && value < 1e7)) {
      byte[] rare = Double.toString(value).getBytes(StandardCharsets.US_ASCII);
      System.arraycopy(rare, 0, out, start, rare.length);
      return start + rare.length;
    }
    // The binary exponent gives the decimal one, or one less.
    int exponent = Math.max(LEAST_EXPONENT, (Math.getExponent(value) * 1233) >> 12);
    if (exponent < MOST_EXPONENT && value * POWERS[16 - exponent] >= 1e17) {
      exponent++;
    }
    int decimals = 16 - exponent;
    double few = Math.rint(value * POWERS[decimals - 2]);
    long digits;
    if (few / POWERS[decimals - 2] == value) {
      digits = ((long) few) * 100;
    } else {
      double product = value * POWERS[decimals];
      digits = (long) product + (long) Math.rint(Math.fma(value, POWERS[decimals], -product));
    }
    int point = start + Math.max(1, exponent + 1);
    int end = point + 1 + decimals;
    Arrays.fill(out, start, end - 17, (byte) '0');
    fill(out, end - 8, (int) (digits % 100_000_000), 8);
    fill(out, end - 17, (int) (digits / 100_000_000), 9);
    // The digits stand one place too far right where they come before the point.
    for (int at = start; exponent >= 0 && at < point; at++) {
      out[at] = out[at + 1];
    }
    out[point] = '.';
    while (out[end - 1] == '0' && end > point + 2) {
      end--;
    }
    return end;
  }

  private static void fill(byte[] out, int start, int number, int places) {
    int rest = number;
    for (int at = start + places - 1; at >= start; at--) {
      int tenth = (int) ((rest * 0xCCCCCCCDL) >>> 35);
      out[at] = (byte) ('0' + rest - 10 * tenth);
      rest = tenth;
    }
  }
}
