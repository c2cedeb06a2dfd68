package org.quipu.sweep;

/**
 * The rows of the location {@code sweep}, which end each point. They make the file describe itself:
 * resuming and merging need nothing beside it.
 */
final class PointTrailer {
  /** The version of the file's format, with which every fingerprint starts. */
  static final String VERSION = "v1";

  private PointTrailer() {}

  static String rows(String prefix, String fingerprint, int index, int cases, int shards) {
    String start = prefix + "sweep," + fingerprint + ",,";
    return (shards > 1 ? start + "shards," + shards + ",\n" : "")
        + (start + "points," + cases + ",\n")
        + (start + "point," + (index + 1) + ",\n");
  }
}
