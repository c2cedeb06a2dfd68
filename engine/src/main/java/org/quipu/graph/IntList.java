package org.quipu.graph;

import java.util.Arrays;

/** A list of ints that grows by pages, so that it never needs twice its size. */
public final class IntList {
  private static final int SHIFT = 13;
  private static final int MASK = (1 << SHIFT) - 1;

  private int[][] pages = new int[4][];
  private int size;

  public void add(int value) {
    int page = size >>> SHIFT;
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    if (pages[page] == null) {
      pages[page] = new int[MASK + 1];
    }
    pages[page][size++ & MASK] = value;
  }

  public int get(int index) {
    return pages[index >>> SHIFT][index & MASK];
  }

  public int size() {
    return size;
  }

  public long bytes() {
    return 4L * size;
  }
}
