package org.quipu.execution.tfp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.execution.ProtocolMessage;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.Tracer;

/** One thread's share of a turn: the processes that it runs, and the record of what they send. */
final class ThreadTurn {

  // Filled between turns, and emptied after them, by the thread that drives the run.
  final List<LogicalProcess> places = new ArrayList<>();
  final List<LogicalProcess> modes = new ArrayList<>();

  // Written by the own thread during a turn, and read by the driving one after it.
  final List<LogicalProcess> receivers = new ArrayList<>();
  final List<Channel> requests = new ArrayList<>();
  final List<Channel> deposits = new ArrayList<>();

  long messages;
  long crossing;
  long workNanos;

  @Nullable Tracer tracer;
  private final List<RoundTrace.Message> traced = new ArrayList<>();

  void sent(ProtocolMessage.Kind kind, Channel channel, Message message, LogicalProcess receiver) {
    receivers.add(receiver);
    if (kind == ProtocolMessage.Kind.REQUEST) {
      requests.add(channel);
    } else if (kind == ProtocolMessage.Kind.DEPOSIT) {
      deposits.add(channel);
    }
    messages++;
    crossing += channel.place.thread == channel.mode.thread ? 0 : 1;
    if (tracer != null) {
      trace(kind, channel, message, receiver);
    }
  }

  private void trace(
      ProtocolMessage.Kind kind, Channel channel, Message message, LogicalProcess receiver) {
    traced.add(
        new RoundTrace.Message(
            receiver == channel.place ? channel.mode.number : channel.place.number,
            receiver.number,
            message.time().time(),
            message.time().tick(),
            channel.mode.mode,
            channel.slot,
            message.firings(),
            kind));
  }

  /** Notes an action, with what was sent since the one before. */
  void acted(Tracer to, LogicalProcess process) {
    VirtualTime at = process.clock;
    to.add(
        new RoundTrace.Event(
            process.number, at.time(), at.tick(), List.of(), null, List.copyOf(traced)));
    traced.clear();
  }

  /** Tells the places where to look, so that none has to search all its channels. */
  void announce() {
    for (int i = 0; i < requests.size(); i++) {
      requests.get(i).place.noticeRequest(requests.get(i));
    }
    for (int i = 0; i < deposits.size(); i++) {
      deposits.get(i).place.inputs.notice(deposits.get(i));
    }
    requests.clear();
    deposits.clear();
  }
}
