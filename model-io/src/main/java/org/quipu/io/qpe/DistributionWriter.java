package org.quipu.io.qpe;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quipu.io.text.Numerals;
import org.quipu.net.DataSelection;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Quantity;

/** Writes service times and firing delays, in QPME's attributes wherever it has them. */
record DistributionWriter(FieldWriter fields, DataFiles dataFiles) {

  void service(Element color, Distribution service, boolean queueing) {
    Family family = service.family();
    if (!queueing || !Spellings.knowsFamily(family)) {
      if (queueing) {
        // Without a rate SimQPN stops, which is better than its running another distribution.
        color.set("distribution-function", "Exponential");
        fields.lose("QPME has no " + family.title() + " distribution, so SimQPN will not run");
      }
      inOurAttributes(color, service);
      return;
    }
    color.set("distribution-function", Spellings.of(family));
    for (String name : service.numberNames()) {
      Quantity value = service.numbers().get(name);
      if (value != null) {
        fields.quantity(color, Spellings.number(family, name), value);
      }
    }
    if (family == Family.DETERMINISTIC) {
      color.set("c", color.get("p1"));
    }
    for (String name : family.series()) {
      series(color, Spellings.series(family, name), name, service.series().get(name));
    }
  }

  void delay(Element mode, Distribution delay, boolean timed) {
    Quantity rate =
        timed && delay.family() == Family.EXPONENTIAL ? delay.numbers().get("rate") : null;
    if (rate != null && rate.text().startsWith("1/")) {
      Quantity mean = new Quantity(rate.text().substring(2).replaceFirst("^\\((.*)\\)$", "$1"));
      if (DistributionReader.rateFor(mean).equals(rate)) {
        fields.quantity(mode, "mean-firing-delay", mean);
        return;
      }
    }
    double value = rate == null ? 0 : fields.valueOf(rate).orElse(0);
    if (value > 0 && Double.isFinite(1 / value)) {
      mode.set("mean-firing-delay", Numerals.spell(1 / value));
    } else if (timed) {
      fields.lose("QPME knows only a mean firing delay, not its distribution");
    }
    inOurAttributes(mode, delay);
  }

  private void inOurAttributes(Element element, Distribution distribution) {
    element.set("quipu:distribution", Spellings.of(distribution.family()));
    for (String name : distribution.numberNames()) {
      Quantity value = distribution.numbers().get(name);
      if (value != null) {
        fields.verbatim(element, "quipu:" + name, value);
      }
    }
    for (String name : distribution.family().series()) {
      series(element, "quipu:" + name + "-file", name, distribution.series().get(name));
    }
  }

  private void selection(Element element, String prefix, DataSelection selection) {
    if (selection.equals(DataSelection.AUTOMATIC)) {
      return;
    }
    element.set(
        prefix + Spellings.COLUMN, selection.column().isEmpty() ? null : selection.column());
    element.set(prefix + Spellings.GAPS, selection.gaps() ? "true" : null);
    element.set(
        prefix + Spellings.SCALE,
        selection.scale() == 1 ? null : Numerals.spell(selection.scale()));
    fields.lose("QPME reads a data file only as a plain list of times");
  }

  /** Data whose file is not beside the saved model go into the model, so that none are lost. */
  private void series(Element element, String attribute, String name, @Nullable DataSeries data) {
    if (data == null) {
      return;
    }
    if (!data.path().isEmpty() || data.failure() != null) {
      element.set(attribute, data.path());
    }
    selection(element, "quipu:" + name, data.selection());
    if (data.failure() == null && dataFiles.find(data.path()) == null) {
      element.set(
          "quipu:" + name,
          data.values().stream().map(Numerals::spell).collect(Collectors.joining(";")));
      fields.lose("QPME will not find data that are stored in the model, for want of their file");
    }
  }
}
