package org.quipu.io.jmt;

import org.jspecify.annotations.Nullable;

/**
 * What a token's colour stands for: a job of a class, or a task that must find its own parent's
 * other tasks at a join.
 */
record Job(CustomerClass customerClass, @Nullable Parent parent) {
  /**
   * The job that a task is part of.
   *
   * @param number tells it from the other jobs that are inside the fork
   */
  record Parent(Job job, JmtNode fork, int number) {}

  static Job of(CustomerClass customerClass) {
    return new Job(customerClass, null);
  }

  Job as(CustomerClass other) {
    return new Job(other, parent);
  }

  /** Such as {@code Order}, or {@code Order (Split no. 7)} for a task of the seventh parent. */
  String name() {
    if (parent == null) {
      return customerClass.name();
    }
    Job whole = parent.job();
    return "%s (%s %sno. %d)"
        .formatted(
            customerClass.name(),
            parent.fork().name,
            whole.equals(of(customerClass)) ? "" : "of " + whole.name() + " ",
            parent.number());
  }
}
