package org.quipu.execution.tfp;

import java.util.ArrayList;
import java.util.List;
import org.quipu.execution.ProtocolMessage;

/** One thread's outgoing mail. A message lies in its channel; this says who must look, and when. */
final class OutgoingMessages {
  private static final int MOST_LOGGED = 2_000;

  private final int thread;

  /** By the step in which they are to look, and their thread, which empties the list then. */
  private final List<List<LogicalProcess>> toWake = new ArrayList<>();

  private final int threads;
  final List<ProtocolMessage> log = new ArrayList<>();
  boolean logging;
  long crossing;

  OutgoingMessages(int thread, int threads) {
    this.thread = thread;
    this.threads = threads;
    for (int i = 0; i < ProtocolStep.values().length * threads; i++) {
      toWake.add(new ArrayList<>());
    }
  }

  List<LogicalProcess> waking(ProtocolStep step, int onThread) {
    return toWake.get(step.ordinal() * threads + onThread);
  }

  void wake(LogicalProcess receiver, ProtocolStep step) {
    waking(step, receiver.thread()).add(receiver);
  }

  void send(
      ProtocolMessage.Kind kind,
      Channel channel,
      long firings,
      LogicalProcess receiver,
      double now) {
    ProtocolStep step =
        switch (kind) {
          case ACTIVATE -> ProtocolStep.REQUEST;
          case REQUEST -> ProtocolStep.GRANT;
          case GRANT -> ProtocolStep.CONFIRM;
          case CONFIRM, DEPOSIT -> ProtocolStep.ACTIVATE;
        };
    wake(receiver, step);
    crossing += receiver.thread() == thread ? 0 : 1;
    if (logging && log.size() < MOST_LOGGED) {
      log.add(new ProtocolMessage(kind, channel.place.place, channel.mode.mode, firings, now));
    }
  }
}
