package org.quipu.execution.tfp;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.quipu.execution.barrier.WorkerThreads;
import org.quipu.threads.Synchronization;

/**
 * Runs the processes that have news, in turns: all places, and then all modes. A process reads only
 * what the other kind wrote, and promises that were published before the turn. So the processes of
 * a turn can run on any threads, and who blocks when does not depend on those.
 */
final class Scheduler implements AutoCloseable {
  /** A turn with fewer processes is over before a barrier would be. */
  private static final int LEAST_SHARED_TURN = 24;

  final ThreadTurn[] turns;
  final DeadlockBreaker breaker;

  /** Whether the threads' work is timed, which only a watched run pays for. */
  boolean timed;

  long actions;

  /** The latest action of any process. */
  VirtualTime furthest = VirtualTime.START;

  /** The action that had the most cycles before it in its instant. */
  VirtualTime longestInstant = VirtualTime.START;

  private final WorkerThreads workers;
  private final IntConsumer waker = this::wake;
  private final Roster ran = new Roster();
  private final Entry[] entries;
  private int awakePlaces;
  private int awakeModes;

  /** Written between turns, and read by all threads during them. */
  private boolean placesTurn;

  /** What is kept about one process. Those that wait for the same one form a list. */
  private static final class Entry {
    final LogicalProcess process;
    final @Nullable PlaceProcess place;

    /** Where it is listed while it is awake. */
    final Roster roster;

    boolean awake;
    long actions;
    VirtualTime askedFor = VirtualTime.NEVER;
    @Nullable Entry awaited;
    @Nullable Entry firstWaiter;
    @Nullable Entry nextWaiter;

    Entry(LogicalProcess process, ThreadTurn turn) {
      this.process = process;
      place = process instanceof PlaceProcess own ? own : null;
      roster = place == null ? turn.modes : turn.places;
    }
  }

  Scheduler(List<LogicalProcess> processes, int threads, Synchronization how) {
    breaker = new DeadlockBreaker(processes);
    turns = new ThreadTurn[threads];
    Arrays.setAll(turns, thread -> new ThreadTurn());
    entries =
        processes.stream().map(each -> new Entry(each, turns[each.thread])).toArray(Entry[]::new);
    workers = WorkerThreads.withinCores(threads, how, this::runShare);
  }

  /** The detection of deadlock: no process has news, so none can go on. */
  boolean isQuiet() {
    return awakePlaces + awakeModes == 0;
  }

  boolean hasNews(LogicalProcess process) {
    return entries[process.number].awake;
  }

  void wakeAll() {
    for (Entry entry : entries) {
      wake(entry.process.number);
    }
  }

  void wakeEarliest() {
    breaker.forEachEarliest(waker);
  }

  private void wake(int number) {
    Entry entry = entries[number];
    if (entry.awake) {
      return;
    }
    entry.awake = true;
    entry.roster.add(number);
    awakePlaces += entry.place == null ? 0 : 1;
    awakeModes += entry.place == null ? 1 : 0;
  }

  /** The earliest pending action, also of those processes that have not read their news yet. */
  VirtualTime earliest() {
    for (ThreadTurn turn : turns) {
      Roster awake = placesTurn ? turn.modes : turn.places;
      for (int i = 0; i < awake.size(); i++) {
        LogicalProcess process = entries[awake.get(i)].process;
        process.plan();
        breaker.hasRun(process);
      }
    }
    return breaker.earliest();
  }

  /** Runs one turn, and returns how many processes ran. */
  int turn() {
    placesTurn = awakePlaces > 0 && (!placesTurn || awakeModes == 0);
    int count = placesTurn ? awakePlaces : awakeModes;
    if (count >= LEAST_SHARED_TURN && turns.length > 1) {
      workers.round();
    } else {
      for (int thread = 0; thread < turns.length; thread++) {
        runShare(thread);
      }
    }
    exchange();
    return count;
  }

  private void runShare(int thread) {
    ThreadTurn turn = turns[thread];
    Roster awake = placesTurn ? turn.places : turn.modes;
    long start = timed ? System.nanoTime() : 0;
    for (int i = 0; i < awake.size(); i++) {
      entries[awake.get(i)].process.run(turn);
    }
    turn.workNanos += timed ? System.nanoTime() - start : 0;
  }

  private void exchange() {
    for (ThreadTurn turn : turns) {
      Roster awake = placesTurn ? turn.places : turn.modes;
      for (int i = 0; i < awake.size(); i++) {
        ran.add(awake.get(i));
        entries[awake.get(i)].awake = false;
      }
      awake.clear();
    }
    awakePlaces = placesTurn ? 0 : awakePlaces;
    awakeModes = placesTurn ? awakeModes : 0;
    for (int i = 0; i < ran.size(); i++) {
      await(entries[ran.get(i)]);
    }
    for (int i = 0; i < ran.size(); i++) {
      publish(entries[ran.get(i)]);
    }
    ran.clear();
    for (ThreadTurn turn : turns) {
      for (int i = 0; i < turn.receivers.size(); i++) {
        wake(turn.receivers.get(i));
      }
      turn.receivers.clear();
      turn.announce();
    }
  }

  /**
   * A blocked process waits for news of its blocker, and asks it once for a fresh promise. Asking
   * on and on would be null messages, which creep round a cycle without lookahead for ever.
   */
  private void await(Entry entry) {
    LogicalProcess process = entry.process;
    Entry blocker = process.blocker == null ? null : entries[process.blocker.number];
    if (blocker != entry.awaited) {
      stopWaiting(entry);
      entry.awaited = blocker;
      if (blocker != null) {
        entry.nextWaiter = blocker.firstWaiter;
        blocker.firstWaiter = entry;
      }
    }
    if (blocker != null
        && blocker.place != null
        && blocker.place.promise.isProvisional()
        && !entry.askedFor.equals(process.next)) {
      entry.askedFor = process.next;
      blocker.place.wanted = blocker.place.wanted.max(process.next);
      wake(blocker.place.number);
    }
  }

  private static void stopWaiting(Entry entry) {
    Entry awaited = entry.awaited;
    if (awaited != null && awaited.firstWaiter == entry) {
      awaited.firstWaiter = entry.nextWaiter;
    } else if (awaited != null) {
      for (Entry each = awaited.firstWaiter; each != null; each = each.nextWaiter) {
        each.nextWaiter = each.nextWaiter == entry ? entry.nextWaiter : each.nextWaiter;
      }
    }
  }

  private void publish(Entry entry) {
    LogicalProcess process = entry.process;
    boolean acted = process.actions > entry.actions;
    if (acted) {
      actions += process.actions - entry.actions;
      entry.actions = process.actions;
      if (furthest.isBefore(process.clock)) {
        furthest = process.clock;
      }
      if (process.clock.cycles() > longestInstant.cycles()) {
        longestInstant = process.clock;
      }
    }
    breaker.hasRun(process);
    boolean hasNews = entry.place == null || entry.place.publish() || acted;
    if (hasNews && entry.firstWaiter != null) {
      // The others would only find that they are still blocked.
      VirtualTime released = process.releases();
      for (Entry waiter = entry.firstWaiter; waiter != null; waiter = waiter.nextWaiter) {
        if (waiter.process.next.isBefore(released)) {
          wake(waiter.process.number);
        }
      }
    }
  }

  @Override
  public void close() {
    workers.close();
  }
}
