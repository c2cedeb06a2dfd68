package org.quipu.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.quipu.io.results.Figures;

/** Prints a Markdown table row by row, as the figures come. */
final class Table {
  private Table() {}

  static void header(String... titles) {
    System.out.println("\n| " + String.join(" | ", titles) + " |");
    System.out.println("|" + "---|".repeat(titles.length));
  }

  /** Floating-point cells get three significant digits. */
  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double number ? Figures.of(number, 3) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** Prints a line whose numbers read the same in every locale. */
  static void line(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
