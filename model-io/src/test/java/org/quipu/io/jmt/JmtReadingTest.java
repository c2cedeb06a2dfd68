package org.quipu.io.jmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.quipu.io.jmt.Jsim.exp;
import static org.quipu.io.jmt.Jsim.object;
import static org.quipu.io.jmt.Jsim.router;
import static org.quipu.io.jmt.Jsim.time;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quipu.analysis.ExactSolver;
import org.quipu.io.FileException;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;
import org.quipu.results.Results;
import org.quipu.simulation.Simulation;
import org.quipu.validation.ModelException;

class JmtReadingTest {
  private static Jsim line(String service) {
    return new Jsim().open("A", 0).arrivals(exp(0.5)).queue("Q", service).path("In", "Q", "Out");
  }

  private static Results solve(Net net) {
    return ExactSolver.ifCheap(Simulation.of(net).compiled()).orElseThrow();
  }

  @Test
  void aWhatIfIsAParameterWithASweepThatSurvivesSaving() {
    Jsim model =
        line(exp(1)).whatIf("Type", "Arrival rates", "Class", "A", "To", "0.8", "Steps", "4");

    Net net = Jsim.read(ModelFiles.toText(model.read().net())).net();

    assertThat(net.annotations().sweep()).isEqualTo(Map.of("arrivalRate", "0.5,0.6,0.7,0.8"));
    Parameter last = net.parameters().get(0).withValue(Quantity.of(0.8));
    assertThat(
            solve(net.withParameters(List.of(last))).flow("A").responseTime().orElseThrow().value())
        .isCloseTo(5, within(1e-9));
  }

  @Test
  void aFiniteQueueCanBeSolved() {
    Jsim model = new Jsim().open("A", 0).arrivals(exp(1));
    model.node("Q", Jsim.finite(2, "drop"), Jsim.server(1, exp(2))).path("In", "Q", "Out");

    assertThat(solve(model.read().net()).flow("A").lossRate().orElseThrow().value())
        .isCloseTo(1.0 / 7, within(1e-9));
  }

  @Test
  void whatAFoldedStationLacksStillStopsARun() {
    Jsim model = new Jsim().open("A", 0).arrivals(exp(1)).queue("L", exp(1)).queue("R", exp(1));
    model.queue("Q", exp(3)).node("Pick", router(object("FastestServiceRoutingStrategy")));
    Net net =
        model
            .path("In", "Q", "Pick", "L", "Out")
            .path("Pick", "R", "Out")
            .path("Q", "Out")
            .read()
            .net();

    assertThatThrownBy(() -> Simulation.of(net))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("\"Pick\"", "FastestService");
  }

  @Test
  void anUnknownDistributionMattersOnlyWhereItsClassGoes() {
    Jsim unused = line(exp(1)).queue("Spare", time("Burst"));

    assertThat(unused.read().net().omissions()).isEmpty();
    assertThat(line(time("Burst")).read().net().omissions().get(0).message())
        .contains("\"Q\"", "Burst");
  }

  @Test
  void unknownContentIsNamed() {
    assertThat(line(exp(1)).read().warnings()).isEmpty();
    assertThat(line(exp(1)).raw("<weather wind='3'/>").read().warnings().get(0).message())
        .contains("<weather>");
  }

  @Test
  void aPlaceholderIsAParameterWithoutAValue() {
    Parameter open = line(exp("VAL12")).read().net().parameters().get(0);

    assertThat(open.name()).isEqualTo("VAL12");
    assertThat(open.value()).isNull();
  }

  @Test
  void damagedAndUnsafeFilesAreRefused() {
    assertThatThrownBy(() -> line(exp(1)).path("Q", "Nowhere").read())
        .isInstanceOf(FileException.class)
        .hasMessageContaining("no station \"Nowhere\"");
    assertThatThrownBy(() -> line(exp("1 or 2")).read()).hasMessageContaining("must be a number");
    assertThatThrownBy(() -> Jsim.read("<!DOCTYPE archive []>" + line(exp(1)).text()))
        .hasMessageContaining("DOCTYPE");
    assertThatThrownBy(() -> Jsim.read("<archive>" + "<sim>".repeat(1000)))
        .hasMessageContaining("nested deeper");
  }

  private static String station(String kind, String name, String times, double visits) {
    return ("<%s name='%s'><servicetimes><servicetime customerclass='A'>%s</servicetime></servicetimes>"
            + "<visits><visit customerclass='A'>%s</visit></visits></%1$s>")
        .formatted(kind, name, times, visits);
  }

  private static Results jmva(String customerClass, String stations) {
    return solve(
        Jsim.read(
                "<model><parameters><classes>%s</classes><stations>%s</stations></parameters></model>"
                    .formatted(customerClass, stations))
            .net());
  }

  @Test
  void jmvasVisitsGiveItsDemands() {
    String stations =
        station("listation", "CPU", "0.1", 5) + station("listation", "Disk", "0.5", 0.5);

    Results results = jmva("<openclass name='A' rate='1'/>", stations);

    assertThat(results.flow("A").responseTime().orElseThrow().value())
        .isCloseTo(1 + 1.0 / 3, within(1e-9));
  }

  @Test
  void jmvasLoadDependentStationChangesSpeedAtOnce() {
    String stations =
        station("delaystation", "Think", "1", 1) + station("ldstation", "CPU", "1;0.5", 1);

    Results results = jmva("<closedclass name='A' population='2'/>", stations);

    // It is as fast as two servers, so nobody waits.
    assertThat(results.flow("A").throughput().value()).isCloseTo(1, within(1e-9));
  }
}
