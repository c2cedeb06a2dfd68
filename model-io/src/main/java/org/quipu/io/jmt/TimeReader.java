package org.quipu.io.jmt;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quipu.io.qpe.DataFiles;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;
import org.quipu.net.QuantityException;
import org.quipu.net.Scope;

/** Reads the distributions of one station's times. */
final class TimeReader {
  /** A load-dependent mean is worked out up to this many jobs, and stays the same beyond. */
  private static final int LONGEST_QUEUE = 1000;

  /** From this many deviations above 0, a normal sample is never negative in practice. */
  private static final double SURELY_POSITIVE = 7;

  private static final Distribution STAND_IN = Distribution.exponential(1);

  private final QueueingNetwork network;
  private final JmtNode station;

  TimeReader(QueueingNetwork network, JmtNode station) {
    this.network = network;
    this.station = station;
  }

  /** A service time, or the time between two arrivals. A disabled class gets none. */
  void readService(CustomerClass of, Setting strategy) {
    if (strategy.isNull() || strategy.type().startsWith("Disabled")) {
      return;
    }
    boolean source = station.kind == JmtNode.Kind.SOURCE;
    String family = strategy.type().equals("ServiceTimeStrategy") ? strategy.part(0).type() : "";
    if (source && (family.equals("MMPP2Distr") || family.equals("MAPDistr"))) {
      station.bursts.put(of, arrivalProcess(family, strategy.part(1)));
      return;
    }
    Consumer<String> lack = what -> station.obstruct(of, what);
    station.times.put(
        of,
        !source && strategy.type().equals("LoadDependentStrategy")
            ? byLoad(strategy, lack)
            : time(strategy, lack));
  }

  /** Null for an immediate mode. */
  @Nullable Distribution readDelay(String mode, Setting strategy) {
    return strategy.type().equals("ZeroServiceTimeStrategy")
        ? null
        : time(strategy, what -> network.lacks(station, "mode \"" + mode + "\" has " + what + "."));
  }

  private Distribution time(Setting strategy, Consumer<String> lack) {
    return switch (strategy.type()) {
      case "ZeroServiceTimeStrategy" -> Distribution.deterministic(0);
      case "ServiceTimeStrategy" -> distribution(strategy, 0, lack);
      default -> standIn(strategy, "times of the kind \"" + strategy.type() + "\"", lack);
    };
  }

  private static Distribution standIn(Setting setting, String what, Consumer<String> lack) {
    setting.tag().skip();
    lack.accept(what + ", and in the net an exponential time with a mean of 1. Choose another");
    return STAND_IN;
  }

  /** JMT saves a distribution as two neighbouring parts: its family, and its numbers. */
  private Distribution distribution(Setting owner, int index, Consumer<String> lack) {
    Setting family = owner.part(index);
    Function<String, Quantity> given = name -> owner.part(index + 1).part(name).number();
    Distribution known =
        switch (family.type()) {
          case "Exponential" -> of(Family.EXPONENTIAL, given.apply("lambda"));
          case "DeterministicDistr", "ConstantDistr" -> of(Family.DETERMINISTIC, given.apply("t"));
          case "Uniform" -> uniform(given.apply("min"), given.apply("max"));
          case "Normal" -> normal(given.apply("mean"), given.apply("standardDeviation"));
          case "Erlang" -> of(Family.ERLANG, given.apply("r"), given.apply("alpha"));
          case "GammaDistr" ->
              of(Family.GAMMA, given.apply("alpha"), Terms.over(Quantity.ONE, given.apply("beta")));
          case "Pareto" -> of(Family.PARETO, given.apply("alpha"), given.apply("k"));
          case "Weibull" -> of(Family.WEIBULL, given.apply("r"), given.apply("alpha"));
          case "Lognormal" -> of(Family.LOG_NORMAL, given.apply("mu"), given.apply("sigma"));
          case "HyperExp" ->
              of(
                  Family.HYPEREXPONENTIAL,
                  given.apply("lambda1"),
                  given.apply("p"),
                  given.apply("lambda2"),
                  Terms.minus(Quantity.ONE, given.apply("p")));
          case "CoxianDistr" ->
              of(
                  Family.COXIAN,
                  given.apply("lambda0"),
                  Terms.minus(Quantity.ONE, given.apply("phi0")),
                  given.apply("lambda1"));
          case "PhaseTypeDistr" ->
              PhaseTypes.asCoxian(
                  owner.part(index + 1).part("alpha").matrix(),
                  owner.part(index + 1).part("T").matrix());
          case "Replayer" -> replayed(owner.part(index + 1).part(0).text());
          default -> null;
        };
    String what =
        switch (family.type()) {
          case "Uniform" -> "a uniform time that can be negative";
          case "PhaseTypeDistr" -> "a phase-type time that is no Coxian, as when phases recur";
          default -> "the distribution \"" + family.name() + "\", which Quipu lacks here";
        };
    return known != null ? known : standIn(owner, what, lack);
  }

  private static Distribution of(Family family, Quantity... values) {
    List<String> names = family.numbers((values.length + 1) / 2);
    Map<String, Quantity> numbers = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      numbers.put(names.get(i), values[i]);
    }
    return new Distribution(family, numbers, Map.of());
  }

  private static @Nullable Distribution uniform(Quantity min, Quantity max) {
    return min.literal().orElse(0) < 0 ? null : of(Family.UNIFORM, min, max);
  }

  private static Distribution normal(Quantity mean, Quantity deviation) {
    boolean positive =
        mean.literal().orElse(Double.NaN)
            >= SURELY_POSITIVE * deviation.literal().orElse(Double.NaN);
    return of(positive ? Family.NORMAL : Family.TRUNCATED_NORMAL, mean, deviation);
  }

  /** The path is one on the author's machine, so only the file's name is of use. */
  private Distribution replayed(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return Distribution.of(Family.PERIODICAL)
        .withSeries("values", new DataFiles(network.file.folder()).load(name));
  }

  private static JmtNode.ArrivalProcess arrivalProcess(String family, Setting numbers) {
    if (family.equals("MAPDistr")) {
      return new JmtNode.ArrivalProcess(numbers.part("D0").matrix(), numbers.part("D1").matrix());
    }
    return new JmtNode.ArrivalProcess(
        List.of(
            List.of(0.0, numbers.part("sigma0").fixed()),
            List.of(numbers.part("sigma1").fixed(), 0.0)),
        List.of(
            List.of(numbers.part("lambda0").fixed(), 0.0),
            List.of(0.0, numbers.part("lambda1").fixed())));
  }

  /** Ranges of the number of jobs n, each with a distribution and its mean as a formula in n. */
  private Distribution byLoad(Setting strategy, Consumer<String> lack) {
    TreeMap<Integer, String> formulas = new TreeMap<>();
    Set<Quantity> variations = new HashSet<>();
    for (Setting range : strategy.part(0).parts()) {
      Distribution shape = distribution(range, 1, lack);
      variations.add(Terms.tidy(gammaVariation(shape)));
      formulas.put(
          range.part(0).whole(),
          range.parts().size() > 3 && !range.part(3).isNull()
              ? range.part(3).text().toLowerCase(Locale.ROOT)
              : Terms.tidy(MeanTimes.mean(shape)).text());
    }
    if (variations.size() != 1 || variations.iterator().next().literal().isEmpty()) {
      return standIn(
          strategy,
          "load-dependent times that are not all constant, exponential, or Erlang or gamma of one shape",
          lack);
    }
    double[] means = new double[LONGEST_QUEUE];
    int length = 1;
    for (int jobs = 1; jobs <= LONGEST_QUEUE; jobs++) {
      String formula = formulas.floorEntry(Math.max(jobs, formulas.firstKey())).getValue();
      try {
        Scope scope = new Scope(List.of(new Parameter("n", Quantity.of(jobs), "")));
        means[jobs - 1] = scope.valueOf(new Quantity(formula));
      } catch (QuantityException unknown) {
        return standIn(strategy, "the mean \"" + formula + "\", which Quipu cannot work out", lack);
      }
      length = jobs > 1 && means[jobs - 1] != means[jobs - 2] ? jobs : length;
    }
    if (length == LONGEST_QUEUE || formulas.lastKey() > LONGEST_QUEUE) {
      network.warn(
          station, "beyond " + LONGEST_QUEUE + " jobs, its mean service time no longer changes.");
    }
    return of(Family.LOAD_DEPENDENT, variations.iterator().next())
        .withSeries("means", DataSeries.of(Arrays.copyOf(means, length)));
  }

  /** The coefficient of variation; NaN if the times are not of the gamma family. */
  private static double gammaVariation(Distribution time) {
    Quantity shape = time.numbers().getOrDefault("phases", time.numbers().get("shape"));
    return switch (time.family()) {
      case DETERMINISTIC -> 0;
      case EXPONENTIAL -> 1;
      case ERLANG, GAMMA ->
          1 / Math.sqrt(Objects.requireNonNull(shape).literal().orElse(Double.NaN));
      default -> Double.NaN;
    };
  }
}
