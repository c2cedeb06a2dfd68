package org.quipu.sweep;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quipu.io.qpe.Targets;
import org.quipu.io.text.Numerals;
import org.quipu.net.Net;

/** One dimension of a sweep: values for one target, or the rows of a table for several. */
public sealed interface SweepAxis extends Serializable {
  List<String> targets();

  int size();

  /** A value for each target. */
  List<String> values(int index);

  /** Values that are all given. */
  record Listed(List<String> targets, List<List<String>> rows) implements SweepAxis {
    @Override
    public int size() {
      return rows.size();
    }

    @Override
    public List<String> values(int index) {
      return rows.get(index);
    }
  }

  /** Equal steps, in decimal arithmetic so that 0.1 three times over is 0.3. */
  record Range(String target, BigDecimal from, BigDecimal step, int size) implements SweepAxis {
    @Override
    public List<String> targets() {
      return List.of(target);
    }

    @Override
    public List<String> values(int index) {
      return List.of(
          from.add(step.multiply(BigDecimal.valueOf(index))).stripTrailingZeros().toPlainString());
    }
  }

  /**
   * Reads {@code TARGET=1,2,3} or {@code TARGET=FROM..TO/STEP}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  static SweepAxis parse(String text) {
    int equals = text.lastIndexOf('=');
    if (equals <= 0) {
      throw new IllegalArgumentException(
          "--vary takes TARGET=1,2,3 or TARGET=FROM..TO/STEP, not \"" + text + "\".");
    }
    return of(text.substring(0, equals).strip(), text.substring(equals + 1));
  }

  /** The values that a net has for its own sweep, such as an imported what-if, by their target. */
  static Map<String, String> storedIn(Net net) {
    Map<String, String> stored = new TreeMap<>(net.annotations().sweep());
    stored.keySet().retainAll(Targets.of(net).keySet());
    return stored;
  }

  /** As {@link #parse}. In a list with semicolons, commas are decimal. */
  static SweepAxis of(String target, String values) {
    if (values.contains("..")) {
      return range(target, values);
    }
    List<List<String>> rows = new ArrayList<>();
    boolean semicolons = values.contains(";");
    for (String value : values.split(semicolons ? ";" : ",", -1)) {
      if (value.isBlank()) {
        throw new IllegalArgumentException(
            "A value is missing in the list \"" + values + "\" for " + target + ".");
      }
      rows.add(List.of(Numerals.plain(value.replace(',', '.'))));
    }
    return new Listed(List.of(target), rows);
  }

  private static SweepAxis range(String target, String text) {
    String[] ends = text.split("\\.\\.", 2);
    String[] rest = ends[1].split("/", 2);
    BigDecimal from = decimal(ends[0], text);
    BigDecimal span = decimal(rest[0], text).subtract(from);
    BigDecimal stride = rest.length == 1 ? BigDecimal.ONE : decimal(rest[1], text).abs();
    if (stride.signum() == 0) {
      throw new IllegalArgumentException("The step of \"" + text + "\" must not be 0.");
    }
    BigDecimal steps = span.abs().divide(stride, 0, RoundingMode.FLOOR);
    if (steps.compareTo(BigDecimal.valueOf(Cases.MAX_POINTS)) >= 0) {
      throw Cases.tooMany();
    }
    return new Range(
        target, from, span.signum() < 0 ? stride.negate() : stride, steps.intValue() + 1);
  }

  private static BigDecimal decimal(String number, String range) {
    double value = Numerals.parse(number).orElse(Double.NaN);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "\""
              + range
              + "\" is not a range FROM..TO/STEP: \""
              + number.strip()
              + "\" is no plain number.");
    }
    return BigDecimal.valueOf(value);
  }
}
