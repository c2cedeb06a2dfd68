package org.quipu.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.quipu.animation.ElementLocator;
import org.quipu.captions.Shorthand;
import org.quipu.compile.CompiledNet;
import org.quipu.drawing.AutoLayout;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.DrawingStyle;
import org.quipu.io.AtomicFile;
import org.quipu.io.FileException;
import org.quipu.io.ResultFiles;
import org.quipu.net.Net;
import org.quipu.recording.film.Film;
import org.quipu.recording.film.FilmPanel;
import org.quipu.sampling.Seeds;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;
import org.quipu.validation.ModelException;

/** Runs a net from time 0, and writes as much of the run as a web page or a GIF has room for. */
public final class Recorder {
  /** Few enough to follow, and the same on every machine. */
  private static final int USUAL_PROCESSES = 3;

  private static final int MOST_NODES = 1_500;
  private static final int MOST_BYTES = 1_900_000;
  private static final double FOR_EVER = 1e200;

  /** With fewer, the viewer would mostly see logical processes wait. */
  private static final double LEAST_EVENTS_PER_ROUND = 1;

  private final String title;
  private final Simulation simulation;
  private final Diagram diagram;
  private final double end;
  private final Tape tape;
  private final List<String> notes = new ArrayList<>();

  /**
   * What went into a file.
   *
   * @param summary in a few words
   * @param cut why and where the run was cut, if it was
   */
  public record Written(String summary, Optional<String> cut, List<String> notes) {}

  /**
   * Runs the net.
   *
   * @param pins logical processes by the index of a place, for those chosen by hand
   * @throws ModelException if it cannot be run or recorded with these options
   */
  public Recorder(
      Net net,
      String title,
      RunOptions options,
      Function<CompiledNet, Map<Integer, Integer>> pins) {
    if (options.engine() == Engine.TIME_PARALLEL) {
      throw new ModelException(
          "",
          "A time-parallel run cannot be recorded: each slice has its own tokens. Choose another engine.");
    }
    long nodes = net.page().nodes().count();
    if (nodes > MOST_NODES) {
      throw new ModelException(
          "",
          "The net has %s on its top page, but a recording can show at most %s. Fold parts of it into subnets."
              .formatted(Shorthand.count(nodes, "node"), Shorthand.count(MOST_NODES, "node")));
    }
    this.title = title;
    simulation = Simulation.of(net);
    end =
        Math.min(
            FOR_EVER,
            Objects.requireNonNullElse(simulation.experiment(options).length(), FOR_EVER));
    tape = take(definite(options), pins.apply(simulation.compiled()));
    Net drawable = AutoLayout.completed(net);
    diagram = new Diagram(drawable, drawable.page(), drawable.page(), DrawingStyle.of(drawable));
  }

  /**
   * All that is recorded counts as warm-up. That changes no event, and spares the viewer the many
   * barriers at which a short run's batches would end.
   */
  private RunOptions definite(RunOptions options) {
    if (simulation.experiment(options).isReplicated()) {
      notes.add("Of the replications, only the first is recorded.");
    }
    if (options.warmUp() != null || options.precision() != null || options.level() != null) {
      notes.add(
          "The warm-up, the precision and the statistics level have no effect on a recording.");
    }
    return options
        .withSeed(options.seed() == null ? Seeds.draw() : options.seed())
        .withThreads(options.threads() == 0 ? USUAL_PROCESSES : options.threads())
        .withReplications(1)
        .withWarmUp(WarmUp.of(end))
        .withLength(2 * end);
  }

  /** A recording is for showing, so {@code auto} splits the net even where that gains no speed. */
  private Tape take(RunOptions options, Map<Integer, Integer> pins) {
    if (options.engine() != Engine.AUTO) {
      return Tape.of(simulation, options, pins, end);
    }
    for (Engine engine : List.of(Engine.PIPELINE, Engine.WINDOW)) {
      if (options.threads() > 1 && simulation.obstacle(options.withEngine(engine)).isEmpty()) {
        Tape split = Tape.of(simulation, options.withEngine(engine), pins, end);
        boolean busy =
            engine == Engine.PIPELINE || split.events() >= LEAST_EVENTS_PER_ROUND * split.rounds();
        if (split.isSplit() && busy) {
          return split;
        }
      }
    }
    if (options.threads() > 1) {
      notes.add(
          "The net is shown in one piece: it does not split, or its parts would mostly wait.");
    }
    return Tape.of(simulation, options.withEngine(Engine.SEQUENTIAL), pins, end);
  }

  /**
   * Writes {@code .html} or {@code .gif}.
   *
   * @throws FileException for another extension, or if the file cannot be written
   */
  public Written write(Path file) {
    return write(file, () -> false);
  }

  /** Once cancelled, it throws {@link CancellationException} and leaves the file as it was. */
  public Written write(Path file, BooleanSupplier cancelled) {
    return write(file, MOST_BYTES, cancelled);
  }

  Written write(Path file, int mostBytes, BooleanSupplier cancelled) {
    Runnable checkpoint =
        () -> {
          if (cancelled.getAsBoolean()) {
            throw new CancellationException();
          }
        };
    Medium medium =
        switch (ResultFiles.extension(file)) {
          case "html" -> Medium.WEB_PAGE;
          case "gif" -> Medium.GIF;
          default ->
              throw new FileException(
                  file.toString(), "A recording's name must end in .html or .gif.");
        };
    Choreography plan = Choreography.of(simulation.compiled(), tape, medium.mostSeconds);
    byte[] bytes = medium.encode(film(plan, medium), checkpoint);
    while (bytes.length > mostBytes && plan.tape().rounds() > 1) {
      double share = Math.min(0.7, 0.85 * mostBytes / bytes.length);
      plan = Choreography.of(simulation.compiled(), tape, share * plan.seconds());
      bytes = medium.encode(film(plan, medium), checkpoint);
    }
    checkpoint.run();
    byte[] content = bytes;
    AtomicFile.writeBytes(file, out -> out.write(content));
    String size = Shorthand.significant(bytes.length / 1e6, 2) + " MB";
    return new Written(
        summary(plan.tape())
            + " It plays for "
            + Shorthand.duration(plan.seconds())
            + ", and takes "
            + size
            + ".",
        cut(plan.tape()),
        notes(plan.tape()));
  }

  /** The film of as much of the run as fits into so many seconds. */
  Film film(Medium medium, double mostSeconds) {
    return film(Choreography.of(simulation.compiled(), tape, mostSeconds), medium);
  }

  private Film film(Choreography plan, Medium medium) {
    List<FilmPanel> panels = new ArrayList<>();
    ElementLocator locator = new ElementLocator(diagram.net(), simulation.compiled());
    try (QueueInsides insides = new QueueInsides(simulation, plan.tape())) {
      panels.add(new NetPanel(diagram, locator, plan, medium).film(insides));
    }
    panels.addAll(SpaceTimePanels.of(plan, medium));
    panels.addAll(ChartPanels.of(locator, plan));
    List<String> sentences = new ArrayList<>(List.of(summary(plan.tape())));
    cut(plan.tape()).ifPresent(sentences::add);
    sentences.addAll(notes(plan.tape()));
    return new Film(
        title,
        diagram.colors().stream()
            .map(color -> new Film.Swatch(color.name(), diagram.tokenColour(color.id())))
            .toList(),
        sentences,
        plan.seconds(),
        panels,
        Subtitles.of(plan, diagram.net().annotations().timeUnit()),
        plan.stops());
  }

  private static String summary(Tape shown) {
    RunOptions options = shown.options();
    return Shorthand.count(shown.events(), "event")
        + " with seed "
        + options.seed()
        + ", on the "
        + options.engine().label()
        + " engine"
        + (shown.isSplit() ? " with " + shown.processes() + " logical processes." : ".");
  }

  private static Optional<String> cut(Tape shown) {
    return Optional.of(
            "The run is too long to record whole, so it is cut at time "
                + Shorthand.plain(shown.end())
                + ".")
        .filter(any -> shown.ending() == Tape.Ending.CUT);
  }

  private List<String> notes(Tape shown) {
    List<String> all = new ArrayList<>(notes);
    if (shown.ending() == Tape.Ending.DEADLOCK) {
      all.add("The run ends in a deadlock: nothing can happen any more.");
    }
    return all;
  }
}
