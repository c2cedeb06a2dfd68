package org.quipu.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.states.StateSpace;
import org.quipu.analysis.structure.Invariants;
import org.quipu.compile.NetCompiler;
import org.quipu.fitting.Fit;
import org.quipu.fitting.Fitting;
import org.quipu.fitting.Sample;
import org.quipu.io.ModelFiles;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Lessons;
import org.quipu.lesson.OpenedLesson;
import org.quipu.lesson.Question;
import org.quipu.lesson.Variant;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.PlaceColor;
import org.quipu.results.Results;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;
import org.quipu.validation.ModelException;

/**
 * The bundled lessons are true, and their tasks can be done but not dodged. What a lesson's own
 * claims cannot express is checked here.
 */
class CourseTest {
  static Stream<Named<OpenedLesson>> lessons() {
    return Lessons.bundled().stream().map(each -> Named.of(each.lesson().title(), each));
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void claimsHoldAndTheSolutionPassesWhereTheGivenNetFails(OpenedLesson opened) {
    assertThat(Review.faults(opened, "", () -> false)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void aLessonAsksForAPredictionExplainsItAndEndsWithANet(OpenedLesson opened) {
    Lesson lesson = opened.lesson();
    assertThat(lesson.questionSteps().stream().filter(step -> lesson.question(step).predict()))
        .isNotEmpty()
        .map(lesson.steps()::get)
        .allMatch(step -> step.goal() != null && !step.outcome().isEmpty());
    assertThat(lesson.question(lesson.steps().size() - 1).kind()).isEqualTo(Question.Kind.NET);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tokens      | build bicycle:build bicycle:Wheels:wheel:input-count=1 | tokens ever in Bicycles
          little      | Server:customer:lambda=100                 | utilisation
          variability | Counter:strategy=PRIO,Counter:parcel:priority=1 | letter
          bottlenecks | read fast:weight=3,read slow:weight=0.5    | throughput
          pools       | Threads:thread:initial-population=64       | utilisation
          warm-up     | Appointments:patient:p1=20                 | utilisation
          parallel    | Weld:job:maximum-capacity=0                | LPs that the pipeline
          lookahead   | Front:strategy=FCFS,Front:number-of-servers=8 | LPs that the window engine
          """)
  void aShortCutIsRefused(String name, String values, String missed) {
    Variant variant = new Variant(Lessons.bundled(name), "");
    int last = variant.lesson().steps().size() - 1;
    Map<String, String> set =
        Stream.of(values.split(","))
            .map(each -> each.split("="))
            .collect(Collectors.toMap(each -> each[0], each -> each[1]));
    Judgement found =
        new Judge(variant, () -> false).judge(last, ModelFiles.toText(variant.net(last, "", set)));
    assertThat(found.reasons()).anyMatch(reason -> !reason.met() && reason.text().contains(missed));
  }

  @ParameterizedTest
  @CsvSource({"colours, 4", "deadlock, 4"})
  void theMarkingsAreCountedRight(String name, int step) {
    Variant variant = new Variant(Lessons.bundled(name), "");
    StateSpace space = StateSpace.of(NetCompiler.compile(variant.netAt(step)), Budget.standard());
    assertThat(new Judge(variant, () -> false).judge(step, "" + space.states()).right()).isTrue();
  }

  @Test
  void theKitchenHasTheInvariantThatIsMarkedAsRight() {
    assertThat(Invariants.of(NetCompiler.compile(net("kitchen.qpe")), Budget.standard()).places())
        .map(each -> each.words().replaceAll("\\s*\\(\\w+\\)", ""))
        .contains("Cook has one + Pan + Stirring + Stirring = 1");
  }

  @Test
  void theClerksTimesAreThoseOfPollaczekAndKhinchine() {
    String outcome = Lessons.bundled("variability").lesson().steps().get(0).outcome();
    for (double secondMoment : new double[] {1, 2, 2 * (0.9 / 1.8 / 1.8 + 0.1 / 0.2 / 0.2)}) {
      double response = 1 + 0.7 * secondMoment / (2 * (1 - 0.7));
      assertThat(outcome).contains(String.format(Locale.ROOT, "%.1f minutes", response));
    }
    // The post office has the same mix as the third clerk.
    double letter = 1 / 1.8 + (0.63 * 2 / 1.8 / 1.8 + 0.07 * 2 * 5 * 5) / (2 * (1 - 0.7));
    assertThat(Lessons.bundled("variability").lesson().steps().get(3).outcome())
        .contains("about " + Math.round(letter) + " minutes");
  }

  @Test
  void theLogOfPhotosIsAsDescribed() {
    Fitting fitting = Fitting.of(new Sample(log("photos-logged.qpe")));
    assertThat(log("photos-replayed.qpe")).isEqualTo(log("photos-logged.qpe")).hasSize(1000);
    assertThat(fitting.sample().mean()).isCloseTo(0.48, within(0.005));
    assertThat(fitting.sample().variation()).isCloseTo(1.6, within(0.05));
    assertThat(fitting.fits().get(0).distribution().family()).isEqualTo(Family.LOG_NORMAL);
    assertThat(fitting.bestPhaseType().orElseThrow().verdict()).isEqualTo(Fit.Verdict.GOOD);
    assertThat(fitting.fits())
        .filteredOn(fit -> fit.distribution().family() == Family.EXPONENTIAL)
        .map(Fit::verdict)
        .containsExactly(Fit.Verdict.POOR);
  }

  @Test
  void anExponentialTimeDoesNotPassForTheLog() {
    Variant variant = new Variant(Lessons.bundled("measurements"), "");
    String guessed = ModelFiles.toText(net("photos-guessed.qpe"));
    assertThat(new Judge(variant, () -> false).judge(5, guessed).summary())
        .contains("misses >= 1.9");
  }

  @Test
  void aLaneCannotBePaintedToLeaveAnLpAndComeBack() {
    Simulation lanes = Simulation.of(net("lanes"));
    List<String> names = lanes.compiled().places().stream().map(place -> place.name()).toList();
    int parse = names.indexOf("Parse A");
    int compute = names.indexOf("Compute A");
    int store = names.indexOf("Store A");
    assertThat(lanes.partition(4, Map.of(parse, 1, compute, 2, store, 2)).parts()).hasSize(4);
    assertThatThrownBy(() -> lanes.partition(4, Map.of(parse, 1, compute, 2, store, 1)))
        .isInstanceOf(ModelException.class);
  }

  @Test
  void slicesMeetUnlessPalletsAreLostForGood() {
    RunOptions sliced =
        RunOptions.DEFAULT.withSeed(1).withEngine(Engine.TIME_PARALLEL).withSlices(4);
    assertThat(report("ring", sliced.withConfiguration("short, for watching slices")))
        .containsPattern("4 of 4 time slices were spliced. The fix-up overhead was \\d\\.");
    assertThat(report("pallets.qpe", sliced)).containsPattern("[1-3] of 4 time slices");
    assertThat(report("pallets-mended.qpe", sliced)).contains("4 of 4 time slices");
  }

  @Test
  void theProtocolCostsWhatItsLessonSays() {
    RunOptions protocol =
        RunOptions.DEFAULT
            .withSeed(1)
            .withEngine(Engine.TFP)
            .withThreads(1)
            .withWarmUp(WarmUp.of(0))
            .withLength(1000);
    String bus = report("multiprocessor", protocol);
    assertThat(before(" messages", bus))
        .isGreaterThan(20)
        .isGreaterThan(2 * before(" messages", report("crossbar.qpe", protocol)));
    assertThat(
            before(" recoveries", report("multiprocessor", protocol.withSelectiveReceive(false))))
        .isGreaterThan(3 * before(" recoveries", bus));
  }

  private static Net net(String name) {
    return Lessons.bundled("tokens").model(name).net();
  }

  private static double[] log(String name) {
    PlaceColor photo = net(name).page().places().get(1).colors().get(0);
    return photo.service().series().get("values").toArray();
  }

  private static String report(String name, RunOptions options) {
    Results results = Simulation.of(net(name)).run(options);
    return results.summary().execution().reason() + results.findings();
  }

  private static double before(String words, String report) {
    Matcher number = Pattern.compile("([\\d.,]+)" + words).matcher(report);
    assertThat(number.find()).as(report).isTrue();
    return Double.parseDouble(number.group(1).replace(",", ""));
  }
}
