package org.quipu.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * Keeps a sweep's rows from standard output until its warnings are out. A long sweep lets them go
 * as they come, since an interruption would lose them.
 */
final class HeldRows implements Consumer<String>, AutoCloseable {
  private static final Duration LONGEST = Duration.ofSeconds(10);

  private final PrintWriter out;
  private final StringBuilder held = new StringBuilder();
  private final long start = System.nanoTime();

  HeldRows(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void accept(String rows) {
    held.append(rows);
    if (System.nanoTime() - start > LONGEST.toNanos()) {
      close();
    }
  }

  @Override
  public void close() {
    out.append(held).flush();
    held.setLength(0);
  }
}
