package org.quipu.io.greatspn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quipu.analysis.ExactSolver;
import org.quipu.analysis.limits.Budget;
import org.quipu.compile.NetCompiler;
import org.quipu.io.ModelFiles;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.Timing;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;

class PnproTest {
  /** A queue with room for three, and arrivals at the rate 2. */
  private static final String PROJECT =
"""
<project name="p" version="121"><gspn name="Queue"><nodes>
<place name="Free" marking="N * 2 / 3" x="1" y="2"/><place name="Busy" x="9" y="2"/>
<transition name="in" type="EXP" nservers="1" delay="lambda" x="5.55" y="0"/>
<transition name="out" type="EXP" x="5.55" y="4"/>
<constant name="lambda" consttype="REAL" value="4/2"/><template name="N" type="INTEGER"/>
</nodes><edges>
<arc tail="Free" head="in" kind="INPUT"/><arc tail="in" head="Busy" kind="OUTPUT"/>
<arc tail="Busy" head="out" kind="INPUT"/><arc tail="out" head="Free" kind="OUTPUT"/>
</edges></gspn><gspn name="Coloured"><nodes><place name="P" domain="C"/></nodes></gspn>
<measures gspn-name="Queue"><assignments>
<assignment varname="N" bind-model="SINGLE_VALUE" single-val="5"/></assignments></measures>
</project>""";

  @TempDir Path folder;

  private static Net open(String text) {
    return ModelFiles.open("p.PNPRO", text.getBytes(StandardCharsets.UTF_8)).net();
  }

  private static Results solve(Net net) {
    return ExactSolver.steadyState(NetCompiler.compile(net), Budget.standard());
  }

  private static double tokens(Results results, String place) {
    return results.at(LocationKind.PLACE, place).get(Metric.MEAN_POPULATION).value();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
weight="7"                                        | 1 | 2 | 3
nservers="1"                                      | 1 | 1 | 1
nservers="2" delay="3"                            | 3 | 6 | 6
delay="Pow[#Busy, 2] / 2"                         | 0.5 | 2 | 4.5
delay="If[!#Busy == 2, Max[#Free, 1], 5]"         | 2 | 5 | 1
delay="when #Free > 0 : 1; ever Fract[1, 4];"     | 1 | 1 | 0.25
""")
  void serversAndRatesGiveABirthAndDeathProcessAlsoAfterSaving(
      String out, double first, double second, double third) {
    Net net = open(PROJECT.replace("name=\"out\"", "name=\"out\" " + out));
    double one = 2 / first;
    double two = one * 2 / second;
    double three = two * 2 / third;

    Net saved = open(ModelFiles.toText(net));

    assertThat(saved).isEqualTo(net);
    assertThat(tokens(solve(saved), "Busy"))
        .isCloseTo((one + 2 * two + 3 * three) / (1 + one + two + three), within(1e-9));
  }

  @Test
  void aGuardClosesTheDoor() {
    Net net = open(PROJECT.replace("name=\"in\"", "name=\"in\" guard=\"#Busy &lt; 1\""));

    assertThat(tokens(solve(net), "Busy")).isCloseTo(2 / 3.0, within(1e-9));
  }

  @Test
  void theDensityOfAPulseIsAFixedDelay() {
    Net net =
        open(PROJECT.replace("\"out\" type=\"EXP\"", "\"out\" type=\"GEN\" delay=\"I[2.5]\""));

    assertThat(net.page().transitions().get(1).modes().get(0).delay())
        .isEqualTo(Distribution.deterministic(2.5));
    assertThat(net.page().transitions().get(1).timing()).isEqualTo(Timing.SINGLE_SERVER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
delay="lambda"    | delay="FN:infect"          | external code
tail="Busy"       | tail="Busy" mult="#Busy"   | multiplicity at "Busy"
"out" type="EXP"  | "out" type="GEN" delay="x" | density "x"
name="Busy"       | name="Busy" type="CONTINUOUS" | fluid
""")
  void whatCannotBeHonouredOpensButDoesNotRun(String plain, String changed, String cause) {
    Net net = open(PROJECT.replace(plain, changed));

    assertThatThrownBy(() -> NetCompiler.compile(net)).hasMessageContaining(cause);
  }

  @Test
  void aNetIsChosenByNameOrNumber() throws IOException {
    Path file = Files.writeString(folder.resolve("p.PNPRO"), PROJECT);

    assertThat(ModelFiles.netNames(file)).containsExactly("Queue", "Coloured");
    assertThat(ModelFiles.open(file).warnings().toString()).contains("The first was read");
    assertThat(ModelFiles.open(file, "Queue").warnings().toString()).doesNotContain("first");
    assertThatThrownBy(() -> ModelFiles.open(file, "2"))
        .hasMessageContainingAll("is a coloured net", "--net: \"Queue\"");
    assertThatThrownBy(() -> ModelFiles.open(file, "3")).hasMessageContaining("no net \"3\"");
  }

  @Test
  void theSharedProjectsMatchAnIndependentSolver() throws IOException {
    Path models = Path.of(System.getProperty("quipu.shared", "../../shared"), "models", "greatspn");
    Assumptions.assumeTrue(Files.isDirectory(models));
    Map<String, Results> solved = new HashMap<>();
    List<String> rows = Files.readAllLines(models.resolve("results.tsv"));

    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      Results results =
          solved.computeIfAbsent(
              cells[0], name -> solve(ModelFiles.open(models.resolve(name)).net()));
      assertThat(tokens(results, cells[1]))
          .as(row)
          .isCloseTo(Double.parseDouble(cells[2]), within(1e-5));
    }
  }
}
