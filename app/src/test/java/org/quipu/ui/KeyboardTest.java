package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quipu.captions.Roles;
import org.quipu.net.Arc;
import org.quipu.net.Net;
import org.quipu.net.Strategy;
import org.quipu.ui.shell.Focus;

/** What can be done, and must not happen, without a mouse. */
class KeyboardTest extends EditorTest {
  private Node focused() {
    return get(() -> workbench.stage().getScene().getFocusOwner());
  }

  private void find(String name) {
    keys(KeyCode.SHORTCUT, KeyCode.F);
    robot.write(name);
    keys(KeyCode.ENTER);
  }

  @Test
  void tabStaysInAQuestionAndNoKeyEditsTheNetBehindIt() {
    open(cycle());
    find("A");
    keys(KeyCode.RIGHT);
    Net moved = net();
    keys(KeyCode.SHORTCUT, KeyCode.W);
    List<String> stops = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      keys(KeyCode.TAB);
      stops.add(get(focused()::getAccessibleText));
    }
    assertThat(stops).containsExactly("Cancel", "Don't Save", "Save", "Cancel");

    keys(KeyCode.DELETE);
    keys(KeyCode.ESCAPE);
    assertThat(promptText()).isEmpty();
    assertThat(net()).isEqualTo(moved);
  }

  @Test
  void arcsAreSelectedBentAndDrawnAsInhibitors() {
    open(cycle());
    find("A");
    keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.RIGHT);
    List<String> pair = get(() -> List.copyOf(document().selection()));
    keys(KeyCode.I);
    keys(KeyCode.C);
    assertThat(net().page().arcs())
        .filteredOn(Arc::inhibitor)
        .extracting(Arc::sourceId, Arc::targetId)
        .containsExactly(tuple(place("A").id(), pair.get(1)));

    find("A");
    Set<String> visited = new HashSet<>();
    for (int i = 0; i < 3; i++) {
      keys(KeyCode.E);
      visited.addAll(get(document()::selection));
    }
    assertThat(net().page().arcs())
        .filteredOn(arc -> visited.contains(arc.id()))
        .hasSize(3)
        .allMatch(arc -> List.of(arc.sourceId(), arc.targetId()).contains(place("A").id()));
    keys(KeyCode.DOWN);
    assertThat(net().page().arcs()).filteredOn(arc -> !arc.bends().isEmpty()).hasSize(1);
  }

  @Test
  void editingNumbersStartsAtTheOneThatTheCaptionShows() {
    keys(KeyCode.SHORTCUT, KeyCode.N);
    command("Insert Open Queue");
    await(() -> !canvas().drawingStyle().roles().equals(Roles.NONE));
    for (List<String> entry : List.of(List.of("Source", "2"), List.of("Server", "1/5"))) {
      find(entry.get(0));
      keys(KeyCode.SHIFT, KeyCode.F2);
      robot.write(entry.get(1));
      keys(KeyCode.ENTER);
    }
    assertThat(
            Stream.of("Source", "Server")
                .map(name -> place(name).colors().get(0).service().numbers().get("rate").text()))
        .containsExactly("2", "5");
  }

  @Test
  void keysLeadIntoPanelsAndAlongTheirTables() {
    open(cycle());
    fx(control("Description")::requestFocus);
    keys(KeyCode.TAB);
    assertThat(get(focused()::getAccessibleText)).isEqualTo("Unit of time");
    assertThat(net().description()).isEmpty();

    keys(KeyCode.SHORTCUT, KeyCode.B);
    assertThat(get(focused()::getAccessibleText)).isEqualTo("Outline of the net");

    keys(KeyCode.SHORTCUT, KeyCode.T);
    keys(KeyCode.DOWN);
    assertThat(get(focused()::getAccessibleText)).isEqualTo("B, request");
    keys(KeyCode.TAB);
    keys(KeyCode.SPACE);
    robot.type(KeyCode.P, KeyCode.R, KeyCode.O, KeyCode.SPACE);
    await(() -> net().queues().get(1).strategy() == Strategy.PS);
    assertThat(get(() -> ((ComboBox<?>) focused()).isShowing())).isFalse();

    keys(KeyCode.SHORTCUT, KeyCode.J);
    keys(KeyCode.TAB);
    assertThat(get(() -> Focus.isIn(workbench.workspaces().panelBelow()))).isTrue();
  }
}
