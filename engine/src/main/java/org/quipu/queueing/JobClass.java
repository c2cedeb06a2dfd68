package org.quipu.queueing;

import org.jspecify.annotations.Nullable;
import org.quipu.statistics.Population;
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
  private final Population population;
  private final @Nullable ResidenceTimes residence;
  private final Exit exit;

  /** Adds a class to a station. */
  public JobClass(
      Station station,
      int priority,
      Draws service,
      Population population,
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
    population.enter(now);
    station.admit(this, now);
  }

  /** The station must be ready for the next arrival, which this may cause at once. */
  void depart(double arrived, double now) {
    population.leave(arrived, now);
    if (residence != null) {
      residence.add(now - arrived, now);
    }
    exit.served(now);
  }

  /** The least of the next service times. Looking does not change them. */
  public double leastOfNext(int count) {
    return service.leastOfNext(count);
  }

  public long timesUsed() {
    return service.used();
  }

  public Station station() {
    return station;
  }

  /** Its position among the station's classes. */
  public int index() {
    return index;
  }

  public Population population() {
    return population;
  }

  public @Nullable ResidenceTimes residence() {
    return residence;
  }
}
