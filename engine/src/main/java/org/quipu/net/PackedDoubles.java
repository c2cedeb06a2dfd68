package org.quipu.net;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** An unmodifiable list that takes 8 bytes a value, where a boxed one takes up to 68. */
final class PackedDoubles extends AbstractList<Double> implements RandomAccess {
  private final double[] values;

  PackedDoubles(double[] values) {
    this.values = values.clone();
  }

  static List<Double> copyOf(List<Double> list) {
    return list instanceof PackedDoubles
        ? list
        : new PackedDoubles(list.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @Override
  public Double get(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return values.length;
  }
}
