package org.quipu.execution.sequential;

import org.quipu.events.EventKeys;
import org.quipu.queueing.Draws;
import org.quipu.queueing.JobClass;
import org.quipu.queueing.SingleServer;
import org.quipu.queueing.TokenBudget;
import org.quipu.statistics.FifoPopulation;
import org.quipu.statistics.ResidenceTimes;

/**
 * Takes the tokens of one window of time through single servers, one server after the other.
 *
 * <p>When all arrivals are known, Lindley's recursion gives every departure without an agenda, and
 * without the branches that a processor cannot predict: whether an arrival or a departure is next,
 * and whether the server is idle. The numbers are those of running the events one by one, bit for
 * bit. Nothing is kept between windows, so one instance serves all the queues of a thread.
 */
final class LindleyRecursion {

  // A token has the same position in both. Those that were in the queue stand before the arrivals.
  private EventKeys arrivals = new EventKeys();
  private EventKeys departures = new EventKeys();

  /**
   * Whether a colour has a single server to itself, with times that can be drawn ahead, and no
   * stamps.
   */
  static boolean suits(JobClass queue) {
    return queue.population() instanceof FifoPopulation
        && queue.station().stamps().length == 0
        && queue.service().isAhead();
  }

  /** Forgets the tokens, and leaves room for the tokens that are in all the queues to come. */
  void open(int backlog) {
    arrivals.reserve(backlog + 1);
    arrivals.span(backlog + 1, backlog + 1);
  }

  /** The tokens on their way: the arrivals at the next queue, and the departures from the last. */
  EventKeys tokens() {
    return arrivals;
  }

  /** Sorts the tokens, which were added in sorted runs with these ends. */
  void merge(int[] ends, int runs) {
    arrivals.merge(ends, runs, departures);
  }

  /** Runs the events of a station that are before {@code end}. */
  void pass(SingleServer server, double end) {
    int first = takeOver(server);
    Draws service = server.onlyClass().service();
    int next = Math.min(first + 1, arrivals.from());
    while (next < arrivals.to() && departures.times()[next - 1] < end) {
      int last = Math.min(arrivals.to(), next + service.ready());
      int reached = serve(server, service.block(), service.position() - next, next, last, end);
      service.skip(reached - next);
      next = reached;
    }
    handBack(server, first, departures.times()[next - 1] < end ? next : next - 1);
  }

  /** Likewise for a station that nothing enters but its own tokens, as soon as they are served. */
  void circle(SingleServer server, double end) {
    int first = takeOver(server);
    Draws service = server.onlyClass().service();
    int next = first + 1;
    while (server.size() > 0 && departures.times()[next - 1] < end) {
      int last = next + service.ready();
      if (last > EventKeys.MOST) {
        throw new TokenBudget.Exceeded();
      }
      departures.reserve(last);
      int reached = renew(server, service.block(), service.position() - next, next, last, end);
      service.skip(reached - next);
      next = reached;
    }
    int served = next - 1 - first;
    int fresh = arrivals.from();
    arrivals.reserve(fresh + served);
    System.arraycopy(departures.times(), first, arrivals.times(), fresh, served);
    System.arraycopy(departures.orders(), first, arrivals.orders(), fresh, served);
    arrivals.span(fresh, fresh + served);
    handBack(server, first, first + served);
  }

  /** Puts the tokens of the queue before the arrivals, and returns the position of the oldest. */
  private int takeOver(SingleServer server) {
    int first = arrivals.from() - server.size();
    for (int position = 0; position < server.size(); position++) {
      arrivals.times()[first + position] = server.arrivedAt(position);
      arrivals.orders()[first + position] = 0;
    }
    departures.reserve(arrivals.to() + 1);
    // An idle server has been free since before all time.
    departures.times()[first - 1] = -1;
    departures.times()[first] = server.nextTime();
    departures.orders()[first] = server.nextOrder();
    return first;
  }

  /** Starts services until one ends outside the window, and returns the position after it. */
  private int serve(SingleServer server, double[] times, int offset, int from, int to, double end) {
    double[] arrived = arrivals.times();
    double[] departed = departures.times();
    long[] orders = departures.orders();
    long rank = server.rank();
    double free = departed[from - 1];
    for (int token = from; token < to; token++) {
      double start = Math.max(free, arrived[token]);
      free = server.after(start, times[token + offset]);
      departed[token] = free;
      orders[token] = free > start ? rank : server.orderAfter(causeOfStart(token), start);
      if (free >= end) {
        return token + 1;
      }
    }
    return to;
  }

  private long causeOfStart(int token) {
    return departures.isNoLater(token - 1, arrivals, token)
        ? arrivals.orders()[token]
        : departures.orders()[token - 1];
  }

  /** Like {@link #serve}, for a server that is never idle. */
  private int renew(SingleServer server, double[] times, int offset, int from, int to, double end) {
    double[] departed = departures.times();
    long[] orders = departures.orders();
    long rank = server.rank();
    double free = departed[from - 1];
    for (int token = from; token < to; token++) {
      double start = free;
      free = server.after(start, times[token + offset]);
      departed[token] = free;
      orders[token] = free > start ? rank : server.orderAfter(orders[token - 1], start);
      if (free >= end) {
        return token + 1;
      }
    }
    return to;
  }

  /** Measures the tokens, leaves those from {@code gone} on in the queue, and sends the rest on. */
  private void handBack(SingleServer server, int first, int gone) {
    JobClass jobClass = server.onlyClass();
    FifoPopulation population = (FifoPopulation) jobClass.population();
    double[] arrived = arrivals.times();
    double[] departed = departures.times();
    departures.span(first, gone);
    population.setExtremes(least((int) population.min()), most((int) population.max()));
    population.pass(arrived, departed, first, gone, arrivals.to());
    ResidenceTimes residence = jobClass.residence();
    if (residence != null) {
      residence.addAll(arrived, departed, first, gone);
    }
    server.empty(gone - first, population.max());
    for (int token = gone; token < arrivals.to(); token++) {
      server.append(arrived[token], 0);
    }
    if (gone < arrivals.to()) {
      server.resume(population.serviceStart(), departed[gone], departures.orders()[gone]);
    } else {
      server.rest();
    }
    EventKeys served = departures;
    departures = arrivals;
    arrivals = served;
  }

  /** A token makes a new record if the one that many before it is still there when it comes. */
  private int most(int before) {
    int most = before;
    int token = Math.max(arrivals.from(), departures.from() + most);
    while (token < arrivals.to()) {
      token = nextCrowded(token, Math.min(arrivals.to(), departures.to() + most), most);
      if (token < arrivals.to()) {
        int earlier = token - most;
        boolean left = earlier < departures.to() && departures.isNoLater(earlier, arrivals, token);
        most += left ? 0 : 1;
        token++;
      }
    }
    return most;
  }

  private int nextCrowded(int from, int to, int distance) {
    double[] arrived = arrivals.times();
    double[] departed = departures.times();
    int token = from;
    while (token < to && departed[token - distance] < arrived[token]) {
      token++;
    }
    return token;
  }

  /** A token leaves a new low behind if the one that many after it has not come yet. */
  private int least(int before) {
    int least = before;
    for (int token = departures.from(); least > 0 && token < departures.to(); token++) {
      int later = token + least;
      if (later >= arrivals.to()
          || (later >= arrivals.from() && departures.isNoLater(token, arrivals, later))) {
        least--;
      }
    }
    return least;
  }
}
