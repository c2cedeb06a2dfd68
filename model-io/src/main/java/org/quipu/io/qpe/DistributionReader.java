package org.quipu.io.qpe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.io.text.Numerals;
import org.quipu.net.DataSelection;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Quantity;

/** Reads service times and firing delays, in QPME's attributes or in ours. */
final class DistributionReader {
  private final FieldReader fields;
  private final DataFiles dataFiles;
  private final List<String> familyNames = new ArrayList<>();

  DistributionReader(FieldReader fields, DataFiles dataFiles) {
    this.fields = fields;
    this.dataFiles = dataFiles;
    for (Family family : Family.values()) {
      familyNames.add(Spellings.of(family));
    }
  }

  @Nullable Distribution service(Element color) {
    return read(color, color.has("quipu:distribution"));
  }

  @Nullable Distribution delay(Element mode, boolean timed) {
    if (mode.has("quipu:distribution")) {
      return read(mode, true);
    }
    Quantity mean = timed ? fields.quantity(mode, "mean-firing-delay") : null;
    if (mean == null) {
      return null;
    }
    return new Distribution(Family.EXPONENTIAL, Map.of("rate", rateFor(mean)), Map.of());
  }

  static Quantity rateFor(Quantity mean) {
    boolean single = mean.literal().isPresent() || mean.text().matches("#[^#]+#");
    return new Quantity(single ? "1/" + mean : "1/(" + mean + ")");
  }

  private @Nullable Distribution read(Element element, boolean ours) {
    int index =
        fields.choice(element, ours ? "quipu:distribution" : "distribution-function", familyNames);
    if (index < 0) {
      return null;
    }
    Family family = Family.values()[index];
    int stages = 1;
    while (element.has((ours ? "quipu:rate" : "rate") + (stages + 1))) {
      stages++;
    }
    Map<String, Quantity> numbers = new HashMap<>();
    for (String name : family.numbers(stages)) {
      Quantity value =
          ours ? fields.verbatim(element, "quipu:" + name) : qpmeNumber(element, family, name);
      if (value != null) {
        numbers.put(name, value);
      }
    }
    return new Distribution(family, numbers, series(element, family, ours));
  }

  private Map<String, DataSeries> series(Element element, Family family, boolean ours) {
    Map<String, DataSeries> series = new HashMap<>();
    for (String name : family.series()) {
      String prefix = "quipu:" + name;
      String path = element.get(ours ? prefix + "-file" : Spellings.series(family, name));
      String copy = element.get(prefix);
      DataSelection selection =
          new DataSelection(
              element.get(prefix + Spellings.COLUMN, ""),
              fields.flag(element, prefix + Spellings.GAPS),
              fields.number(element, prefix + Spellings.SCALE, 1));
      if (!(selection.scale() > 0)) {
        throw fields.error(element, prefix + Spellings.SCALE + " must be above 0.");
      }
      if (copy != null && (path == null || dataFiles.find(path) == null)) {
        series.put(name, DataFiles.stored(path == null ? "" : path, copy).selected(selection));
      } else if (path != null) {
        DataFiles.Loaded loaded = dataFiles.load(path, selection, prefix + Spellings.COLUMN);
        DataSeries data = loaded.series();
        if (!data.selection().equals(selection) && series.containsValue(data)) {
          String why = "the file serves twice, so name each column, as in %s%s=\"2\"";
          data =
              new DataSeries(path, List.of(), why.formatted(prefix, Spellings.COLUMN), selection);
        }
        series.put(name, data);
        loaded.remarks().forEach(remark -> fields.warn(element, remark));
      }
    }
    return series;
  }

  private @Nullable Quantity qpmeNumber(Element element, Family family, String name) {
    Quantity value = fields.quantity(element, Spellings.number(family, name));
    if (family == Family.DETERMINISTIC) {
      return deterministic(element, value);
    }
    if (value == null && family == Family.EMPIRICAL) {
      value = name.equals("scale") ? Quantity.ONE : Quantity.ZERO;
      fields.warn(element, name + " is missing, so " + value + " is used.");
    }
    return value;
  }

  /** QPME's editor writes {@code p1}, and its simulator reads {@code c}. */
  private @Nullable Quantity deterministic(Element element, @Nullable Quantity edited) {
    if (edited == null) {
      return fields.quantity(element, "c");
    }
    if (element.has("c")
        && !Numerals.parse(element.get("c", "")).equals(Numerals.parse(element.get("p1", "")))) {
      fields.warn(
          element, "p1 and c differ. Quipu uses p1, which is " + edited + "; SimQPN uses c.");
    }
    return edited;
  }
}
