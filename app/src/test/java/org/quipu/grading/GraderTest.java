package org.quipu.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quipu.cli.Main;
import org.quipu.exercise.Samples;
import org.quipu.io.ModelFiles;
import org.quipu.io.text.Csv;
import org.quipu.lesson.HandIn;
import org.quipu.lesson.Lessons;
import org.quipu.lesson.OpenedLesson;
import org.quipu.lesson.Variant;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;

class GraderTest {
  private static final OpenedLesson LESSON =
      Samples.lesson(
          "mm1",
          Samples.task("'Server:mean<=1'", "'anything'")
              + """
              ,{'text': 'At {rate}.', 'outcome': 'SECRET', 'question': {'kind': 'number', 'ask': '?', 'points': 2,
                'answer': '1 / (1 - rate)', 'tolerance': '0.1%', 'explanation': 'SECRET'}}
              """);

  @TempDir Path folder;

  private final StringWriter said = new StringWriter();

  private int grade(Object... more) {
    String[] args = new String[more.length + 3];
    args[0] = "grade";
    args[1] = "-o";
    args[2] = folder.resolve("out.csv").toString();
    for (int i = 0; i < more.length; i++) {
      args[i + 3] = more[i].toString();
    }
    return Main.run(args, new PrintWriter(said), new PrintWriter(said));
  }

  private Path lesson() {
    Lessons.write(LESSON.selfContained(), folder.resolve("lesson.json"));
    return folder.resolve("lesson.json");
  }

  /** The rows by the names of their files. */
  private Map<String, List<String>> rows() throws IOException {
    Map<String, List<String>> rows = new HashMap<>();
    Csv.parse(Files.readString(folder.resolve("out.csv")), ',')
        .forEach(
            row -> rows.put(Path.of(row.cells().get(5)).getFileName().toString(), row.cells()));
    return rows;
  }

  private static String rightNumber(String student) {
    return String.valueOf(1 / (1 - new Variant(LESSON, student).values().get("rate")));
  }

  private static String netWith(String target, String value) {
    return ModelFiles.toText(new Variant(LESSON, "").net(0, "", Map.of(target, value)));
  }

  private static void handIn(Path folder, String student, String name, String net) {
    HandIn.of("Test", student, name, Map.of("q1", net, "q2", rightNumber(student)))
        .write(folder.resolve(student + ".json"));
  }

  private String netThatNamesAFile() throws IOException {
    Path times = Files.writeString(folder.resolve("times.txt"), "0.1\n0.2\n");
    String naming =
        ModelFiles.toText(
            new NetBuilder()
                .queueingPlace("Server", Strategy.FCFS, 1)
                .color("job")
                .tokens(1)
                .service(
                    new Distribution(
                        Family.REPLAY,
                        Map.of(),
                        Map.of("values", DataSeries.of(times.toString(), new double[0]))))
                .transition("again")
                .from("Server")
                .to("Server")
                .build());
    assertThat(naming).contains("times.txt");
    return naming.replaceAll(" quipu:values=\"[^\"]*\"", "");
  }

  @Test
  void eachHandInGetsItsRowWhateverTheOthersHold() throws IOException {
    Path in = Files.createDirectories(folder.resolve("in/deep"));
    String fast = netWith("Server:customer:lambda", "2");
    handIn(in, "good", "=1+1, \"Ü\"\n", fast);
    handIn(in, "slow", "", netWith("Server:customer:lambda", "1.7"));
    handIn(in, "garbled", "", fast.substring(0, 500));
    Files.writeString(
        in.resolve("copied.json"),
        Files.readString(in.resolve("good.json")).replace("\"good\"", "\"other\""));
    Files.writeString(
        in.resolve("again.json"),
        Files.readString(in.resolve("slow.json"))
            .replace("\"slow\"", "\" SLOW\"")
            .replace("\"Test\"", "\"Old\""));
    Files.writeString(
        in.resolve("cut.json"), Files.readString(in.resolve("good.json")).substring(0, 300));
    Files.writeString(
        in.resolve("points.json"),
        "{\"format\": \"quipu-hand-in\", \"version\": 1, \"points\": 3}");
    Files.writeString(
        in.resolve("deep.json"),
        "{\"format\": \"quipu-hand-in\", \"answers\": " + "[".repeat(100_000));
    try (RandomAccessFile huge = new RandomAccessFile(in.resolve("huge.json").toFile(), "rw")) {
      huge.setLength(9 << 20);
    }
    handIn(in, "naming", "", netThatNamesAFile());

    assertThat(
            grade(
                lesson(),
                folder.resolve("in"),
                folder.resolve("missing.json"),
                "--threads",
                1,
                "--strict"))
        .isEqualTo(3);

    Map<String, List<String>> rows = rows();
    assertThat(rows.get("good.json")).startsWith("good", "'=1+1, \"Ü\"", "3", "3", "");
    assertThat(rows.get("slow.json")).startsWith("slow", "", "2", "3", "2 hand-ins have this id.");
    assertThat(rows.get("slow.json").get(7)).contains("1.111", "misses <= 1");
    assertThat(rows.get("again.json").get(4)).contains("from the lesson \"Old\"");
    assertThat(rightNumber("other")).isNotEqualTo(rightNumber("good"));
    assertThat(rows.get("copied.json").get(2)).isEqualTo("1");
    assertThat(rows.get("garbled.json").get(2)).isEqualTo("2");
    assertThat(rows.get("naming.json").get(7)).contains("no such file");
    Map.of(
            "cut",
            "not valid JSON",
            "points",
            "\"points\" is unknown",
            "deep",
            "not valid JSON",
            "huge",
            "8 MB",
            "missing",
            "no such file")
        .forEach(
            (file, note) ->
                assertThat(rows.get(file + ".json").get(2) + rows.get(file + ".json").get(4))
                    .startsWith("0")
                    .contains(note));
  }

  @Test
  void anAnswerBeyondALimitCostsOnlyItself() throws IOException {
    Path in = Files.createDirectories(folder.resolve("in"));
    // Reading these takes more than the memory that is allowed.
    handIn(
        in,
        "greedy",
        "",
        netWith("Server:customer:lambda", "2")
            .replace("<places>", "<places>" + "<place/>".repeat(900_000)));
    handIn(in, "next", "", netWith("Server:customer:lambda", "2"));

    assertThat(grade(lesson(), in, "--threads", 1, "--memory-limit", 64)).isZero();

    assertThat(rows().get("greedy.json")).startsWith("greedy", "", "2", "3");
    assertThat(rows().get("greedy.json").get(4)).contains("q1 was not judged", "64 MB");
    assertThat(rows().get("next.json").get(2)).isEqualTo("3");
  }

  @Test
  void anEndlessAnswerIsStopped() throws IOException {
    // The mean is at its limit, so the runs grow until they reach the time of the burst.
    NetBuilder net = new NetBuilder();
    net.queueingPlace("Server", Strategy.FCFS, 1)
        .color("job")
        .tokens(1)
        .service(Distribution.uniform(0, 2));
    net.place("Fuse").color("job").tokens(1);
    net.queueingPlace("Burst", Strategy.IS, 1).color("job").service(Distribution.exponential(1e6));
    net.transition("again")
        .from("Server")
        .to("Server")
        .transition("light", Timing.SINGLE_SERVER)
        .delay(Distribution.deterministic(100_000))
        .from("Fuse")
        .to("Burst");
    handIn(
        folder,
        "endless",
        "",
        ModelFiles.toText(net.transition("spin").from("Burst").to("Burst").build()));

    assertThat(grade(lesson(), folder.resolve("endless.json"), "--time-limit", 1)).isZero();

    assertThat(rows().get("endless.json")).startsWith("endless", "", "2", "3");
    assertThat(rows().get("endless.json").get(4)).contains("limit of 1 s");
  }

  @Test
  void theStudentsCopyHasNoAnswersAndCannotGrade() throws IOException {
    Path copy = folder.resolve("copy.json");
    Lessons.write(LESSON.studentsCopy(), copy);
    assertThat(copy).content().doesNotContain("SECRET", "1 - rate");
    assertThat(grade(copy, folder)).isEqualTo(1);
    assertThat(said.toString()).contains("Step 2 has no right answer");
  }
}
