package org.quipu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quipu.io.ModelFiles;
import org.quipu.io.qpe.Targets;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;

/** A simulated value is misjudged less than once in 100 at the limit, and these are far from it. */
class FindCommandTest {
  private static final String RATE = "In:token:lambda";
  private static final String SERVERS = "CPU:number-of-servers";
  private static final String THREADS = "Threads:token:initial-population";
  private static final String MACHINES = "Up:token:initial-population";

  @TempDir Path folder;

  private record Found(String value, String out, String json) {}

  private Found find(Net net, Object... arguments) throws IOException {
    Path output = folder.resolve("found.json");
    String out = call(net, List.of(arguments), "-o", output).succeeded().out();
    String json = Files.readString(output);
    return new Found(json.replaceFirst("(?s).*?\"value\": ([^,]+),.*", "$1"), out, json);
  }

  private Invocation call(Net net, Object... arguments) {
    Path file = folder.resolve("net.qpe");
    ModelFiles.save(net, null, file);
    return Invocation.of("find", file, "--seed", 1, List.of(arguments));
  }

  private static NetBuilder source(double rate) {
    return new NetBuilder()
        .queueingPlace("In", Strategy.IS, 1)
        .service(Distribution.exponential(rate))
        .tokens(1);
  }

  /** M/M/c with a mean service time of 1. */
  private static Net queue(double rate) {
    return source(rate)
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

  /** The same, with a pool for its servers. */
  private static Net pool(double rate) {
    return source(rate)
        .place("Waiting")
        .place("Threads")
        .tokens(1)
        .queueingPlace("Work", Strategy.IS, 1)
        .service(Distribution.exponential(1))
        .transition("arrive")
        .from("In")
        .to("In")
        .to("Waiting")
        .transition("take")
        .from("Waiting")
        .from("Threads")
        .to("Work")
        .transition("leave")
        .from("Work")
        .to("Threads")
        .build();
  }

  private static Net repairman() {
    return new NetBuilder()
        .queueingPlace("Up", Strategy.IS, 1)
        .service(Distribution.exponential(0.01))
        .tokens(1)
        .queueingPlace("Repair", Strategy.FCFS, 1)
        .service(Distribution.exponential(1))
        .transition("break")
        .from("Up")
        .to("Repair")
        .transition("mend")
        .from("Repair")
        .to("Up")
        .build();
  }

  private static double erlangB(int servers, double load) {
    return servers == 0 ? 1 : 1 / (1 + servers / (load * erlangB(servers - 1, load)));
  }

  private static double erlangResponse(int servers, double load) {
    double blocked = erlangB(servers, load);
    double waits = servers * blocked / (servers - load * (1 - blocked));
    return servers <= load ? Double.POSITIVE_INFINITY : 1 + waits / (servers - load);
  }

  private static String first(IntPredicate test) {
    return Integer.toString(IntStream.range(1, 1000).filter(test).findFirst().orElseThrow());
  }

  @Test
  void theFewestServersAreThoseOfErlangC() throws IOException {
    Found found = find(queue(20.5), "--least", SERVERS + "=0..100", "--where", "In:mean<=1.05");
    assertThat(found.value).isEqualTo(first(c -> erlangResponse(c, 20.5) <= 1.05));
    assertThat(found.json)
        .contains("\"certain\": true", "\"exact\": true", "\"invalid\"", "\"overloaded\"");
  }

  @Test
  void aPoolIsSizedAlikeOnAnyNumberOfThreads() throws IOException {
    List<String> question = List.of("--least", THREADS + "=0..40", "--where", "In:mean<=1.2");
    Found found = find(pool(4.5), question, "--threads", 1);
    assertThat(found.value).isEqualTo(first(c -> erlangResponse(c, 4.5) <= 1.2));
    assertThat(find(pool(4.5), question, "--threads", 3)).isEqualTo(found);
  }

  @Test
  void anyPercentileOfMm1IsThatOfAnExponentialTime() throws IOException {
    for (double percent : new double[] {95, 99.9}) {
      // The limit is the percentile at a rate of 0.45.
      String limit = ":p" + percent + "<=" + -Math.log(1 - percent / 100) / 0.55;
      for (String name : List.of("In", "CPU")) {
        Found found =
            find(queue(1), "--most", RATE + "=0.1..0.7/0.1", "--where", name + limit, "--level", 1);
        assertThat(found.value).as(name + limit).isEqualTo("0.4");
      }
    }
  }

  @Test
  void theMostMachinesAreThoseOfTheRepairmanModel() throws IOException {
    Found found =
        find(repairman(), "--most", MACHINES + "=0..500", "--where", "Repair:utilisation<=75%");
    assertThat(found.value).isEqualTo(first(n -> 1 - erlangB(n + 1, 100) > 0.75));
  }

  @Test
  void conditionsThatPullApartLeaveAStretchThatTheScanStepsOver() throws IOException {
    Found found =
        find(
            repairman(),
            "--least",
            MACHINES + "=1..900",
            "--where",
            "Repair:utilisation>=0.5",
            "--where",
            "Repair:utilisation<=0.52");
    assertThat(found.value).isEqualTo(first(n -> 1 - erlangB(n, 100) >= 0.5));
    assertThat(found.out).contains("Not every higher value");
  }

  @Test
  void anOptimumInTheMiddleIsFound() throws IOException {
    Net net = Targets.set(queue(1), Map.of("CPU:token:lambda", "3-(x-437)*(x-437)/250000"));
    // The mean is 1 / (mu - 1), which meets the limit within 10.5 of 437.
    Found found =
        find(net, "--least", "x=0..900", "--where", "In:mean<=" + 1 / (2 - 10.5 * 10.5 / 250000));
    assertThat(found.value).isEqualTo("427");
    assertThat(found.out).contains("not monotone");
  }

  @Test
  void theFewestLinesForALossRateAreThoseOfErlangB() throws IOException {
    Net net =
        source(3)
            .place("Calling")
            .place("Threads")
            .tokens(1)
            .queueingPlace("Work", Strategy.IS, 1)
            .service(Distribution.exponential(1))
            .transition("arrive")
            .from("In")
            .to("In")
            .to("Calling")
            .transition("take")
            .from("Calling")
            .from("Threads")
            .to("Work")
            .transition("refuse")
            .from("Calling")
            .inhibitedBy("Threads", 1)
            .loss()
            .transition("leave")
            .from("Work")
            .to("Threads")
            .build();
    List<String> question = List.of("--least", THREADS + "=1..20", "--where", "In:loss<=3.5%");
    String expected = first(c -> erlangB(c, 3) <= 0.035);
    assertThat(find(net, question).value).isEqualTo(expected);
    assertThat(find(net, question, "--engine", "sequential", "--replications", 8).value)
        .isEqualTo(expected);
  }

  @Test
  void anOverloadedValueNeverDoes() throws IOException {
    Found found = find(pool(4.5), "--least", THREADS + "=1..4", "--where", "In:throughput>=1");
    assertThat(found.value).isEqualTo("null");
    assertThat(found.out).contains("No value", "overloaded");
  }

  @Test
  void aValueAtTheLimitIsSaidToBeTooClose() throws IOException {
    Found found =
        find(
            queue(1),
            "--most",
            RATE + "=0.3..0.7/0.2",
            "--where",
            "In:p50<=" + 2 * Math.log(2),
            "--length",
            300_000);
    assertThat(found.value).isEqualTo("0.3");
    assertThat(found.json).contains("\"certain\": false", "At 0.5 the figures cannot be told");
  }

  @Test
  void theJsonOfVersion1KeepsItsForm() throws IOException {
    Found found =
        find(queue(1), "--most", RATE + "=0.25..0.75/0.25", "--where", "CPU:utilisation<=50%");
    Path kept = Path.of(System.getProperty("quipu.root"), "app/src/test/resources/find-1.json");
    assertThat(found.value).isEqualTo("0.5");
    assertThat(found.json).isEqualToNormalizingNewlines(Files.readString(kept));
  }

  @Test
  void mistakesAreAnsweredWithWhatExists() {
    Invocation name =
        call(queue(0.5), "--least", SERVERS + "=1..4", "--where", "CPV:utilisation<=1");
    assertThat(name.code()).isEqualTo(1);
    assertThat(name.err()).contains("resource \"CPU\"");
    Invocation figure = call(queue(0.5), "--least", SERVERS + "=1..4", "--where", "CPU:speed<=1");
    assertThat(figure.code()).isEqualTo(2);
    assertThat(figure.err()).contains("throughput");
    assertThat(call(queue(0.5), "--most", RATE + "=0.1..0.9", "--where", "In:mean<=2").err())
        .contains("needs a step");
    assertThat(
            call(queue(0.5), "--most", SERVERS + "=1..4", "--where", "CPU:utilisation<=75").err())
        .contains("75%");
  }
}
