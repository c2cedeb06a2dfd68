package org.quipu.cli;

import java.io.Console;
import java.io.PrintWriter;
import org.quipu.io.results.Figures;

/** Shows how far long work has come: in place on a terminal, and now and then in a log. */
final class Progress implements AutoCloseable {
  private static final long SECOND = 1_000_000_000L;

  /** A line that wraps could not be wiped. */
  private static final int WIDEST = 79;

  private final PrintWriter err;
  private final boolean shown;
  private final long start = System.nanoTime();
  private long next = start + 2 * SECOND;
  private int width;

  Progress(PrintWriter err, boolean shown) {
    this.err = err;
    this.shown = shown;
  }

  boolean isDue() {
    return shown && System.nanoTime() - next >= 0;
  }

  /** Reports a share, from 0 to 1, of the work since this was made. */
  void show(double share) {
    show(share, "");
  }

  /** Also names what the work is waiting for, unless that is empty. */
  void show(double share, String waitingFor) {
    long now = System.nanoTime();
    String text = (int) (100 * share) + "%";
    if (share > 0.001 && share < 1) {
      text += ", about " + duration((now - start) * (1 - share) / share / SECOND) + " left";
    }
    show(waitingFor.isEmpty() ? text : text + ", waiting for " + waitingFor);
  }

  /** Reports work whose end is not known. */
  void show(String text) {
    long now = System.nanoTime();
    if (!isTerminal()) {
      err.println(text);
      next = now + 30 * SECOND;
    } else {
      close();
      String line = text.length() > WIDEST ? text.substring(0, WIDEST - 3) + "..." : text;
      err.print(line);
      err.flush();
      width = line.length();
      next = now + SECOND / 4;
    }
  }

  /** From Java 22 on, a console may exist without a terminal, and has a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  static String duration(double seconds) {
    return seconds < 100
        ? Figures.of(seconds, 2) + " s"
        : seconds < 6000 ? Math.round(seconds / 60) + " min" : Figures.of(seconds / 3600, 2) + " h";
  }

  /** Wipes the line. Progress may be shown again afterwards. */
  @Override
  public void close() {
    if (width > 0) {
      err.print("\r" + " ".repeat(width) + "\r");
      err.flush();
      width = 0;
    }
  }
}
