package org.quipu.sweep;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.execution.Run;
import org.quipu.io.qpe.Targets;
import org.quipu.io.results.ResultsCsv;
import org.quipu.io.text.Csv;
import org.quipu.io.text.Nearest;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.validation.ModelException;
import org.quipu.validation.Problem;
import org.quipu.validation.Validator;

/** A net, its cases and how to run them. Any thread may compute any point, with the same result. */
public final class Sweep {
  /**
   * One case and what came of it: results, or else the reason why there are none.
   *
   * @param index among all the cases, from 0
   */
  public record Point(int index, List<String> values, @Nullable Results results, String failure) {}

  /**
   * A point as it stands in the file.
   *
   * @param failure the case and why it failed, if it did
   * @param point the values of the case, in words
   */
  public record Written(String rows, @Nullable String failure, String point, List<Warning> warnings)
      implements Serializable {}

  /** A warning of a point, in a form that can come back from a cluster. */
  public record Warning(Finding.Kind kind, String elementId, String message)
      implements Serializable {
    public Finding finding() {
      return new Finding(kind, elementId, message);
    }
  }

  private final Net net;
  private final Cases cases;
  private final RunOptions options;
  private final Selection selection;
  private final Shard shard;
  private final String fingerprint;

  /**
   * The options must have a seed, which every point uses.
   *
   * @throws ModelException if a target does not exist, or no point could run
   */
  public Sweep(Net net, Cases cases, RunOptions options, Selection selection, Shard shard) {
    Objects.requireNonNull(options.seed(), "seed");
    Targets.check(net, cases.targets());
    this.net = net;
    this.cases = cases;
    this.options = options;
    this.selection = selection;
    this.shard = shard;
    checkCommonErrors();
    this.fingerprint =
        Fingerprint.of(net, cases, options.withConfiguration(configuration()), selection);
  }

  public Net net() {
    return net;
  }

  public Cases cases() {
    return cases;
  }

  public RunOptions options() {
    return options;
  }

  public Selection selection() {
    return selection;
  }

  public Shard shard() {
    return shard;
  }

  String fingerprint() {
    return fingerprint;
  }

  /** The number of points in this shard. */
  public int size() {
    return shard.size(cases.size());
  }

  /** How many points to compute side by side. */
  public int workers() {
    int threads =
        options.threads() > 0 ? options.threads() : Runtime.getRuntime().availableProcessors();
    return options.engine() == Engine.AUTO || options.engine() == Engine.SEQUENTIAL ? threads : 1;
  }

  public String header() {
    return Stream.concat(cases.targets().stream().map(Csv::text), ResultsCsv.COLUMNS.stream())
        .collect(Collectors.joining(",", "", "\n"));
  }

  /**
   * Runs this shard's n-th point. Throws {@link CancellationException} if the thread is
   * interrupted.
   */
  public Point point(int n) {
    int index = shard.caseAt(n);
    List<String> values = cases.values(index);
    RunOptions own = workers() > 1 ? options.withThreads(1) : options;
    try (Run run = Simulation.of(Targets.set(net, settings(values))).start(own)) {
      while (run.advance()) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
      }
      return new Point(index, values, selection.apply(run.results()), "");
    } catch (ModelException failure) {
      return new Point(
          index, values, null, String.valueOf(failure.getMessage()).replace('\n', ' '));
    }
  }

  public Written written(int n) {
    return written(point(n));
  }

  /** The rows end with those that say which point of which sweep they are. */
  public Written written(Point point) {
    StringBuilder start = new StringBuilder();
    for (String value : point.values()) {
      start.append(new Quantity(value).literal().isPresent() ? value : Csv.text(value)).append(',');
    }
    String prefix = start.toString();
    String marks =
        PointTrailer.rows(prefix, fingerprint, point.index(), cases.size(), shard.count());
    Results results = point.results();
    if (results == null) {
      String rows =
          prefix
              + "error,"
              + Csv.text(point.failure())
              + ",,failed,1,\n"
              + prefix
              + "run,,,seed,"
              + options.seed()
              + ",\n";
      return new Written(
          rows + marks,
          describe(point.values()) + ": " + point.failure(),
          describe(point.values()),
          List.of());
    }
    return new Written(
        ResultsCsv.rows(results, prefix) + marks,
        null,
        describe(point.values()),
        results.findings().stream()
            .filter(Finding::isWarning)
            .map(each -> new Warning(each.kind(), each.elementId(), each.message()))
            .toList());
  }

  public String describe(List<String> values) {
    return settings(values).entrySet().stream()
        .map(Object::toString)
        .collect(Collectors.joining(", "));
  }

  private Map<String, String> settings(List<String> values) {
    Map<String, String> settings = new LinkedHashMap<>();
    List<String> targets = cases.targets();
    for (int i = 0; i < values.size(); i++) {
      settings.put(targets.get(i), values.get(i));
    }
    return settings;
  }

  /** Reports an error that all cases share once, instead of for each point. */
  private void checkCommonErrors() {
    String configuration = options.configuration();
    if (configuration != null && !net.configurationNames().contains(configuration)) {
      throw new ModelException(
          "",
          "The model has no configuration \""
              + configuration
              + "\"."
              + Nearest.suggestion(configuration, net.configurationNames()));
    }
    Map<String, String> unset = new LinkedHashMap<>(Targets.of(net));
    unset
        .entrySet()
        .removeIf(target -> !target.getValue().isEmpty() || target.getKey().contains(":"));
    cases.targets().forEach(target -> unset.remove(Targets.canonical(target)));
    if (unset.isEmpty()) {
      return;
    }
    List<Problem> errors =
        Validator.check(Targets.set(net, settings(cases.values(0)))).stream()
            .filter(Problem::isError)
            .toList();
    if (errors.stream()
        .anyMatch(
            error ->
                unset.keySet().stream()
                    .anyMatch(name -> error.message().contains("\"" + name + "\"")))) {
      throw new ModelException(errors);
    }
  }

  /** The name of the configuration that the points run with, or empty if the net has none. */
  public String configuration() {
    return Objects.requireNonNullElse(
        options.configuration(), net.configurationNames().stream().findFirst().orElse(""));
  }
}
