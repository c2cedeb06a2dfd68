package org.quipu.ui.find;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quipu.find.Figure;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Quantity;
import org.quipu.net.Strategy;
import org.quipu.ui.WindowTest;
import org.quipu.ui.shell.DocumentTab;

class FindPanelTest extends WindowTest {
  /** M/M/c, with arrivals at the rate 2.5 and a mean service time of 1. */
  private static Net queue(Distribution service) {
    return new NetBuilder()
        .queueingPlace("In", Strategy.IS, 1)
        .service(Distribution.exponential(2.5))
        .tokens(1)
        .queueingPlace("CPU", Strategy.FCFS, 8)
        .service(service)
        .transition("arrive")
        .from("In")
        .to("In")
        .to("CPU")
        .transition("leave")
        .from("CPU")
        .build();
  }

  @Test
  void theFewestServersAreFoundKeptBehindAnotherTabAndApplied() {
    open(queue(Distribution.exponential(1)));
    DocumentTab tab = get(() -> workbench.documentTab().orElseThrow());
    // By Erlang's C formula, the mean response time is 2.40 with 3 servers and 1.21 with 4.
    ask("1.7", "8");
    await(() -> !button("Apply to the net").isDisabled());

    command("New");
    fx(() -> workbench.show(tab));
    settle();
    robot.clickOn(get(() -> button("Apply to the net")));

    await(
        () ->
            tab.document().net().queues().stream()
                .anyMatch(
                    queue -> queue.name().equals("CPU") && queue.servers().equals(Quantity.of(4))));
  }

  @Test
  void stopEndsASearchAndOffersNothingToApply() {
    // With a limit at the very mean of the service time, no length of run can decide.
    open(queue(Distribution.uniform(0.5, 1.5)));
    Net before = net();
    chooseServersAndMean();
    fx(
        () -> {
          type("1", "30");
          button("Find").fire();
          assertThat(state()).startsWith("Searching");
          button("Stop").fire();
        });

    await(() -> robot.lookup((Node node) -> isButton(node, "Find")).tryQuery().isPresent());
    assertThat(get(this::state)).doesNotStartWith("Searching");
    assertThat(get(() -> button("Apply to the net").isDisabled())).isTrue();
    assertThat(net()).isEqualTo(before);
  }

  private void ask(String limit, String most) {
    chooseServersAndMean();
    fx(() -> type(limit, most));
    robot.clickOn(control("Limit")).type(KeyCode.ENTER);
  }

  private void chooseServersAndMean() {
    command("Find How Many Are Needed…");
    ComboBox<?> target = (ComboBox<?>) control("Target");
    ComboBox<?> figure = (ComboBox<?>) control("Figure");
    await(() -> !target.getItems().isEmpty());
    fx(
        () -> {
          target
              .getSelectionModel()
              .select(
                  target.getItems().stream()
                      .map(each -> ((FindOptions.Target) each).name())
                      .toList()
                      .indexOf("CPU:number-of-servers"));
          figure.getSelectionModel().select(figure.getItems().indexOf(Figure.MEAN));
        });
  }

  private void type(String limit, String most) {
    ((TextField) named("Limit")).setText(limit);
    ((TextField) named("To")).setText(most);
  }

  private String state() {
    return ((Label) named("State of the search")).getText();
  }

  private Node named(String name) {
    return robot.lookup((Node node) -> name.equals(node.getAccessibleText())).query();
  }

  private Button button(String text) {
    return robot.lookup((Node node) -> isButton(node, text)).query();
  }

  private static boolean isButton(Node node, String text) {
    return node instanceof Button button && text.equals(button.getText());
  }
}
