package org.quipu.analysis.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quipu.analysis.limits.LimitReached;
import org.quipu.graph.IntList;

/** Numbers states in the order in which they are first seen, at about a byte for each counter. */
final class StateStore {
  private static final int PAGE_BITS = 18;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int MAX_PAGES = 1 << (31 - PAGE_BITS);

  private final List<byte[]> pages = new ArrayList<>();
  private final IntList addresses = new IntList();
  private int used = PAGE;

  /** Open addressing. An entry is a hash in the upper half, and the state's number plus one. */
  private long[] table = new long[1 << 10];

  private byte[] code = new byte[64];
  private int length;
  private long hash;

  int size() {
    return addresses.size();
  }

  long bytes() {
    return (long) pages.size() * PAGE + addresses.bytes() + 8L * table.length;
  }

  /** The number of a state, which is {@link #size} before the call if it is new. */
  int add(State state) {
    encode(state);
    int key = (int) (hash >>> 32);
    int mask = table.length - 1;
    int at = key & mask;
    for (long entry = table[at]; entry != 0; entry = table[at]) {
      if ((int) (entry >>> 32) == key && matches((int) entry - 1)) {
        return (int) entry - 1;
      }
      at = (at + 1) & mask;
    }
    append();
    table[at] = (long) key << 32 | size();
    if (size() > table.length / 3 * 2) {
      grow();
    }
    return size() - 1;
  }

  void read(int number, State into) {
    int address = addresses.get(number);
    byte[] page = pages.get(address >>> PAGE_BITS);
    int at = read(page, address & (PAGE - 1), into.counts);
    int[] size = into.lists.length == 0 ? State.EMPTY : new int[1];
    for (int list = 0; list < into.lists.length; list++) {
      at = read(page, at, size);
      into.lists[list] = new int[size[0]];
      at = read(page, at, into.lists[list]);
    }
  }

  private static int read(byte[] page, int from, int[] values) {
    int at = from;
    for (int i = 0; i < values.length; i++) {
      int value = page[at] & 0x7f;
      for (int shift = 7; page[at++] < 0; shift += 7) {
        value |= (page[at] & 0x7f) << shift;
      }
      values[i] = value;
    }
    return at;
  }

  private void encode(State state) {
    int values = state.counts.length;
    for (int[] list : state.lists) {
      values += list.length + 1;
    }
    if (code.length < 5 * values) {
      code = new byte[10 * values];
    }
    length = 0;
    hash = 0;
    write(state.counts);
    for (int[] list : state.lists) {
      write(new int[] {list.length});
      write(list);
    }
    hash = (hash ^ (hash >>> 29)) * 0xbf58476d1ce4e5b9L;
  }

  /** Works on local copies of the fields, since this loop is most of the cost of an edge. */
  private void write(int[] values) {
    byte[] bytes = code;
    int at = length;
    long mixed = hash;
    for (int value : values) {
      mixed = (mixed + value + 1) * 0x9e3779b97f4a7c15L;
      int rest = value;
      while (rest > 0x7f) {
        bytes[at++] = (byte) (rest | 0x80);
        rest >>>= 7;
      }
      bytes[at++] = (byte) rest;
    }
    length = at;
    hash = mixed;
  }

  /** No code is the start of another, so the stored length need not be known. */
  private boolean matches(int number) {
    int address = addresses.get(number);
    int at = address & (PAGE - 1);
    return at + length <= PAGE
        && Arrays.equals(pages.get(address >>> PAGE_BITS), at, at + length, code, 0, length);
  }

  private void append() {
    if (used + length >= PAGE) {
      if (length >= PAGE || pages.size() == MAX_PAGES) {
        throw new LimitReached(
            "The analysis stopped at the limit of 256 kB for one state, or 2 GB for all.");
      }
      pages.add(new byte[PAGE]);
      used = 0;
    }
    System.arraycopy(code, 0, pages.get(pages.size() - 1), used, length);
    addresses.add((pages.size() - 1) << PAGE_BITS | used);
    used += length;
  }

  private void grow() {
    long[] old = table;
    table = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int at = (int) (entry >>> 32) & (table.length - 1);
        while (table[at] != 0) {
          at = (at + 1) & (table.length - 1);
        }
        table[at] = entry;
      }
    }
  }
}
