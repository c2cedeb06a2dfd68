package org.quipu.io.results;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quipu.results.Finding;

/**
 * Which figures are under a warning, and the one mark that every view gives them.
 *
 * @param everything whether some warning is about the whole run
 * @param ids the locations that the other warnings are about
 */
public record WarningMarks(boolean everything, Set<String> ids) {
  public static final WarningMarks NONE = new WarningMarks(false, Set.of());
  public static final String MARK = "*";
  public static final String FOOTNOTE = MARK + " marks a figure that is under a warning.";

  public static WarningMarks of(List<Finding> findings) {
    boolean everything = false;
    Set<String> ids = new HashSet<>();
    for (Finding finding : findings) {
      if (finding.isWarning()) {
        everything |= finding.affected().isEmpty();
        ids.addAll(finding.affected());
      }
    }
    return new WarningMarks(everything, Set.copyOf(ids));
  }

  public boolean isEmpty() {
    return !everything && ids.isEmpty();
  }

  public boolean covers(String locationId) {
    return everything || ids.contains(locationId);
  }

  /** A figure of a location, with the mark if it is due. */
  public String on(String figure, String locationId) {
    return marked(figure, covers(locationId));
  }

  /** A figure that is missing stays empty. */
  public static String marked(String figure, boolean doubted) {
    return doubted && !figure.isEmpty() ? figure + MARK : figure;
  }
}
