package org.quipu.execution.timeparallel;

import java.util.List;
import java.util.Optional;
import org.quipu.compile.Phrases;
import org.quipu.execution.FixUpBounds;
import org.quipu.execution.SliceView;
import org.quipu.results.Finding;
import org.quipu.results.Splicing;

/**
 * What the report says about coupled slices.
 *
 * @param asked how many slices were asked for
 * @param obstacle why there is only one; empty if there are as many as were asked for
 */
record CoupledNotes(TimeAxis axis, int asked, String obstacle) {
  /** The overhead is that of Kiesling's equation 4.1, over the slices on the true path. */
  Splicing splicing(List<CoupledSlice> path) {
    double fixUps = 0;
    double toCuts = 0;
    for (int i = 0; i < path.size(); i++) {
      CoupledSlice slice = path.get(i);
      double meeting = i + 1 < path.size() ? slice.meeting(path.get(i + 1)) : slice.clock;
      fixUps += Math.max(0, meeting - axis.start(slice.number + 1));
      toCuts += slice.clock - meeting;
    }
    return new Splicing("coupled", asked, path.size(), fixUps / axis.length, toCuts / axis.length);
  }

  Finding spliced(List<CoupledSlice> path) {
    String message =
        SpliceNotes.describe(splicing(path), "running on to the next comparison of whole states");
    if (asked > 1 && !obstacle.isEmpty()) {
      message += " The slices cannot be coupled, so the first ran the whole length. " + obstacle;
    } else if (path.size() < asked && path.get(path.size() - 1).phase != SliceView.Phase.STUCK) {
      message +=
          " The others did not couple in time: no path met theirs within their share of "
              + Phrases.number(axis.length / asked)
              + ", so the fix-up ran on in their place. The result is right all the same."
              + " A longer run or fewer slices would give them more time.";
    }
    return new Finding(Finding.Kind.NOTE, "", message);
  }

  Finding approximate(List<CoupledSlice> path, JoinedPath joined, Optional<FixUpBounds> bounds) {
    double moved =
        joined.junctions.stream().mapToLong(each -> each.deviation().distance()).sum() / 2.0;
    double longestFixUp =
        path.stream()
            .mapToDouble(slice -> slice.clock - axis.start(slice.number + 1))
            .max()
            .orElse(0);
    Finding estimate =
        SpliceNotes.approximate(
            moved, Math.max(axis.warmUp, longestFixUp), axis.length - axis.warmUp);
    String certain =
        bounds
            .map(
                known ->
                    " The next bound holds however slowly the net forgets. " + known.describe())
            .orElse("");
    return new Finding(estimate.kind(), "", estimate.message() + certain);
  }

  Finding unfinished(JoinedPath joined, Optional<FixUpBounds> bounds) {
    if (!joined.isWhole) {
      return new Finding(
          Finding.Kind.INTERRUPTED,
          "",
          "Not every slice has run its share yet. The results are partial, and include paths that start from a guess.");
    }
    long open = joined.junctions.stream().filter(junction -> !junction.matched()).count();
    return new Finding(
        Finding.Kind.INTERRUPTED,
        "",
        "The results cover the whole length, but are provisional: the fix-up is unfinished at "
            + open
            + " of the joins between slices."
            + bounds.map(known -> " " + known.describe()).orElse(""));
  }
}
