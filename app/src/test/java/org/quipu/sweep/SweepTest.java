package org.quipu.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.cli.Invocation;
import org.quipu.io.FileException;
import org.quipu.io.ModelFiles;
import org.quipu.io.text.Csv;
import org.quipu.net.Annotations;
import org.quipu.net.Net;

class SweepTest {
  private static final List<String> GRID =
      List.of(
          "--vary",
          "users=1..7/2",
          "--vary",
          "Disk:token:lambda=3,-1,0.5",
          "--seed",
          "5",
          "--length",
          "500");

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void saveModel() {
    model = Invocation.closedNetwork(folder);
  }

  private String swept(String name, Object... options) throws IOException {
    Invocation run =
        Invocation.of(
            "sweep",
            model,
            "-o",
            folder.resolve(name),
            options.length == 0 ? GRID : List.of(options));
    assertThat(folder.resolve(name)).as(run.err()).exists();
    return Files.readString(folder.resolve(name));
  }

  @Test
  void aModelsOwnSweepNeedsNoRetyping() throws IOException {
    assertThat(Invocation.of("sweep", model).err()).contains("Say what to change");
    String typed = swept("typed.csv", "--vary", "users=2,5", "--seed", "5", "--length", "200");
    Net net = ModelFiles.open(model).net();
    Annotations own = net.annotations().withSweep(new TreeMap<>(Map.of("users", "2,5")));
    ModelFiles.save(net.withAnnotations(own), null, model);

    String stored = swept("stored.csv", "--seed", "5", "--length", "200");

    assertThat(stored.lines().filter(row -> row.contains("meanST")))
        .isNotEmpty()
        .containsExactlyElementsOf(typed.lines().filter(row -> row.contains("meanST")).toList());
  }

  /** Mean value analysis of {@link Invocation#closedNetwork}: the CPU's residence time by users. */
  private static double[] exactTimes(int most) {
    double[] times = new double[most + 1];
    double cpu = 0;
    double disk = 0;
    for (int users = 1; users <= most; users++) {
      times[users] = (1 + cpu) / 2;
      double diskTime = (1 + disk) / 3;
      double throughput = users / (4 + times[users] + diskTime);
      cpu = throughput * times[users];
      disk = throughput * diskTime;
    }
    return times;
  }

  /**
   * Common random numbers make the points miss together, so the intervals are made 99.9% ones (with
   * 29 or more degrees of freedom), and a false alarm has a chance below 1%.
   */
  @Test
  void thePopulationCurveIsThatOfMeanValueAnalysis() throws IOException {
    String csv =
        swept(
            "a.csv",
            "--vary",
            "users=1..19/2",
            "--seed",
            1,
            "--length",
            100_000,
            "--location",
            "CPU",
            "--metric",
            "meanST");
    List<List<String>> points =
        Csv.parse(csv, ',').stream()
            .map(Csv.Row::cells)
            .filter(row -> row.get(1).equals("qplace:queue") && row.get(3).equals("token"))
            .toList();
    assertThat(csv).startsWith("users,location,name,color,metric,value,half_width\n");
    assertThat(points).hasSize(10);
    for (List<String> point : points) {
      double exact = exactTimes(19)[Integer.parseInt(point.get(0))];
      double halfWidth = Double.parseDouble(point.get(6));
      assertThat(halfWidth).isLessThan(0.03 * exact);
      assertThat(Double.parseDouble(point.get(5)))
          .isCloseTo(exact, within(halfWidth * 3.66 / 2.045));
    }
  }

  @Test
  void aFailingPointIsReportedAndTheOthersGoOn() {
    Invocation run = Invocation.of("sweep", model, GRID);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("users=3, Disk:token:lambda=-1: ", "4 of 12 points failed");
    assertThat(run.out()).contains("3,-1,error,", "7,0.5,queue,Disk,,queueUtil,");
  }

  @Test
  void aPointIsTheRunWithThoseSettingsAndThatSeed() throws IOException {
    Invocation.of(
            "run",
            model,
            "--set",
            "users=3",
            "--seed",
            5,
            "--length",
            500,
            "-o",
            folder.resolve("run.csv"))
        .succeeded();
    assertThat(swept("a.csv").lines())
        .containsSequence(
            Files.readAllLines(folder.resolve("run.csv")).stream()
                .skip(1)
                .map(row -> "3,3," + row)
                .toList());
  }

  @Test
  void threadsAndShardsGiveTheSameFile() throws IOException {
    String whole = swept("one.csv", GRID, "--threads", 1);
    assertThat(swept("two.csv", GRID, "--threads", 2)).isEqualTo(whole);
    List<Path> shards = new ArrayList<>();
    for (int k = 5; k >= 1; k--) {
      swept(k + ".csv", GRID, "--shard", k + "/5");
      shards.add(folder.resolve(k + ".csv"));
    }
    assertThat(Invocation.of("merge", shards).succeeded().out()).isEqualTo(whole);
    assertThat(Invocation.of("merge", shards.subList(1, 5)).err())
        .contains("Shard 5/5 of this sweep is missing");
    assertThat(Invocation.of("merge", shards, shards.get(0)).err()).contains("and so is");
    swept("other.csv", GRID, "--warmup", 1, "--shard", "5/5");
    assertThat(Invocation.of("merge", shards.subList(1, 5), folder.resolve("other.csv")).err())
        .contains("not of the same sweep");
    String first = Files.readString(shards.get(4));
    Files.writeString(shards.get(4), first.substring(0, first.length() - 3));
    assertThat(Invocation.of("merge", shards).err()).contains("only 2 of its 3 points");
  }

  @Test
  void aShardThatAnEditorSavedForWindowsMergesToTheSame() throws IOException {
    Files.writeString(model, Files.readString(model).replace("name=\"CPU\"", "name=\"Kühler\""));
    String whole = swept("a.csv");
    Path saved = folder.resolve("saved.csv");
    Files.writeString(
        saved,
        whole.replaceFirst("\n", "\n \n,,,\n").replace("\n", "\r\n"),
        Charset.forName("windows-1252"));

    assertThat(Invocation.of("merge", saved).succeeded().out()).isEqualTo(whole).contains("Kühler");
  }

  @Test
  void aHugeTableIsRefusedByItsSize() throws IOException {
    Path file = folder.resolve("huge.csv");
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(1L << 30);
    }
    assertThatThrownBy(() -> CaseTable.read(file, Set.of("users"), warning -> {}))
        .hasMessageContaining("4 million characters");
  }

  @Test
  void aFileCutAnywhereResumesToTheSameButNotWithOtherOptions() throws IOException {
    String whole = swept("a.csv");
    for (int length = 0; length < whole.length(); length += whole.length() / 9) {
      Files.writeString(folder.resolve("a.csv"), whole.substring(0, length));
      assertThat(swept("a.csv")).isEqualTo(whole);
    }
    String half = whole.substring(0, whole.length() / 2);
    Files.writeString(folder.resolve("a.csv"), half);
    assertThat(swept("a.csv", GRID, "--warmup", 1)).isEqualTo(half);
    assertThat(swept("a.csv", GRID, "--warmup", 1, "--restart")).contains("warmUp,1,");
  }

  @Test
  void aKilledSweepResumesWithTheSeedThatItDrew() throws Exception {
    Path out = folder.resolve("killed.csv");
    List<Object> options = List.of("--vary", "users=1..40", "--length", 30_000);
    Process process =
        Invocation.process(
                folder.resolve("log"),
                List.of("-Xint"),
                "sweep",
                model,
                options,
                "--threads",
                1,
                "-o",
                out)
            .start();
    try {
      Invocation.await(() -> Files.exists(out) && Files.readString(out).contains(",point,1,\n"));
    } finally {
      process.destroyForcibly().waitFor();
    }
    long seed = SweepFile.inspect(out, false).seed();
    assertThat(Invocation.of("sweep", model, options, "-o", out).succeeded().err())
        .contains("already has")
        .doesNotContain("has 40");
    assertThat(out).hasContent(swept("whole.csv", options, "--seed", seed));
  }

  private SweepAxis table(String text, String charset) throws IOException {
    return CaseTable.read(
        Files.writeString(folder.resolve("cases.csv"), text, Charset.forName(charset)),
        Set.of("users", "Kö:x:lambda"),
        warning -> {});
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void aTableOfCasesIsReadAsAnySpreadsheetSavesIt(String charset) throws IOException {
    SweepAxis clean =
        new SweepAxis.Listed(
            List.of("users", "Kö:x:lambda"), List.of(List.of("10", "0.5"), List.of("20", "1.250")));
    for (String text :
        List.of(
            "users,Kö:x:lambda\n10,0.5\n20,1.250",
            "users,Notes,Kö:x:lambda\n10,\"as in, say, May\",0.5\n20,,1.250",
            "sep=;\r\nCases, for March;\r\n;\r\n Users ;\"Kö:x:lambda\";\r\n10;0,5;\r\n;;\r\n20;1,250;\r\n\r\n",
            "\tusers\tKö:x:lambda\r\t10\t0.5\r\t20\t1.250\r",
            "users\n\"users\",\"Kö:x:lambda\"\n\"10\",\"0,5\"\n20,\"1,250\"\n")) {
      assertThat(table(text, charset)).isEqualTo(clean);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "users;Kö:x:lambda/1,250;2|line 2: users is \"1,250\", which could mean",
        "users;Kö:x:lambda/1.250;0,5|line 2: users is \"1.250\", which could mean",
        "users,Kö:x:lambda/1,0,5|more values than columns",
        "users,Kö:x:lambda/1,2/3|line 3: There is no value",
        "users,Ko:x:lamda/1,2|Did you mean \"Kö:x:lambda\"",
        "user/1|Did you mean \"users\"",
        "user,Kö:x:lambda/1,2|Did you mean \"users\"",
        "users|no cases"
      })
  void aDoubtfulTableIsRefusedWithTheCause(String text, String message) {
    assertThatThrownBy(() -> table(text.replace('/', '\n'), "UTF-8"))
        .isInstanceOf(FileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aPointThatMaySeparateThousandsIsExplainedByOtherCellsOrDoubted() throws IOException {
    assertThat(table("users,Kö:x:lambda\n1.200,\"1.350,5\"", "UTF-8").values(0))
        .containsExactly("1200", "1350.5");

    List<String> warnings = new ArrayList<>();
    Path file = Files.writeString(folder.resolve("cases.csv"), "users\n500\n1.000\n2.000");
    assertThat(CaseTable.read(file, Set.of("users"), warnings::add).size()).isEqualTo(3);
    assertThat(warnings).singleElement().asString().contains("line 3", "If 1000 was meant");
  }

  @Test
  void damagedTablesRangesAndSweepFilesNeverCrash() throws IOException {
    Random random = new Random(1);
    String sweep = swept("a.csv", GRID, "--metric", "tkOcp");
    int read = 0;
    for (int round = 0; round < 300; round++) {
      try {
        Files.writeString(folder.resolve("a.csv"), damaged(sweep, random));
        SweepFile.inspect(folder.resolve("a.csv"), false);
        read += table(damaged("users;Kö:x:lambda\n1;\"0,5\"\n2;3\n", random), "UTF-8").size();
        read += SweepAxis.parse(damaged("users=10.5..100/2.5", random)).values(0).size();
        new ShardMerger(List.of(folder.resolve("a.csv"))).writeTo(new StringWriter());
      } catch (FileException | IllegalArgumentException worded) {
        assertThat(worded).isNotInstanceOf(NumberFormatException.class);
      }
    }
    assertThat(read).isGreaterThan(50);
  }

  private static String damaged(String text, Random random) {
    int at = random.nextInt(text.length());
    return text.substring(0, at)
        + "\",;\n\t.-e90 /".charAt(random.nextInt(12))
        + text.substring(at + random.nextInt(2));
  }

  @Test
  void rangesStepInDecimals() {
    SweepAxis axis = SweepAxis.parse("x=0.3..0/0.1");
    assertThat(IntStream.range(0, axis.size()).mapToObj(i -> axis.values(i).get(0)))
        .containsExactly("0.3", "0.2", "0.1", "0");
  }

  @Test
  void aDateOrATimeInATableIsNeverArithmetic() throws IOException {
    Path file = folder.resolve("dates.csv");
    for (String cell :
        List.of(
            "3/4/2027", "2027-03-04", "4.3.27", "3/4/27", "4-Mar", "Mar-27", "2027-03", "1:30")) {
      Files.writeString(file, "users\n5\n" + cell);
      assertThatThrownBy(() -> CaseTable.read(file, Set.of("users"), warning -> {}))
          .hasMessageContainingAll("3", cell, "a date or a time");
    }
    Files.writeString(file, "users\n1/2\n1/60/60\n10-2\n(3/4/2027)\n1/12");
    assertThat(CaseTable.read(file, Set.of("users"), warning -> {}).size()).isEqualTo(5);
  }
}
