package org.quipu.tfp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quipu.compile.CompiledNet;
import org.quipu.events.Agenda;
import org.quipu.events.Source;
import org.quipu.events.Watchdog;
import org.quipu.kernel.Detached;
import org.quipu.kernel.NetState;
import org.quipu.parallel.Rounds;
import org.quipu.parallel.Team;
import org.quipu.partition.Cells;
import org.quipu.partition.Partition;

/**
 * Runs the protocol in steps with a barrier after each, so that a message sent in one step is read
 * in a later one, on any number of threads alike. When no message is under way, every process is
 * waiting for another, and time moves on to the earliest end of a service or delay.
 */
public final class Protocol implements Rounds {
  /** A cycle of the protocol costs far more than a firing, so an endless loop is given fewer. */
  private static final int FIRINGS_PER_CYCLE = 64;

  private static final Step[] STEPS = Step.values();

  private final Network network;
  private final Watchdog watchdog;
  private final List<Agenda> agendas;
  private final Map<Source, List<PlaceProcess>> servedPlaces = new HashMap<>();
  private final Post[] posts;
  private final long[] workNanos;
  private final Team team;

  // Written by the caller between steps, and read by all threads during them.
  private Step step = Step.EVENTS;
  private double now;

  private double clock;
  private int cyclesInInstant;

  /** Takes over a detached net that has its initial tokens. */
  public Protocol(NetState state, Cells cells, int threads, boolean maximalSets) {
    Detached tokens = new Detached(state);
    network = new Network(cells, tokens, threads, maximalSets);
    watchdog = tokens.watchdog();
    posts = new Post[network.threads];
    Arrays.setAll(posts, thread -> new Post(thread, posts.length));
    workNanos = new long[posts.length];
    List<List<Source>> sources = new ArrayList<>();
    Arrays.stream(posts).forEach(post -> sources.add(new ArrayList<>()));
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
    agendas = tokens.schedule(sources);
    network.places.forEach(place -> posts[0].wake(place, Step.ACTIVATE));
    team = Team.withinCores(posts.length, this::perform);
  }

  /** Why the engine cannot run a net, if so. */
  public static Optional<String> obstacle(CompiledNet net) {
    return net.probes().stream()
        .findFirst()
        .map(
            probe ->
                "Its messages carry no time stamps for probes, such as \"" + probe.name() + "\".");
  }

  @Override
  public long round(double target, long wanted) {
    for (Post post : posts) {
      post.log.clear();
      post.crossing = 0;
    }
    Arrays.fill(workNanos, 0);
    long steps = 0;
    // A step has a few messages, each far dearer than an event of the other engines.
    while (steps++ * 16 < wanted && chooseStep(target)) {
      int busy = 0;
      int only = 0;
      for (int thread = 0; thread < posts.length; thread++) {
        if (hasWork(step, thread)) {
          busy++;
          only = thread;
        }
      }
      if (busy > 1) {
        team.round();
      } else {
        perform(only);
      }
    }
    return steps;
  }

  /** Returns false if nothing is left to do before the target. */
  private boolean chooseStep(double target) {
    for (int ahead = 1; ahead <= STEPS.length; ahead++) {
      Step next = STEPS[(step.ordinal() + ahead) % STEPS.length];
      if (next != Step.EVENTS && hasMail(next)) {
        step = next;
        if (step == Step.ACTIVATE) {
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
    step = Step.EVENTS;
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

  private boolean hasMail(Step of) {
    for (int thread = 0; thread < posts.length; thread++) {
      if (hasWork(of, thread)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasWork(Step of, int thread) {
    if (of == Step.EVENTS) {
      return agendas.get(thread).nextTime() <= now;
    }
    for (Post post : posts) {
      if (!post.waking(of, thread).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private void perform(int thread) {
    long start = System.nanoTime();
    Post own = posts[thread];
    Agenda agenda = agendas.get(thread);
    agenda.moveTo(now);
    while (step == Step.EVENTS && agenda.nextTime() <= now) {
      Source source = agenda.next();
      agenda.runOne();
      if (source instanceof ModeProcess.Delays delays) {
        delays.ended(own, now);
      }
      servedPlaces.getOrDefault(source, List.of()).forEach(place -> own.wake(place, Step.ACTIVATE));
    }
    List<Participant> awake = own.waking(step, thread);
    for (Post post : posts) {
      if (post != own) {
        awake.addAll(post.waking(step, thread));
        post.waking(step, thread).clear();
      }
    }
    awake.sort(Comparator.comparingInt(Participant::number));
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
    return Arrays.stream(STEPS).noneMatch(each -> each != Step.EVENTS && hasMail(each));
  }

  @Override
  public double clock() {
    return clock;
  }

  @Override
  public Activity activity(int process) {
    return new Activity(clock, clock, workNanos[process], posts[process].crossing);
  }

  public Partition partition() {
    return network.describe();
  }

  /** The first messages of the latest round. None are kept until this is first called. */
  public List<ProtocolMessage> messages() {
    List<ProtocolMessage> messages = new ArrayList<>();
    for (Post post : posts) {
      post.logging = true;
      messages.addAll(post.log);
    }
    messages.sort(Comparator.comparingDouble(ProtocolMessage::time));
    return messages;
  }

  @Override
  public void close() {
    team.close();
  }
}
