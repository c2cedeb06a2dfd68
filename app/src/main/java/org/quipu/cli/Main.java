package org.quipu.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quipu.io.FileException;
import org.quipu.io.qpe.QpeReader;
import org.quipu.validation.ModelException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Starts Quipu. Exits with 0 for success, 1 for a problem with a model or file, 2 for wrong usage,
 * and 3 for warnings under --strict.
 */
public final class Main {
  static final int FAILURE = 1;
  static final int USAGE = 2;
  static final int WARNED = 3;

  private Main() {}

  public static void main(String[] args) {
    if (args.length > 1) {
      // JAXB starts up on a second core while picocli parses the arguments.
      QpeReader.prepareMeanwhile();
    }
    System.exit(run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  /** Runs one command line and returns its exit code. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    Optional<List<Path>> files = WindowCommand.onlyFiles(args);
    if (files.isPresent()) {
      try {
        return WindowCommand.open(files.get(), err);
      } catch (RuntimeException failure) {
        return failed(failure, err);
      } finally {
        err.flush();
      }
    }
    // Picocli would otherwise load JDBC and java.time for converters that no option has.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    return execute(Commands.forArguments(args), args, out, err);
  }

  /** Executes a command with Quipu's way of reporting errors. */
  public static int execute(CommandLine line, String[] args, PrintWriter out, PrintWriter err) {
    line.setOut(out).setErr(err).setExpandAtFiles(false).setUsageHelpWidth(100);
    line.setParameterExceptionHandler((wrong, unused) -> wrongUsage(wrong, err));
    line.setExecutionExceptionHandler((failure, unused, parsed) -> failed(failure, err));
    try {
      int code = line.execute(args);
      if (out.checkError() && code == 0) {
        err.println("Error: The standard output could not be written.");
        return FAILURE;
      }
      return code;
    } catch (OutOfMemoryError exhausted) {
      return failed(exhausted, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int wrongUsage(ParameterException wrong, PrintWriter err) {
    err.println("Error: " + wrong.getMessage());
    UnmatchedArgumentException.printSuggestions(wrong, err);
    String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
    err.println("See \"" + command + " --help\".");
    return USAGE;
  }

  private static int failed(Throwable failure, PrintWriter err) {
    if (failure instanceof FileException || failure instanceof ModelException) {
      String.valueOf(failure.getMessage()).lines().forEach(line -> err.println("Error: " + line));
    } else if (failure instanceof OutOfMemoryError
        || failure.getCause() instanceof OutOfMemoryError) {
      err.println(
          "Error: The "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory that Java may use are not enough. Allow more, as in QUIPU_JAVA_OPTS=-Xmx8g.");
    } else {
      err.println(
          "Error: Quipu has met a fault of its own. Please report it with the model and this:");
      failure.printStackTrace(err);
    }
    return FAILURE;
  }

  /** UTF-8, except on a Windows console, which has a code page of its own. */
  public static PrintWriter writer(FileDescriptor stream) {
    var console = System.getProperty("os.name", "").startsWith("Windows") ? System.console() : null;
    Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), true);
  }
}
