package org.quipu.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DecimalDigitsTest {
  private static String written(double value) {
    byte[] out = new byte[24];
    return new String(out, 0, DecimalDigits.write(value, out, 0), StandardCharsets.US_ASCII);
  }

  @Test
  void everyTimeReadsBackExactly() {
    SplittableRandom random = new SplittableRandom(1);
    List<Double> wrong = new ArrayList<>();
    for (int i = 0; i < 300_000; i++) {
      double power = Math.pow(10, random.nextInt(-8, 10));
      double value =
          i % 2 == 0
              ? power * random.nextDouble()
              : power + random.nextInt(-40, 40) * Math.ulp(power) / 2;
      if (Double.parseDouble(written(value)) != value) {
        wrong.add(value);
      }
    }
    assertThat(wrong).isEmpty();
  }

  @Test
  void roundTimesStayShort() {
    assertThat(Stream.of(0.0, 0.3, 2.0, 1250.5, 0.001).map(DecimalDigitsTest::written))
        .containsExactly("0.0", "0.3", "2.0", "1250.5", "0.001");
  }
}
