package org.quipu.io.pnml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quipu.analysis.ExactSolver;
import org.quipu.analysis.limits.Budget;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.io.ModelFiles;
import org.quipu.io.OpenedModel;
import org.quipu.net.Net;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.validation.Problem;
import org.quipu.validation.Validator;

class DialectsTest {
  /** A machine that fails and is mended. Each test adds its tool's words to the two transitions. */
  private static String machine(String up, String fail, String mend) {
    return
"""
<pnml><net id="n"><place id="up" %s</place><place id="down"/>
<transition id="fail" %s</transition><transition id="mend" %s</transition>
<arc id="1" source="up" target="fail"/><arc id="2" source="fail" target="down"/>
<arc id="3" source="down" target="mend"/><arc id="4" source="mend" target="up"/>
</net></pnml>"""
        .formatted(up, fail, mend);
  }

  private static final String ONE = "initialMarking='1'>";
  private static final String PIPE_MEND =
      "><rate><value>4</value></rate><timed><value>true</value></timed>";

  private static String stochastic(String type, String numbers) {
    return "><toolspecific tool='StochasticPetriNet' version='0.2'><property key='distributionType'>%s</property><property key='distributionParameters'>%s</property></toolspecific>"
        .formatted(type, numbers);
  }

  private static String woped(int time, int unit) {
    return "><toolspecific tool='WoPeD'><time>%d</time><timeUnit>%d</timeUnit></toolspecific>"
        .formatted(time, unit);
  }

  private static double up(String text) {
    return ExactSolver.steadyState(
            NetCompiler.compile(PnmlTest.open(text).net()), Budget.standard())
        .at(LocationKind.PLACE, "up")
        .get(Metric.MEAN_POPULATION)
        .value();
  }

  @Test
  void eachToolsDelaysGiveTheShareOfTimeThatTheMachineIsUp() {
    String annotated = machine(ONE, stochastic("EXPONENTIAL", "1"), stochastic("EXPONENTIAL", "4"));
    String prom =
        annotated.replace(
            "</net>",
            "<toolspecific tool='StochasticPetriNet'><property key='timeUnit'>hours</property></toolspecific></net>");

    assertThat(up(annotated)).as("pm4py's rates").isCloseTo(0.8, within(1e-9));
    assertThat(up(prom)).as("ProM's means").isCloseTo(0.2, within(1e-9));
    assertThat(
            up(
                machine(
                    ONE,
                    "distribution='erlang' shape='2' scale='3'>",
                    "distribution='exponential' rate='0.5'>")))
        .as("TAPAAL")
        .isCloseTo(0.75, within(1e-9));
  }

  @Test
  void wopedsTimesAreBroughtToOneUnit() {
    Net net = PnmlTest.open(machine(ONE, woped(1, 2), woped(20, 1))).net();

    Results results = ExactSolver.steadyState(NetCompiler.compile(net), Budget.standard());

    assertThat(net.annotations().timeUnit()).isEqualTo("min");
    assertThat(results.at(LocationKind.TRANSITION, "fail").get(Metric.DEPARTURE_THROUGHPUT).value())
        .isCloseTo(1 / 80.0, within(1e-9));
  }

  @Test
  void pm4pyGivesTheWidthOfAUniformDelay() {
    Net net = PnmlTest.open(machine(ONE, stochastic("UNIFORM", "2;3"), PIPE_MEND)).net();

    assertThat(NetCompiler.compile(net).modes().get(0).delay().numbers())
        .isEqualTo(Map.of("min", 2.0, "max", 5.0));
  }

  @Test
  void aRateCountsThePlaceByItsId() {
    String text =
        machine(
                "initialMarking='2'><capacity><value>Default,2</value></capacity>",
                "><rate><value>(cap(up) - #(down, Default)) * 2</value></rate><timed><value>true</value></timed>",
                PIPE_MEND)
            .replace(
                "<place id=\"down\"/>",
                "<token id='Default'/><place id='down' name='in repair'/><definition id='unused' expression='#(up)'/>");

    // The rates 4 and 2 down, and 4 up, give 1 : 1 : 0.5.
    assertThat(up(text)).isCloseTo(3 / 2.5, within(1e-9));
  }

  @Test
  void flawsThatChangeNothingOnlyWarn() {
    String text =
        machine(ONE, "><rate><value>1</value></rate><timed><value>true</value></timed>", PIPE_MEND)
            .replace("\"down\"", "\"\"")
            .replace("<net", "<module><net")
            .replace(
                "</net>",
"""
<arc source="up" target="gone"/><arc source="up" target="scrap"/>
<transition id="scrap" colour="red"><rate><value>0</value></rate><timed><value>true</value></timed>
<mood>sad</mood></transition></net></module>""");

    assertThat(up(text)).isCloseTo(0.8, within(1e-9));
    assertThat(PnmlTest.open(text).warnings().toString())
        .contains(
            "\"gone\" has an end",
            "\"colour\" of <transition>",
            "<mood>, and leaves it out (transition \"scrap\")");
  }

  @Test
  void tapaalsComponentsMeetInTheirSharedPlaces() {
    OpenedModel opened =
        PnmlTest.open(
"""
<pnml><shared-place name="box" initialMarking="0"/>
<net id="a" active="true"><place id="P" name="P" initialMarking="6" invariant="&lt; inf"/>
<place id="box" name="box"/><transition id="T" name="T"/>
<arc source="P" target="T" type="timed" inscription="[0,inf)" weight="3"/>
<arc source="T" target="box" type="normal" inscription="1" weight="1"/></net>
<net id="b" active="true"><place id="box" name="box"/><transition id="T" name="T"/>
<arc source="box" target="T" type="timed" inscription="[0,inf)" weight="1"/></net>
<net id="c" active="false"><place id="off"/></net></pnml>""");
    CompiledNet net = NetCompiler.compile(opened.net());

    assertThat(net.slots()).extracting(CompiledNet.Slot::initial).containsExactly(6L, 0L);
    assertThat(net.modes())
        .extracting(CompiledNet.FlatMode::inputs)
        .containsExactly(
            List.of(new CompiledNet.Tokens(0, 3)), List.of(new CompiledNet.Tokens(1, 1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
id="fail"  | id="fail" guard="x > 1"      | guard "x > 1"
id="1"     | id="1" inscription="[2,5]"   | age is in [2,5]
id="1"     | id="1" inscription="#(up)"   | depends on the marking
id="1"     | id="1" type="reset"          | "reset" arc
id="up"    | id="up" invariant="&lt;= 3"  | age of its tokens
id="fail"  | id="fail" eft="3"            | time interval
id="fail"  | id="fail" distribution="geometric" p="0.5" | "geometric" distribution
""")
  void whatWouldMakeFiguresWrongStaysAnErrorUntilItIsDismissed(
      String plain, String changed, String cause) {
    Net opened = PnmlTest.open(machine(ONE, ">", PIPE_MEND).replace(plain, changed)).net();
    String saved = ModelFiles.toText(opened);
    Net net = PnmlTest.open(saved).net();

    assertThat(saved).contains("urn:quipu:model:2");
    assertThatThrownBy(() -> NetCompiler.compile(net)).hasMessageContaining(cause);
    assertThat(Validator.check(net.withOmissions(List.of()))).noneMatch(Problem::isError);
    assertThat(ModelFiles.toText(net.withOmissions(List.of()))).doesNotContain("urn:quipu:model:2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
<net xmlns="http://pdv.cs.tu-berlin.de/TimeNET/schema/eDSPN"><place id="p"/></net> | TimeNET
<!DOCTYPE workspaceElements PUBLIC "x" "y"><workspaceElements/> | CPN Tools
<Snoopy version="2"/> | Snoopy
<tpn-editor><tpn-entities/></tpn-editor> | ORIS
""")
  void anotherToolsFileIsCalledThat(String text, String tool) {
    assertThatThrownBy(() -> PnmlTest.open("<?xml version=\"1.0\"?>\n" + text))
        .hasMessageContaining("a file of " + tool + ",");
  }
}
