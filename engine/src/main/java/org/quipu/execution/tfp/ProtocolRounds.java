package org.quipu.execution.tfp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Partition;
import org.quipu.events.Agenda;
import org.quipu.events.EventSource;
import org.quipu.events.Watchdog;
import org.quipu.execution.ProtocolMessage;
import org.quipu.execution.Rounds;
import org.quipu.execution.barrier.WorkerThreads;
import org.quipu.kernel.channel.Region;
import org.quipu.kernel.firing.PassiveNet;
import org.quipu.kernel.state.NetState;

/**
 * Runs the protocol in steps with a barrier after each, so that a message sent in one step is read
 * in a later one, on any number of threads alike. When no message is under way, every process is
 * waiting for another, and time moves on to the earliest end of a service or delay.
 */
final class ProtocolRounds implements Rounds {
  /** A cycle of the protocol costs far more than a firing, so an endless loop is given fewer. */
  private static final int FIRINGS_PER_CYCLE = 64;

  private static final ProtocolStep[] STEPS = ProtocolStep.values();

  private final ProcessNetwork network;
  private final Watchdog watchdog;
  private final List<Agenda> agendas;
  private final Map<EventSource, List<PlaceProcess>> servedPlaces = new HashMap<>();
  private final OutgoingMessages[] outgoings;
  private final long[] workNanos;
  private final WorkerThreads workers;

  // Written by the caller between steps, and read by all threads during them.
  private ProtocolStep step = ProtocolStep.EVENTS;
  private double now;

  private double clock;
  private int cyclesInInstant;

  /** Takes over a passive net that has its initial tokens. */
  public ProtocolRounds(NetState state, Cells cells, int threads, boolean maximalSets) {
    PassiveNet tokens = state.passiveNet();
    network = new ProcessNetwork(cells, tokens, threads, maximalSets);
    watchdog = tokens.watchdog();
    outgoings = new OutgoingMessages[network.threads];
    Arrays.setAll(outgoings, thread -> new OutgoingMessages(thread, outgoings.length));
    workNanos = new long[outgoings.length];
    List<List<EventSource>> sources = new ArrayList<>();
    Arrays.stream(outgoings).forEach(outgoing -> sources.add(new ArrayList<>()));
    for (int queue = 0; queue < cells.net().queues().size(); queue++) {
      List<PlaceProcess> places =
          cells.net().queues().get(queue).places().stream().map(network.places::get).toList();
      servedPlaces.put(state.station(queue), places);
      sources.get(places.get(0).thread()).add(state.station(queue));
    }
    for (ModeProcess mode : network.modes) {
      if (mode.delays != null) {
        tokens.addTimer(mode.mode, mode.delays);
        sources.get(mode.thread()).add(mode.delays);
      }
    }
    agendas = state.isolate(sources).stream().map(Region::agenda).toList();
    network.places.forEach(place -> outgoings[0].wake(place, ProtocolStep.ACTIVATE));
    workers = WorkerThreads.withinCores(outgoings.length, this::perform);
  }

  @Override
  public long round(double target, long wanted) {
    for (OutgoingMessages outgoing : outgoings) {
      outgoing.log.clear();
      outgoing.crossing = 0;
    }
    Arrays.fill(workNanos, 0);
    long steps = 0;
    // A step has a few messages, each far dearer than an event of the other engines.
    while (steps++ * 16 < wanted && chooseStep(target)) {
      int busy = 0;
      int only = 0;
      for (int thread = 0; thread < outgoings.length; thread++) {
        if (hasWork(step, thread)) {
          busy++;
          only = thread;
        }
      }
      if (busy > 1) {
        workers.round();
      } else {
        perform(only);
      }
    }
    return steps;
  }

  /** Returns false if nothing is left to do before the target. */
  private boolean chooseStep(double target) {
    for (int ahead = 1; ahead <= STEPS.length; ahead++) {
      ProtocolStep next = STEPS[(step.ordinal() + ahead) % STEPS.length];
      if (next != ProtocolStep.EVENTS && hasMail(next)) {
        step = next;
        if (step == ProtocolStep.ACTIVATE) {
          watchForLoop();
        }
        return true;
      }
    }
    double next = Double.POSITIVE_INFINITY;
    for (Agenda agenda : agendas) {
      next = Math.min(next, agenda.nextTime());
    }
    clock = Math.max(clock, Math.min(next, target));
    if (next >= target) {
      return false;
    }
    cyclesInInstant = next > now ? 0 : cyclesInInstant;
    now = next;
    step = ProtocolStep.EVENTS;
    return true;
  }

  private void watchForLoop() {
    int limit = watchdog.limit() / FIRINGS_PER_CYCLE;
    if (++cyclesInInstant == limit / 2) {
      watchdog.suspect();
    } else if (cyclesInInstant >= limit) {
      throw watchdog.endless(now);
    }
  }

  private boolean hasMail(ProtocolStep of) {
    for (int thread = 0; thread < outgoings.length; thread++) {
      if (hasWork(of, thread)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasWork(ProtocolStep of, int thread) {
    if (of == ProtocolStep.EVENTS) {
      return agendas.get(thread).nextTime() <= now;
    }
    for (OutgoingMessages outgoing : outgoings) {
      if (!outgoing.waking(of, thread).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private void perform(int thread) {
    long start = System.nanoTime();
    OutgoingMessages own = outgoings[thread];
    Agenda agenda = agendas.get(thread);
    agenda.moveTo(now);
    while (step == ProtocolStep.EVENTS && agenda.nextTime() <= now) {
      EventSource source = agenda.next();
      agenda.runOne();
      if (source instanceof ModeProcess.Delays delays) {
        delays.ended(own, now);
      }
      servedPlaces
          .getOrDefault(source, List.of())
          .forEach(place -> own.wake(place, ProtocolStep.ACTIVATE));
    }
    List<LogicalProcess> awake = own.waking(step, thread);
    for (OutgoingMessages outgoing : outgoings) {
      if (outgoing != own) {
        awake.addAll(outgoing.waking(step, thread));
        outgoing.waking(step, thread).clear();
      }
    }
    awake.sort(Comparator.comparingInt(LogicalProcess::number));
    for (int i = 0; i < awake.size(); i++) {
      if (i == 0 || awake.get(i).number() != awake.get(i - 1).number()) {
        awake.get(i).perform(step, own, now);
      }
    }
    awake.clear();
    workNanos[thread] += System.nanoTime() - start;
  }

  @Override
  public boolean isConsistent() {
    return Arrays.stream(STEPS).noneMatch(each -> each != ProtocolStep.EVENTS && hasMail(each));
  }

  @Override
  public double clock() {
    return clock;
  }

  @Override
  public Activity activity(int process) {
    return new Activity(clock, clock, workNanos[process], outgoings[process].crossing);
  }

  public Partition partition() {
    return network.describe();
  }

  /** The first messages of the latest round. None are kept until this is first called. */
  @Override
  public List<ProtocolMessage> messages() {
    List<ProtocolMessage> messages = new ArrayList<>();
    for (OutgoingMessages outgoing : outgoings) {
      outgoing.logging = true;
      messages.addAll(outgoing.log);
    }
    messages.sort(Comparator.comparingDouble(ProtocolMessage::time));
    return messages;
  }

  @Override
  public void close() {
    workers.close();
  }
}
