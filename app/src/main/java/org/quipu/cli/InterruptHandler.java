package org.quipu.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C into a request to stop. The JVM's shutdown waits until this is closed, so a command
 * can deliver what it has.
 */
final class InterruptHandler extends Thread implements AutoCloseable {
  /** The exit code of a process that was ended by Ctrl-C. */
  static final int EXIT_CODE = 130;

  private static final int GRACE_SECONDS = 20;

  private final CountDownLatch delivered = new CountDownLatch(1);

  /** Written by the shutdown hook, and read by the command's threads. */
  private volatile boolean requested;

  private InterruptHandler() {
    super("interrupt");
  }

  static InterruptHandler listen() {
    InterruptHandler interrupt = new InterruptHandler();
    Runtime.getRuntime().addShutdownHook(interrupt);
    return interrupt;
  }

  boolean isRequested() {
    return requested;
  }

  @Override
  public void run() {
    requested = true;
    try {
      if (!delivered.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("Error: The run did not stop in time to give partial results.");
      }
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    delivered.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(this);
    } catch (IllegalStateException shuttingDown) {
      requested = true;
    }
  }
}
