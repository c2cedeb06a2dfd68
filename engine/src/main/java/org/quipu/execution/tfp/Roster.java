package org.quipu.execution.tfp;

import java.util.Arrays;

/** A list of process numbers. It is filled and emptied at every turn, which objects would slow. */
final class Roster {
  private int[] numbers = new int[16];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return numbers[index];
  }

  void add(int number) {
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * size);
    }
    numbers[size++] = number;
  }

  void clear() {
    size = 0;
  }
}
