package org.quipu.ui.live.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.analysis.ExactSolver;
import org.quipu.compile.NetCompiler;
import org.quipu.net.Net;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.validation.Validator;

class ExamplesTest {
  /** A bound that does not depend on the machine. The benchmark ExampleTimes has the seconds. */
  private static final long MOST_EVENTS = 30_000_000;

  static Stream<String> names() {
    return Example.all().stream().map(Example::name);
  }

  @Test
  void everyFileIsInTheGallery() throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of(System.getProperty("quipu.root"), "assets", "examples"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".qpe")))
          .containsExactlyInAnyOrderElementsOf(names().map(name -> name + ".qpe").toList());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "instruction-pipeline",
        "multiprocessor",
        "time-sharing",
        "sliding-window",
        "locks-at-once",
        "locks-in-turn"
      })
  void theFiringProtocolConfirmsTheTheoryToo(String name) {
    Example example = Example.named(name).orElseThrow();
    assertTheory(
        example,
        Simulation.of(Examples.net(example))
            .run(RunOptions.DEFAULT.withSeed(1).withEngine(Engine.TFP).withThreads(1)),
        4);
  }

  private static void assertTheory(Example example, Results results, double percent) {
    for (Example.Theory theory : example.theory()) {
      assertThat(theory.measure().in(results).orElseThrow().value())
          .as("%s", theory)
          .isCloseTo(theory.value(), withinPercentage(percent));
    }
  }

  /**
   * The runs aim at 95% intervals of 2% or better, so 4% is four standard errors: a false alarm for
   * fewer than 1 seed in 300.
   */
  @ParameterizedTest
  @MethodSource("names")
  void anExampleIsValidAndItsOwnRunConfirmsItsTheory(String name) {
    Example example = Example.named(name).orElseThrow();
    Net net = Examples.net(example);
    assertThat(Validator.check(net)).isEmpty();
    assertThat(Examples.recognise(net)).contains(example);
    assertThat(example.thingsToTry()).isNotEmpty();
    Results results = Simulation.of(net).run(RunOptions.DEFAULT.withSeed(1).withThreads(1));
    assertThat(results.summary().events()).isLessThan(MOST_EVENTS);
    List<Finding.Kind> warnings =
        results.findings().stream().filter(Finding::isWarning).map(Finding::kind).toList();
    if (name.equals("philosophers")) {
      assertThat(warnings).contains(Finding.Kind.DEADLOCK);
    } else {
      assertThat(warnings).isEmpty();
      assertThat(example.theory()).isNotEmpty();
    }
    Optional<Results> exact = ExactSolver.ifCheap(NetCompiler.compile(net));
    assertTheory(example, results, 4);
    for (Example.Theory theory : example.theory()) {
      exact
          .flatMap(theory.measure()::in)
          .ifPresent(
              solved ->
                  assertThat(solved.value()).isCloseTo(theory.value(), withinPercentage(0.01)));
    }
  }
}
