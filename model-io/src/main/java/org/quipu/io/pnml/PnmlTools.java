package org.quipu.io.pnml;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quipu.io.imports.ImportReport;
import org.quipu.io.imports.Tag;
import org.quipu.io.pnml.Nodes.Item;

/**
 * What is known of the tools' additions to PNML: which are harmless, and which cannot be honoured.
 */
final class PnmlTools {
  /** Elements and attributes that change no behaviour, wherever they are. */
  static final Set<String> HARMLESS =
      Set.of(
"""
graphics id name orientation arcpath finalmarkings stategroup query k-bound angle displayname \
nameoffsetx nameoffsety markingoffsetx markingoffsety transportid description comment"""
              .split(" "));

  /** Tools whose data in a {@code toolspecific} element are about drawing, logs or structure. */
  private static final Set<String> HARMLESS_TOOLS = Set.of("prom", "nupn", "org.pnml.tool", "pipe");

  private static final List<String> GUARDS = List.of("guard", "condition", "precondition");
  private static final List<String> TIMES =
      List.of("delay", "interval", "eft", "lft", "time", "duration");
  private static final Pattern ANY_AGE = Pattern.compile("\\[0, ?inf\\)(:\\d+)?");

  private PnmlTools() {}

  static List<Tag> dataOf(Tag owner, String tool) {
    return owner.children().stream()
        .filter(
            child ->
                child.name().equals("toolspecific")
                    && child.attribute("tool").equalsIgnoreCase(tool))
        .toList();
  }

  static void skipViews(Tag owner) {
    HARMLESS_TOOLS.forEach(tool -> dataOf(owner, tool).forEach(Tag::skip));
    dataOf(owner, "WoPeD").forEach(Tag::skip); // PnmlTimes reads what matters in it.
  }

  static void checkTransition(ImportReport report, Item transition) {
    Tag tag = transition.tag();
    for (String name : GUARDS) {
      String guard =
          Stream.of(tag.attribute(name), tag.label(name))
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse(isGiven(tag, name) && !tag.all(name).get(0).has("text") ? "…" : "true");
      if (!guard.equalsIgnoreCase("true")) {
        report.omit(
            transition.id(),
            transition.words()
                + ": its guard \""
                + guard
                + "\" is left out, so it fires regardless.");
      }
      tag.skip(name);
    }
    for (String name : TIMES) {
      if (isGiven(tag, name) || !tag.attribute(name).isEmpty()) {
        report.omit(
            transition.id(),
            transition.words()
                + ": its time or time interval ("
                + name
                + ") is left out. Give it a distribution instead.");
      }
      tag.skip(name);
    }
    // Variables act only through guards, and a player only in the synthesis of strategies.
    tag.skip("readVariable", "writeVariable", "invisible", "player");
    skipViews(tag);
  }

  private static boolean isGiven(Tag tag, String name) {
    return tag.all(name).stream()
        .anyMatch(
            child ->
                !child.text().isEmpty()
                    || !child.children().isEmpty()
                    || !child.attribute("value").isEmpty());
  }

  static void checkPlace(ImportReport report, Item place) {
    String invariant = place.tag().attribute("invariant");
    if (!invariant.isEmpty() && !invariant.contains("inf")) {
      report.omit(
          place.id(),
          place.words()
              + ": the limit \""
              + invariant
              + "\" on the age of its tokens is left out. Quipu's tokens have no age.");
    }
    place.tag().skip("finalMarking");
    skipViews(place.tag());
  }

  /** TAPAAL's inscription is a weight or an interval of ages. Returns the weight, or nothing. */
  static String withoutAges(ImportReport report, String inscription, Item transition, String arc) {
    if (!inscription.matches("[\\[(][^()]*,[^()]*[\\])](:\\d+)?")) {
      return inscription;
    }
    if (!ANY_AGE.matcher(inscription).matches()) {
      report.omit(
          transition.id(),
          arc
              + " takes only tokens whose age is in "
              + inscription.replaceFirst(":\\d+$", "")
              + ". That time interval is left out, as Quipu's tokens have no age.");
    }
    return "";
  }
}
