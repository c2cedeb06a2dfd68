package org.quipu.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.quipu.Version;
import org.quipu.io.FileException;
import org.quipu.io.text.Nearest;
import org.quipu.ui.WindowLauncher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code quipu} does without a command. */
@Command(
    name = "quipu",
    customSynopsis = {
      "quipu [FILE...]           open the window",
      "       quipu COMMAND [ARGUMENTS]"
    },
    description = "%nDraw, watch and simulate queueing Petri nets.%n",
    commandListHeading = "%nCommands:%n",
    footer = {
      "%nExamples:",
      "  quipu shop.qpe",
      "  quipu run shop.qpe --seed 1 -o shop.html",
      "  quipu help sweep",
      "%nSimQPN's spelling works too:",
      "  quipu -l MODEL",
      "  quipu -r CONFIG [-o OUT] [-d SEED] MODEL"
    })
final class WindowCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "Models, results or lessons to open.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-V", "--version"},
      description = "Show the version.")
  boolean version;

  @Override
  public Integer call() {
    if (version) {
      out().println("Quipu " + Version.CURRENT + " on Java " + Runtime.version());
      return 0;
    }
    files.forEach(this::checkExists);
    return open(files, err());
  }

  /**
   * The files, if the arguments are nothing else. Picocli would take a third of a second to say so.
   */
  static Optional<List<Path>> onlyFiles(String[] args) {
    List<Path> files = new ArrayList<>();
    for (String argument : args) {
      if (argument.startsWith("-")
          || Commands.NAMES.contains(argument)
          || !new File(argument).isFile()) {
        return Optional.empty();
      }
      files.add(Path.of(argument));
    }
    return Optional.of(files);
  }

  /** Returns the exit code, once the window has closed. */
  static int open(List<Path> files, PrintWriter err) {
    if (needsX11() && Objects.toString(System.getenv("DISPLAY"), "").isEmpty()) {
      return refuse(
          err,
          "there is no display (DISPLAY is not set); use a desktop or \"ssh -X\", install the package xvfb for a virtual one, or use \"quipu run MODEL\", which needs none");
    }
    try {
      WindowLauncher.open(files);
      return 0;
    } catch (RuntimeException | UnsatisfiedLinkError failure) {
      Optional<String> reason = diagnose(failure);
      if (reason.isEmpty()) {
        throw failure;
      }
      return refuse(err, reason.get());
    }
  }

  private void checkExists(Path file) {
    if (Files.exists(file)) {
      return;
    }
    String name = file.toString();
    if (name.chars().allMatch(Character::isLetter)) {
      throw usage(
          "There is no command or file \""
              + name
              + "\"."
              + Nearest.suggestion(name, Commands.NAMES));
    }
    throw new FileException(name, "There is no such file.");
  }

  private static boolean needsX11() {
    String system = System.getProperty("os.name", "");
    return !system.startsWith("Windows")
        && !system.startsWith("Mac")
        && System.getProperty("glass.platform") == null;
  }

  /** What is missing, if JavaFX failed for want of a display or a system library. */
  static Optional<String> diagnose(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String message = String.valueOf(cause.getMessage());
      if (message.contains("Unable to open DISPLAY")) {
        return Optional.of(
            "the display "
                + System.getenv("DISPLAY")
                + " does not answer; \"quipu run MODEL\" needs none");
      }
      if (cause instanceof UnsatisfiedLinkError
          || message.contains("GTK")
          || message.contains("No toolkit")) {
        return Optional.of(
            "GTK 3 is missing; install the packages libgtk-3-0 and libxtst6 (Debian, Ubuntu) or gtk3 and libXtst (Fedora)");
      }
    }
    return Optional.empty();
  }

  private static int refuse(PrintWriter err, String reason) {
    err.println("Error: The window cannot open, because " + reason + ".");
    return Main.FAILURE;
  }
}
