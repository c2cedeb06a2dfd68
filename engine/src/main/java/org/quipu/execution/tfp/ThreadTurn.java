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
  final Roster places = new Roster();
  final Roster modes = new Roster();

  // Written by the own thread during a turn, and read by the driving one after it.
  final Roster receivers = new Roster();
  private final List<Channel> requests = new ArrayList<>();
  private final List<Channel> deposits = new ArrayList<>();

  long messages;
  long crossing;
  long workNanos;

  @Nullable Tracer tracer;
  private final List<RoundTrace.Message> traced = new ArrayList<>();

  void sent(ProtocolMessage.Kind kind, Channel channel, Message message, LogicalProcess receiver) {
    receivers.add(receiver.number);
    messages++;
    crossing += channel.crosses ? 1 : 0;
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

  /** Tells the place where to look. One of another thread must wait for {@link #announce}. */
  void noticeRequest(Channel channel) {
    if (channel.crosses) {
      requests.add(channel);
    } else {
      channel.place.noticeRequest(channel);
    }
  }

  /** Like {@link #noticeRequest}. */
  void noticeDeposit(Channel channel) {
    if (channel.crosses) {
      deposits.add(channel);
    } else {
      channel.place.inputs.notice(channel);
    }
  }

  /** Tells the places of other threads where to look, so that none searches all its channels. */
  void announce() {
    if (requests.isEmpty() && deposits.isEmpty()) {
      return;
    }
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
