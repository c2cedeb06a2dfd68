package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quipu.analysis.ExactSolver;
import org.quipu.analysis.Inspection;
import org.quipu.analysis.limits.Budget;
import org.quipu.compile.NetCompiler;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Quantity;
import org.quipu.net.Scope;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.results.Estimate;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.validation.Validator;

class MarkingDependenceTest {
  private static final RunOptions RUN =
      RunOptions.DEFAULT.withSeed(1).withLength(40_000).withThreads(2);

  private static Distribution rate(String text) {
    return Distribution.exponential(1).withNumber("rate", new Quantity(text));
  }

  /**
   * Four users who are away for a mean of 1, and a station with the given total rate. The log,
   * which changes nothing, lets the net split.
   */
  private static Net station(String rate) {
    return new NetBuilder()
        .queueingPlace("Think", Strategy.IS, 1)
        .tokens(4)
        .service(Distribution.exponential(2))
        .queueingPlace("Type", Strategy.IS, 1)
        .service(Distribution.exponential(2))
        .queueingPlace("Log", Strategy.IS, 1)
        .service(Distribution.exponential(2))
        .place("CPU")
        .transition("type")
        .from("Think")
        .to("Type")
        .transition("ask")
        .from("Type")
        .to("CPU")
        .to("Log")
        .transition("logged")
        .from("Log")
        .transition("serve", Timing.SINGLE_SERVER)
        .delay(rate(rate))
        .from("CPU")
        .to("Think")
        .build();
  }

  /** The mean of the birth and death process of {@link #station}. */
  private static double population(double... rates) {
    double weight = 1;
    double total = 1;
    double sum = 0;
    for (int n = 1; n <= 4; n++) {
      weight *= (5 - n) / rates[n - 1];
      total += weight;
      sum += n * weight;
    }
    return sum / total;
  }

  private static Estimate tokens(Results results, String place) {
    return results.at(LocationKind.PLACE, place).get(Metric.MEAN_POPULATION);
  }

  private static Results solve(Net net) {
    return ExactSolver.steadyState(NetCompiler.compile(net), Budget.standard());
  }

  /** Five standard errors, so a false alarm has a chance below 1e-5. */
  private static void assertNear(Estimate estimate, double truth) {
    assertThat(estimate.halfWidth()).isLessThan(0.03);
    assertThat(estimate.value()).isCloseTo(truth, within(2.6 * estimate.halfWidth()));
  }

  @ParameterizedTest
  @EnumSource(names = "TFP", mode = EnumSource.Mode.EXCLUDE)
  void aLoadDependentStationIsABirthAndDeathProcess(Engine engine) {
    Net net = station("pick(#(CPU), 1, 2.5, 3)");
    double truth = population(1, 2.5, 3, 3);

    assertNear(tokens(Simulation.of(net).run(RUN.withEngine(engine)), "CPU"), truth);
  }

  @Test
  void theMarkovChainOfALoadDependentStationIsExact() {
    Net net =
        new NetBuilder()
            .queueingPlace("Think", Strategy.IS, 1)
            .tokens(4)
            .service(Distribution.exponential(1))
            .place("CPU")
            .transition("ask")
            .from("Think")
            .to("CPU")
            .transition("serve", Timing.SINGLE_SERVER)
            .delay(rate("pick(#(CPU), 1, 2.5, 3)"))
            .from("CPU")
            .to("Think")
            .build();

    assertThat(tokens(solve(net), "CPU").value()).isCloseTo(population(1, 2.5, 3, 3), within(1e-9));
  }

  @Test
  void theProtocolRefusesByName() {
    assertThat(Simulation.of(station("#(CPU)")).obstacle(RUN.withEngine(Engine.TFP)).orElseThrow())
        .contains("\"serve\"", "depends on the marking");
  }

  @Test
  void aRateFollowsAPlaceThatItHasNoArcTo() {
    // The lamp can only go out while the switch is up. The four balance equations give 5/8.
    Net net =
        new NetBuilder()
            .place("Up")
            .tokens(1)
            .place("Down")
            .place("Lit")
            .tokens(1)
            .place("Dark")
            .transition("drop", Timing.SINGLE_SERVER)
            .delay(rate("1"))
            .from("Up")
            .to("Down")
            .transition("lift", Timing.SINGLE_SERVER)
            .delay(rate("1"))
            .from("Down")
            .to("Up")
            .transition("out", Timing.INFINITE_SERVER)
            .delay(rate("if(#(Up) > 0, 1.5, 0)"))
            .from("Lit")
            .to("Dark")
            .transition("light", Timing.SINGLE_SERVER)
            .delay(rate("1"))
            .from("Dark")
            .to("Lit")
            .build();
    // With a = P(lit, up) and b = P(lit, down): 3.5 a = b + 0.5 and 2 b = a + 0.5.
    double truth = 0.25 + 0.375;

    assertThat(tokens(solve(net), "Lit").value()).isCloseTo(truth, within(1e-9));
    assertNear(tokens(Simulation.of(net).run(RUN), "Lit"), truth);
  }

  @Test
  void aWeightOfZeroIsAGuard() {
    Net plain =
        new NetBuilder()
            .place("Source")
            .tokens(1)
            .place("Door")
            .place("Line")
            .transition("arrive", Timing.SINGLE_SERVER)
            .delay(rate("1"))
            .from("Source")
            .to("Source")
            .to("Door")
            .transition("join")
            .from("Door")
            .to("Line")
            .transition("balk")
            .from("Door")
            .transition("serve", Timing.SINGLE_SERVER)
            .delay(rate("1"))
            .from("Line")
            .build();
    Map<String, String> weights = Map.of("join", "2 - #(Line)", "balk", "#(Line)");
    Net net =
        plain.withPage(
            plain
                .page()
                .withTransitions(
                    plain.page().transitions().stream()
                        .map(
                            each ->
                                each.withWeight(
                                    new Quantity(weights.getOrDefault(each.name(), "1"))))
                        .toList()));
    // All join an empty line, half a line of one, and none a line of two: 1 : 1 : 0.5.
    double truth = 2 / 2.5;

    assertThat(tokens(solve(net), "Line").value()).isCloseTo(truth, within(1e-9));
    assertNear(tokens(Simulation.of(net).run(RUN), "Line"), truth);
  }

  @Test
  void noLoadIsForecastFromSuchARate() {
    Net net =
        new NetBuilder()
            .queueingPlace("Source", Strategy.IS, 1)
            .tokens(1)
            .service(Distribution.exponential(5))
            .place("Busy")
            .transition("arrive")
            .from("Source")
            .to("Source")
            .to("Busy")
            .transition("leave", Timing.SINGLE_SERVER)
            .delay(rate("2 * #(Busy)"))
            .from("Busy")
            .build();

    Results results = Simulation.of(net).run(RUN);

    assertThat(Inspection.check(net)).isEmpty();
    assertThat(results.bottlenecks()).isEmpty();
    assertNear(tokens(results, "Busy"), 2.5);
  }

  @Test
  void aNegativeRateIsNamedByBothMethods() {
    Net net = station("0.5 - #(CPU)");

    assertThatThrownBy(() -> solve(net))
        .hasMessageContaining("\"serve\": the rate \"0.5 - #(CPU)\" gives -");
    assertThatThrownBy(() -> Simulation.of(net).run(RUN))
        .hasMessageContaining("\"serve\": the rate \"0.5 - #(CPU)\" gives -");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "#(Gone);no place has",
        "#(Think);ordinary place",
        "#(CPU, red);does not have",
        "sin(#(CPU));not one of the functions",
        "min(#(CPU));takes 2 or more",
        "k * #(CPU);--set k"
      })
  void aFaultyFormulaIsExplained(String rate, String message) {
    assertThat(Validator.check(station(rate)))
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).contains("\"serve\"", message));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 + 2 < 4 && !0;1",
        "0 && 1 || 2 >= 2;1",
        "max(1, 3, 2) - min(4, 5);-1",
        "mod(7, 4) * floor(2.7) + ceil(0.1);7",
        "pick(9, 5, 6) + pick(0, 1, 2);7",
        "-2^2 + if(1 != 1, 1/0, sqrt(abs(-9)));-1"
      })
  void arithmeticHasFunctionsAndComparisons(String text, double value) {
    assertThat(new Scope(List.of()).valueOf(new Quantity(text))).isEqualTo(value);
  }
}
