package org.quipu.execution;

import java.util.Locale;

/**
 * One message between a place and a mode, for showing.
 *
 * @param firings how many firings it offers, asks for, grants or reports
 */
public record ProtocolMessage(Kind kind, int place, int mode, long firings, double time) {
  /** Activate and Grant go from the place to the mode, and the others the opposite way. */
  public enum Kind {
    ACTIVATE,
    REQUEST,
    GRANT,
    CONFIRM,
    DEPOSIT;

    public String title() {
      return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** As the paper writes it, such as {@code Grant(2)}. */
    public String label(long firings) {
      return title() + "(" + firings + ")";
    }
  }
}
