package org.quipu.ui.live.history;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.RoundSnapshot.PlaceState;
import org.quipu.execution.RoundSnapshot.ProcessState;
import org.quipu.results.Results;

/** Turns the totals of successive snapshots into readings over time. For one thread. */
public final class RunHistory {
  public static final int ROUNDS_KEPT = 120;
  private static final int MOST_POINTS = 300;
  private static final int EVENTS_OF_A_ROUND = 1000;
  private static final int DEPARTURES_POOLED = 8;
  private static final int POINTS_FOR_ALL_PLACES = 200_000;

  /** The logical processes after one barrier round. */
  public record Round(long number, List<ProcessState> processes) {
    /** False for a round that was spent on splitting the net anew. */
    public boolean hasWork() {
      return processes.stream().anyMatch(process -> process.workNanos() > 0);
    }
  }

  private final List<Map<LiveMetric, Trace>> places = new ArrayList<>();
  private final Map<Integer, PlaceState> pooledSince = new HashMap<>();
  private final Trace eventRate = new Trace(MOST_POINTS);
  private final Deque<Round> rounds = new ArrayDeque<>();
  private final EstimateHistory estimates = new EstimateHistory();
  private final SliceProgress slices = new SliceProgress();
  private @Nullable RoundSnapshot latest;
  private @Nullable Results end;
  private double lastBusySeconds;

  public RunHistory(int placeCount) {
    int points = Math.max(32, Math.min(MOST_POINTS, POINTS_FOR_ALL_PLACES / (placeCount + 1)));
    for (int place = 0; place < placeCount; place++) {
      Map<LiveMetric, Trace> traces = new EnumMap<>(LiveMetric.class);
      for (LiveMetric liveMetric : LiveMetric.values()) {
        traces.put(liveMetric, new Trace(points));
      }
      places.add(traces);
    }
  }

  /**
   * Takes in the next snapshot.
   *
   * @param busySeconds the wall time that the run has been going, without its pauses
   */
  public void add(RoundSnapshot snapshot, double busySeconds) {
    RoundSnapshot before = latest;
    if (before != null && before.time() == 0 && isInstant(snapshot)) {
      if (snapshot.round() != before.round() && snapshot.processes().size() > 1) {
        addRound(snapshot);
      }
      latest = snapshot;
      return;
    }
    if (before != null && before.replication() != snapshot.replication()) {
      forgetReadingsAfter(Double.NEGATIVE_INFINITY);
    } else if (before != null && snapshot.time() < before.time()) {
      forgetReadingsAfter(snapshot.time());
      estimates.forgetAfter(snapshot.time());
    } else if (before != null) {
      addReadings(before, snapshot, busySeconds - lastBusySeconds);
    }
    if (!isInstant(snapshot) && (before == null || before.round() != snapshot.round())) {
      addRound(snapshot);
    }
    Results checked = snapshot.estimates();
    // A snapshot that follows Stop still has the estimates of the last check.
    if (checked != null && end == null) {
      estimates.add(checked);
    }
    latest = snapshot;
    lastBusySeconds = busySeconds;
  }

  /** Whether all that has happened is the firings at time 0, which take a round of their own. */
  public static boolean isInstant(RoundSnapshot snapshot) {
    return snapshot.processes().stream().allMatch(process -> process.clock() < Double.MIN_NORMAL);
  }

  /** Takes in the results at the end. */
  public void add(Results results) {
    end = results;
    estimates.add(results);
  }

  public Optional<Results> end() {
    return Optional.ofNullable(end);
  }

  /** For a run that steps back from its end. */
  public void forgetEnd() {
    end = null;
  }

  private void addReadings(RoundSnapshot before, RoundSnapshot after, double seconds) {
    boolean watched = after.events() - before.events() < EVENTS_OF_A_ROUND;
    for (int place = 0; place < places.size(); place++) {
      PlaceState from = before.places().get(place);
      PlaceState to = after.places().get(place);
      addReading(place, LiveMetric.POPULATION, from, to);
      addReading(place, LiveMetric.UTILISATION, from, to);
      // One departure within one frame would read as a huge rate, so such frames are pooled.
      PlaceState since = pooledSince.getOrDefault(place, from);
      if (watched
          && to.departures() - since.departures() < DEPARTURES_POOLED
          && to.clock() < 2 * since.clock()) {
        pooledSince.put(place, since);
      } else {
        addReading(place, LiveMetric.THROUGHPUT, since, to);
        pooledSince.remove(place);
      }
    }
    if (seconds > 0 && after.events() >= before.events()) {
      eventRate.add(after.time(), (double) (after.events() - before.events()) / seconds, seconds);
    }
  }

  private void addReading(int place, LiveMetric liveMetric, PlaceState from, PlaceState to) {
    double length = to.clock() - from.clock();
    if (length > 0) {
      trace(place, liveMetric)
          .add(to.clock(), (liveMetric.total(to) - liveMetric.total(from)) / length, length);
    }
  }

  private void addRound(RoundSnapshot snapshot) {
    if (!rounds.isEmpty() && rounds.getLast().processes().size() != snapshot.processes().size()) {
      rounds.clear();
    }
    if (rounds.size() == ROUNDS_KEPT) {
      rounds.removeFirst();
    }
    rounds.addLast(new Round(snapshot.round(), snapshot.processes()));
  }

  private void forgetReadingsAfter(double time) {
    places.forEach(traces -> traces.values().forEach(trace -> trace.forgetAfter(time)));
    eventRate.forgetAfter(time);
    pooledSince.clear();
    rounds.clear();
  }

  public Trace trace(int place, LiveMetric liveMetric) {
    return Objects.requireNonNull(places.get(place).get(liveMetric));
  }

  /** Events per second of wall time. */
  public Trace eventRate() {
    return eventRate;
  }

  /** The latest rounds, oldest first. */
  public List<Round> rounds() {
    return List.copyOf(rounds);
  }

  public SliceProgress slices() {
    return slices;
  }

  public EstimateHistory estimates() {
    return estimates;
  }

  public Optional<RoundSnapshot> latest() {
    return Optional.ofNullable(latest);
  }
}
