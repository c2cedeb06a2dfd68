package org.quipu.measurement;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.ResourceDefinition;
import org.quipu.compile.CompiledNet;
import org.quipu.kernel.firing.Depository;
import org.quipu.kernel.state.NetState;
import org.quipu.statistics.Population;
import org.quipu.statistics.ResidenceTimes;

/** The running totals of one colour or location, which it writes into its own columns of a row. */
abstract class RunningTotals {
  /** The totals, in the order of the columns. Those beyond the width are always 0. */
  enum Total {
    DEPARTURES,
    ARRIVALS,
    RESIDENCE_TIME,
    TOKEN_TIME,
    OCCUPIED_TIME,
    BUSY_TIME
  }

  static final int ALL = 6;

  final int width;

  /** Null where tokens never stay. */
  final @Nullable Population population;

  int column;

  /** From a row, the time that tokens have waited; null where that is unknown, or is all of it. */
  @Nullable ToDoubleFunction<double[]> waiting;

  RunningTotals(int width, @Nullable Population population) {
    this.width = width;
    this.population = population;
  }

  abstract void read(double time, double[] row);

  final double get(double[] row, Total total) {
    return total.ordinal() < width ? row[column + total.ordinal()] : 0;
  }

  final double tokens(double[] row) {
    return get(row, Total.ARRIVALS) - get(row, Total.DEPARTURES);
  }

  final void set(double[] row, Total total, double value) {
    row[column + total.ordinal()] = value;
  }

  final void add(double[] row, Total total, double value) {
    row[column + total.ordinal()] += value;
  }

  final void readIntegrals(double time, double[] row) {
    if (population != null) {
      set(row, Total.TOKEN_TIME, population.tokenTime(time));
      set(row, Total.OCCUPIED_TIME, population.occupiedTime(time));
      set(row, Total.BUSY_TIME, population.busyTime(time));
    }
  }

  static RunningTotals of(Population tokens, @Nullable ResidenceTimes residence) {
    return new RunningTotals(ALL, tokens) {
      @Override
      void read(double time, double[] row) {
        set(row, Total.DEPARTURES, (double) tokens.departures());
        set(row, Total.ARRIVALS, (double) tokens.arrivals());
        set(row, Total.RESIDENCE_TIME, residence == null ? 0 : residence.total());
        readIntegrals(time, row);
      }
    };
  }

  static RunningTotals ofFree(Depository depository) {
    return new RunningTotals(2, null) {
      @Override
      void read(double time, double[] row) {
        long departures = depository.departures();
        set(row, Total.DEPARTURES, (double) departures);
        set(row, Total.ARRIVALS, (double) (departures + depository.count()));
      }
    };
  }

  static RunningTotals ofProbe(ResidenceTimes times) {
    return new RunningTotals(3, null) {
      @Override
      void read(double time, double[] row) {
        set(row, Total.DEPARTURES, (double) times.count());
        set(row, Total.RESIDENCE_TIME, times.total());
      }
    };
  }

  /** Its busy time is the integral of the resource's utilisation. */
  static RunningTotals ofResource(NetState state, int index, ResourceDefinition resource) {
    return new RunningTotals(ALL, null) {
      @Override
      void read(double time, double[] row) {
        set(
            row,
            Total.BUSY_TIME,
            resource.queue() == CompiledNet.NONE
                ? resource.busy(state.readings(time), time, state.claimedTime(index, time))
                : state.inQueue(resource.queue()).busyTime(time));
      }
    };
  }

  static RunningTotals ofMode(NetState state, int mode) {
    return new RunningTotals(1, null) {
      @Override
      void read(double time, double[] row) {
        set(row, Total.DEPARTURES, (double) state.firings(mode));
      }
    };
  }

  /** The parts must be read into a row before their sum is. */
  static RunningTotals sum(List<RunningTotals> parts, @Nullable Population whole) {
    return new RunningTotals(whole == null ? 3 : ALL, whole) {
      @Override
      void read(double time, double[] row) {
        for (RunningTotals part : parts) {
          for (int total = 0; total < Math.min(3, part.width); total++) {
            row[column + total] += row[part.column + total];
          }
        }
        readIntegrals(time, row);
      }
    };
  }
}
