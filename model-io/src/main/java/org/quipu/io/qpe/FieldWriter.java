package org.quipu.io.qpe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.quipu.io.text.Numerals;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;
import org.quipu.net.Scope;

/** Puts values into attributes, and notes each use of something that QPME does not have. */
final class FieldWriter {
  private static final int NAMES_SHOWN = 3;

  private final Scope scope;
  private final Set<String> placeholders = new TreeSet<>();
  private final Map<String, Set<String>> losses = new LinkedHashMap<>();
  private String owner = "";

  FieldWriter(List<Parameter> parameters) {
    this.scope = new Scope(parameters);
  }

  /** Names the element that later losses belong to. */
  void within(String name) {
    owner = name;
  }

  /** Records a sentence without its full stop, to be followed by the elements concerned. */
  void lose(String loss) {
    losses.computeIfAbsent(loss, unused -> new LinkedHashSet<>()).add(owner);
  }

  List<String> losses() {
    List<String> sentences = new ArrayList<>();
    losses.forEach(
        (loss, owners) -> {
          owners.remove("");
          String names =
              owners.stream()
                  .limit(NAMES_SHOWN)
                  .map(name -> "\"" + name + "\"")
                  .collect(Collectors.joining(", "));
          String more =
              owners.size() > NAMES_SHOWN ? " and " + (owners.size() - NAMES_SHOWN) + " more" : "";
          sentences.add(loss + (names.isEmpty() ? "" : " (" + names + more + ")") + ".");
        });
    return sentences;
  }

  /** The parameters that a reader would infer from the {@code #name#} placeholders written. */
  List<Parameter> impliedParameters() {
    return placeholders.stream().map(name -> new Parameter(name, null, "")).toList();
  }

  /** Gives QPME a plain number where there is one, and keeps arithmetic beside it. */
  void quantity(Element element, String attribute, Quantity quantity) {
    String text = quantity.text();
    boolean survives = !text.isBlank() && Numerals.plain(text).equals(text);
    OptionalDouble value = FieldReader.valueIn(scope, quantity);
    if (survives && (value.isEmpty() || quantity.literal().isPresent())) {
      element.set(attribute, text);
      Spellings.collectPlaceholders(text, placeholders);
      if (quantity.literal().isEmpty()) {
        lose(
            quantity.dependsOnMarking()
                ? "QPME cannot read fields that depend on the marking"
                : "QPME cannot read fields that have no value yet");
      }
      return;
    }
    element.set(attribute, value.isPresent() ? Numerals.spell(value.getAsDouble()) : "");
    verbatim(element, "quipu:" + attribute, quantity);
    lose("QPME sees the present values of parameters and arithmetic as plain numbers");
  }

  void verbatim(Element element, String attribute, Quantity quantity) {
    element.set(attribute, quantity.text());
    Spellings.collectPlaceholders(quantity.text(), placeholders);
  }

  OptionalDouble valueOf(Quantity quantity) {
    return FieldReader.valueIn(scope, quantity);
  }

  static void text(Element element, String attribute, String text) {
    element.set(attribute, text.isEmpty() ? null : text);
  }
}
