package org.quipu.io.pnml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quipu.io.FileException;
import org.quipu.io.TextFile;
import org.quipu.io.text.Numerals;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.validation.Problem;

/** What the parts of the reader share: the file, the ids given out, and the warnings. */
final class ImportContext {
  private static final Set<String> DRAWING_DETAILS =
      Set.of("graphics", "offset", "dimension", "fill", "line", "font", "orientation");

  private static final double PLACE_SIZE = 40;
  private static final double MAX_SCALE = 4;

  private final TextFile file;
  private final List<Problem> warnings = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();

  private double scale = 1;

  ImportContext(TextFile file) {
    this.file = file;
  }

  List<Problem> warnings() {
    return warnings;
  }

  void warn(String elementId, String message) {
    warnings.add(Problem.warning(elementId, message));
  }

  FileException error(Tag tag, String problem) {
    return file.error(tag.line(), problem);
  }

  /** An id like the given one that is new, and valid in a {@code .qpe} file. */
  String newId(String wish) {
    String base = (wish.startsWith("_") ? wish : "_" + wish).replaceAll("[^\\w.-]", "_");
    String id = base;
    for (int number = ids.size(); !ids.add(id); number++) {
      id = base + "." + number;
    }
    return id;
  }

  /** A number or arithmetic. Whether it is a sensible one is for validation to say. */
  Quantity quantity(Tag tag, String field, String text, Quantity absent) {
    if (Numerals.isAmbiguous(text)) {
      throw error(tag, "The " + field + " " + Numerals.ambiguity(text));
    }
    if (text.contains("#(") || text.contains("cap(")) {
      warn(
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
          throw error(tag, "<" + label + "> is \"" + text + "\", but must be true or false.");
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
      warn(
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
    warn(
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

  /** Lists whatever the reader did not look at. */
  void listUnread(Tag root) {
    Map<String, Integer> counts = new TreeMap<>();
    root.forEachUnread(tag -> counts.merge(describe(tag), 1, Integer::sum));
    if (!counts.isEmpty()) {
      warn(
          "",
          "Not imported: "
              + counts.entrySet().stream()
                  .limit(30)
                  .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
                  .collect(Collectors.joining(", "))
              + (counts.size() > 30 ? " and " + (counts.size() - 30) + " more kinds." : "."));
    }
  }

  private static String describe(Tag tag) {
    if (DRAWING_DETAILS.contains(tag.name())) {
      return "label positions, sizes and styles";
    }
    return switch (tag.name()) {
      case "toolspecific" -> "data for the tool " + tag.attribute("tool");
      case "name" -> "names of arcs, pages and reference nodes";
      case "net" -> "further nets or subprocesses";
      case "finalmarkings" -> "final markings";
      case "stategroup" -> "state groups";
      default -> "<" + tag.name() + "> elements";
    };
  }
}
