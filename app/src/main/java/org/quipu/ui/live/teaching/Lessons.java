package org.quipu.ui.live.teaching;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.compile.Phrases;
import org.quipu.io.FileException;
import org.quipu.io.ModelFiles;
import org.quipu.io.TextFile;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;
import org.quipu.ui.live.examples.TeachingFiles;
import org.quipu.ui.live.teaching.Lesson.Goal;
import org.quipu.ui.live.teaching.Lesson.Setup;
import org.quipu.ui.live.teaching.Lesson.Step;
import org.quipu.validation.ModelException;

/** Finds lessons, and checks each against its nets before a student meets its mistakes. */
public final class Lessons {
  /**
   * A lesson that can be started.
   *
   * @param folder where its own nets lie; null for a bundled lesson
   */
  public record Found(Lesson lesson, @Nullable Path folder) {
    /** The file of a net that is not an example. */
    Optional<Path> file(String net) {
      return Optional.ofNullable(folder)
          .filter(any -> Example.named(net).isEmpty())
          .map(at -> at.resolve(net.replace('\\', '/')));
    }
  }

  private record Index(int version, List<String> lessons) {}

  private Lessons() {}

  public static List<Found> bundled() {
    return TeachingFiles.readBundled("lessons/index.json", Index.class).lessons().stream()
        .map(name -> TeachingFiles.readBundled("lessons/" + name + ".json", Lesson.class))
        .map(lesson -> new Found(lesson, null))
        .toList();
  }

  /** The lesson files in a folder, by name; none if there is no such folder. */
  static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".json"))
          .sorted()
          .toList();
    } catch (IOException missing) {
      return List.of();
    }
  }

  /** Throws {@link FileException} if the lesson or one of its nets is wrong. */
  public static Found read(Path path) {
    TextFile file = TextFile.read(path);
    if (file.guessed()) {
      throw file.error("The file is not in Unicode. Save it as UTF-8.");
    }
    Found found = new Found(TeachingFiles.read(file, Lesson.class), file.folder());
    Lesson lesson = found.lesson();
    require(file, "The lesson", "title", lesson.title());
    require(file, "The lesson", "summary", lesson.summary());
    require(file, "The lesson", "net", lesson.net());
    require(file, "The lesson", "steps", lesson.steps());
    Net net = netOf(found, lesson.net(), file);
    for (int i = 0; i < lesson.steps().size(); i++) {
      String locator = "Step " + (i + 1);
      Step step = lesson.steps().get(i);
      require(file, locator, "text", Optional.ofNullable(step).map(Step::text).orElse(null));
      Setup setup = step.setup();
      net = setup == null || setup.net() == null ? net : netOf(found, setup.net(), file);
      check(file, locator, step, net);
    }
    return found;
  }

  private static Net netOf(Found found, String name, TextFile file) {
    try {
      Net net =
          found
              .file(name)
              .map(path -> ModelFiles.open(path).net())
              .orElseGet(() -> Examples.net(Example.named(name).orElseThrow()));
      NetCompiler.compile(net);
      return net;
    } catch (FileException | ModelException | java.nio.file.InvalidPathException wrong) {
      throw file.error(
          "The net \""
              + name
              + "\" is no example, and cannot be run as a file. "
              + wrong.getMessage());
    }
  }

  private static void check(TextFile file, String locator, Step step, Net net) {
    CompiledNet flat = NetCompiler.compile(net);
    List<String> places = flat.places().stream().map(CompiledNet.FlatPlace::name).toList();
    Setup setup = step.setup();
    if (setup != null && setup.select() != null) {
      List<String> drawn = net.page().places().stream().map(Place::name).toList();
      setup.select().forEach(name -> among(file, locator, "place", name, drawn));
    }
    if (setup != null && setup.configuration() != null) {
      among(file, locator, "configuration", setup.configuration(), net.configurationNames());
    }
    Goal goal = step.goal();
    if (goal == null) {
      return;
    }
    require(file, locator + ", the goal,", "kind", goal.kind());
    require(file, locator + ", the goal,", "task", goal.task());
    if (goal.kind() == Lesson.Kind.FIRED) {
      among(
          file,
          locator,
          "transition",
          goal.name(),
          flat.transitions().stream().map(CompiledNet.FlatTransition::name).toList());
    } else if (goal.kind() == Lesson.Kind.TOKENS) {
      among(file, locator, "place", goal.name(), places);
    }
    if (goal.kind().needsAmount() && goal.amount() <= 0) {
      throw file.error(locator + ": the goal needs an \"amount\" above 0.");
    }
  }

  private static void require(TextFile file, String locator, String field, @Nullable Object value) {
    if (value == null || value.equals("") || value.equals(List.of())) {
      throw file.error(locator + " needs the field \"" + field + "\".");
    }
  }

  private static void among(
      TextFile file, String locator, String kind, @Nullable String name, List<String> names) {
    if (name == null || !names.contains(name)) {
      throw file.error(
          locator
              + ": the net has no "
              + kind
              + " \""
              + Objects.toString(name, "")
              + "\". It has "
              + Phrases.list(names.stream().map(one -> "\"" + one + "\"").toList(), 12)
              + ".");
    }
  }
}
