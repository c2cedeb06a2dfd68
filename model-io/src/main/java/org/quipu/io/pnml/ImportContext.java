package org.quipu.io.pnml;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.FileException;
import org.quipu.io.imports.ImportReport;
import org.quipu.io.imports.Tag;
import org.quipu.io.text.Numerals;
import org.quipu.net.Position;
import org.quipu.net.Quantity;

/** What the parts of the reader share: the report, and how numbers and points are read. */
final class ImportContext {

  private static final Set<String> TERMS =
      Set.of(
          "multiset",
          "variable",
          "expression",
          "tuple",
          "multiarc",
          "flush",
          "test",
          "inhibitor",
          "object");

  private static final double PLACE_SIZE = 40;
  private static final double MAX_SCALE = 4;

  final ImportReport report;
  private double scale = 1;

  ImportContext(ImportReport report) {
    this.report = report;
  }

  /** A number or arithmetic. Whether it is a sensible one is for validation to say. */
  Quantity quantity(Tag tag, String field, String text, Quantity absent) {
    if (Numerals.isAmbiguous(text)) {
      throw report.error(tag, "The " + field + " " + Numerals.ambiguity(text));
    }
    return text.isBlank() ? absent : new Quantity(Numerals.plain(text));
  }

  /** What a label says. TAPAAL and others give it as an attribute. */
  String label(Tag tag, String name) {
    Tag label = tag.first(name);
    if (label != null && isStructured(label)) {
      throw highLevel(label);
    }
    String attribute = tag.attribute(name);
    String said = tag.label(name);
    return said.isEmpty() ? attribute : said;
  }

  /** Whether it holds terms or objects, as in SNAKES, in place of text. */
  private static boolean isStructured(Tag label) {
    return label.children().stream()
        .anyMatch(
            child ->
                TERMS.contains(child.name())
                    || (child.name().equals("value") && child.has("object")));
  }

  FileException highLevel(Tag tag) {
    return report.error(
        tag, "This is a high-level net, but Quipu reads place/transition nets. Unfold it first.");
  }

  boolean flag(Tag tag, String label) {
    String text = label(tag, label);
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0", "" -> false;
      default ->
          throw report.error(
              tag, "<" + label + "> is \"" + text + "\", but must be true or false.");
    };
  }

  /** Spreads a drawing whose places are much smaller than ours, so that ours do not overlap. */
  void fitPlacesOf(@Nullable Tag dimension) {
    double size =
        dimension == null
            ? PLACE_SIZE
            : Numerals.parse(dimension.attribute("x")).orElse(PLACE_SIZE);
    if (size > 0 && size < PLACE_SIZE / 2) {
      scale = Math.min(MAX_SCALE, Math.floor(PLACE_SIZE / size));
      report.warn(
          "",
          "The drawing's places are small, so its positions are multiplied by "
              + Quantity.of(scale)
              + ".");
    }
  }

  static double coordinate(Tag tag, String axis) {
    return Stream.of(axis, "position" + axis, axis + "Coord")
        .map(tag::attribute)
        .filter(text -> !text.isEmpty())
        .findFirst()
        // Nobody groups the thousands of a coordinate, so a comma is a decimal mark.
        .map(text -> Numerals.parse(text.replace(',', '.')).orElse(Double.NaN))
        .orElse(Double.NaN);
  }

  /** The point in an element's {@code x} and {@code y}. */
  @Nullable Position point(@Nullable Tag tag, double shiftX, double shiftY) {
    if (tag == null) {
      return null;
    }
    double x = coordinate(tag, "x");
    double y = coordinate(tag, "y");
    if (Math.abs(x) < 1e9 && Math.abs(y) < 1e9) {
      return new Position(scale * x + shiftX, scale * y + shiftY);
    }
    report.warn(
        "",
        "Line "
            + tag.line()
            + ": the position ("
            + tag.attribute("x")
            + ", "
            + tag.attribute("y")
            + ") is no point, and is left out.");
    return null;
  }
}
