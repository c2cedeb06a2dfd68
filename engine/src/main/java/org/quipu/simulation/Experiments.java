package org.quipu.simulation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.load.Forecast;
import org.quipu.compile.Phrases;
import org.quipu.measurement.Experiment;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Scope;
import org.quipu.results.Finding;
import org.quipu.sampling.Seeds;
import org.quipu.threads.Synchronization;
import org.quipu.validation.ModelException;

/** Applies a caller's options to a run configuration. */
final class Experiments {
  private final RunOptions options;
  private final Scope scope;
  private final List<Finding> notes = new ArrayList<>();
  private final RunConfiguration configuration;

  private Experiments(Net net, RunOptions options) {
    this.options = options;
    this.scope = new Scope(net.parameters());
    checkOptions();
    this.configuration = choose(net);
  }

  /** Throws {@link ModelException} if the options make no sense for this net. */
  static Experiment of(Net net, Forecast forecast, RunOptions options) {
    return new Experiments(net, options).experiment(forecast);
  }

  private void checkOptions() {
    Double warmUp = options.warmUp() == null ? null : options.warmUp().length();
    Double length = options.length();
    require(length == null || (length > 0 && Double.isFinite(length)), "length", "above 0", length);
    require(
        warmUp == null || (warmUp >= 0 && Double.isFinite(warmUp)), "warm-up", "0 or more", warmUp);
    Double precision = options.precision();
    require(
        precision == null || (precision > 0 && precision < 1),
        "precision",
        "between 0 and 1, such as 0.02 for 2%",
        precision);
    Integer count = options.replications();
    require(count == null || count >= 1, "number of replications", "1 or more", count);
    Integer level = options.level();
    require(level == null || (level >= 0 && level <= 5), "statistics level", "0 to 5", level);
    int slices = options.slices();
    require(slices >= 1 && slices <= 1024, "number of slices", "from 1 to 1024", slices);
    double tolerance = options.tolerance();
    require(tolerance >= 0 && tolerance <= 1, "tolerance", "from 0 to 1", tolerance);
    int threads = options.threads();
    require(threads >= 0 && threads <= 1024, "number of threads", "at most 1024", threads);
  }

  private static void require(boolean holds, String what, String range, @Nullable Number value) {
    if (!holds && value != null) {
      throw new ModelException(
          "",
          "The "
              + what
              + " is "
              + Phrases.number(value.doubleValue())
              + ", but must be "
              + range
              + ".");
    }
  }

  private RunConfiguration choose(Net net) {
    List<String> names = new ArrayList<>();
    for (RunConfiguration each : net.configurations()) {
      if (options.configuration() == null || each.name().equals(options.configuration())) {
        if (options.configuration() == null) {
          note("No configuration was named, so the first was used: \"" + each.name() + "\".");
        }
        return each;
      }
      names.add("\"" + each.name() + "\"");
    }
    if (options.configuration() != null) {
      throw new ModelException(
          "",
          "There is no configuration \""
              + options.configuration()
              + "\". The model has "
              + (names.isEmpty() ? "none" : Phrases.list(names, 20))
              + ".");
    }
    if (options.length() == null && options.precision() == null && options.replications() == null) {
      note(
          "The model has no run configuration, so it ran with batch means until the 95% intervals"
              + " of its residence times were within 2% of their means.");
    }
    return RunConfiguration.automatic("", "");
  }

  private Experiment experiment(Forecast forecast) {
    int replications =
        options.replications() != null
            ? options.replications()
            : (int) scope.valueOf(configuration.replications());
    RunConfiguration.Method method = configuration.method();
    if (options.replications() != null && method != RunConfiguration.Method.WELCH) {
      method =
          replications > 1
              ? RunConfiguration.Method.REPLICATIONS
              : RunConfiguration.Method.BATCH_MEANS;
    }
    boolean replicated = method != RunConfiguration.Method.BATCH_MEANS;
    Double configured = valueOf(configuration.length());
    Double length = options.length();
    // A precision that the caller asks for is not cut short by a length meant for another one.
    if (length == null && (replicated || options.precision() == null)) {
      length = configured;
    }
    Double warmUp = method == RunConfiguration.Method.WELCH ? Double.valueOf(0) : warmUp(length);
    if (replicated && length == null && warmUp != null && warmUp == 0) {
      throw new ModelException(
          configuration.id(), "Replications without a warm-up need a length. Give one.");
    }
    noteUnused(method);
    boolean files =
        options.level() != null ? options.level() == 5 : configuration.levels().containsValue(5);
    if (files && options.observations() == null) {
      note("Only `quipu run` writes the observation files of level 5, so this run has none.");
    }
    return new Experiment(
        forecast,
        configuration,
        method,
        rule(length, replicated),
        warmUp,
        length,
        configured == null ? 0 : configured,
        scope.valueOf(configuration.checkInterval()),
        Math.max(1, replications),
        options.precision(),
        options.level(),
        options.seed() != null ? options.seed() : Seeds.draw(),
        new Synchronization(options.barrier(), options.waitStrategy()),
        options.observations(),
        List.copyOf(notes));
  }

  private void noteUnused(RunConfiguration.Method method) {
    if (method == RunConfiguration.Method.WELCH && options.warmUp() != null) {
      note("The warm-up has no effect under Welch's method, which is there to show the start.");
    }
    if (method == RunConfiguration.Method.WELCH && options.precision() != null) {
      note("The precision has no effect under Welch's method, which has no stopping rule.");
    } else if (options.precision() != null && options.level() != null && options.level() == 0) {
      note("The precision has no effect at level 0, which measures nothing.");
    }
  }

  private RunConfiguration.StoppingRule rule(@Nullable Double length, boolean replicated) {
    if (options.precision() != null) {
      return RunConfiguration.StoppingRule.RELATIVE_PRECISION;
    }
    if (options.length() != null || (replicated && options.replications() != null)) {
      return RunConfiguration.StoppingRule.FIXED_LENGTH;
    }
    boolean endless =
        length == null
            && !replicated
            && configuration.stoppingRule() == RunConfiguration.StoppingRule.FIXED_LENGTH;
    return endless
        ? RunConfiguration.StoppingRule.RELATIVE_PRECISION
        : configuration.stoppingRule();
  }

  private @Nullable Double warmUp(@Nullable Double length) {
    Double warmUp =
        options.warmUp() != null ? options.warmUp().length() : valueOf(configuration.warmUp());
    if (warmUp == null || length == null || warmUp < length) {
      return warmUp;
    }
    String clash =
        " warm-up of "
            + Phrases.number(warmUp)
            + " leaves nothing to measure in a length of "
            + Phrases.number(length);
    if (options.warmUp() != null) {
      throw new ModelException("", "A" + clash + ", which includes it. Make the run longer.");
    }
    note("The configuration's" + clash + ", so a shorter one was chosen.");
    return null;
  }

  private @Nullable Double valueOf(@Nullable Quantity quantity) {
    return quantity == null ? null : scope.valueOf(quantity);
  }

  private void note(String message) {
    notes.add(new Finding(Finding.Kind.NOTE, "", message));
  }
}
