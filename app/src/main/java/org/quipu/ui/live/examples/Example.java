package org.quipu.ui.live.examples;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quipu.lesson.TeachingFiles;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.ui.live.history.TrackedFigure;

/**
 * A bundled net, with what the gallery says about it.
 *
 * @param name that of its file, without {@code .qpe}
 */
public record Example(
    String name, String title, String summary, List<String> thingsToTry, List<Theory> theory) {
  /**
   * A value that theory gives for the unchanged net.
   *
   * @param basis the formula or law behind it
   */
  public record Theory(
      LocationKind kind, String location, String color, Metric metric, double value, String basis) {
    public TrackedFigure measure() {
      return new TrackedFigure(kind, location, color, metric);
    }
  }

  private record Catalogue(int version, List<Example> examples) {}

  /** In the gallery's order. */
  public static List<Example> all() {
    return TeachingFiles.readBundled("examples/gallery.json", Catalogue.class).examples();
  }

  public static Optional<Example> named(String name) {
    return all().stream().filter(example -> example.name().equals(name)).findFirst();
  }

  public Map<TrackedFigure, Double> theoryByMeasure() {
    return theory.stream().collect(Collectors.toMap(Theory::measure, Theory::value));
  }
}
