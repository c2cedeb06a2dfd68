package org.quipu.query;

import org.jspecify.annotations.Nullable;
import org.quipu.charts.Chart;

/**
 * What a view of results shows.
 *
 * @param remark what the reader should know about it, or why there is nothing
 */
public record Answer(@Nullable Chart chart, DataTable table, String remark) {
  public static Answer nothing(String why) {
    return new Answer(null, DataTable.EMPTY, why);
  }

  /** With a further sentence, unless there is nothing that it could be about. */
  public Answer withRemark(String more) {
    return isEmpty() ? this : new Answer(chart, table, (remark + " " + more).strip());
  }

  public boolean isEmpty() {
    return chart == null && table.rows().isEmpty();
  }
}
