package org.quipu.kernel.timestamp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What one logical process has measured for a statistic that others share. Their clocks differ, so
 * the entries wait here until all clocks have passed them, and are then posted in the order of
 * time.
 */
public final class Journal {
  /** A statistic that takes values in the order of their times. */
  public interface Account {
    void post(double value, double now);
  }

  private record Entry(Account account, double value, double time) {}

  private final ArrayDeque<Entry> entries = new ArrayDeque<>(1);

  public void add(Account account, double value, double now) {
    entries.add(new Entry(account, value, now));
  }

  /** Posts all entries before a time. Those of one instant go in the order of their journals. */
  public static void post(List<Journal> journals, double before) {
    List<Entry> due = new ArrayList<>();
    for (Journal journal : journals) {
      while (!journal.entries.isEmpty() && journal.entries.getFirst().time < before) {
        due.add(journal.entries.removeFirst());
      }
    }
    due.sort(Comparator.comparingDouble(Entry::time));
    due.forEach(entry -> entry.account.post(entry.value, entry.time));
  }
}
