package org.quipu.cli;

import picocli.CommandLine.Option;

/** The option of commands whose answer is a file, and which so need print nothing. */
final class QuietOption {
  @Option(
      names = {"-q", "--quiet"},
      description = "Print only warnings and errors.")
  boolean on;
}
