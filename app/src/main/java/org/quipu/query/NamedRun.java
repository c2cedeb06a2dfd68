package org.quipu.query;

import org.jspecify.annotations.Nullable;
import org.quipu.io.results.WarningMarks;
import org.quipu.net.Net;
import org.quipu.results.Results;

/**
 * Results under the name that the user knows them by.
 *
 * @param net the net that gave them, if it is known
 */
public record NamedRun(String name, Results results, @Nullable Net net) {
  public WarningMarks marks() {
    return WarningMarks.of(results.findings());
  }

  String timeUnit() {
    return results.overview().timeUnit();
  }

  @Override
  public String toString() {
    return name;
  }
}
