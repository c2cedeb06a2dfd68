package org.quipu.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quipu.exercise.Samples.lesson;
import static org.quipu.exercise.Samples.task;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quipu.io.ModelFiles;
import org.quipu.io.qpe.Targets;
import org.quipu.lesson.OpenedLesson;
import org.quipu.lesson.Variant;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;

class JudgeTest {
  private static Judgement judge(OpenedLesson lesson, String answer) {
    return new Judge(new Variant(lesson, "s1"), () -> false).judge(0, answer);
  }

  private static Judgement edited(OpenedLesson lesson, UnaryOperator<Net> edit) {
    return judge(lesson, ModelFiles.toText(edit.apply(new Variant(lesson, "s1").netAt(0))));
  }

  /** M/M/1 at a load of 0.8 has a mean of 5, 4 customers, and a p95 of 5 ln 20 = 14.98. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'answer': '10 / 2', 'tolerance': 0.1           | 5.1   | true
          'answer': '10 / 2', 'tolerance': 0.1           | 5.11  | false
          'answer': 5, 'unit': 's'                       | 4,9 s | true
          'answer': 5                                    | five  | false
          'figure': 'Server:mean', 'tolerance': '1%'     | 5.05  | true
          'figure': 'Server:mean', 'tolerance': '1%'     | 5.06  | false
          'figure': 'Server:population'                  | 4     | true
          'figure': 'Server:utilisation'                 | 80%   | true
          'figure': 'Server:utilisation', 'unit': '%'    | 80    | true
          'figure': 'Server:utilisation', 'unit': '%'    | 0.8   | false
          'figure': 'Server:p95', 'tolerance': '10%'     | 14.98 | true
          'figure': 'Server:p95', 'tolerance': '10%'     | 18    | false
          """)
  void aNumberIsRightWithinItsTolerance(String fields, String answer, boolean right) {
    OpenedLesson lesson =
        lesson(
            "mm1", "{'text': 'So.', 'question': {'kind': 'number', 'ask': '?', " + fields + "}}");
    assertThat(judge(lesson, answer).right()).isEqualTo(right);
  }

  @Test
  void aWrongChoiceIsExplained() {
    OpenedLesson lesson =
        lesson(
            "mm1",
            "{'text': 'So.', 'question': {'kind': 'choice', 'ask': '?', 'options': [{'text': 'A', 'explanation': 'Too few.'}, {'text': 'B', 'right': true}]}}");
    assertThat(judge(lesson, "1").summary()).isEqualTo("\"A\" is wrong. Too few.");
    assertThat(judge(lesson, "2").right()).isTrue();
    assertThat(judge(lesson, "3").right()).isFalse();
  }

  /** By Erlang's C formula, three counters give a mean of 2.079 and four one of 1.179. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Counters:number-of-servers | 4   | true  | 1.179
          Counters:number-of-servers | 3   | false | (solved), which misses <= 1.2
          Counters:number-of-servers | 2   | false | no steady value
          Counters:number-of-servers | 5   | false | servers is 5
          Counters:number-of-servers | 9   | false | must be from 0 to 8
          Counters:number-of-servers | 0   | false | Counters
          Counters:strategy          | IS  | false | servers is unlimited
          Counters:customer:lambda   | 9   | false | The rate of Counters (customer) may not be changed
          Arrivals:customer:lambda   | 0.1 | false | The rate of Arrivals (customer) may not be changed
          leave:leave:Counters:customer:input-count | 2 | false | The arc from Counters to leave (customer) may not be changed
          """)
  void aNetMustMeetItsConditionsByWhatMayBeChanged(
      String target, String value, boolean right, String reason) {
    OpenedLesson lesson =
        lesson(
            "mmc",
            task(
                "'Counters:mean<=1.2', 'servers<=4', 'no deadlock'",
                "'*:number-of-servers=0..8', 'Counters:strategy'"));
    Judgement found = edited(lesson, net -> Targets.set(net, Map.of(target, value)));
    assertThat(found.summary()).contains(reason);
    assertThat(found.right()).isEqualTo(right);
  }

  @Test
  void anOverloadIsExplainedOnce() {
    OpenedLesson lesson =
        lesson("mmc", task("'Counters:mean<=2', 'Counters:p95<=4'", "'*:number-of-servers'"));
    assertThat(
            edited(lesson, net -> Targets.set(net, Map.of("Counters:number-of-servers", "2")))
                .reasons())
        .hasSize(1);
  }

  /** M/M/1 with rates 0.8 and 2 has a p95 of ln 20 / 1.2 = 2.4964. */
  @ParameterizedTest
  @CsvSource({"2.7, true", "2.4965, true", "2.4, false"})
  void aSimulatedFigureHasTheBenefitOfItsInterval(double limit, boolean right) {
    OpenedLesson lesson =
        lesson(
            "mm1",
            task("'Server:p95<=" + limit + "', 'Server:mean<=1'", "'Server:customer:lambda'"));
    Judgement found =
        edited(lesson, net -> Targets.set(net, Map.of("Server:customer:lambda", "2")));
    assertThat(found.right()).isEqualTo(right);
    assertThat(found.reasons().get(0).text()).contains("simulated");
    assertThat(found.reasons().get(1).text()).contains("0.833", "solved");
  }

  @Test
  void aNetThatStarvesItsMeasurementDoesNotPassByLuck() {
    NetBuilder net = new NetBuilder();
    net.queueingPlace("Server", Strategy.FCFS, 1)
        .color("job")
        .tokens(1)
        .service(Distribution.uniform(0, 2));
    net.queueingPlace("Spin", Strategy.IS, 1)
        .color("job")
        .tokens(1)
        .service(Distribution.exponential(1e6));
    net.transition("again").from("Server").to("Server").transition("spin").from("Spin").to("Spin");
    Judgement found =
        judge(
            lesson("mm1", task("'Server:mean<=0.9'", "'anything'")),
            ModelFiles.toText(net.build()));
    assertThat(found.right()).as(found.summary()).isFalse();
  }

  /** Two workers, who each take two locks one by one. */
  private static Net locks(boolean sameOrder, boolean gate) {
    NetBuilder net = new NetBuilder();
    net.place("X").color("t").tokens(1).place("Y").color("t").tokens(1);
    if (gate) {
      net.place("Gate").color("t").tokens(1);
    }
    for (String worker : new String[] {"a", "b"}) {
      boolean xFirst = sameOrder || worker.equals("a");
      net.place(worker + "0")
          .color("t")
          .tokens(1)
          .place(worker + "1")
          .color("t")
          .place(worker + "2")
          .color("t");
      timed(net, worker + " first").from(worker + "0").from(xFirst ? "X" : "Y").to(worker + "1");
      if (gate) {
        net.from("Gate");
      }
      timed(net, worker + " second").from(worker + "1").from(xFirst ? "Y" : "X").to(worker + "2");
      timed(net, worker + " done").from(worker + "2").to(worker + "0").to("X").to("Y");
      if (gate) {
        net.to("Gate");
      }
    }
    return net.build();
  }

  private static NetBuilder timed(NetBuilder net, String name) {
    return net.transition(name, Timing.SINGLE_SERVER).delay(Distribution.exponential(1));
  }

  @ParameterizedTest
  @CsvSource({
    "false, false, anything, can reach a deadlock",
    "true, false, arcs, None of the",
    "true, false, additions, may not be deleted",
    "false, true, additions, None of the",
    "false, true, arcs, place \"Gate\" may not be added"
  })
  void aDeadlockIsMendedOnlyInTheWaysAllowed(
      boolean sameOrder, boolean gate, String allowed, String reason) {
    OpenedLesson lesson =
        lesson(
            locks(false, false),
            task(
                "'no deadlock', 'live', 'bounded', 'a2:bound<=1', 'tokens<=5'",
                "'" + allowed + "'"));
    Judgement found = edited(lesson, net -> locks(sameOrder, gate));
    assertThat(found.summary()).contains(reason);
    assertThat(found.right()).isEqualTo(reason.startsWith("None"));
  }

  /** Its source never stops, so no marking is dead even when all else is stuck. */
  @ParameterizedTest
  @CsvSource({"true", "false"})
  void anOpenNetMustNotGetStuckEither(boolean sameOrder) {
    NetBuilder net = new NetBuilder();
    net.place("X").color("lock").tokens(1).place("Y").color("lock").tokens(1);
    for (String kind : new String[] {"a", "b"}) {
      boolean xFirst = sameOrder || kind.equals("a");
      net.queueingPlace(kind, Strategy.IS, 1)
          .color(kind)
          .tokens(1)
          .service(Distribution.exponential(0.1));
      net.place(kind + "0").color(kind);
      net.queueingPlace(kind + "1", Strategy.IS, 1)
          .color(kind)
          .service(Distribution.exponential(2));
      net.queueingPlace(kind + "2", Strategy.IS, 1)
          .color(kind)
          .service(Distribution.exponential(2));
      net.transition(kind + " comes").from(kind).to(kind).to(kind + "0");
      net.transition(kind + " first").from(kind + "0").from(xFirst ? "X" : "Y").to(kind + "1");
      net.transition(kind + " second").from(kind + "1").from(xFirst ? "Y" : "X").to(kind + "2");
      net.transition(kind + " done").from(kind + "2").to("X").to("Y");
    }
    Judgement found = edited(lesson(net.build(), task("'no deadlock'", "'arcs'")), same -> same);
    assertThat(found.right()).as(found.summary()).isEqualTo(sameOrder);
  }

  private static Net tandem(String slow, String fast, Distribution slowTime) {
    return new NetBuilder()
        .queueingPlace("Users", Strategy.IS, 1)
        .color("job")
        .tokens(3)
        .service(Distribution.exponential(1))
        .queueingPlace(slow, Strategy.PS, 1)
        .color("job")
        .service(slowTime)
        .queueingPlace(fast, Strategy.PS, 1)
        .color("job")
        .service(Distribution.exponential(100))
        .transition("ask")
        .from("Users")
        .to(slow)
        .transition("pass")
        .from(slow)
        .to(fast)
        .transition("reply")
        .from(fast)
        .to("Users")
        .build();
  }

  @Test
  void swappedNamesAndAnotherDistributionAreChanges() {
    Distribution time = Distribution.exponential(1);
    OpenedLesson lesson =
        lesson(tandem("Disk", "CPU", time), task("'Disk:mean<=0.1'", "'arcs', 'additions'"));
    assertThat(edited(lesson, net -> tandem("CPU", "Disk", time)).summary())
        .contains("The rate of Disk (job) may not be changed");
    assertThat(
            edited(lesson, net -> tandem("Disk", "CPU", Distribution.deterministic(0.01)))
                .summary())
        .contains("The distribution of times of Disk (job) may not be changed");
  }

  @Test
  void aReviewFindsWhatALessonGetsWrong() {
    OpenedLesson lesson =
        lesson(
            "mm1",
            """
            {'text': 'It takes 5.0, or 5.1, at 80%.', 'claims': [
              {'says': '5.0', 'figure': 'Server:mean'}, {'says': '5.1', 'figure': 'Server:mean'},
              {'says': '80%', 'figure': 'Server:utilisation'}, {'says': '4', 'figure': 'Server:population'},
              {'fails': 'bounded'}, {'fails': 'no deadlock'}]},
            {'text': 'At {rate}.', 'setup': {'set': {'Arrivals:customer:lambda': '{rate}'}},
             'question': {'kind': 'number', 'ask': '?', 'answer': '1 / (1 - rate)', 'figure': 'Server:mean'}},
            {'text': 'So.', 'question': {'kind': 'number', 'ask': '?', 'answer': 'rate', 'figure': 'Server:mean'}},
            {'text': 'So.', 'question': {'kind': 'net', 'ask': '?', 'conditions': ['Server:mean<=1'], 'mayChange': ['Server:*'],
             'solution': {'set': {'Server:customer:lambda': 1.2}}}}
            """);
    assertThat(Review.faults(lesson, "s1", () -> false))
        .satisfiesExactly(
            fault -> assertThat(fault).contains("Step 1", "5.1", "Server:mean is 5"),
            fault -> assertThat(fault).contains("Step 1", "does not say \"4\""),
            fault -> assertThat(fault).contains("Step 1", "no deadlock"),
            fault -> assertThat(fault).contains("Step 3", "The answer is"),
            fault -> assertThat(fault).contains("Step 4", "solution fails"));
  }
}
