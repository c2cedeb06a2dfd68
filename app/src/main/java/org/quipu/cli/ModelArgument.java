package org.quipu.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.editing.Delays;
import org.quipu.io.ModelFiles;
import org.quipu.io.OpenedModel;
import org.quipu.io.qpe.Targets;
import org.quipu.net.Net;
import org.quipu.validation.ModelException;
import org.quipu.validation.Problem;
import org.quipu.validation.Validator;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The model that a command works on, with {@code --set}. */
public final class ModelArgument {
  private static final int WARNINGS_SHOWN = 10;

  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init")
  private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "MODEL", description = "A ${bundle:modelFormats} file.")
  @SuppressWarnings("NullAway.Init")
  Path path;

  @Option(
      names = "--set",
      paramLabel = "TARGET=VALUE",
      description =
          "Change a parameter, Place:colour:attribute or Queue:attribute. \"quipu check MODEL --targets\" lists them.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--net",
      paramLabel = "NAME",
      description = "Which net of a file with several, by name or number. Default: the first.")
  @Nullable String netName;

  @Option(
      names = "--ignore-omissions",
      description = "Go on without what could not be imported, although the figures may be wrong.")
  boolean ignoreOmissions;

  @Option(
      names = "--delays",
      paramLabel = "MEAN",
      description = "Give each transition of an untimed net an exponential delay with this mean.")
  @Nullable Double delays;

  private boolean warned;

  /** Whether loading has printed a warning. */
  boolean hasWarned() {
    return warned;
  }

  public Path path() {
    return path;
  }

  public String fileName() {
    return String.valueOf(path.getFileName());
  }

  OpenedModel open() {
    return ModelFiles.open(path, netName);
  }

  /** The net with its settings. */
  Net netOf(OpenedModel opened) {
    Net net = Targets.setWithDistributions(opened.net(), values());
    if (delays != null) {
      if (!(delays > 0 && Double.isFinite(delays))) {
        throw new ParameterException(spec.commandLine(), "--delays takes a mean above 0.");
      }
      if (!Delays.areMissing(net)) {
        throw new ModelException(
            "",
            path
                + ": --delays is for a net without any time, but this one has times, or no transition.");
      }
      net = Delays.add(net, delays);
    }
    return ignoreOmissions ? net.withOmissions(List.of()) : net;
  }

  /** What reading had to assume, after the omissions that the user has chosen to ignore. */
  List<Problem> warningsOf(OpenedModel opened) {
    List<Problem> warnings = new ArrayList<>();
    if (ignoreOmissions) {
      opened
          .net()
          .omissions()
          .forEach(each -> warnings.add(Problem.warning(each.elementId(), each.message())));
    }
    warnings.addAll(opened.warnings());
    return warnings;
  }

  /**
   * The net with its settings, if its import left out nothing. Prints what reading had to assume.
   */
  public Net load() {
    OpenedModel opened = open();
    Net net = netOf(opened);
    warn(warningsOf(opened));
    if (!net.omissions().isEmpty()) {
      List<Problem> errors = new ArrayList<>();
      net.omissions()
          .forEach(
              each -> errors.add(Problem.error(each.elementId(), path + ": " + each.message())));
      errors.add(
          Problem.error(
              "",
              "The figures would be wrong. Mend the net in the editor, or go on with --ignore-omissions."));
      throw new ModelException(errors);
    }
    return net;
  }

  /** As {@link #load}, for a net that must be valid. Prints the warnings about it too. */
  public Net loadValid() {
    Net net = load();
    List<Problem> problems = Validator.check(net);
    warn(problems.stream().filter(problem -> !problem.isError()).toList());
    List<Problem> errors = problems.stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      throw new ModelException(
          errors.stream()
              .map(error -> Problem.error(error.elementId(), path + ": " + error.message()))
              .toList());
    }
    return net;
  }

  /** For a command that needs time to pass. Returns the net. */
  Net offeringDelays(Net net) {
    if (Delays.areMissing(net)) {
      warn(
          List.of(
              Problem.warning(
                  "",
                  "The net is untimed: all its transitions are immediate. Add --delays 1 to give each an exponential delay with a mean of 1.")));
    }
    return net;
  }

  /** Refuses a setting of a target that the command varies, and would so overwrite. */
  void checkNotSet(List<String> varied) {
    for (String target : values().keySet()) {
      if (varied.stream().map(Targets::canonical).anyMatch(Targets.canonical(target)::equals)) {
        throw new ParameterException(
            spec.commandLine(),
            "The target \""
                + target
                + "\" is varied, so --set would have no effect on it. Leave one of them out.");
      }
    }
  }

  private Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    for (String setting : settings) {
      // A name may hold "=", and of the values only a distribution does.
      int whole = setting.indexOf(":" + Targets.DISTRIBUTION + "=");
      int equals = whole < 0 ? setting.lastIndexOf('=') : setting.indexOf('=', whole);
      if (equals <= 0 || setting.substring(equals + 1).isBlank()) {
        throw new ParameterException(
            spec.commandLine(), "--set takes TARGET=VALUE, not \"" + setting + "\".");
      }
      values.put(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return values;
  }

  private void warn(List<Problem> warnings) {
    warned |= !warnings.isEmpty();
    PrintWriter err = spec.commandLine().getErr();
    for (int i = 0; i < Math.min(warnings.size(), WARNINGS_SHOWN); i++) {
      err.println("Warning: " + path + ": " + warnings.get(i).message());
    }
    if (warnings.size() > WARNINGS_SHOWN) {
      err.println(
          "Warning: \"quipu check\" lists " + (warnings.size() - WARNINGS_SHOWN) + " more.");
    }
  }
}
