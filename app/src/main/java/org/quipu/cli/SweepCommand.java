package org.quipu.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quipu.io.qpe.Targets;
import org.quipu.io.results.JoinedWarnings;
import org.quipu.net.Net;
import org.quipu.sampling.Seeds;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.sweep.CaseTable;
import org.quipu.sweep.Cases;
import org.quipu.sweep.InOrder;
import org.quipu.sweep.Selection;
import org.quipu.sweep.Shard;
import org.quipu.sweep.Sweep;
import org.quipu.sweep.SweepAxis;
import org.quipu.sweep.SweepFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a sweep on this machine's cores. A cluster's job overrides {@link #compute}. */
@Command(
    name = "sweep",
    description =
        "Run a model for each case of a grid or a table, with common random numbers, and write one CSV.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nGive the same command again to resume an interrupted sweep.",
      "%nExamples:",
      "  quipu sweep shop.qpe --vary users=10..100/10 --vary CPU:number-of-servers=1,2,4 -o grid.csv",
      "  quipu sweep shop.qpe --table cases.csv --metric meanST --location CPU -o cases-out.csv",
      "  quipu sweep shop.qpe --vary users=1..1000 --seed 1 --shard 3/8 -o part3.csv"
    })
public class SweepCommand extends Subcommand {
  @Mixin ModelArgument model = new ModelArgument();

  @Option(
      names = "--vary",
      paramLabel = "TARGET=VALUES",
      description =
          "A list such as 1,2,3 or a range FROM..TO/STEP. Several make a grid. Default: the what-if of an imported model.")
  List<String> axes = new ArrayList<>();

  @Option(
      names = "--table",
      paramLabel = "CASES.csv",
      description = "Cases, one to a row, under a header of targets.")
  @Nullable Path table;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.csv",
      description = "Default: standard output, which cannot resume.")
  @Nullable Path output;

  @Option(
      names = "--location",
      paramLabel = "NAME",
      description =
          "Keep only this flow, resource, place, queue, probe or transition. May be repeated.")
  List<String> locations = new ArrayList<>();

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      split = ",",
      description = "Keep only these metrics, such as meanST.")
  List<String> metrics = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Run only part K of N, for \"quipu merge\". Needs --seed.")
  String shard = "1/1";

  @Option(names = "--restart", description = "Discard what OUT.csv holds, instead of resuming.")
  boolean restart;

  @Mixin QuietOption quiet = new QuietOption();

  @Mixin WarningOutput warnings = new WarningOutput();
  @Mixin protected RunFlags flags = new RunFlags();

  private final JoinedWarnings joined = new JoinedWarnings();
  private int done;
  private int failed;
  private int doubted;

  @Override
  public final Integer call() {
    Shard part = checked(() -> Shard.parse(shard));
    RunOptions options = checked(flags::options);
    checkUsage(part, options);
    flags.noteUnused(err(), false);
    Net net = model.offeringDelays(model.load());
    Selection selection = checked(() -> Selection.of(net, locations, metrics));
    SweepFile file = output == null ? null : SweepFile.inspect(output, restart);
    Long seed = options.seed() != null ? options.seed() : file == null ? null : file.seed();
    Sweep sweep =
        new Sweep(
            net, cases(net), options.withSeed(seed == null ? Seeds.draw() : seed), selection, part);
    if (options.engine() == Engine.AUTO && (sweep.workers() > 1 || options.threads() == 1)) {
      noteNoEffect("here, since each point runs on one thread", "--barrier", "--wait");
    }
    if (file == null) {
      noteNoEffect("without -o, since there is nothing to resume", "--restart");
      try (HeldRows rows = new HeldRows(out())) {
        rows.accept(sweep.header());
        return run(sweep, 0, rows);
      }
    }
    try (SweepFile.Appender appender = file.continueWith(sweep)) {
      file.mixWarning(sweep).ifPresent(warnings::print);
      failed = appender.failures();
      doubted = file.doubted(sweep);
      return run(sweep, appender.points(), appender::append);
    }
  }

  private void checkUsage(Shard part, RunOptions options) {
    if (part.count() > 1 && options.seed() == null) {
      throw usage("--shard needs --seed, so that all shards use the same random numbers.");
    }
    if (output != null) {
      checkOutput(model.path(), output, "csv");
      ResultOutput.checkApart(table == null ? model.path() : table, output);
    }
  }

  private Cases cases(Net net) {
    List<SweepAxis> all = new ArrayList<>();
    if (table != null) {
      all.add(CaseTable.read(table, Targets.of(net).keySet(), warnings::print));
    }
    axes.forEach(axis -> all.add(checked(() -> SweepAxis.parse(axis))));
    if (all.isEmpty()) {
      SweepAxis.storedIn(net)
          .forEach((target, values) -> all.add(checked(() -> SweepAxis.of(target, values))));
    }
    if (all.isEmpty()) {
      throw usage("Say what to change, with --vary or --table.");
    }
    Cases cases = checked(() -> new Cases(all));
    model.checkNotSet(cases.targets());
    return cases;
  }

  private int run(Sweep sweep, int first, Consumer<String> sink) {
    int total = sweep.size();
    if (!quiet.on) {
      String configuration = sweep.configuration();
      err()
          .println(
              total
                  + " points with seed "
                  + sweep.options().seed()
                  + (configuration.isEmpty() ? "" : " and configuration \"" + configuration + "\"")
                  + (first == 0 ? "." : ", of which " + output + " already has " + first + "."));
    }
    try (Progress progress = new Progress(err(), !quiet.on)) {
      compute(
          sweep,
          first,
          point -> {
            sink.accept(point.rows());
            note(point, progress);
            if (progress.isDue()) {
              progress.show((double) done / (total - first));
            }
          });
    }
    joined.lines().forEach(warnings::print);
    if (doubted > 0) {
      warnings.print(
          doubted
              + " of "
              + total
              + " points have warnings, in the rows whose location is \"warning\".");
    }
    if (failed > 0) {
      err()
          .println(
              "Error: "
                  + failed
                  + " of "
                  + total
                  + " points failed. The reasons are in the rows whose location is \"error\".");
    }
    return warnings.exitCode(failed > 0 ? Main.FAILURE : 0, model.hasWarned());
  }

  private void note(Sweep.Written point, Progress progress) {
    done++;
    doubted += point.warnings().isEmpty() ? 0 : 1;
    point.warnings().forEach(warning -> joined.add(point.point(), warning.finding()));
    if (point.failure() != null) {
      failed++;
      progress.close();
      err().println("Error: " + point.failure());
    }
  }

  /** Hands over the sweep's points from number {@code first} on, in order and on this thread. */
  protected void compute(Sweep sweep, int first, Consumer<Sweep.Written> sink) {
    InOrder.compute(first, sweep.size(), sweep.workers(), sweep::written, sink);
  }
}
