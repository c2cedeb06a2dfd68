package org.quipu.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quipu.ReleasedFilesTest;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;
import org.quipu.simulation.ConflictRule;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.WarmUp;

class FingerprintTest {
  /**
   * The stored values are what release 0.1.0 gave for {@link #fingerprints}, so leave that as is.
   */
  @Test
  void sweepsOfTheFirstReleaseKeepTheirFingerprints() throws IOException {
    List<String> now = new ArrayList<>();
    for (String model : List.of("queue.qpe", "subnet.qpe", "extensions.qpe")) {
      now.addAll(fingerprints(ModelFiles.open(ReleasedFilesTest.FILES.resolve(model)).net()));
    }

    assertThat(now)
        .isEqualTo(Files.readAllLines(ReleasedFilesTest.FILES.resolve("fingerprints.txt")));
  }

  static List<String> fingerprints(Net net) {
    Random random = new Random(1);
    List<String> all = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      List<SweepAxis> axes =
          List.of(
              SweepAxis.parse(
                  pick(
                      random,
                      "a=1,2",
                      "a=0,5;1,5",
                      "a=1..9/2",
                      "a=1e-7..1e-6/1e-7",
                      "a=2e9..1e9/5e8")),
              new SweepAxis.Listed(
                  List.of("Bü:strategy", "c"), List.of(List.of("PS", "1/x"), List.of("IS", "%s"))));
      Selection selection =
          new Selection(
              pick(random, List.of(), List.of("A", "B, C")),
              pick(random, List.of(), List.of("meanST")));
      all.add(
          Fingerprint.of(
              net, new Cases(axes.subList(0, pick(random, 1, 2))), options(random), selection));
    }
    return all;
  }

  private static RunOptions options(Random random) {
    RunOptions options =
        RunOptions.DEFAULT
            .withConfiguration(pick(random, "", "day", "überall"))
            .withSeed(pick(random, 0L, 7L, Long.MIN_VALUE))
            .withThreads(pick(random, 0, 3))
            .withEngine(
                pick(
                    random,
                    Engine.AUTO,
                    Engine.SEQUENTIAL,
                    Engine.PIPELINE,
                    Engine.WINDOW,
                    Engine.TIME_PARALLEL,
                    Engine.TFP))
            .withWarmUp(pick(random, null, WarmUp.AUTOMATIC, WarmUp.of(0), WarmUp.of(1e7)))
            .withSlices(pick(random, 8, 1024))
            .withTolerance(pick(random, 0.0, 1e-4, 0.25))
            .withConflictRule(pick(random, ConflictRule.DECENTRALISED, ConflictRule.MAXIMAL_SETS));
    options = pick(random, options, options.withLength(500), options.withLength(1.5e9));
    options = pick(random, options, options.withPrecision(0.02), options.withPrecision(5e-4));
    options = pick(random, options, options.withReplications(1000));
    return pick(random, options, options.withLevel(0), options.withLevel(4));
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @Test
  void everyComponentOfWhatDecidesASweepHasBeenConsidered() throws IOException {
    Map<String, List<String>> records = new TreeMap<>();
    Stream.of(Net.class, Cases.class, RunOptions.class, Selection.class)
        .forEach(type -> collect(type, records));
    List<String> lines =
        records.entrySet().stream()
            .map(each -> (each.getKey() + ": " + String.join(" ", each.getValue())).strip())
            .toList();
    Path known = Path.of("src/test/resources/org/quipu/sweep/fingerprinted.txt");

    assertThat(lines)
        .as(
            "Fingerprint must cover a new component unless it has its default; one of a net is"
                + " covered once the .qpe writer writes it. See to that, then add it to %s",
            known)
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(known));
  }

  /** Finds the components of all records that a type can hold. */
  private static void collect(Type type, Map<String, List<String>> records) {
    if (type instanceof ParameterizedType generic) {
      Stream.of(generic.getActualTypeArguments()).forEach(argument -> collect(argument, records));
    } else if (type instanceof Class<?> sealed && sealed.isSealed()) {
      Stream.of(sealed.getPermittedSubclasses()).forEach(subclass -> collect(subclass, records));
    } else if (type instanceof Class<?> record && record.isRecord()) {
      List<RecordComponent> components = List.of(record.getRecordComponents());
      String name = record.getName().substring(record.getPackageName().length() + 1);
      if (records.put(name, components.stream().map(RecordComponent::getName).toList()) == null) {
        components.forEach(component -> collect(component.getGenericType(), records));
      }
    }
  }
}
