package org.quipu.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.Inspection;
import org.quipu.find.Candidate;
import org.quipu.find.Condition;
import org.quipu.find.Goal;
import org.quipu.find.Outcome;
import org.quipu.find.OutcomeJson;
import org.quipu.find.Search;
import org.quipu.io.AtomicFile;
import org.quipu.io.results.WarningMarks;
import org.quipu.net.Net;
import org.quipu.simulation.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "find",
    description =
        "Find the least or the most of a target at which conditions hold. Ctrl-C gives what is known.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nEach value runs until its interval decides. --length and --precision say when to give up.",
      "%nExamples:",
      "  quipu find shop.qpe --least threads=1..64 --where 'Users:p95<=2'",
      "  quipu find shop.qpe --most users=1..1000 --where 'CPU:utilisation<=75%%' -o users.json",
      "  quipu find shop.qpe --most rate=0.1..5/0.01 --where 'Orders:mean<=3' --where 'Orders:loss<=1%%'"
    })
final class FindCommand extends Subcommand {
  @Mixin ModelArgument model = new ModelArgument();

  @Option(
      names = "--least",
      paramLabel = "TARGET=FROM..TO[/STEP]",
      description = "Find the least value that will do. The targets are those of --set.")
  @Nullable String least;

  @Option(
      names = "--most",
      paramLabel = "TARGET=FROM..TO[/STEP]",
      description = "Find the greatest value that will do.")
  @Nullable String most;

  @Option(
      names = "--where",
      paramLabel = "NAME:FIGURE<=X",
      description =
          "A limit, with <= or >=, on a flow, probe, resource or place. FIGURE is mean, a percentile such as p95, utilisation, throughput, loss or population. May be repeated.")
  List<String> conditions = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.json",
      description = "Also write the answer, and every value tried.")
  @Nullable Path output;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only warnings and errors, and the answer if there is no -o.")
  boolean quiet;

  @Mixin WarningOutput warnings = new WarningOutput();
  @Mixin RunFlags flags = new RunFlags();

  @Override
  public Integer call() {
    Goal goal = checked(this::goal);
    model.checkNotSet(List.of(goal.target()));
    RunOptions options = checked(flags::options);
    if (output != null) {
      checkOutput(model.path(), output, "json");
    }
    Net net = model.offeringDelays(model.load());
    try (InterruptHandler interrupt = InterruptHandler.listen()) {
      Outcome outcome;
      try (Progress progress = new Progress(err(), !quiet)) {
        outcome =
            Search.run(
                net,
                goal,
                options,
                interrupt::isRequested,
                known -> {
                  if (progress.isDue()) {
                    progress.show(
                        "Values tried: "
                            + known.candidates().size()
                            + known
                                .answer()
                                .map(best -> ", and " + best.value() + " is the best so far")
                                .orElse(""));
                  }
                });
      }
      outcome.warnings().forEach(warnings::print);
      outcome.answer().stream()
          .flatMap(answer -> Inspection.check(goal.apply(net, answer.value())).stream())
          .filter(
              problem ->
                  outcome.warnings().stream().noneMatch(said -> said.contains(problem.message())))
          .forEach(problem -> warnings.print(model.path() + ": " + problem.message()));
      deliver(outcome);
      return warnings.exitCode(
          outcome.partial() ? InterruptHandler.EXIT_CODE : 0, model.hasWarned());
    }
  }

  private Goal goal() {
    String range = least != null ? least : most;
    if (range == null || (least != null && most != null)) {
      throw usage("Say what to find, with either --least or --most.");
    }
    int equals = range.lastIndexOf('=');
    if (equals <= 0) {
      throw usage("--least and --most take TARGET=FROM..TO[/STEP], not \"" + range + "\".");
    }
    if (conditions.isEmpty()) {
      throw usage("Say what must hold, as in --where 'CPU:utilisation<=75%'.");
    }
    return Goal.of(
        least != null,
        range.substring(0, equals).strip(),
        range.substring(equals + 1),
        conditions.stream().map(Condition::parse).toList());
  }

  private void deliver(Outcome outcome) {
    if (!quiet || output == null) {
      out().println(outcome.headline());
      printTable(outcome);
      outcome.notes().forEach(out()::println);
      out().flush();
    }

    if (!quiet) {
      for (int i = 0; i < outcome.subjects().size(); i++) {
        err()
            .println(
                "Note: "
                    + outcome.goal().conditions().get(i).title()
                    + " is that of "
                    + outcome.subjects().get(i).describe()
                    + ".");
      }
      err().println(outcome.method());
    }
    if (output != null) {
      AtomicFile.write(output, writer -> OutcomeJson.write(outcome, writer));
    }
  }

  private void printTable(Outcome outcome) {
    List<List<String>> rows = new ArrayList<>(List.of(outcome.header()));
    outcome.deciding().forEach(candidate -> rows.add(outcome.row(candidate)));
    out().println();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width = rows.stream().mapToInt(each -> each.get(column).length()).max().orElse(0);
        line.append("  ").append(row.get(i)).append(" ".repeat(width + 1 - row.get(i).length()));
      }
      out().println(line.toString().stripTrailing());
    }
    if (outcome.deciding().stream().anyMatch(Candidate::isDoubted)) {
      out().println("  " + WarningMarks.FOOTNOTE);
    }
    out().println();
  }
}
