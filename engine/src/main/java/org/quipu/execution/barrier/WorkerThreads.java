package org.quipu.execution.barrier;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.quipu.threads.Synchronization;

/** The calling thread and its helpers, which do each part of a task once in every round. */
public final class WorkerThreads implements AutoCloseable {
  private final IntConsumer task;

  // Only the helpers wait at the first, and only the caller at the second.
  private final Barrier opening;
  private final Barrier closing;

  private final Thread[] helpers;

  /** Set by the caller between rounds, and counted up by all during one. */
  private final AtomicInteger nextSparePart = new AtomicInteger();

  // By part. Its thread writes an entry during a round, and the caller reads them after it.
  private final @Nullable Throwable[] failures;

  /** Written by the caller between rounds, and read by the helpers after the opening barrier. */
  private boolean closed;

  private long rounds;

  /**
   * Starts a helper for each part but the first, which is the caller's.
   *
   * @param task is given the number of a part
   */
  public WorkerThreads(int parts, Synchronization how, IntConsumer task) {
    this(parts, parts, how, task);
  }

  /** Likewise, with so many members. Whichever is free takes the next of the parts left over. */
  public WorkerThreads(int parts, int members, Synchronization how, IntConsumer task) {
    this.task = task;
    opening = Barrier.of(members, how);
    closing = Barrier.of(members, how);
    failures = new Throwable[parts];
    helpers = new Thread[members - 1];
    for (int member = 1; member < members; member++) {
      helpers[member - 1] = new Helper(member);
      helpers[member - 1].start();
    }
  }

  /** One thread to a core at most, which shares out parts more evenly than the system. */
  public static WorkerThreads withinCores(int parts, Synchronization how, IntConsumer task) {
    int members = Math.min(parts, Runtime.getRuntime().availableProcessors());
    return new WorkerThreads(parts, members, how, task);
  }

  /** Runs one round, and then rethrows the failure of the first part that had one. */
  public void round() {
    if (closed) {
      throw new IllegalStateException("The run is closed.");
    }
    nextSparePart.set(helpers.length + 1);
    opening.pass(0, ++rounds);
    work(0);
    closing.await(0, rounds);
    for (Throwable failure : failures) {
      if (failure instanceof RuntimeException exception) {
        throw exception;
      } else if (failure instanceof Error error) {
        throw error;
      }
    }
  }

  private void work(int member) {
    boolean hasSpareParts = failures.length > helpers.length + 1;
    int part = member;
    do {
      try {
        task.accept(part);
      } catch (RuntimeException | Error failure) {
        failures[part] = failure;
      }
      part = hasSpareParts ? nextSparePart.getAndIncrement() : failures.length;
    } while (part < failures.length);
  }

  /** Ends the helpers, and waits for them. */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    opening.pass(0, ++rounds);
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Helper extends Thread {
    private final int member;

    Helper(int member) {
      super("quipu-worker-" + member);
      this.member = member;
      setDaemon(true);
    }

    @Override
    public void run() {
      for (long round = 1; ; round++) {
        opening.await(member, round);
        if (closed) {
          return;
        }
        work(member);
        closing.pass(member, round);
      }
    }
  }
}
