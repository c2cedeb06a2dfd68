package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.document.Document;

class ShellTest extends WindowTest {
  private static Net loop() {
    return new NetBuilder()
        .place("Idle")
        .tokens(2)
        .place("Busy")
        .transition("start")
        .from("Idle")
        .to("Busy")
        .build();
  }

  @Test
  void aBadFileGivesOneMessageAndLeavesWhatWasOpen() throws IOException {
    Document before = open(loop());
    open(Files.writeString(folder.resolve("cut.qpe"), "<net>\n<places>"));

    assertThat(promptText()).contains("cut.qpe", "line 2");
    robot.type(KeyCode.ENTER);
    await(() -> !workbench.prompts().isShowing());
    assertThat(document()).isSameAs(before);
  }

  @Test
  void theWindowIsTitledWithTheFileInFront() {
    open(sharedModel("qpme/ispass03.qpe"));

    assertThat(get(() -> workbench.stage().getTitle())).isEqualTo("ispass03.qpe – Quipu");
  }

  @Test
  void theWheelZoomsAtThePointer() {
    open(loop());
    Point2D before = onScreen("Busy");
    double zoom = get(canvas()::view).zoom();

    robot.moveTo(before).scroll(3, VerticalDirection.UP);
    settle();

    assertThat(get(canvas()::view).zoom()).isNotEqualTo(zoom);
    assertThat(onScreen("Busy").distance(before)).isLessThan(3);
  }

  @Test
  void aPanelThatOpensDoesNotHideTheNet() {
    open(loop());
    NetCanvas canvas = canvas();
    fx(() -> canvas.setView(canvas.view().panned(0, canvas.getHeight() / 3)));
    Callable<Boolean> inView = () -> canvas.visible().contains(canvas.diagram().bounds());
    assertThat(get(inView)).isTrue();
    double zoom = get(canvas::view).zoom();

    command("Show Queues");

    assertThat(get(inView)).isTrue();
    assertThat(get(canvas::view).zoom()).isEqualTo(zoom);
  }
}
