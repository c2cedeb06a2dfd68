package org.quipu.events;

/**
 * Something with at most one pending event. Events run in the order of (time, age, rank), where age
 * counts the hops within one instant. No part of that key depends on how the net is split.
 */
public abstract class EventSource {
  private final int rank;

  double time = Double.POSITIVE_INFINITY;

  /** The age in the upper half, and the rank in the lower. */
  long order;

  long events;
  int leaf;

  @SuppressWarnings("NullAway.Init") // Every source joins an agenda before it is used.
  Agenda agenda;

  protected EventSource(int rank) {
    this.rank = rank;
  }

  /** Executes the pending event, and must schedule the next one or cancel. */
  protected abstract void fire(double now);

  /** Replaces the pending event. One that stays in this instant comes after its cause. */
  protected final void schedule(double at) {
    time = at;
    order = at == agenda.now ? agenda.nextAge() | rank : rank;
    agenda.update(leaf, at);
  }

  /** Replaces the pending event by one whose key was fixed elsewhere. */
  protected final void scheduleAs(double at, long orderInInstant) {
    time = at;
    order = orderInInstant;
    agenda.update(leaf, at);
  }

  protected final void cancel() {
    time = Double.POSITIVE_INFINITY;
    agenda.remove(leaf);
  }

  /** The time of the pending event; infinite if there is none. */
  public final double nextTime() {
    return time;
  }

  /** The age and rank of the pending event. */
  public final long nextOrder() {
    return order;
  }

  /** The order of an event that is later than its cause. */
  public final int rank() {
    return rank;
  }

  /** The order of an event in the same instant as its cause. */
  public final long orderAfter(long cause, double now) {
    return agenda.ageAfter(cause, now) | rank;
  }

  /** Counts events that ran without the agenda. */
  protected final void ran(int more) {
    events += more;
  }

  public final long events() {
    return events;
  }

  /** Negative if this source's pending event runs before the other's. */
  public final int compareWith(EventSource other) {
    return time == other.time ? Long.compare(order, other.order) : Double.compare(time, other.time);
  }
}
