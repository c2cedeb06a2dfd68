package org.quipu.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quipu.io.qpe.Targets;

/** Every combination of the axes' values, with the last axis changing fastest. None is stored. */
public record Cases(List<SweepAxis> axes) implements Serializable {
  public static final int MAX_POINTS = 10_000_000;

  /** Throws {@link IllegalArgumentException}, with a message for the user, if they do not fit. */
  public Cases {
    axes = List.copyOf(axes);
    Set<String> seen = new HashSet<>();
    long size = 1;
    for (SweepAxis axis : axes) {
      for (String target : axis.targets()) {
        if (!seen.add(Targets.canonical(target))) {
          throw new IllegalArgumentException("The target \"" + target + "\" is varied twice.");
        }
      }
      size *= axis.size();
      if (size > MAX_POINTS) {
        throw tooMany();
      }
    }
  }

  static IllegalArgumentException tooMany() {
    return new IllegalArgumentException(
        "The sweep has more than the limit of " + MAX_POINTS + " points.");
  }

  public List<String> targets() {
    return axes.stream().flatMap(axis -> axis.targets().stream()).toList();
  }

  public int size() {
    return axes.stream().mapToInt(SweepAxis::size).reduce(1, (a, b) -> a * b);
  }

  /** The values of one case, in the order of {@link #targets}. */
  public List<String> values(int index) {
    List<String> values = new ArrayList<>();
    int rest = index;
    for (int i = axes.size() - 1; i >= 0; i--) {
      SweepAxis axis = axes.get(i);
      values.addAll(0, axis.values(rest % axis.size()));
      rest /= axis.size();
    }
    return values;
  }
}
