package org.quipu.kernel.firing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;
import org.quipu.queueing.Jobs;
import org.quipu.queueing.WaitingLine;

/** Lets transitions see one token of a place at a time, of whichever colour is next in line. */
final class DepartureOrder {
  private static final int NOBODY = -1;

  private final Jobs tokens;
  private final WaitingLine line;
  private final List<Depository> depositories = new ArrayList<>();
  private int offered = NOBODY;

  DepartureOrder(Jobs tokens, WaitingLine line) {
    this.tokens = tokens;
    this.line = line;
  }

  /** Returns the number by which the depository adds its tokens. */
  int enrol(Depository depository) {
    depositories.add(depository);
    return depositories.size() - 1;
  }

  void add(int depository, int priority, double now) {
    line.add(tokens.add(depository, now, 0), priority, 0);
  }

  /** Removes the token on offer, and returns when it arrived. */
  double remove() {
    double arrived = tokens.arrived(offered);
    tokens.remove(offered);
    offered = NOBODY;
    return arrived;
  }

  /** Fills the cell's handled stamps from the token on offer, which stays. */
  void recall() {
    tokens.recall(offered);
  }

  /** Adds the colour on offer, and then those in line. */
  void describe(boolean orderless, List<Long> colors) {
    colors.add(offered == NOBODY ? NOBODY : (long) tokens.jobClass(offered));
    LongStream inLine = Arrays.stream(line.jobs()).mapToLong(tokens::jobClass);
    (orderless ? inLine.sorted() : inLine).forEachOrdered(colors::add);
  }

  /** Lists the records of its tokens. */
  void describe(DoubleConsumer state) {
    if (offered != NOBODY) {
      tokens.describe(offered, state);
    }
    tokens.describe(line.jobs(), state);
  }

  void offerIfFree() {
    if (offered == NOBODY && !line.isEmpty()) {
      offered = line.removeNext();
      depositories.get(tokens.jobClass(offered)).available.change(1);
    }
  }
}
