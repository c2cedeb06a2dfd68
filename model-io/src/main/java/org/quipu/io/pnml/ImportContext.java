package org.quipu.io.pnml;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quipu.io.imports.ImportReport;
import org.quipu.io.imports.Tag;
import org.quipu.io.text.Numerals;
import org.quipu.net.Position;
import org.quipu.net.Quantity;

/** What the parts of the reader share: the report, and how numbers and points are read. */
final class ImportContext {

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
    if (text.contains("#(") || text.contains("cap(")) {
      report.warn(
          "",
          "Line "
              + tag.line()
              + ": the "
              + field
              + " \""
              + text
              + "\" depends on the marking, which Quipu's numbers cannot. Replace it before running.");
    }
    return text.isBlank() ? absent : new Quantity(Numerals.plain(text));
  }

  boolean flag(Tag tag, String label) {
    String text = tag.label(label);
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

  /** The point in an element's {@code x} and {@code y}. */
  @Nullable Position point(@Nullable Tag tag, double shiftX, double shiftY) {
    if (tag == null) {
      return null;
    }
    double x = Numerals.parse(tag.attribute("x")).orElse(Double.NaN);
    double y = Numerals.parse(tag.attribute("y")).orElse(Double.NaN);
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
