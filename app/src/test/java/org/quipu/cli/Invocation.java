package org.quipu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.quipu.io.ModelFiles;
import org.quipu.io.qpe.Targets;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Strategy;

/** One command line, run in this JVM, and what came of it. */
public record Invocation(int code, String out, String err) {
  /** Runs Quipu with the arguments, which may be paths or numbers too. */
  public static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            words(arguments).toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
    return new Invocation(code, out.toString(), err.toString());
  }

  /** The same in a process of its own, whose output goes to one log. */
  public static ProcessBuilder process(Path log, List<String> jvmFlags, Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path")));
    command.addAll(jvmFlags);
    command.add(Main.class.getName());
    command.addAll(words(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
  }

  private static List<String> words(Object... arguments) {
    return Arrays.stream(arguments)
        .flatMap(
            each ->
                each instanceof List<?> list
                    ? words(list.toArray()).stream()
                    : Stream.of(String.valueOf(each)))
        .toList();
  }

  public Invocation succeeded() {
    assertThat(code).as(err).isZero();
    return this;
  }

  /** A path under the shared models. The test is skipped if they are missing. */
  public static Path shared(String name) {
    Path file = Path.of(System.getProperty("quipu.shared", "missing"), "models", name);
    Assumptions.assumeTrue(Files.exists(file), "needs " + file);
    return file;
  }

  /**
   * Saves a closed network: users think for 4 on average, then pass a CPU (1/2) and a disk (1/3).
   */
  public static Path closedNetwork(Path folder) {
    Net net =
        new NetBuilder()
            .queueingPlace("Think", Strategy.IS, 1)
            .service(Distribution.exponential(0.25))
            .tokens(5)
            .queueingPlace("CPU", Strategy.PS, 1)
            .service(Distribution.exponential(2))
            .queueingPlace("Disk", Strategy.FCFS, 1)
            .service(Distribution.exponential(3))
            .transition("ask")
            .from("Think")
            .to("CPU")
            .transition("read")
            .from("CPU")
            .to("Disk")
            .transition("reply")
            .from("Disk")
            .to("Think")
            .build();
    Path file = folder.resolve("closed net.qpe");
    ModelFiles.save(
        Targets.set(net, Map.of("Think:token:initial-population", "users"))
            .withParameters(List.of(new Parameter("users", Quantity.of(5), "")))
            .withConfigurations(
                List.of(RunConfiguration.automatic("_day", "day").withWarmUp(Quantity.of(100)))),
        null,
        file);
    return file;
  }

  /** M/M/1 with a mean service time of 1, from the source "In" to the queue "CPU". */
  public static Net openQueue(double rate) {
    return new NetBuilder()
        .queueingPlace("In", Strategy.IS, 1)
        .service(Distribution.exponential(rate))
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
  }

  /** Waits for a condition that another process brings about. */
  public static void await(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    while (!condition.call()) {
      assertThat(System.nanoTime() - deadline).as("time past the deadline").isNegative();
      Thread.sleep(10);
    }
  }
}
