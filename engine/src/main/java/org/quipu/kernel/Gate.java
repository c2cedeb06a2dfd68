package org.quipu.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.quipu.queueing.Jobs;
import org.quipu.queueing.WaitingLine;

/** Lets transitions see one token of a place at a time, of whichever colour is next in line. */
final class Gate {
  private static final int NOBODY = -1;

  private final Jobs tokens;
  private final WaitingLine line;
  private final List<Depot> depots = new ArrayList<>();
  private int offered = NOBODY;

  Gate(Jobs tokens, WaitingLine line) {
    this.tokens = tokens;
    this.line = line;
  }

  /** Returns the number by which the depot adds its tokens. */
  int enrol(Depot depot) {
    depots.add(depot);
    return depots.size() - 1;
  }

  void add(int depot, int priority, double now) {
    line.add(tokens.add(depot, now, 0), priority, 0);
  }

  /** Removes the token on offer, and returns when it arrived. */
  double remove() {
    double arrived = tokens.arrived(offered);
    tokens.remove(offered);
    offered = NOBODY;
    return arrived;
  }

  /** Adds the colour on offer, and then those in line. */
  void describe(boolean orderless, List<Long> colors) {
    colors.add(offered == NOBODY ? NOBODY : (long) tokens.jobClass(offered));
    LongStream inLine = Arrays.stream(line.jobs()).mapToLong(tokens::jobClass);
    (orderless ? inLine.sorted() : inLine).forEachOrdered(colors::add);
  }

  void offerIfFree() {
    if (offered == NOBODY && !line.isEmpty()) {
      offered = line.removeNext();
      depots.get(tokens.jobClass(offered)).available.change(1);
    }
  }
}
