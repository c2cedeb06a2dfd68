package org.quipu.lesson;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.FileException;
import org.quipu.io.ModelFiles;
import org.quipu.io.OpenedModel;
import org.quipu.lesson.Lesson.Step;

/** A lesson together with its nets, which are read when first needed. For any number of threads. */
public final class OpenedLesson {
  private final Lesson lesson;
  private final @Nullable Path folder;
  private final Map<String, OpenedModel> models = new ConcurrentHashMap<>();

  /** The folder is where its model files lie; null for a lesson that is not on disk. */
  public OpenedLesson(Lesson lesson, @Nullable Path folder) {
    this.lesson = lesson;
    this.folder = folder;
  }

  public Lesson lesson() {
    return lesson;
  }

  /** Throws {@link FileException} if there is no such net, or it cannot be read. */
  public OpenedModel model(String name) {
    return models.computeIfAbsent(name, this::read);
  }

  private OpenedModel read(String name) {
    String inside = lesson.nets().get(name);
    if (inside != null) {
      return ModelFiles.open(name, inside.getBytes(StandardCharsets.UTF_8));
    }
    for (String asset : List.of("examples/" + name + ".qpe", "lessons/" + name)) {
      if (!name.contains("..")
          && (folder == null || asset.startsWith("examples/"))
          && TeachingFiles.isBundled(asset)) {
        return ModelFiles.open(name, TeachingFiles.bundled(asset));
      }
    }
    if (folder == null) {
      throw new FileException(name, "The lesson has no such net.");
    }
    try {
      return ModelFiles.open(folder.resolve(name.replace('\\', '/')));
    } catch (InvalidPathException wrong) {
      throw new FileException(name, "There is no such file.");
    }
  }

  /** The lesson in the present version, with exactly the nets that it uses inside it. */
  public Lesson selfContained() {
    return withNets(lesson);
  }

  /** As {@link #selfContained}, without whatever gives away an answer that earns points. */
  public Lesson studentsCopy() {
    List<Step> steps = new ArrayList<>();
    for (Step step : lesson.steps()) {
      Question question = step.question();
      boolean secret = question != null && question.worth() > 0;
      steps.add(
          new Step(
              step.text(),
              step.setup(),
              question != null && secret ? question.withoutAnswer() : question,
              step.goal(),
              secret ? "" : step.outcome(),
              List.of()));
    }
    return withNets(lesson.withSteps(steps));
  }

  private Lesson withNets(Lesson from) {
    Map<String, String> nets = new LinkedHashMap<>();
    for (String name : netNames(from)) {
      nets.put(name, ModelFiles.toText(model(name).net()));
    }
    return new Lesson(
        Lesson.VERSION,
        from.title(),
        from.summary(),
        from.net(),
        from.variables(),
        from.steps(),
        nets);
  }

  static List<String> netNames(Lesson lesson) {
    List<String> names = new ArrayList<>(List.of(lesson.net()));
    for (Step step : lesson.steps()) {
      Stream.ofNullable(step.setup().net()).forEach(names::add);
      Stream.ofNullable(step.question())
          .flatMap(question -> Stream.ofNullable(question.solution()))
          .forEach(solution -> names.add(solution.net()));
      step.claims().forEach(claim -> names.add(claim.net()));
    }
    return names.stream().filter(name -> !name.isEmpty()).distinct().toList();
  }
}
