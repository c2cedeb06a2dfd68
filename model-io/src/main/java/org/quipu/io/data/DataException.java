package org.quipu.io.data;

/** Why data cannot be read, as a clause in lower case without a full stop. */
public final class DataException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String clause;
  private final boolean needsColumn;

  DataException(String clause) {
    this(clause, false);
  }

  DataException(String clause, boolean needsColumn) {
    super(clause);
    this.clause = clause;
    this.needsColumn = needsColumn;
  }

  /** The clause, and the caller's way to name a column if that would help. */
  public String explained(String howToName) {
    return needsColumn ? clause + ". " + howToName : clause;
  }

  static String quoted(String cell) {
    String shown = cell.length() > 32 ? cell.substring(0, 32) + "..." : cell;
    return "\"" + shown.replaceAll("\\p{Cntrl}", " ") + "\"";
  }
}
