package org.quipu.execution.timeparallel;

import java.util.ArrayList;
import java.util.List;
import org.quipu.compile.Phrases;
import org.quipu.results.Finding;

/** What the report says about how slices were joined. */
final class SpliceNotes {
  private SpliceNotes() {}

  /** The model time that slices ran past their bodies in place of a later one. */
  private static double fixUp(List<RegenerativeSlice> path, int slices) {
    double total = 0;
    for (RegenerativeSlice slice : path) {
      total +=
          slice.task.number() == slices - 1 ? 0 : Math.max(0, slice.measured() - slice.task.body());
    }
    return total;
  }

  static List<Finding> of(List<RegenerativeSlice> path, int slices, double warmUp, double length) {
    double leadIns = 0;
    double moved = 0;
    for (int i = 1; i < path.size(); i++) {
      leadIns += path.get(i).began;
      long[] before = path.get(i - 1).lastCounts;
      for (int index = 0; index < before.length; index++) {
        moved += (double) Math.abs(before[index] - path.get(i).firstCounts[index]) / 2;
      }
    }
    String overhead =
        path.size()
            + " of "
            + slices
            + " time slices were spliced. The fix-up overhead was "
            + percent(fixUp(path, slices) / length)
            + " of the length, and lead-ins took a further "
            + percent(leadIns / length)
            + ".";
    if (path.size() < slices) {
      overhead += " Where states did not meet, the fix-up ran on in place of the later slices.";
    }
    List<Finding> notes = new ArrayList<>(List.of(new Finding(Finding.Kind.NOTE, "", overhead)));
    if (path.get(0).isApproximate() && path.size() > 1) {
      double memory = Math.max(warmUp, leadIns / (path.size() - 1));
      notes.add(approximate(moved, memory, length - warmUp));
    }
    return notes;
  }

  /**
   * The warning of approximate matching, with its estimate of the error.
   *
   * @param memory a time within which the net is thought to forget its state
   */
  static Finding approximate(double moved, double memory, double span) {
    return new Finding(
        Finding.Kind.APPROXIMATE,
        "",
        "States were matched approximately: the splices moved "
            + Phrases.number(moved)
            + " tokens in all, and ignored the order and age of the others. If the net forgets"
            + " its state within "
            + Phrases.number(memory)
            + ", the moves shift a mean population by at most "
            + Phrases.number(moved * memory / span)
            + ". The intervals do not include this.");
  }

  static String percent(double share) {
    return Phrases.number(Math.rint(share * 1e6) / 1e4) + "%";
  }
}
