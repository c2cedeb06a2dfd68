package org.quipu.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.quipu.cli.Main;
import org.quipu.io.ModelFiles;
import org.quipu.io.ResultFiles;
import org.quipu.io.qpe.DataFiles;
import org.quipu.measurement.ReplicationResult;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.Results;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;

/** Submits the built jar to a Spark that is made of Maven's jars, and listens on loopback only. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(600)
class SparkJobTest {
  @TempDir Path folder;
  private Path model;
  private Path log;
  private Process driver;

  /** A model with a data file, which only the driver can see. */
  @BeforeEach
  void saveModel() throws IOException {
    Files.writeString(folder.resolve("times.txt"), "0.25;0.5;1");
    Distribution measured =
        new Distribution(
            Family.PERIODICAL, Map.of(), Map.of("values", new DataFiles(folder).load("times.txt")));
    Net net =
        new NetBuilder()
            .queueingPlace("Think", Strategy.IS, 1)
            .service(Distribution.exponential(0.25))
            .tokens(5)
            .queueingPlace("CPU", Strategy.FCFS, 1)
            .service(measured)
            .transition("ask")
            .from("Think")
            .to("CPU")
            .transition("reply")
            .from("CPU")
            .to("Think")
            .build();
    model = folder.resolve("model.qpe");
    log = folder.resolve("log");
    ModelFiles.save(net, null, model);
    assertThat(model).content().contains("times.txt").doesNotContain("0.25;");
  }

  @AfterEach
  void endProcesses() throws InterruptedException, IOException {
    if (driver != null) {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly().waitFor();
      // JUnit would warn about each link that it had to delete.
      try (Stream<Path> links = Files.list(folder.resolve("spark/jars"))) {
        for (Path link : links.toList()) {
          Files.delete(link);
        }
      }
    }
  }

  private List<String> arguments(String line, String output) {
    List<String> words = new ArrayList<>(List.of(line.split(" ")));
    words.addAll(List.of(model.toString(), "-o", folder.resolve(output).toString()));
    return words;
  }

  private void runHere(List<String> arguments) {
    StringWriter text = new StringWriter();
    assertThat(
            Main.run(
                arguments.toArray(String[]::new), new PrintWriter(text), new PrintWriter(text)))
        .as("%s", text)
        .isZero();
  }

  private void submit(String master, List<String> arguments) throws IOException {
    Path jars = Files.createDirectories(folder.resolve("spark/jars"));
    Files.createFile(jars.resolveSibling("RELEASE"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      String name = Path.of(entry).getFileName().toString();
      // What the job needs beyond Spark must come from its own jar.
      if (name.endsWith(".jar")
          && !name.matches("(quipu|picocli|colt|jaxb|commons-(rng|numbers|stat)|slf4j-nop).*")) {
        Files.createSymbolicLink(jars.resolve(name), Path.of(entry));
      }
    }
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx600m", "-cp", jars + "/*"));
    command.addAll(List.of(org.apache.spark.launcher.JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", master));
    for (String setting :
        List.of(
            "ui.enabled=false",
            // Clusters often set it, and it takes fewer classes than the default does.
            "serializer=org.apache.spark.serializer.KryoSerializer",
            "executor.memory=512m",
            "driver.host=127.0.0.1",
            "local.dir=" + folder,
            "executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")) {
      command.addAll(List.of("--conf", "spark." + setting));
    }
    command.add(Path.of("target/quipu-spark.jar").toAbsolutePath().toString());
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(jars.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                jars.getParent().toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "JAVA_HOME",
                System.getProperty("java.home"),
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1"));
    driver = builder.start();
  }

  private void awaitSuccess() throws Exception {
    assertThat(driver.waitFor()).as(Files.readString(log)).isZero();
  }

  @Test
  void aSweepGivesTheFileOfOneMachineThoughAnExecutorIsKilled() throws Exception {
    String sweep =
        "sweep --vary Think:token:initial-population=1..160 --seed 3 --length 30000 --warmup 100";
    runHere(arguments(sweep, "here.csv"));
    Path out = folder.resolve("cluster.csv");
    submit("local-cluster[2,1,512]", arguments(sweep, "cluster.csv"));
    while (!Files.exists(out) || !Files.readString(out).contains(",point,1,")) {
      assertThat(driver.waitFor(10, TimeUnit.MILLISECONDS)).as(() -> contentOf(log)).isFalse();
    }
    // The executors are the driver's only children, and the one that did the work so far must go.
    Pattern finished = Pattern.compile("Finished task .*\\(executor (\\d+)\\)");
    String busy = finished.matcher(contentOf(log)).results().findFirst().orElseThrow().group(1);
    ProcessHandle executor =
        driver
            .children()
            .filter(child -> commandLineOf(child).contains("--executor-id " + busy + " "))
            .findFirst()
            .orElseThrow();
    executor.destroyForcibly();
    assertThat(out).content().doesNotContain(",point,160,");
    awaitSuccess();
    assertThat(log).content().contains("Lost executor " + busy);
    assertThat(out)
        .hasSameBinaryContentAs(folder.resolve("here.csv"))
        .content()
        .contains(",flow,", ",resource,");
  }

  private static String commandLineOf(ProcessHandle process) {
    return process.info().commandLine().orElse("");
  }

  private static String contentOf(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Test
  void packedReplicationsGiveTheWarningsOfOneMachine() throws Exception {
    Net busy =
        new NetBuilder()
            .queueingPlace("In", Strategy.IS, 1)
            .service(Distribution.exponential(0.99))
            .tokens(1)
            .queueingPlace("CPU", Strategy.FCFS, 1)
            .service(Distribution.exponential(1))
            .transition("arrive")
            .from("In")
            .to("In")
            .to("CPU")
            .transition("leave")
            .from("CPU")
            .build();
    Simulation simulation = Simulation.of(busy);
    RunOptions options =
        RunOptions.DEFAULT
            .withSeed(1)
            .withLength(5000)
            .withWarmUp(WarmUp.of(100))
            .withReplications(4);
    List<ReplicationResult> shipped = new ArrayList<>();
    for (int number = 0; number < 4; number++) {
      shipped.add(SparkReplications.Packed.of(simulation, options, number).unpack());
    }
    Results here = simulation.run(options);
    assertThat(simulation.merge(options, shipped, here.summary().execution()).findings())
        .isEqualTo(here.findings())
        .anyMatch(finding -> finding.isWarning() && !finding.affected().isEmpty());
  }

  @Test
  void replicationsToAPrecisionGiveTheResultsOfOneMachine() throws Exception {
    String run =
        "run --replications 4 --precision 0.02 --level 4 --seed 3 --length 1000 --warmup 100";
    runHere(arguments(run, "here.json"));
    submit("local[2]", arguments(run, "cluster.json"));
    awaitSuccess();
    Results here = ResultFiles.read(folder.resolve("here.json"));
    Results cluster = ResultFiles.read(folder.resolve("cluster.json"));
    assertThat(cluster.summary().replications())
        .isEqualTo(here.summary().replications())
        .isGreaterThan(4);
    assertThat(cluster.locations()).isEqualTo(here.locations());
    assertThat(cluster.overview()).isEqualTo(here.overview());
    assertThat(cluster.flows().get(0).percentiles()).containsKey(0.95);
    assertThat(cluster.bottlenecks()).hasSize(1);
  }
}
