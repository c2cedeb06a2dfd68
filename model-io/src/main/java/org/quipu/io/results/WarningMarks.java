package org.quipu.io.results;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.results.Finding;
import org.quipu.results.Metric;

/**
 * Which figures are under a warning, and the one mark that every view gives them.
 *
 * @param everything whether some warning is about the whole run
 * @param ids the locations that the other warnings are about
 * @param percentiles the marks of percentiles, where those are fewer
 */
public record WarningMarks(
    boolean everything, Set<String> ids, @Nullable WarningMarks percentiles) {
  public static final WarningMarks NONE = new WarningMarks(false, Set.of(), null);
  public static final String MARK = "*";
  public static final String FOOTNOTE = MARK + " marks a figure that is under a warning.";

  public static WarningMarks of(List<Finding> findings) {
    List<Finding> others =
        findings.stream().filter(finding -> finding.kind() != Finding.Kind.HEAVY_TAIL).toList();
    return of(findings, others.size() == findings.size() ? null : of(others, null));
  }

  private static WarningMarks of(List<Finding> findings, @Nullable WarningMarks percentiles) {
    boolean everything = false;
    Set<String> ids = new HashSet<>();
    for (Finding finding : findings) {
      if (finding.isWarning()) {
        everything |= finding.affected().isEmpty();
        ids.addAll(finding.affected());
      }
    }
    return new WarningMarks(everything, Set.copyOf(ids), percentiles);
  }

  /** Those of percentiles and of shares within a time, which a heavy tail does not spoil. */
  public WarningMarks ofPercentiles() {
    return percentiles == null ? this : percentiles;
  }

  public WarningMarks of(Metric metric) {
    return Metric.PERCENTILES.contains(metric) ? ofPercentiles() : this;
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
