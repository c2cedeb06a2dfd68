package org.quipu.execution;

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
    DEPOSIT
  }
}
