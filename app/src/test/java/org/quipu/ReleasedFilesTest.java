package org.quipu;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.cli.Invocation;
import org.quipu.io.ModelFiles;
import org.quipu.io.OpenedModel;
import org.quipu.io.ResultFiles;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Lessons;
import org.quipu.validation.Problem;
import org.quipu.validation.Validator;

/** What a release stored stays usable. Its files are never written again, only added to. */
public class ReleasedFilesTest {
  public static final Path FILES =
      Path.of(System.getProperty("quipu.root"), "app/src/test/resources/org/quipu/released/0.1.0");

  private static final String MIXED = "mixes points of Quipu 0.1.0 and " + Version.CURRENT;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"extensions.qpe", "subnet.qpe"})
  void allOfAModelReachesTheNet(String name) throws IOException {
    OpenedModel model = ModelFiles.open(FILES.resolve(name));

    assertThat(model.warnings()).isEmpty();
    assertThat(Validator.check(model.net())).noneMatch(Problem::isError);
    assertThat(ModelFiles.toText(model.net()).lines())
        .containsSubsequence(Files.readAllLines(FILES.resolve(name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"results.json", "results.simqpn"})
  void resultsGiveTheFilesThatTheirRunWrote(String name) throws IOException {
    for (String other : List.of("results.json", "results.csv")) {
      ResultFiles.write(ResultFiles.read(FILES.resolve(name)), folder.resolve(other));

      assertThat(Files.readAllLines(folder.resolve(other)))
          .containsSubsequence(Files.readAllLines(FILES.resolve(other)));
    }
  }

  /** The fingerprint is made from the text of the model, the cases and the run's options. */
  @Test
  void anUnfinishedSweepResumes() throws IOException {
    Path released = FILES.resolve("unfinished-sweep.csv");
    Path file = Files.copy(released, folder.resolve("sweep.csv"));
    Invocation resumed = sweep(file);

    assertThat(resumed.err()).contains("seed 7", "already has 2", MIXED);
    assertThat(file).content().startsWith(Files.readString(released)).endsWith(",point,3,\n");
    assertThat(sweep(file).err()).contains("already has 3", MIXED);
    assertThat(sweep(file, "--seed", 8).err()).doesNotContain("mixes");
    assertThat(sweep(file).err()).contains("already has 3").doesNotContain("mixes");
  }

  @Test
  void aShardMergesWithThoseOfThisVersionAndTheMixIsReported() {
    Path first = folder.resolve("1.csv");
    Path second = folder.resolve("2.csv");
    sweep(first, "--seed", 7, "--shard", "1/2");
    sweep(second, "--seed", 7, "--shard", "2/2");

    Invocation mixed = Invocation.of("merge", FILES.resolve("shard-1-of-2.csv"), second);

    assertThat(mixed.succeeded().err()).contains(MIXED);
    assertThat(mixed.out()).containsOnlyOnce(",quipu-" + Version.CURRENT + ",1,");
    assertThat(Invocation.of("merge", first, second).succeeded().err()).isEmpty();
  }

  private static Invocation sweep(Path file, Object... more) {
    String options =
        "--vary Server:customer:lambda=1,2,4 --length 500 --location Server --metric meanST";
    return Invocation.of(
            "sweep",
            FILES.resolve("queue.qpe"),
            List.of(options.split(" ")),
            List.of(more),
            "-o",
            file)
        .succeeded();
  }

  @Test
  void theVersionIsThatOfTheBuild() {
    assertThat(Path.of(System.getProperty("quipu.root"), "pom.xml"))
        .content()
        .contains("\n  <version>" + Version.CURRENT + "</version>");
  }

  /** Only people's scripts read a partition, so its fields must stay. */
  @Test
  void aPartitionStillHasEveryField() throws IOException {
    Path file = folder.resolve("partition.json");
    Invocation.of("partition", FILES.resolve("subnet.qpe"), "--parts", 2, "-o", file).succeeded();

    ObjectMapper json = new ObjectMapper();
    assertHasShape(
        json.readTree(file.toFile()), json.readTree(FILES.resolve("partition.json").toFile()), "");
  }

  private static void assertHasShape(JsonNode actual, JsonNode released, String where) {
    assertThat(actual.getNodeType()).as(where).isEqualTo(released.getNodeType());
    if (released.isArray()) {
      assertHasShape(actual.path(0), released.path(0), where);
    }
    for (Map.Entry<String, JsonNode> field : released.properties()) {
      assertHasShape(actual.path(field.getKey()), field.getValue(), where + "/" + field.getKey());
    }
  }

  @Test
  void aLessonOpensWithItsStepsAndGoals() {
    Lesson lesson = Lessons.read(FILES.resolve("lesson.json")).lesson();

    assertThat(lesson.title()).isEqualTo("A first queue");
    assertThat(lesson.steps()).hasSize(2);
    assertThat(lesson.steps().get(0).goal().name()).isEqualTo("arrive");
    assertThat(lesson.steps().get(0).setup().tab()).hasToString("STEPS");
  }
}
