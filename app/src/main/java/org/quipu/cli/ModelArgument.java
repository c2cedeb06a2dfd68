package org.quipu.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** The net with its settings. Prints what reading had to assume. */
  public Net load() {
    Map<String, String> values = values();
    OpenedModel opened = ModelFiles.open(path);
    warn(opened.warnings());
    return Targets.set(opened.net(), values);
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

  Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    for (String setting : settings) {
      int equals = setting.lastIndexOf('=');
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
