package org.quipu.execution;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.kernel.firing.Stepper;

/**
 * All that the logical processes did between two barriers.
 *
 * @param number counts from 1, and does so again whenever the net has been arranged anew
 * @param progress by process
 * @param events those of each process are in the order of their times
 * @param omitted how many more events there were than can be kept
 * @param straggler a token that has arrived in its receiver's past, which only a demonstration has
 */
public record RoundTrace(
    long number,
    List<LogicalProcess> processes,
    List<Progress> progress,
    List<Event> events,
    long omitted,
    @Nullable Message straggler) {

  /**
   * A logical process. Under the protocol it is some places, or else one mode.
   *
   * @param mode {@code CompiledNet.NONE} for all others
   */
  public record LogicalProcess(List<Integer> places, List<Integer> transitions, int mode) {}

  /** Why a process went no further in a round. */
  public enum Limit {
    /** Its horizon, which is the clock of a process that feeds it. */
    CLOCK,
    /** Its horizon, which is the promise of another process. */
    PROMISE,
    /** No process could move, so the earliest event of the whole net was safe. */
    EARLIEST_EVENT,
    /** It had done its share of the round, and goes on in its next. */
    ROUND,
    /** The run has all processes meet at this time. */
    CHECKPOINT,
    /** Too many of its tokens were waiting for their receivers. */
    BACKLOG,
    /** It can only go on once a message comes. */
    MESSAGE,
    /** It ignores its horizon. */
    NOTHING
  }

  /**
   * How far one process went.
   *
   * @param horizon the time before which no further token or message could reach it. That is as of
   *     the round's start, but under the protocol as of its end. There it leaves out the Activates
   *     on channels that a mode ignores.
   * @param awaited the process that set the horizon, or {@code CompiledNet.NONE}
   * @param next the time of the earliest event that it now knows of; infinite if there is none
   */
  public record Progress(
      double from, double to, double horizon, int awaited, Limit limit, double next) {}

  /**
   * The end of a service or delay with the firings that follow at once, the arrival of tokens from
   * another process, or one action of the protocol.
   *
   * @param tick orders the events of one instant
   * @param steps each after those that gave it tokens; none under the protocol
   */
  public record Event(
      int process,
      double time,
      long tick,
      List<Step> steps,
      CompiledNet.@Nullable Tokens arrived,
      List<Message> sent) {}

  /** A step of the token game, taken so many times. */
  public record Step(Stepper.Kind kind, int index, long times) {}

  /**
   * Tokens from a mode for a queue, or a message of the protocol between a mode and a place.
   *
   * @param tick that of the event in which the receiver takes it
   * @param slot under the protocol, the place's first
   * @param count of tokens, or under the protocol of firings
   * @param kind null for tokens
   */
  public record Message(
      int from,
      int to,
      double time,
      long tick,
      int mode,
      int slot,
      long count,
      ProtocolMessage.@Nullable Kind kind) {}
}
