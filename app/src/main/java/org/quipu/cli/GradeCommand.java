package org.quipu.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quipu.grading.Grade;
import org.quipu.grading.GradeTable;
import org.quipu.grading.Grader;
import org.quipu.io.AtomicFile;
import org.quipu.io.FileException;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Question;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "grade",
    description = "Grade students' hand-ins from your copy of a lesson.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  quipu grade homework.json hand-ins/*.json -o grades.csv",
      "  quipu grade homework.json downloads --time-limit 30 -o grades.csv"
    })
final class GradeCommand extends Subcommand {
  private static final int LEAST_MEGABYTES = 64;

  /** Each is a process, so more would take much memory and gain little. */
  private static final int USUAL_MOST_WORKERS = 8;

  @Parameters(
      index = "0",
      paramLabel = "LESSON",
      description = "Your copy of the lesson, with its answers.")
  @SuppressWarnings("NullAway.Init")
  Path lesson;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "HAND-IN",
      description = "Hand-in files, or folders that hold them at any depth.")
  List<Path> handIns = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The table of points and reasons (.csv).")
  @SuppressWarnings("NullAway.Init")
  Path output;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Processor time for judging one answer. The default is 10.")
  double seconds = 10;

  @Option(
      names = "--memory-limit",
      paramLabel = "MB",
      description = "For judging one answer. The default is 512.")
  int megabytes = 512;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Hand-ins to grade at once. The default is one for each core, up to 8.")
  int workers = Math.min(USUAL_MOST_WORKERS, Runtime.getRuntime().availableProcessors());

  @Mixin QuietOption quiet = new QuietOption();

  @Mixin WarningOutput warnings = new WarningOutput();

  @Override
  public Integer call() {
    if (!(seconds > 0 && Double.isFinite(seconds))) {
      throw usage("--time-limit must be a number above 0.");
    }
    if (megabytes < LEAST_MEGABYTES) {
      throw usage("--memory-limit must be " + LEAST_MEGABYTES + " or more.");
    }
    if (workers < 1) {
      throw usage("--threads must be 1 or more.");
    }
    checkOutput(lesson, output, "csv");
    Grader grader = new Grader(lesson, new Grader.Limits(seconds, megabytes));
    Lesson graded = grader.lesson();
    if (graded.gradedSteps().stream()
        .map(graded::question)
        .allMatch(asked -> asked.kind() == Question.Kind.CHOICE)) {
      noteNoEffect("on a lesson that only asks for choices", "--time-limit", "--memory-limit");
    }
    List<Path> files =
        handIns.stream()
            .flatMap(GradeCommand::filesOf)
            .distinct()
            .filter(file -> !isSame(file, lesson) && !isSame(file, output))
            .toList();
    if (files.isEmpty()) {
      throw new FileException(handIns.get(0).toString(), "There is no hand-in here.");
    }
    List<Grade> grades = new ArrayList<>();
    try (Progress progress = new Progress(err(), !quiet.on)) {
      grader.grade(
          files,
          workers,
          grade -> {
            grades.add(grade);
            if (progress.isDue()) {
              progress.show((double) grades.size() / files.size());
            }
          });
    }
    GradeTable table = new GradeTable(graded, grades);
    AtomicFile.write(output, table.csv());
    grades.stream()
        .filter(grade -> !table.note(grade).isEmpty())
        .forEach(grade -> warnings.print(GradeTable.fileOf(grade) + ": " + table.note(grade)));
    if (!quiet.on) {
      out().print(table.summary());
    }
    return warnings.exitCode(0, false);
  }

  private static boolean isSame(Path one, Path other) {
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  /** Every file that is not hidden gets a row, so that a student who sent the wrong one is seen. */
  private static Stream<Path> filesOf(Path path) {
    if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return Stream.of(path);
    }
    try (Stream<Path> inside = Files.list(path)) {
      return inside
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
          .sorted()
          .toList()
          .stream()
          .flatMap(GradeCommand::filesOf);
    } catch (IOException | UncheckedIOException unreadable) {
      return Stream.of(path);
    }
  }
}
