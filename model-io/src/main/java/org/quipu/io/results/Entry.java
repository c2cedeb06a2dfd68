package org.quipu.io.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.FileException;
import org.quipu.io.TextFile;
import org.quipu.io.text.DecimalMarks;
import org.quipu.io.text.Numerals;
import org.quipu.results.Batches;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Flow;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Measured;
import org.quipu.results.Metric;
import org.quipu.results.Resource;

/**
 * An XML element or a JSON object of a results file, whose values are read with errors that give
 * the line. The items of a JSON array are children named after it.
 */
final class Entry {
  private final Document document;
  private final String name;
  private final int line;
  private final Map<String, String> values = new HashMap<>(4);
  private final List<Entry> children = new ArrayList<>(0);

  /** The key of an element's text, and of a plain value in an array. */
  static final String TEXT = "value";

  /** The parent of a file's root entry. */
  Entry(TextFile file) {
    document = new Document(file, this);
    name = "";
    line = 0;
  }

  private Entry(Document document, String name, int line) {
    this.document = document;
    this.name = name;
    this.line = line;
  }

  String name() {
    return name;
  }

  void put(String key, String value) {
    values.put(key, value);
  }

  Entry add(String childName, int childLine) {
    Entry child = new Entry(document, childName, childLine);
    children.add(child);
    return child;
  }

  List<Entry> children() {
    return children;
  }

  List<Entry> all(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  /** The first child of that name, or an empty one. */
  Entry first(String childName) {
    return find(childName).orElseGet(() -> new Entry(document, childName, line));
  }

  Optional<Entry> find(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).findFirst();
  }

  Set<String> keys() {
    return values.keySet();
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  String text(String key) {
    return values.getOrDefault(key, "");
  }

  /** NaN if the value is absent. */
  double number(String key) {
    return has(key) ? parse(key, text(key)) : Double.NaN;
  }

  double parse(String key, String text) {
    String plain = plain(key, text);
    if (Numerals.isAmbiguous(plain)) {
      throw error(key + " " + Numerals.ambiguity(text));
    }
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "nan" -> Double.NaN;
      case "infinity", "inf" -> Double.POSITIVE_INFINITY;
      case "-infinity", "-inf" -> Double.NEGATIVE_INFINITY;
      default ->
          Numerals.parse(plain)
              .orElseThrow(() -> error(key + " is \"" + text + "\", but must be a number."));
    };
  }

  private String plain(String key, String text) {
    if (!DecimalMarks.couldBeThousands(text)) {
      return text;
    }
    if (document.doubt == null && document.marks().contradicts(text)) {
      document.doubt =
          "On line " + line + " of the file, " + key + " " + DecimalMarks.reading(text);
    }
    return document.marks().plain(text);
  }

  /** The values of this entry and its descendants, except names and ids. */
  private Stream<String> figures() {
    return Stream.concat(
        values.entrySet().stream()
            .filter(
                value ->
                    !value
                        .getKey()
                        .matches(
                            ".*(name|id|version|configuration|element|affected|start|color|[uU]nit)"))
            .map(Map.Entry::getValue),
        children.stream().flatMap(Entry::figures));
  }

  long whole(String key, long fallback) {
    try {
      return has(key) ? Long.parseLong(Numerals.plain(text(key))) : fallback;
    } catch (NumberFormatException notPlain) {
      double value = number(key);
      if (value != Math.rint(value) || Math.abs(value) > 1e15) {
        throw error(key + " is \"" + text(key) + "\", but must be a whole number.");
      }
      return (long) value;
    }
  }

  int count(String key, int fallback) {
    long value = whole(key, fallback);
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw error(key + " is " + value + ", but must be from 0 to " + Integer.MAX_VALUE + ".");
    }
    return (int) value;
  }

  LocationKind kind() {
    return ResultNames.kind(text("type"))
        .orElseThrow(() -> error("the type \"" + text("type") + "\" is unknown."));
  }

  /** The findings in the children of a name, and what was guessed in reading so far. */
  List<Finding> findings(String childName, String messageKey) {
    List<Finding> findings = new ArrayList<>();
    all(childName).forEach(child -> findings.add(child.finding(messageKey)));
    if (document.doubt != null) {
      findings.add(new Finding(Finding.Kind.NOTE, "", document.doubt));
    }
    if (document.file.guessed()) {
      findings.add(new Finding(Finding.Kind.NOTE, "", TextFile.GUESS_WARNING));
    }
    return findings;
  }

  private Finding finding(String messageKey) {
    Finding.Kind kind =
        Arrays.stream(Finding.Kind.values())
            .filter(known -> known.name().equalsIgnoreCase(text("kind").strip()))
            .findFirst()
            .orElse(Finding.Kind.NOTE);
    List<String> affected =
        has("affected")
            ? Arrays.stream(text("affected").split(" "))
                .filter(id -> !id.isEmpty())
                .map(id -> id.replace("%20", " ").replace("%25", "%"))
                .toList()
            : texts("affected");
    return new Finding(kind, text("element"), text(messageKey), affected);
  }

  /** The plain values of the children of a name. */
  List<String> texts(String childName) {
    return all(childName).stream().map(child -> child.text(TEXT)).toList();
  }

  Estimate estimate(String halfWidthKey) {
    return new Estimate(number("value"), number(halfWidthKey), number("confidence"));
  }

  Flow flow(Location figures, String placeIdName) {
    if (!figures.metrics().containsKey(Metric.DEPARTURE_THROUGHPUT)) {
      throw error("the flow \"" + text("name") + "\" has no throughput among its metrics.");
    }
    return new Flow(
        text("name"), text("start"), text("color"), text("remark"), figures, texts(placeIdName));
  }

  Resource resource(String placeName, String halfWidthKey) {
    Resource.Kind kind =
        Arrays.stream(Resource.Kind.values())
            .filter(known -> ResultNames.of(known).equalsIgnoreCase(text("kind").strip()))
            .findFirst()
            .orElseThrow(
                () -> error("the kind is \"" + text("kind") + "\", but must be queue or pool."));
    return new Resource(
        text("name"),
        kind,
        texts(placeName),
        first("utilisation").estimate(halfWidthKey),
        text("id"));
  }

  Measured measured(String idsName, String halfWidthKey) {
    return new Measured(text("name"), first("figure").estimate(halfWidthKey), texts(idsName));
  }

  Batches batches() {
    return new Batches(count("count", 0), whole("size", 0), number("deviation"));
  }

  FileException error(String clause) {
    return document.file.error(line, "In " + name + ", " + clause);
  }

  /** What the entries of one file share. */
  private static final class Document {
    final TextFile file;
    @Nullable String doubt;
    private final Entry top;
    private @Nullable DecimalMarks marks;

    Document(TextFile file, Entry top) {
      this.file = file;
      this.top = top;
    }

    DecimalMarks marks() {
      if (marks == null) {
        marks = new DecimalMarks(top.figures());
      }
      return marks;
    }
  }
}
