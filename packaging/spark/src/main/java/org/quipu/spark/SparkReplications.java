package org.quipu.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apache.spark.api.java.JavaSparkContext;
import org.quipu.cli.ModelArgument;
import org.quipu.cli.ResultOutput;
import org.quipu.cli.RunFlags;
import org.quipu.cli.Subcommand;
import org.quipu.cli.WithinFlag;
import org.quipu.io.TextFile;
import org.quipu.io.results.JsonReader;
import org.quipu.io.results.JsonWriter;
import org.quipu.measurement.ReplicationResult;
import org.quipu.net.Net;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Scope;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.sampling.Seeds;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.validation.ModelException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * Runs replications on the executors and merges them in order, which gives the numbers of one
 * machine.
 */
@Command(
    name = "run",
    description = "Run a model's replications on the cluster.",
    sortOptions = false)
final class SparkReplications extends Subcommand {
  @Mixin ModelArgument model = new ModelArgument();
  @Mixin RunFlags flags = new RunFlags();
  @Mixin WithinFlag within = new WithinFlag();
  @Mixin ResultOutput output = new ResultOutput();

  /** A replication on its way back. It stays packed, since merging uses up what it is given. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Packed(String results, byte[] details, String failure) implements Serializable {
    static Packed of(Simulation simulation, RunOptions options, int number) {
      try {
        ReplicationResult outcome = simulation.replication(options, number);
        StringWriter json = new StringWriter();
        JsonWriter.write(outcome.results(), json);
        return new Packed(json.toString(), Bytes.of(outcome.details()), "");
      } catch (ModelException failure) {
        return new Packed("", new byte[0], String.valueOf(failure.getMessage()));
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }

    ReplicationResult unpack() {
      return new ReplicationResult(
          JsonReader.read(new TextFile("a replication", null, results, false)),
          Bytes.read(details, ReplicationResult.Details.class));
    }
  }

  private record Runs(Shipment shipment) implements SparkCluster.Work {
    @Override
    public IntFunction<Packed> prepare() {
      Simulation simulation = Simulation.of(shipment.net());
      return number -> Packed.of(simulation, shipment.options(), number);
    }
  }

  @Override
  public Integer call() throws IOException {
    List<Double> times = checked(within::times);
    within.raiseLevel(flags);
    RunOptions given = checked(flags::options);
    flags.noteUnused(err(), true);
    if (given.threads() > 1) {
      err().println("Note: The number of threads has no effect here: each task has one core.");
    }
    output.check(model);
    Net net = model.loadValid();
    Shipment shipment =
        Shipment.of(net, flags, Objects.requireNonNullElseGet(given.seed(), Seeds::draw));
    int least = leastReplications(net, given);
    Simulation simulation = Simulation.of(net);
    // Options that do not fit the net are refused here, before a cluster is asked for.
    simulation.start(shipment.options()).close();
    output.forewarn(simulation);
    Results results;
    try (JavaSparkContext spark = SparkJob.connect("replications")) {
      results = replicate(spark, simulation, shipment, least);
    }
    output.deliver(results, net, model, times);
    return output.exitCode(0, model);
  }

  private int leastReplications(Net net, RunOptions options) {
    if (options.replications() != null && options.replications() > 1) {
      return options.replications();
    }
    return net.configurations().stream()
        .filter(
            each -> options.configuration() == null || each.name().equals(options.configuration()))
        .findFirst()
        .filter(
            each ->
                options.replications() == null
                    && each.method() != RunConfiguration.Method.BATCH_MEANS)
        .map(each -> Math.max(1, (int) new Scope(net.parameters()).valueOf(each.replications())))
        .orElseThrow(
            () ->
                usage(
                    "A cluster runs replications side by side. Give --replications N, or a configuration that has them."));
  }

  /**
   * A precision rule is asked each time that there are half as many again. The cluster works on
   * towards the next time meanwhile, so that it does not wait for the slowest replication.
   */
  private static Results replicate(
      JavaSparkContext spark, Simulation simulation, Shipment shipment, int least) {
    long start = System.nanoTime();
    TaskQueue queue = new TaskQueue(new SparkCluster(spark, new Runs(shipment)), 0);
    List<Packed> done = new ArrayList<>();
    for (int end = least; ; end += Math.max(1, end / 2)) {
      boolean open = end > least || shipment.options().precision() != null;
      while (done.size() < end) {
        int ahead = open ? Math.max(end / 2, 2 * spark.defaultParallelism()) : 0;
        done.add(Bytes.read(queue.next(end + ahead), Packed.class));
      }
      List<ReplicationResult> outcomes = new ArrayList<>();
      while (outcomes.size() < done.size() && done.get(outcomes.size()).failure.isEmpty()) {
        outcomes.add(done.get(outcomes.size()).unpack());
      }
      RunSummary.Execution how =
          new RunSummary.Execution(
              "spark", "", spark.defaultParallelism(), (System.nanoTime() - start) / 1e9);
      Results results =
          outcomes.isEmpty() ? null : simulation.merge(shipment.options(), outcomes, how);
      if (results != null
          && (results.summary().replications() < outcomes.size()
              || results.findings().stream()
                  .noneMatch(finding -> finding.kind() == Finding.Kind.INTERRUPTED))) {
        return results;
      }
      if (outcomes.size() < done.size()) {
        throw new ModelException("", done.get(outcomes.size()).failure);
      }
    }
  }
}
