package org.quipu.execution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the events of one arrangement of a net into a {@link RoundTrace} at each barrier. */
public final class Tracer {
  /** A process does about so much in a traced round, so that its events can be counted. */
  public static final int EVENTS_PER_PROCESS = 3;

  private static final int MOST_KEPT_PER_PROCESS = 1_000;

  private final List<RoundTrace.LogicalProcess> processes;
  private final Consumer<RoundTrace> sink;

  // By process. Its thread writes them during a round, and the run's owner at the barrier.
  private final List<List<RoundTrace.Event>> events = new ArrayList<>();
  private final long[] omitted;

  private long rounds;

  Tracer(List<RoundTrace.LogicalProcess> processes, Consumer<RoundTrace> sink) {
    this.processes = List.copyOf(processes);
    this.sink = sink;
    processes.forEach(process -> events.add(new ArrayList<>()));
    omitted = new long[processes.size()];
  }

  /** For the thread that runs the event's process. */
  public void add(RoundTrace.Event event) {
    List<RoundTrace.Event> own = events.get(event.process());
    if (own.size() < MOST_KEPT_PER_PROCESS) {
      own.add(event);
    } else {
      omitted[event.process()]++;
    }
  }

  /** What has been sent since the latest barrier. */
  public Stream<RoundTrace.Message> sent() {
    return events.stream().flatMap(List::stream).flatMap(event -> event.sent().stream());
  }

  /** Ends a round. */
  public void barrier(List<RoundTrace.Progress> progress, RoundTrace.@Nullable Message straggler) {
    List<RoundTrace.Event> all = new ArrayList<>();
    for (List<RoundTrace.Event> own : events) {
      // The regions of one process run one after the other, each through the whole window.
      own.sort(
          Comparator.comparingDouble(RoundTrace.Event::time)
              .thenComparingLong(RoundTrace.Event::tick));
      all.addAll(own);
      own.clear();
    }
    long more = Arrays.stream(omitted).sum();
    Arrays.fill(omitted, 0);
    sink.accept(
        new RoundTrace(
            ++rounds, processes, List.copyOf(progress), List.copyOf(all), more, straggler));
  }
}
