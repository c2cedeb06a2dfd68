package org.quipu.sweep;

import java.io.Serializable;

/**
 * Part {@code number} of {@code count}, from 1. Cases are dealt out in turn, which evens the load.
 */
public record Shard(int number, int count) implements Serializable {
  public static final Shard WHOLE = new Shard(1, 1);

  /** Throws {@link IllegalArgumentException}, with a message for the user, unless it is K/N. */
  public static Shard parse(String text) {
    String[] parts = text.strip().split("/", -1);
    if (text.strip().matches("\\d{1,6}/\\d{1,6}")) {
      Shard shard = new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
      if (shard.number >= 1 && shard.number <= shard.count) {
        return shard;
      }
    }
    throw new IllegalArgumentException(
        "--shard is \"" + text + "\", but must be K/N with K from 1 to N, and N below a million.");
  }

  /** How many of so many cases are this shard's. */
  int size(int cases) {
    return (cases - number + count) / count;
  }

  /** The index among all cases of this shard's n-th, both from 0. */
  int caseAt(int n) {
    return n * count + number - 1;
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
