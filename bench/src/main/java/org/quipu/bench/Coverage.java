package org.quipu.bench;

import static org.quipu.net.Distribution.exponential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quipu.execution.Run;
import org.quipu.execution.paths.PathSimulator;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.ObservationSettings;
import org.quipu.net.Place;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Strategy;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;
import org.quipu.speed.SyntheticNets;

/**
 * How often 95% intervals cover the truth: {@code Coverage [RUNS [WAY]...]}, with the seeds 1 to
 * RUNS. The property {@code only} keeps the models whose name contains it.
 */
public final class Coverage {
  private static final int REPLICATIONS = 10;

  /** A run gets its second path after so many events, and not after millions. */
  private static final long EARLY_PATHS = 20_000;

  /**
   * A queue whose means are known.
   *
   * @param truths of its residence time, population, utilisation and throughput
   * @param length that of a run of fixed length, and of all replications together
   */
  record Model(
      String name, Net net, String place, List<Double> truths, double length, double precision) {}

  /** A method with its stopping rule. */
  enum Way {
    FIXED("Batch means, fixed length"),
    FIXED_AUTOMATIC("Batch means, fixed length, MSER-5"),
    REPLICATED("10 replications"),
    SLICED("Time-parallel, fixed length"),
    RELATIVE("Batch means, relative precision"),
    PATHS("Batch means, a fifth of that precision, pooled paths"),
    ABSOLUTE("Batch means, absolute precision"),
    REPLICATED_PRECISION("Replications, relative precision");

    final String title;

    Way(String title) {
      this.title = title;
    }

    boolean suits(Model model) {
      return this != PATHS
          || PathSimulator.hasClosedPopulation(Simulation.of(model.net()).structure());
    }
  }

  private static final List<Metric> METRICS =
      List.of(
          Metric.MEAN_RESIDENCE_TIME,
          Metric.MEAN_POPULATION,
          Metric.UTILIZATION,
          Metric.DEPARTURE_THROUGHPUT);

  private Coverage() {}

  static List<Model> models() {
    // In a ring of k like queues with n tokens, every placement is as likely as any other.
    double busy = 6.0 / (6 + 3 - 1);
    return List.of(
        open("M/M/1, load 0.5", exponential(2), 0.5, 2 * 0.25, 20_000, 0.05),
        open("M/M/1, load 0.9", exponential(1 / 0.9), 0.9, 2 * 0.81, 200_000, 0.1),
        open(
            "M/G/1, load 0.5",
            Distribution.hyperexponential(0.8, 4, 2.0 / 3),
            0.5,
            1,
            60_000,
            0.07),
        new Model(
            "Closed ring",
            SyntheticNets.ring(3, Strategy.FCFS, 2),
            "q0",
            List.of(2 / busy, 2.0, busy, busy),
            20_000,
            0.03),
        busyUsers());
  }

  /** Twenty users who think for 20, and keep a CPU that takes 1 busy for 84% of the time. */
  private static Model busyUsers() {
    KnownNets.Known known = KnownNets.closed(20, 20, KnownNets.Times.exp(1));
    double throughput = 20 / (20 + known.truth());
    return new Model(
        "Closed, 20 users",
        known.net(),
        "CPU",
        List.of(known.truth(), throughput * known.truth(), throughput, throughput),
        100_000,
        0.05);
  }

  /** By the formula of Pollaczek and Khinchine, for arrivals at the rate 1. */
  private static Model open(
      String name,
      Distribution service,
      double mean,
      double square,
      double length,
      double precision) {
    double stay = mean + square / (2 * (1 - mean));
    return new Model(
        name,
        SyntheticNets.singleQueue(service),
        "queue",
        List.of(stay, stay, mean, 1.0),
        length,
        precision);
  }

  public static void main(String[] arguments) {
    int runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    String only = System.getProperty("only", "");
    List<Model> models = models().stream().filter(model -> model.name().contains(only)).toList();
    List<String> titles = new ArrayList<>(List.of("Method"));
    models.forEach(model -> titles.add(model.name()));
    Table.header(titles.toArray(String[]::new));
    List<Way> asked = Arrays.stream(arguments).skip(1).map(Way::valueOf).toList();
    for (Way way : asked.isEmpty() ? List.of(Way.values()) : asked) {
      List<String> cells = new ArrayList<>(List.of(way.title));
      for (Model model : models) {
        cells.add(way.suits(model) ? percents(shares(model, way, runs)) : "");
      }
      Table.row(cells.toArray());
    }
    System.out.println(
        "\nPercent of " + runs + " runs: residence time / population / utilisation / throughput.");
  }

  static String percents(double[] shares) {
    return Arrays.stream(shares)
        .mapToObj(share -> String.format(Locale.ROOT, "%.1f", 100 * share))
        .collect(Collectors.joining(" / "));
  }

  /** For each metric, the share of the runs whose interval covers the truth. */
  static double[] shares(Model model, Way way, int runs) {
    Simulation simulation = Simulation.of(way == Way.ABSOLUTE ? absolute(model) : model.net());
    List<Location> places =
        IntStream.rangeClosed(1, runs)
            .parallel()
            .mapToObj(seed -> run(simulation, way, options(model, way).withSeed(seed)))
            .map(results -> results.at(LocationKind.PLACE_QUEUE, model.place()))
            .toList();
    return IntStream.range(0, METRICS.size())
        .mapToDouble(
            i ->
                (double)
                        places.stream()
                            .filter(at -> at.get(METRICS.get(i)).covers(model.truths().get(i)))
                            .count()
                    / runs)
        .toArray();
  }

  private static Results run(Simulation simulation, Way way, RunOptions options) {
    if (way != Way.PATHS) {
      return simulation.run(options);
    }
    try (Run run = simulation.startWithPathsFrom(EARLY_PATHS, options)) {
      run.finish();
      return run.results();
    }
  }

  static RunOptions options(Model model, Way way) {
    RunOptions one = RunOptions.DEFAULT.withThreads(1);
    RunOptions fixed = one.withLength(model.length()).withWarmUp(WarmUp.of(model.length() / 100));
    RunOptions replicated =
        fixed.withLength(model.length() / REPLICATIONS).withReplications(REPLICATIONS);
    return switch (way) {
      case FIXED -> fixed;
      case FIXED_AUTOMATIC -> fixed.withWarmUp(WarmUp.AUTOMATIC);
      case REPLICATED -> replicated;
      case SLICED -> fixed.withEngine(Engine.TIME_PARALLEL);
      case RELATIVE -> one.withPrecision(model.precision());
      case PATHS -> fixed.withLength(1e9).withPrecision(model.precision() / 5);
      case ABSOLUTE -> one;
      case REPLICATED_PRECISION -> replicated.withPrecision(model.precision());
    };
  }

  private static Net absolute(Model model) {
    ObservationSettings settings =
        ObservationSettings.DEFAULT.withAbsolutePrecision(
            model.precision() * model.truths().get(0));
    Map<RunConfiguration.ObservationKey, ObservationSettings> all = new HashMap<>();
    for (Place place : model.net().page().places()) {
      all.put(new RunConfiguration.ObservationKey(place.colors().get(0).id(), true), settings);
    }
    return model
        .net()
        .withConfigurations(
            List.of(
                RunConfiguration.automatic("absolute", "absolute")
                    .withStoppingRule(RunConfiguration.StoppingRule.ABSOLUTE_PRECISION)
                    .withObservations(all)));
  }
}
