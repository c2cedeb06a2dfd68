package org.quipu.results;

import java.util.List;

/**
 * The figure of a measure that the model asks for.
 *
 * @param estimate whose value is NaN if these results cannot give it
 * @param locationIds those from which it comes, whose warnings are also its own
 */
public record Measured(String name, Estimate estimate, List<String> locationIds) {
  public Measured {
    locationIds = List.copyOf(locationIds);
  }
}
