package org.quipu.parallel;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The calling thread and its helpers, which each do their part of a task once in every round. */
public final class Team implements AutoCloseable {
  private final IntConsumer task;

  // Only the helpers wait at the first, and only the caller at the second. So a thread without a
  // core of its own is woken once in a round.
  private final Barrier opening;
  private final Barrier closing;

  private final Thread[] helpers;

  // Each member writes its own entry during a round, and the caller reads them after it.
  private final @Nullable Throwable[] failures;

  /** Written by the caller between rounds, and read by the helpers after the opening barrier. */
  private boolean closed;

  private long rounds;

  /**
   * Starts the helpers.
   *
   * @param task is given the member's number; the caller is member 0
   */
  public Team(int members, IntConsumer task) {
    this(members, Barrier.Algorithm.CENTRAL, task);
  }

  public Team(int members, Barrier.Algorithm algorithm, IntConsumer task) {
    this.task = task;
    opening = algorithm.of(members);
    closing = algorithm.of(members);
    failures = new Throwable[members];
    helpers = new Thread[members - 1];
    for (int member = 1; member < members; member++) {
      helpers[member - 1] = new Helper(member);
      helpers[member - 1].start();
    }
  }

  /** Runs one round, and then rethrows the failure of the first member that had one. */
  public void round() {
    if (closed) {
      throw new IllegalStateException("The run is closed.");
    }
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
    try {
      task.accept(member);
    } catch (RuntimeException | Error failure) {
      failures[member] = failure;
    }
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
