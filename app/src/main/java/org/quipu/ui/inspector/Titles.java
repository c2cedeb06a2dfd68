package org.quipu.ui.inspector;

import java.util.Locale;
import org.quipu.net.Departure;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;

/** How the model's choices are worded in the window. */
public final class Titles {
  private Titles() {}

  public static String of(Strategy strategy) {
    return switch (strategy) {
      case FCFS -> "First come, first served";
      case PS -> "Processor sharing";
      case IS -> "Infinite server";
      case RANDOM -> "Random order";
      case PRIO -> "Priority";
      case PRIO_PREEMPTIVE -> "Priority, preemptive";
      case LCFS -> "Last come, first served";
      case LCFS_PREEMPTIVE -> "Last come, preemptive";
      case ROUND_ROBIN -> "Round robin";
      case SJF -> "Shortest job first";
      case SJF_PREEMPTIVE -> "Shortest remaining time";
    };
  }

  static String of(Departure departure) {
    return switch (departure) {
      case NORMAL -> "Any token";
      case FIFO -> "Oldest first (FIFO)";
      case RANDOM -> "One at random";
    };
  }

  static String of(Timing timing) {
    return switch (timing) {
      case IMMEDIATE -> "Immediate";
      case SINGLE_SERVER -> "Timed, single server";
      case INFINITE_SERVER -> "Timed, infinite server";
      case CONSUME_AT_START -> "Timed, consume at start";
    };
  }

  /** A constant's own name as words: {@code BATCH_MEANS} is "Batch means". */
  static String words(Enum<?> constant) {
    return capitalised(constant.name().toLowerCase(Locale.ROOT).replace('_', ' '));
  }

  static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
