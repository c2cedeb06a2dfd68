package org.quipu.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quipu.recording.Recorder;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "record",
    description = "Record a run as a web page that replays it, or as an animated GIF.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nA recording starts at time 0, and is cut if the run is too long. With the engine auto, the",
      "net is split into at most --threads logical processes, or 3, if it splits at all.",
      "%nExamples:",
      "  quipu record shop.qpe --seed 1 -o shop.html",
      "  quipu record shop.qpe --seed 1 --engine sequential --length 10 -o shop.gif"
    })
final class RecordCommand extends Subcommand {
  @Mixin ModelArgument model = new ModelArgument();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "Write .html or .gif. May be repeated.")
  List<Path> files = new ArrayList<>();

  @Mixin RunFlags flags = new RunFlags();

  @Mixin QuietOption quiet = new QuietOption();

  @Mixin WarningOutput warnings = new WarningOutput();

  @Override
  public Integer call() {
    RunOptions options = checked(flags::options);
    flags.noteUnused(err(), false);
    if (options.engine() != Engine.SEQUENTIAL) {
      noteNoEffect("on a recording, which shows no real time", "--barrier", "--wait");
    } else if (options.threads() > 1) {
      noteNoEffect("with the engine sequential, which uses one thread", "--threads");
    }
    files.forEach(file -> checkOutput(model.path(), file, "html", "gif"));
    String title = model.fileName().replaceFirst("(?<=.)\\.[^.]*$", "");
    Recorder recorder =
        new Recorder(model.offeringDelays(model.loadValid()), title, options, any -> Map.of());
    Set<String> noted = new LinkedHashSet<>();
    for (Path file : files) {
      Recorder.Written written = recorder.write(file);
      written.cut().ifPresent(message -> warnings.print(file + ": " + message));
      noted.addAll(written.notes());
      if (!quiet.on) {
        out().println("Wrote " + file + ": " + written.summary());
      }
    }
    if (!quiet.on) {
      noted.forEach(note -> err().println("Note: " + note));
    }
    return warnings.exitCode(0, model.hasWarned());
  }
}
