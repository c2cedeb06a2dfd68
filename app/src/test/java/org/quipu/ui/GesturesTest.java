package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.quipu.editing.Blank;
import org.quipu.editing.Elements;
import org.quipu.editing.NodeKind;
import org.quipu.editing.Pages;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.Position;
import org.quipu.net.Queue;

class GesturesTest extends EditorTest {
  @Test
  void aDragSnapsAndIsOneStepOfUndo() {
    open(cycle());
    drag(onScreen("A"), onScreen(new Position(143, 158)));
    assertThat(place("A").position()).isEqualTo(new Position(140, 160));

    keys(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(net()).isEqualTo(cycle());
    keys(KeyCode.SHORTCUT, KeyCode.Y);
    assertThat(place("A").position()).isEqualTo(new Position(140, 160));
  }

  @Test
  void thePropertiesFollowASelectionOnceTheMouseIsReleased() {
    open(cycle());
    click(onScreen("A"));

    robot.moveTo(onScreen("B")).press(MouseButton.PRIMARY);
    settle();
    assertThat(selectedNames()).containsExactly("B");
    assertThat(nameInProperties()).isEqualTo("A");

    robot.release(MouseButton.PRIMARY);
    settle();
    assertThat(nameInProperties()).isEqualTo("B");
  }

  private String nameInProperties() {
    TextField field = (TextField) control("Name");
    return get(field::getText);
  }

  @Test
  void escapeAbandonsADrag() {
    open(cycle());
    robot
        .moveTo(onScreen("A"))
        .press(MouseButton.PRIMARY)
        .moveTo(onScreen(new Position(160, 200)))
        .type(KeyCode.ESCAPE)
        .release(MouseButton.PRIMARY);

    assertThat(net()).isEqualTo(cycle());
    assertThat(get(canvas()::diagram).page()).isEqualTo(cycle().page());
  }

  @Test
  void theRimDrawsAnArcAndAnArcBends() {
    open(cycle());
    drag(onScreen(new Position(100, 74)), onScreen(new Position(100, 0)));
    assertThat(net().page().transitions()).hasSize(3);

    drag(onScreen(new Position(170, 100)), onScreen(new Position(180, 40)));
    assertThat(net().page().arcs().get(0).bends()).containsExactly(new Position(180, 40));
  }

  @Test
  void aRubberBandSelectsWhatIsThenCopiedToAnotherDocument() {
    open(cycle());
    drag(onScreen(new Position(50, 40)), onScreen(new Position(280, 130)));
    assertThat(selectedNames()).containsExactly("A", "to B");

    keys(KeyCode.SHORTCUT, KeyCode.C);
    keys(KeyCode.SHORTCUT, KeyCode.N);
    keys(KeyCode.SHORTCUT, KeyCode.V);
    assertThat(selectedNames()).containsExactly("A", "to B");
    assertThat(net().queues()).hasSize(1);
  }

  @Test
  void theKeyboardAloneFindsRenamesFoldsAndEntersASubnet() {
    open(cycle());
    keys(KeyCode.SHORTCUT, KeyCode.F);
    enter("b");
    keys(KeyCode.F2);
    enter("A");
    assertThat(net()).as("the name is taken").isEqualTo(cycle());
    enter("Disk & co");
    assertThat(net().queues()).extracting(Queue::name).containsExactly("A", "Disk & co");

    keys(KeyCode.SHORTCUT, KeyCode.K);
    enter("make subnet");
    keys(KeyCode.ENTER);
    assertThat(get(document()::page).places())
        .extracting(Place::name)
        .contains("input-place", "Disk & co");
    keys(KeyCode.U);
    assertThat(selectedNames()).containsExactly("Subnet 1");
  }

  @Test
  void theContextMenuInsertsAPartWhereItWasOpened() {
    command("New");
    robot.clickOn(onScreen(new Position(200, 120)), MouseButton.SECONDARY);
    settle();
    robot.clickOn("Insert Closed Population");

    assertThat(place("Users").position()).isEqualTo(new Position(200, 120));
  }

  @Test
  void aligningAndDistributingAreOneStepEach() {
    Net scattered = Blank.net();
    for (Position at :
        List.of(new Position(100, 40), new Position(160, 200), new Position(500, 120))) {
      scattered = Elements.add(scattered, Pages.TOP, NodeKind.PLACE, at).net();
    }
    open(scattered);
    keys(KeyCode.SHORTCUT, KeyCode.A);

    command("Align Top");
    command("Distribute Horizontally");
    assertThat(net().page().places())
        .extracting(Place::position)
        .containsExactly(new Position(100, 40), new Position(300, 40), new Position(500, 40));

    keys(KeyCode.SHORTCUT, KeyCode.Z);
    keys(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(net()).isEqualTo(scattered);
  }
}
