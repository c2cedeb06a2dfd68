package org.quipu.spark;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Has a cluster compute numbered items, and hands them out in order. It keeps more tasks waiting
 * than the cluster has cores, which is what makes dynamic allocation add executors, and it goes on
 * past a slow item for as long as the later results fit in memory.
 */
final class TaskQueue {
  /** Before its executors have registered, a cluster says that it has two cores. */
  private static final int LEAST_TASKS = 64;

  private static final int TASKS_PER_CORE = 4;
  private static final int MOST_ITEMS_PER_TASK = 64;

  // Tasks grow until they take this long, or their results are this large.
  private static final double TASK_NANOS = 2e9;
  private static final double TASK_BYTES = 256 << 10;

  private static final long MOST_BYTES_HELD = 64 << 20;

  /** The items from one number up to, but without, another. */
  record Task(int from, int to) {}

  /** The results of a task, one for each item. */
  record Done(Task task, List<byte[]> results, long nanos) {}

  /** Runs tasks, in about the order in which they came. */
  interface Cluster {
    /** Those that it has at the moment. */
    int cores();

    void submit(List<Task> tasks);

    /** A task that has ended; null if none has within a short while. Throws if one has failed. */
    @Nullable Done poll();
  }

  private final Cluster cluster;
  private final Map<Integer, Done> early = new HashMap<>();
  private final Deque<byte[]> inOrder = new ArrayDeque<>();
  private int submitted;
  private int ordered;
  private int unfinished;
  private long bytesHeld;
  private double itemsDone;
  private double nanosDone;
  private double bytesDone;

  TaskQueue(Cluster cluster, int first) {
    this.cluster = cluster;
    submitted = first;
    ordered = first;
  }

  /** The result of the next item, which must be below the end. None from there on is begun. */
  byte[] next(int end) {
    while (inOrder.isEmpty()) {
      topUp(end);
      Done done = cluster.poll();
      if (done != null) {
        take(done);
      }
    }
    byte[] result = inOrder.removeFirst();
    bytesHeld -= result.length;
    return result;
  }

  private void take(Done done) {
    long bytes = done.results().stream().mapToLong(result -> result.length).sum();
    unfinished--;
    bytesHeld += bytes;
    bytesDone += (double) bytes;
    nanosDone += (double) done.nanos();
    itemsDone += done.results().size();
    early.put(done.task().from(), done);
    for (Done due = early.remove(ordered); due != null; due = early.remove(ordered)) {
      inOrder.addAll(due.results());
      ordered = due.task().to();
    }
  }

  private void topUp(int end) {
    int wanted = Math.max(LEAST_TASKS, TASKS_PER_CORE * cluster.cores());
    if (2 * unfinished > wanted || bytesHeld > MOST_BYTES_HELD) {
      return;
    }
    double fitting =
        itemsDone == 0 ? 1 : itemsDone * Math.min(TASK_NANOS / nanosDone, TASK_BYTES / bytesDone);
    // Towards the end tasks get small again, so that all cores finish together.
    int size =
        Math.max(
            1, Math.min((int) Math.min(MOST_ITEMS_PER_TASK, fitting), (end - submitted) / wanted));
    List<Task> tasks = new ArrayList<>();
    for (; unfinished < wanted && submitted < end; unfinished++) {
      tasks.add(new Task(submitted, Math.min(end, submitted + size)));
      submitted = Math.min(end, submitted + size);
    }
    if (!tasks.isEmpty()) {
      cluster.submit(tasks);
    }
  }
}
