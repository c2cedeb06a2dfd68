package org.quipu.drawing;

import java.util.List;
import org.quipu.captions.Caption;
import org.quipu.captions.Inscription;

/** How much of a node's label is written. */
enum Detail {
  NAME,
  SUMMARY,
  CAPTIONS;

  /** The lines under the name. */
  List<Caption> lines(Inscription inscription) {
    return switch (this) {
      case NAME -> List.of();
      case SUMMARY -> inscription.summary();
      case CAPTIONS -> inscription.lines();
    };
  }
}
