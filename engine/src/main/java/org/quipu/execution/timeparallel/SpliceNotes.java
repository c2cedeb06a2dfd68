package org.quipu.execution.timeparallel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.quipu.compile.Phrases;
import org.quipu.results.Finding;
import org.quipu.results.Splicing;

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

  static Splicing splicing(List<RegenerativeSlice> path, int slices, double length) {
    return new Splicing(
        "regenerative", slices, path.size(), fixUp(path, slices) / length, leadIns(path) / length);
  }

  private static double leadIns(List<RegenerativeSlice> path) {
    return path.stream().skip(1).mapToDouble(slice -> slice.began).sum();
  }

  /** Such as "8 of 8", and the overhead, of which {@code further} names the second part. */
  static String describe(Splicing splicing, String further) {
    String spliced = splicing.spliced() + " of " + splicing.slices() + " time slices were spliced.";
    if (splicing.spliced() == 1 && splicing.overhead() == 0) {
      return spliced;
    }
    String rest =
        splicing.furtherOverhead() == 0
            ? ""
            : ", and " + further + " took a further " + percent(splicing.furtherOverhead());
    return spliced
        + " The fix-up overhead was "
        + percent(splicing.overhead())
        + " of the length"
        + rest
        + ".";
  }

  static List<Finding> of(List<RegenerativeSlice> path, int slices, double warmUp, double length) {
    double moved = 0;
    for (int i = 1; i < path.size(); i++) {
      long[] before = path.get(i - 1).lastCounts;
      for (int index = 0; index < before.length; index++) {
        moved += (double) Math.abs(before[index] - path.get(i).firstCounts[index]) / 2;
      }
    }
    String overhead = describe(splicing(path, slices, length), "lead-ins");
    if (path.size() < slices) {
      overhead += " Where states did not meet, the fix-up ran on in place of the later slices.";
    }
    List<Finding> notes = new ArrayList<>(List.of(new Finding(Finding.Kind.NOTE, "", overhead)));
    if (path.get(0).isApproximate() && path.size() > 1) {
      double memory = Math.max(warmUp, leadIns(path) / (path.size() - 1));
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

  private static String percent(double share) {
    return Phrases.number(new BigDecimal(100 * share).round(new MathContext(3)).doubleValue())
        + "%";
  }
}
