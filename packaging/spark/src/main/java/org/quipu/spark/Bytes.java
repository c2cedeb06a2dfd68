package org.quipu.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.apache.commons.lang3.SerializationUtils;

/**
 * Everything travels as bytes, which any {@code spark.serializer} can carry. Spark's Kryo cannot
 * serialise records.
 */
final class Bytes {
  private Bytes() {}

  static byte[] of(Serializable value) {
    return SerializationUtils.serialize(value);
  }

  /** Reads them here, since a library of Spark's would not see the classes of the job's jar. */
  static <T> T read(byte[] bytes, Class<T> type) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException failure) {
      throw new IllegalStateException("The driver and an executor have different jars.", failure);
    }
  }
}
