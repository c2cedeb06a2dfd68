package org.quipu.bench;

import java.lang.management.ManagementFactory;

/** The processor time that threads have had, which other load hardly changes. */
final class ThreadTime {
  private ThreadTime() {}

  /** Of the threads whose names match. */
  static long nanos(String names) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().matches(names))
        .mapToLong(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))
        .sum();
  }
}
