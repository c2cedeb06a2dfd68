package org.quipu.io.greatspn;

import java.util.Optional;
import org.quipu.io.imports.ImportReport;
import org.quipu.io.imports.Tag;
import org.quipu.io.text.Numerals;
import org.quipu.net.Quantity;

/**
 * A place or transition of a project.
 *
 * @param words its name at the start of a sentence
 */
record ProjectNode(ImportReport report, Tag tag, String id, String name, String words) {
  boolean isPlace() {
    return tag.name().equals("place");
  }

  void warn(String sentence) {
    report.warn(id, words + ": " + sentence);
  }

  void omit(String sentence) {
    report.omit(id, words + ": " + sentence);
  }

  /** An expression, or a stand-in after reporting that it cannot be translated. */
  Quantity quantity(String field, String text, boolean whole, Quantity absent) {
    if (text.isEmpty()) {
      return absent;
    }
    if (Numerals.isAmbiguous(text)) {
      throw report.error(tag, words + ": the " + field + " " + Numerals.ambiguity(text));
    }
    Optional<Quantity> value = Expression.of(text, whole);
    if (value.isEmpty()) {
      omit(
          "the %s \"%s\" needs external code or a function that Quipu lacks, and was replaced by %s."
              .formatted(field, text, absent));
    }
    return value.orElse(absent);
  }

  /** As {@link #quantity}, for a number that cannot depend on the marking in Quipu. */
  Quantity fixed(String field, String text, boolean whole, Quantity absent) {
    Quantity value = quantity(field, text, whole, absent);
    if (!value.dependsOnMarking()) {
      return value;
    }
    omit(
        "the %s \"%s\" depends on the marking, as only rates and weights can in Quipu, and was replaced by %s."
            .formatted(field, text, absent));
    return absent;
  }
}
