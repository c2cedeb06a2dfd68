package org.quipu.io.qpe;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Quantity;
import org.quipu.validation.ModelException;

/** A distribution on one line, with the names of the file: {@code Gamma alpha=2 lambda=20}. */
public final class DistributionText {
  /** Those that numbers alone describe. */
  private static final List<Family> FAMILIES =
      Arrays.stream(Family.values())
          .filter(family -> family.series().isEmpty() && !family.numbers(1).isEmpty())
          .toList();

  private DistributionText() {}

  /** The family and its numbers, without any data. */
  public static String of(Distribution distribution) {
    Family family = distribution.family();
    return Spellings.of(family)
        + distribution.numberNames().stream()
            .filter(distribution.numbers()::containsKey)
            .map(
                name ->
                    " " + Spellings.number(family, name) + "=" + distribution.numbers().get(name))
            .collect(Collectors.joining());
  }

  /**
   * Reads what {@link #of} writes. A number may also have the name that the editor gives it.
   *
   * @throws ModelException that names the target, unless the text has each number exactly once
   */
  static Distribution read(String target, String text) {
    // Arithmetic may hold spaces, so only the next name ends a number.
    String[] words = text.strip().split("\\s+(?=\\w+\\s*=)", -1);
    Family family = family(target, text, words[0].split("\\s", -1)[0]);
    List<String> names = family.numbers(Math.max(1, words.length / 2));
    Map<String, Quantity> numbers = new HashMap<>();
    for (int i = 1; i < words.length; i++) {
      String[] sides = words[i].split("=", -1);
      String given = sides[0].strip();
      for (String name : names) {
        if ((given.equalsIgnoreCase(name) || given.equalsIgnoreCase(Spellings.number(family, name)))
            && sides.length == 2
            && !sides[1].isBlank()) {
          numbers.put(name, Targets.quantity(target, sides[1].strip()));
        }
      }
    }
    if (numbers.size() != names.size()
        || words.length != names.size() + 1
        || words[0].chars().anyMatch(Character::isWhitespace)) {
      String form =
          names.stream()
              .map(name -> " " + Spellings.number(family, name) + "=X")
              .collect(Collectors.joining());
      throw new ModelException(
          "",
          "%s is \"%s\", but must have the form \"%s%s\"."
              .formatted(target, text, Spellings.of(family), form));
    }
    return new Distribution(family, numbers, Map.of());
  }

  private static Family family(String target, String text, String name) {
    for (Family family : FAMILIES) {
      if (Spellings.of(family).equalsIgnoreCase(name.replace("-", ""))) {
        return family;
      }
    }
    throw new ModelException(
        "",
        "%s is \"%s\", but must start with one of %s."
            .formatted(target, text, FAMILIES.stream().map(Spellings::of).toList()));
  }
}
