package org.quipu.io.pnml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.quipu.io.imports.Tag;
import org.quipu.io.text.Numerals;
import org.quipu.net.Color;
import org.quipu.net.Quantity;

/** The colours of a PNML net: one, unless PIPE's {@code token} elements name more. */
final class PnmlColors {
  private final ImportContext source;
  private final Map<String, Color> byName = new LinkedHashMap<>();

  PnmlColors(ImportContext source, Tag net) {
    this.source = source;
    List<Tag> tokens = net.all("token");
    tokens.addAll(net.all("tokenclass"));
    for (Tag token : tokens) {
      String rgb =
          String.format(
              Locale.ROOT,
              "#%02x%02x%02x",
              part(token, "red"),
              part(token, "green"),
              part(token, "blue"));
      Color color = add(token.attribute("id"), rgb);
      if (token.attribute("enabled").equalsIgnoreCase("false")) {
        source.report.warn(
            color.id(),
            "Colour \"" + color.name() + "\" is switched off in PIPE, but counts here.");
      }
    }
  }

  private static int part(Tag token, String name) {
    return (int) Math.max(0, Math.min(255, Numerals.parse(token.attribute(name)).orElse(0)));
  }

  private Color add(String name, String rgb) {
    return byName.computeIfAbsent(
        name, key -> new Color(source.report.newId("color." + name), name, rgb, ""));
  }

  List<Color> all() {
    return List.copyOf(byName.values());
  }

  /** The colour of tokens that name none. */
  Color plain() {
    return byName.isEmpty()
        ? add("token", "#000000")
        : byName.getOrDefault("Default", byName.values().iterator().next());
  }

  /** Reads {@code 3} or PIPE's {@code Red,1,Blue,2}, leaving out the zeros. */
  Map<Color, Quantity> counts(Tag tag, String field, String text) {
    Map<Color, Quantity> counts = new LinkedHashMap<>();
    String[] parts = text.split(",(?![^(]*\\))", -1);
    if (parts.length == 1 || Numerals.isAmbiguous(text) || Numerals.parse(text).isPresent()) {
      counts.put(plain(), source.quantity(tag, field, text, Quantity.ZERO));
    } else if (parts.length % 2 != 0) {
      throw source.report.error(
          tag,
          "The "
              + field
              + " is \""
              + text
              + "\", but must be a number, or pairs of a colour and a number.");
    } else {
      for (int i = 0; i < parts.length; i += 2) {
        Quantity count = source.quantity(tag, field, parts[i + 1], Quantity.ZERO);
        if (counts.put(add(Numerals.trim(parts[i]), "#000000"), count) != null) {
          throw source.report.error(
              tag, "The " + field + " \"" + text + "\" names a colour twice.");
        }
      }
    }
    counts.values().removeIf(count -> count.literal().orElse(1) == 0);
    return counts;
  }
}
