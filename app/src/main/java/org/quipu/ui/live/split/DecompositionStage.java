package org.quipu.ui.live.split;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.captions.Shorthand;
import org.quipu.decomposition.Decomposition.Cause;
import org.quipu.decomposition.Decomposition.Merge;
import org.quipu.decomposition.Weight;

/**
 * One stage in the decomposition of a net into logical processes.
 *
 * @param pieces what the net consists of by now; none in the first stage and the last
 * @param focus the piece that the sentence is about
 * @param weights to write on the pieces; none in most stages
 */
public record DecompositionStage(
    String title,
    String sentence,
    List<Merge> pieces,
    @Nullable Merge focus,
    List<Weight> weights) {
  DecompositionStage(String title, String sentence, List<Merge> pieces, @Nullable Merge focus) {
    this(title, sentence, pieces, focus, List.of());
  }

  /** Every stage before that of the logical processes. */
  static List<DecompositionStage> of(List<Merge> merges, SplitText text) {
    List<Merge> pieces =
        new ArrayList<>(merges.stream().filter(merge -> merge.cause() == Cause.CELL).toList());
    int cells = pieces.size();
    List<DecompositionStage> stages = new ArrayList<>();
    stages.add(
        new DecompositionStage(
            "Cells",
            "The net has "
                + Shorthand.count(cells, "cell")
                + ": the smallest pieces that can decide alone what fires. The only arcs between"
                + " cells lead into queues, which take any token at any time.",
            List.copyOf(pieces),
            null));
    for (Merge merge : merges) {
      if (merge.cause() != Cause.CELL) {
        Set<Integer> places = new HashSet<>(merge.places());
        int first = 0;
        while (Collections.disjoint(pieces.get(first).places(), places)) {
          first++;
        }
        pieces.removeIf(piece -> !Collections.disjoint(piece.places(), places));
        pieces.add(first, merge);
      }
      // Cells of a single place are all alike, so one stands for them all.
      if (merge.cause() != Cause.CELL || stages.size() == 1 || merge.places().size() > 1) {
        stages.add(
            new DecompositionStage(
                titleOf(merge.cause()), merge.sentence(), List.copyOf(pieces), merge));
      }
    }
    if (pieces.size() == cells && cells > 1) {
      stages.add(
          new DecompositionStage(
              "No cycles",
              "Tokens never come back to a cell that they have left, so the cells can be put in a"
                  + " row in which all tokens flow forwards. Any cut of that row will do.",
              List.copyOf(pieces),
              null));
    }
    if (text.weights().size() > 1) {
      stages.add(
          new DecompositionStage(
              "Weights", text.weighing(), List.copyOf(pieces), null, text.weights()));
    }
    return stages;
  }

  private static String titleOf(Cause cause) {
    return switch (cause) {
      case CELL -> "One cell";
      case GENERATORS -> "Generators merge";
      case CYCLE -> "A cycle collapses";
    };
  }
}
