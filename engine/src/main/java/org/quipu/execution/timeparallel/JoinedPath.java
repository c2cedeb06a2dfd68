package org.quipu.execution.timeparallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quipu.execution.SliceView;

/**
 * The best path through the whole length that the slices have so far: each slice's results region,
 * in Kiesling's definition 6.2.2. Once every slice on it has met the next, it is the true path.
 */
final class JoinedPath {
  /** The piece that follows a cut. */
  record Step(int cut, CoupledSlice.Piece piece) {}

  /** A change of slice, by which the state may jump. */
  record Junction(double time, Deviation deviation, boolean matched) {}

  final List<Step> steps = new ArrayList<>();
  final List<Junction> junctions = new ArrayList<>();

  /** Whether every part of the length has been run at least once. */
  boolean isWhole = true;

  JoinedPath(List<CoupledSlice> slices, TimeAxis axis) {
    CoupledSlice current = slices.get(0);
    boolean isTrue = true;
    for (int cut = 0; cut < axis.lastCut(); cut++) {
      if (current.piece(cut) == null) {
        boolean matched = current.phase == SliceView.Phase.MATCHED && current.cut == cut;
        CoupledSlice next = matched ? slices.get(axis.owner(cut)) : earliestAt(slices, cut);
        isTrue &= matched;
        if (next == null) {
          isWhole = false;
          continue;
        }
        if (current.cut == cut && !current.isOnFirstPath()) {
          long[] theirs = Objects.requireNonNull(next.piece(cut)).start().counts();
          junctions.add(
              new Junction(
                  axis.time(cut), Deviation.between(current.state.counts(), theirs), matched));
        } else {
          isWhole = false;
        }
        current = next;
      }
      steps.add(new Step(cut, Objects.requireNonNull(current.piece(cut))));
      if (current.phase == SliceView.Phase.STUCK && current.cut == cut) {
        if (isTrue) {
          return;
        }
        isWhole = false;
      }
    }
  }

  private static @Nullable CoupledSlice earliestAt(List<CoupledSlice> slices, int cut) {
    for (CoupledSlice slice : slices) {
      if (slice.piece(cut) != null) {
        return slice;
      }
    }
    return null;
  }
}
