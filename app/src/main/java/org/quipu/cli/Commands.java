package org.quipu.cli;

import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;

/**
 * The list of commands. A new one needs its name in {@link #NAMES} and a case in {@link #create}.
 */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "run",
          "check",
          "analyze",
          "solve",
          "sweep",
          "find",
          "fit",
          "grade",
          "merge",
          "partition",
          "record",
          "convert",
          "bench",
          "completion",
          "help");

  private Commands() {}

  private static Object create(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "check" -> new CheckCommand();
      case "analyze" -> new AnalyzeCommand();
      case "solve" -> new SolveCommand();
      case "sweep" -> new SweepCommand();
      case "find" -> new FindCommand();
      case "fit" -> new FitCommand();
      case "grade" -> new GradeCommand();
      case "merge" -> new MergeCommand();
      case "partition" -> new PartitionCommand();
      case "record" -> new RecordCommand();
      case "convert" -> new ConvertCommand();
      case "bench" -> new BenchCommand();
      case "completion" -> new CompletionCommand();
      default -> help();
    };
  }

  private static CommandLine help() {
    CommandLine help = new CommandLine(new CommandLine.HelpCommand());
    help.getCommandSpec()
        .usageMessage()
        .header(new String[0])
        .description("Show a command's options and examples.")
        .footer("%nExample:", "  quipu help sweep");
    return help;
  }

  /** Picocli inspects a command by reflection, so only the one that is asked for is made. */
  static CommandLine forArguments(String[] args) {
    String first = args.length == 0 ? "" : args[0];
    if (NAMES.contains(first) && !first.equals("help")) {
      CommandLine root = new CommandLine(CommandLine.Model.CommandSpec.create().name("quipu"));
      return root.addSubcommand(first, create(first));
    }
    List<String> all = Arrays.asList(args);
    if (!first.equals("help") && (all.contains("-r") || all.contains("-l"))) {
      return new CommandLine(new SimqpnCommand());
    }
    return all();
  }

  static CommandLine all() {
    CommandLine root = new CommandLine(new WindowCommand());
    NAMES.forEach(name -> root.addSubcommand(name, create(name)));
    return root;
  }
}
