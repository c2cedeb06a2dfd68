package org.quipu.events;

import java.util.List;

/**
 * Runs the events of a fixed set of sources in order.
 *
 * <p>It is a tournament tree whose nodes hold the bits of a time with the lowest replaced by the
 * source's number. An update is then a fixed number of steps without an unpredictable branch, which
 * is what a heap spends most of its time on. Only times that agree in the remaining bits are
 * compared in full.
 */
public final class Agenda {
  private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  private static final int BURST = 256;

  private final EventSource[] sources;
  private final Watchdog watchdog;
  private final long[] tree;
  private final int leaves;
  private final int leafBits;
  private final long leafMask;

  double now;
  private long order;

  /** Takes the sources over from any agenda that they were in, with their pending events. */
  public Agenda(List<? extends EventSource> members, Watchdog watchdog) {
    this.sources = members.toArray(new EventSource[0]);
    this.watchdog = watchdog;
    leafBits = 32 - Integer.numberOfLeadingZeros(Math.max(sources.length, 1) - 1);
    leaves = 1 << leafBits;
    leafMask = leaves - 1L;
    tree = new long[2 * leaves];
    for (int leaf = 0; leaf < leaves; leaf++) {
      tree[leaves + leaf] = idle(leaf);
    }
    for (int node = leaves - 1; node > 0; node--) {
      tree[node] = tree[2 * node];
    }
    for (int leaf = 0; leaf < sources.length; leaf++) {
      EventSource source = sources[leaf];
      source.agenda = this;
      source.leaf = leaf;
      if (source.time < Double.POSITIVE_INFINITY) {
        update(leaf, source.time);
      }
    }
  }

  /**
   * Runs some of the events strictly before {@code limit}, at least one if there is any, and counts
   * them. Returning often lets the JIT compile this loop as a whole method, early.
   */
  public int run(double limit) {
    int done = 0;
    while (done < BURST && sources.length > 0 && runNext(limit)) {
      done++;
    }
    return done;
  }

  /** Runs the next event; there must be one. */
  public void runOne() {
    runNext(Double.POSITIVE_INFINITY);
  }

  private boolean runNext(double limit) {
    EventSource source = sources[(int) (tree[1] & leafMask)];
    double time = source.time;
    if (time >= limit) {
      return false;
    }
    now = time;
    order = source.order;
    source.events++;
    source.fire(time);
    return true;
  }

  /** The time of the next event; infinite if there is none. */
  public double nextTime() {
    return sources.length == 0 ? Double.POSITIVE_INFINITY : next().time;
  }

  /** The source of the next event, if there is one. */
  public EventSource next() {
    return sources[(int) (tree[1] & leafMask)];
  }

  /** The time of the running or latest event. */
  public double now() {
    return now;
  }

  /** The age and rank of the running or latest event. */
  public long order() {
    return order;
  }

  /** Sets the present, for something that happens outside the pending events. */
  public void moveTo(double time) {
    if (time > now) {
      now = time;
      order = 0;
    }
  }

  /** Sets the present to the key of an event that runs without being pending here. */
  public void enter(double time, long orderInInstant) {
    now = time;
    order = orderInInstant;
  }

  long nextAge() {
    return ageAfter(order, now);
  }

  long ageAfter(long cause, double time) {
    long age = (cause >>> 32) + 1;
    if (age >= watchdog.limit() / 2) {
      if (age == watchdog.limit() / 2) {
        watchdog.suspect();
      } else if (age >= watchdog.limit()) {
        throw watchdog.endless(time);
      }
    }
    return age << 32;
  }

  void update(int leaf, double time) {
    replay(leaf, (Double.doubleToRawLongBits(time) & ~leafMask) | leaf);
  }

  void remove(int leaf) {
    replay(leaf, idle(leaf));
  }

  /** Later than every time, and different for each leaf so that idle sources never tie. */
  private long idle(int leaf) {
    return NEVER + ((leaf + 1L) << leafBits) + leaf;
  }

  private void replay(int leaf, long key) {
    long[] nodes = tree;
    long mask = leafMask;
    long winner = key;
    int node = leaves + leaf;
    nodes[node] = winner;
    while (node > 1) {
      long rival = nodes[node ^ 1];
      if ((rival ^ winner) <= mask) {
        winner = breakTie(winner, rival);
      } else {
        winner = rival < winner ? rival : winner;
      }
      node >>= 1;
      nodes[node] = winner;
    }
  }

  private long breakTie(long one, long other) {
    return sources[(int) (other & leafMask)].compareWith(sources[(int) (one & leafMask)]) < 0
        ? other
        : one;
  }
}
