package org.quipu.io.pnml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quipu.analysis.ExactSolver;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.structure.Invariants;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.io.FileException;
import org.quipu.io.ModelFiles;
import org.quipu.io.OpenedModel;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Place;
import org.quipu.net.Position;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.validation.Problem;
import org.quipu.validation.Validator;

class PnmlTest {
  static final String PAGES =
      """
      <pnml xmlns="http://www.pnml.org/version-2009/grammar/pnml">
      <net id="n" type="http://www.pnml.org/version-2009/grammar/ptnet">
        <page id="one">
          <place id="p"><name><text>crates &amp; boxes</text></name>
            <graphics><position x="10.5" y="20"/></graphics>
            <initialMarking><text> 6 </text></initialMarking></place>
          <place id="q"><graphics><position x="200" y="20"/></graphics></place>
          <referencePlace id="first" ref="p"/>
          <page id="two">
            <referencePlace id="second" ref="first"/>
            <transition id="t"><graphics><position x="100" y="20"/></graphics></transition>
            <arc id="a" source="second" target="t"><inscription><text>2</text></inscription></arc>
          </page>
          <referenceTransition id="far" ref="t"/>
          <arc id="b" source="far" target="q"><graphics><position x="150" y="70"/></graphics></arc>
        </page>
      </net></pnml>
      """;

  static final String PIPE =
      """
      <pnml><net>
        <token id="Default" red="0" green="0" blue="0"/><token id="Red" red="255" green="0" blue="0"/>
        <definition id="mu" name="mu" expression="2.0"/>
        <place id="Line"><capacity><value>3</value></capacity></place>
        <place id="Stop"><initialMarking><value>Default,0,Red,0</value></initialMarking></place>
        <transition id="In"><rate><value>1,0</value></rate><timed><value>True</value></timed></transition>
        <transition id="Out"><rate><value>9</value></rate><timed><value>true</value></timed>
          <infiniteServer><value>true</value></infiniteServer>
          <toolspecific tool="PIPE" rateDefinition="mu"/></transition>
        <transition id="Now"><rate><value>0.25</value></rate><priority><value>4</value></priority></transition>
        <arc id="In to Line" source="In" target="Line"><inscription><value>Default,0,Red,1</value></inscription></arc>
        <arc id="2" source="Line" target="Out"><inscription><value>Red,1</value></inscription></arc>
        <arc id="3" source="Stop" target="Out"><type value="inhibitor"/></arc>
        <arc id="4" source="Stop" target="Now"><inscription><value>Red,2</value></inscription></arc>
      </net></pnml>
      """;

  @TempDir Path folder;

  static OpenedModel open(String text) {
    return ModelFiles.open("net.xml", text.getBytes(StandardCharsets.UTF_8));
  }

  private static List<String> words(Net net) {
    return Invariants.of(NetCompiler.compile(net), Budget.standard()).places().stream()
        .map(Invariants.Invariant::words)
        .toList();
  }

  @Test
  void referenceNodesJoinPages() {
    OpenedModel opened = open(PAGES);

    assertThat(words(opened.net())).containsExactly("crates & boxes + 2 × q = 6");
    assertThat(opened.net().page().places().get(0).position()).isEqualTo(new Position(10.5, 20));
    assertThat(opened.warnings()).singleElement().asString().contains("2 pages");
  }

  @Test
  void aDrawingWithTinyPlacesIsSpreadOut() {
    Net net =
        open(PAGES.replace(
                "<position x=\"10.5\"", "<dimension x=\"12.5\" y=\"12.5\"/><position x=\"10.5\""))
            .net();

    assertThat(net.page().places().get(1).position()).isEqualTo(new Position(600, 60));
  }

  @Test
  void pipesRatesCapacitiesAndColoursGiveErlangsLossSystem() {
    CompiledNet net = NetCompiler.compile(open(PIPE).net());
    double blocked = (0.125 / 6) / (1 + 0.5 + 0.125 + 0.125 / 6);

    Results results = ExactSolver.steadyState(net, Budget.standard());

    assertThat(
            results.at(LocationKind.PLACE, "Line").color("Red").get(Metric.MEAN_POPULATION).value())
        .isCloseTo(0.5 * (1 - blocked), within(1e-12));
    assertThat(net.transitions().get(2))
        .extracting("timing", "priority", "weight")
        .containsExactly(Timing.IMMEDIATE, 4, 0.25);
    assertThat(net.modes().get(1).inhibitors())
        .singleElement()
        .satisfies(
            tokens ->
                assertThat(net.describe(tokens.slot()))
                    .isEqualTo("place \"Stop\", colour \"Red\""));
  }

  @Test
  void whatCannotBeImportedIsListed() {
    OpenedModel opened =
        open(
            PIPE.replace("inhibitor", "reset")
                .replace("<value>0.25<", "<value>#(Line)<")
                .replace("</net>", "<toolspecific tool=\"Other\"/></net><net id=\"more\"/>"));

    assertThat(opened.warnings().toString()).contains("of the tool Other", "has 2 nets", "--net");
    assertThat(Validator.check(opened.net()))
        .filteredOn(Problem::isError)
        .singleElement()
        .asString()
        .contains("\"reset\" arc");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ref="p"       | ref="second"  | refers to itself
      source="far"  | source="p"    | joins two places
      id="q"        | id="p"        | "p" is used twice
      > 6 <         | >1,500<       | could mean 1500 or 1.500
      initialMarking | hlinitialMarking | high-level net
      """)
  void damageIsRefusedWithItsCause(String sound, String damaged, String cause) {
    assertThatThrownBy(() -> open(PAGES.replace(sound, damaged)))
        .isInstanceOf(FileException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aPlainNetSurvivesExportWithNothingLost() {
    Net net = open(PAGES).net();
    Path file = folder.resolve("out.pnml");

    assertThat(ModelFiles.save(new PnmlFormat(), net, null, file)).isEmpty();
    OpenedModel again = ModelFiles.open(file);

    assertThat(again.warnings()).isEmpty();
    assertThat(words(again.net())).isEqualTo(words(net));
    assertThat(again.net().page().places())
        .extracting(Place::position)
        .containsExactly(new Position(10.5, 20), new Position(200, 20));
    assertThat(again.net().page().arcs().get(1).bends()).containsExactly(new Position(150, 70));
  }

  @Test
  void exportUnfoldsColoursAndListsTheRest() {
    Net net =
        new NetBuilder()
            .queueingPlace("CPU", Strategy.PS, 1)
            .color("a")
            .service(Distribution.exponential(1))
            .tokens(2)
            .color("b")
            .service(Distribution.exponential(1))
            .capacity(4)
            .transition("swap")
            .priority(2)
            .mode("ab")
            .from("CPU", "a", 1)
            .to("CPU", "b", 1)
            .mode("ba")
            .weight(3)
            .from("CPU", "b", 1)
            .to("CPU", "a", 1)
            .inhibitedBy("CPU", "a", 1)
            .probe("trip", "CPU", "CPU")
            .build();
    Path file = folder.resolve("out.pnml");

    assertThat(String.join("\n", ModelFiles.save(new PnmlFormat(), net, null, file)))
        .contains("no queues", "Capacities", "Inhibitor arcs", "Priorities", "weights", "\"trip\"");
    assertThat(words(ModelFiles.open(file).net())).containsExactly("CPU (a) + CPU (b) = 2");
  }

  @Test
  void anImportedNetSurvivesBeingSavedAsQpe() {
    Net net = open(PIPE).net();

    assertThat(NetCompiler.compile(open(ModelFiles.toText(net)).net()))
        .isEqualTo(NetCompiler.compile(net));
  }
}
