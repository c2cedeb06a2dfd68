package org.quipu.net;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The numbers behind a distribution that is given by data.
 *
 * @param path the file that they came from, as the model spells it
 * @param failure why that file could not be read, if so
 * @param selection which numbers of that file they are
 */
public record DataSeries(
    String path, List<Double> values, @Nullable String failure, DataSelection selection) {
  public DataSeries {
    values = PackedDoubles.copyOf(values);
  }

  public DataSeries(String path, List<Double> values, @Nullable String failure) {
    this(path, values, failure, DataSelection.AUTOMATIC);
  }

  public static DataSeries of(double... values) {
    return of("", values);
  }

  public static DataSeries of(String path, double[] values) {
    return new DataSeries(path, new PackedDoubles(values), null);
  }

  public DataSeries selected(DataSelection chosen) {
    return new DataSeries(path, values, failure, chosen);
  }

  public double[] toArray() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
