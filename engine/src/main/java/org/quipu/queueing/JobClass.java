package org.quipu.queueing;

import org.jspecify.annotations.Nullable;
import org.quipu.statistics.QueuePopulation;
import org.quipu.statistics.ResidenceTimes;

/** The tokens of one colour of one place, as a station sees them. */
public final class JobClass {
  /** Where served tokens go. */
  public interface Exit {
    void served(double now);
  }

  final int index;
  final int priority;
  final Draws service;
  private final Station station;
  private final QueuePopulation population;
  private final @Nullable ResidenceTimes residence;
  private final Exit exit;
  private @Nullable NextQueue onward;
  private long wentStraight;
  private boolean arriving;

  /** The stamps of the station if this class reads them, and else null. */
  private double @Nullable [] stampsIn;

  /** Adds a class to a station. */
  public JobClass(
      Station station,
      int priority,
      Draws service,
      QueuePopulation population,
      @Nullable ResidenceTimes residence,
      Exit exit) {
    this.station = station;
    this.priority = priority;
    this.service = service;
    this.population = population;
    this.residence = residence;
    this.exit = exit;
    this.index = station.enrol(this);
  }

  /** A token arrives, carrying the station's {@link Station#stamps}. */
  public void arrive(double now) {
    if (service.isAhead()) {
      // The next event waits for the station, and not for the statistics.
      station.admit(this, now);
      population.enter(now);
    } else {
      population.enter(now);
      arriving = true;
      station.admit(this, now);
      arriving = false;
    }
  }

  /**
   * For a time that depends on the state: whether an arrival draws it. Otherwise a token has just
   * been served, which the populations still count.
   */
  public boolean isArriving() {
    return arriving;
  }

  /** The tokens of this class while one of them draws its time, without one just served. */
  public long concurrency() {
    return population.getAsLong() - (!arriving && station.leaving() == this ? 1 : 0);
  }

  /** The station must be ready for the next arrival, which this may cause at once. */
  void depart(double arrived, double now) {
    population.leave(arrived, now);
    if (residence != null) {
      residence.add(now - arrived, now);
    }
    NextQueue way = onward;
    JobClass next = way == null ? null : way.next;
    if (way == null || next == null) {
      exit.served(now);
    } else {
      double[] stamps = next.stampsIn;
      if (stamps != null) {
        Stamps.copy(station.stamps(), 0, stamps, 0, stamps.length);
      }
      next.arrive(now);
      way.taken();
      wentStraight++;
    }
  }

  /** Makes tokens that come straight from another queue bring their stamps along. */
  public void readStamps() {
    stampsIn = station.stamps();
  }

  /** Offers served tokens a way past their exit, or takes it away. */
  public void sendOnward(@Nullable NextQueue way) {
    onward = way;
  }

  /** How many tokens have gone past their exit. */
  public long wentStraight() {
    return wentStraight;
  }

  public Draws service() {
    return service;
  }

  public Station station() {
    return station;
  }

  /** Its position among the station's classes. */
  public int index() {
    return index;
  }

  public QueuePopulation population() {
    return population;
  }

  public @Nullable ResidenceTimes residence() {
    return residence;
  }
}
