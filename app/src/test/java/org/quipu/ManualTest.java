package org.quipu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quipu.exercise.Review;
import org.quipu.io.ResultFiles;
import org.quipu.lesson.Lessons;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;

/** The manual's links lead somewhere, and its sample files open. */
class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("quipu.root"));
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip())
        .map(title -> title.replace(' ', '-'))
        .toList();
  }

  @Test
  void everyLinkHasItsFileAndHeading() throws IOException {
    for (Path page :
        Stream.concat(pages().stream(), Stream.of(ROOT.resolve("README.md"))).toList()) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("linked from %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchorsOf(target)).as("linked from %s", page).contains(link.group(2));
        }
      }
    }
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    assertThat(ROOT.resolve("README.md"))
        .content()
        .contains(pages().stream().map(page -> "(docs/" + page.getFileName() + ")").toList());
  }

  private Path jsonOf(String page) throws IOException {
    String text = Files.readString(ROOT.resolve("docs").resolve(page));
    int start = text.indexOf('\n', text.indexOf("```json"));
    return Files.writeString(
        folder.resolve("sample.json"), text.substring(start, text.indexOf("```", start)));
  }

  @Test
  void theSampleLessonIsTrue() throws IOException {
    assertThat(Review.faults(Lessons.read(jsonOf("exercises.md")), "s1", () -> false)).isEmpty();
  }

  @Test
  void theSampleResultsOpen() throws IOException {
    Results results = ResultFiles.read(jsonOf("formats.md"));

    assertThat(results.at(LocationKind.PLACE_QUEUE, "CPU").get(Metric.UTILIZATION).value())
        .isEqualTo(0.48);
  }
}
