package org.quipu.io.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.quipu.results.Finding;
import org.quipu.results.Findings;

/** Warnings as people read them: the gravest first, and similar ones as one. */
public final class JoinedWarnings {
  private static final Pattern NAME = Pattern.compile("\"[^\"]*\"");
  private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)*([eE][-+]?\\d+)?");
  private static final int MOST_LISTED = 6;

  private record Cause(Finding.Kind kind, String elementId) {}

  private final Map<Cause, Finding> examples = new LinkedHashMap<>();
  private final Map<Cause, Set<String>> points = new LinkedHashMap<>();

  /** Those of one run. Warnings that differ only in names and numbers are joined. */
  public static List<String> of(List<Finding> findings) {
    Map<String, List<String>> alike = new LinkedHashMap<>();
    for (Finding finding : Findings.gravestFirst(findings)) {
      if (finding.isWarning()) {
        String wording =
            NUMBER.matcher(NAME.matcher(finding.message()).replaceAll("")).replaceAll("");
        alike.computeIfAbsent(wording, key -> new ArrayList<>()).add(finding.message());
      }
    }
    return alike.values().stream().flatMap(messages -> join(messages).stream()).toList();
  }

  /** A message that names nothing new cannot be told by a name, and stays by itself. */
  private static List<String> join(List<String> messages) {
    String first = messages.get(0);
    List<String> named = names(first);
    Set<String> others = new LinkedHashSet<>();
    List<String> lines = new ArrayList<>();
    for (String message : messages.stream().distinct().skip(1).toList()) {
      names(message).stream()
          .filter(name -> !named.contains(name))
          .findFirst()
          .ifPresentOrElse(others::add, () -> lines.add(message));
    }
    lines.add(0, first + likewise("for", List.copyOf(others), ", "));
    return lines;
  }

  private static List<String> names(String message) {
    return NAME.matcher(message).results().map(MatchResult::group).toList();
  }

  /** Adds a warning of one of several runs, such as the point "users=10" of a sweep. */
  public void add(String point, Finding warning) {
    Cause cause = new Cause(warning.kind(), warning.elementId());
    examples.putIfAbsent(cause, warning);
    points.computeIfAbsent(cause, key -> new LinkedHashSet<>()).add(point);
  }

  /** One for each kind and element, in the words of the first point that had it. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Finding example : Findings.gravestFirst(List.copyOf(examples.values()))) {
      List<String> at =
          List.copyOf(
              points.getOrDefault(new Cause(example.kind(), example.elementId()), Set.of()));
      lines.add(
          "At "
              + at.get(0)
              + ": "
              + example.message()
              + likewise("at", at.subList(1, at.size()), "; "));
    }
    return lines;
  }

  private static String likewise(String preposition, List<String> others, String separator) {
    if (others.isEmpty()) {
      return "";
    }
    int shown = others.size() <= MOST_LISTED ? others.size() : MOST_LISTED - 1;
    return " Likewise "
        + preposition
        + " "
        + String.join(separator, others.subList(0, shown))
        + (shown == others.size()
            ? "."
            : " and "
                + (others.size() - shown)
                + " more, the last being "
                + others.get(others.size() - 1)
                + ".");
  }
}
