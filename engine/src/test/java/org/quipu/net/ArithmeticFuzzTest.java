package org.quipu.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArithmeticFuzzTest {
  private final Scope scope =
      new Scope(
          List.of(
              new Parameter("x", Quantity.of(3), ""),
              new Parameter("loop", new Quantity("loop+1"), "")));

  /**
   * Text with its value, and how tightly it binds: 0 a sum, 1 a product, 2 a sign or power, 3 an
   * operand.
   */
  private record Term(String text, double value, int binding) {
    String atLeast(int needed) {
      return binding >= needed ? text : "(" + text + ")";
    }
  }

  private static Term term(SplittableRandom random, int depth) {
    if (depth == 0) {
      int number = random.nextInt(30);
      return number < 4
          ? new Term(number < 2 ? "x" : "#x#", 3, 3)
          : new Term(number + "e-1", number / 10.0, 3);
    }
    Term a = term(random, random.nextInt(depth));
    Term b = term(random, random.nextInt(depth));
    return switch (random.nextInt(6)) {
      case 0 -> new Term(a.text() + " + " + b.atLeast(1), a.value() + b.value(), 0);
      case 1 -> new Term(a.text() + "-" + b.atLeast(1), a.value() - b.value(), 0);
      case 2 -> new Term(a.atLeast(1) + "*" + b.atLeast(2), a.value() * b.value(), 1);
      case 3 -> new Term(a.atLeast(1) + " / " + b.atLeast(2), a.value() / b.value(), 1);
      case 4 ->
          new Term(a.atLeast(3) + "^" + b.atLeast(2), StrictMath.pow(a.value(), b.value()), 2);
      default -> new Term("-" + a.atLeast(2), -a.value(), 2);
    };
  }

  @Test
  void randomExpressionsHaveTheValueOfTheirTree() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 5000; i++) {
      Term term = term(random, 6);
      assertThat((Object) scope.valueOf(new Quantity(term.text())))
          .as(term.text())
          .isEqualTo(term.value());
    }
  }

  @Test
  void anyTextGivesANumberOrAnExplanation() {
    List<String> pieces =
        List.of(
            "1",
            ".",
            "e",
            "E9999",
            "+",
            "-",
            "*",
            "/",
            "^",
            "(",
            ")",
            "#",
            "x",
            "loop",
            "NaN",
            " ",
            ",",
            "٣",
            "\uD83D",
            "\0",
            "0x1p3",
            "d",
            "(".repeat(5000),
            "-".repeat(5000));
    SplittableRandom random = new SplittableRandom(4);
    int numbers = 0;
    for (int i = 0; i < 20_000; i++) {
      Quantity quantity =
          new Quantity(
              random
                  .ints(random.nextInt(7), 0, pieces.size())
                  .mapToObj(pieces::get)
                  .collect(Collectors.joining()));
      try {
        scope.valueOf(quantity);
        numbers++;
        assertThat(quantity.parameters()).isSubsetOf("x");
      } catch (QuantityException refusal) {
        assertThat(refusal.getMessage()).matches("(?s)(is|needs|uses|counts|gives) .*");
      }
    }
    assertThat(numbers).isGreaterThan(100);
  }
}
