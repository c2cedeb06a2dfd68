package org.quipu.kernel.firing;

import java.util.ArrayList;
import java.util.List;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Phrases;
import org.quipu.events.Watchdog;
import org.quipu.validation.ModelException;

/** Ends a run in which time stands still, and names the transitions that kept firing. */
final class LoopWatchdog implements Watchdog {
  private static final long LEAST_LIMIT = 1 << 23;
  private static final long GREATEST_LIMIT = 1 << 26;

  private final CompiledNet net;
  private final Firing[] firings;
  private final int limit;

  // Written by whichever thread suspects a loop. The message is only used from a run on one thread.
  private long[] suspected;

  LoopWatchdog(CompiledNet net, Firing[] firings, long initialTokens) {
    this.net = net;
    this.firings = firings;
    // Moving a large initial marking into place takes a few firings for each token.
    limit = (int) Math.min(GREATEST_LIMIT, LEAST_LIMIT + 16 * Math.min(initialTokens, 1L << 32));
    suspected = new long[firings.length];
  }

  @Override
  public int limit() {
    return limit;
  }

  @Override
  public void suspect() {
    long[] counts = new long[firings.length];
    for (int mode = 0; mode < counts.length; mode++) {
      counts[mode] = firings[mode].completed();
    }
    suspected = counts;
  }

  @Override
  public RuntimeException endless(double now) {
    List<String> names = new ArrayList<>();
    String firstId = "";
    for (CompiledNet.FlatTransition transition : net.transitions()) {
      if (transition.modes().stream()
          .anyMatch(mode -> firings[mode].completed() > suspected[mode])) {
        firstId = names.isEmpty() ? transition.id() : firstId;
        names.add("\"" + transition.name() + "\"");
      }
    }
    String culprit =
        switch (names.size()) {
          case 0 -> "A queue with a tiny time slice works";
          case 1 -> "The transition " + names.get(0) + " fires";
          default -> "The transitions " + Phrases.list(names) + " fire";
        };
    return new ModelException(
        firstId,
        culprit
            + " in an endless loop at time "
            + Phrases.number(now)
            + ", without time passing. Put a queueing place or a timed transition with a delay"
            + " above 0 into the loop.");
  }
}
