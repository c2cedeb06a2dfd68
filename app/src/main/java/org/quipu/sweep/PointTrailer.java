package org.quipu.sweep;

import java.util.Optional;
import java.util.SortedSet;
import org.quipu.Version;

/**
 * The rows of the location {@code sweep}, which end each point. They make the file describe itself:
 * resuming and merging need nothing beside it.
 */
final class PointTrailer {
  /** The version of the file's format, with which every fingerprint starts. */
  static final String FORMAT = "v1";

  /** Starts the metric that names the release which computed a point. Values stay numbers. */
  static final String RELEASE = "quipu-";

  /** The only release whose points do not name it. */
  static final String FIRST_RELEASE = "0.1.0";

  private PointTrailer() {}

  static String rows(String prefix, String fingerprint, int index, int cases, int shards) {
    String start = prefix + "sweep," + fingerprint + ",,";
    return (start + RELEASE + Version.CURRENT + ",1,\n")
        + (shards > 1 ? start + "shards," + shards + ",\n" : "")
        + (start + "points," + cases + ",\n")
        + (start + "point," + (index + 1) + ",\n");
  }

  /** A warning, if the points of one sweep come from several releases. */
  static Optional<String> mixWarning(SortedSet<String> releases) {
    return releases.size() < 2
        ? Optional.empty()
        : Optional.of(
            "This sweep mixes points of Quipu "
                + String.join(" and ", releases)
                + ", whose figures may differ for the same case and seed."
                + " To compute all with one version, run the sweep with --restart.");
  }
}
