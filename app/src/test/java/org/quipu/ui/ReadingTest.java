package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.quipu.drawing.Box;
import org.quipu.drawing.FigureTag;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Position;
import org.quipu.net.Strategy;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.document.Document;

class ReadingTest extends EditorTest {
  private Document document;
  private NetCanvas canvas;

  /** M/M/1 with the arrival rate 1 and the service rate 4, beside a second stream. */
  private static Net queues() {
    return new NetBuilder()
        .queueingPlace("Arrivals", Strategy.IS, 1)
        .color("job")
        .tokens(1)
        .service(Distribution.exponential(1))
        .queueingPlace("Server", Strategy.FCFS, 1)
        .color("job")
        .service(Distribution.exponential(4))
        .queueingPlace("Calls", Strategy.IS, 1)
        .color("call")
        .tokens(1)
        .service(Distribution.exponential(1))
        .queueingPlace("Desk", Strategy.FCFS, 1)
        .color("call")
        .service(Distribution.exponential(11))
        .transition("arrive")
        .from("Arrivals")
        .to("Arrivals")
        .to("Server")
        .transition("leave")
        .from("Server")
        .transition("ring")
        .from("Calls")
        .to("Calls")
        .to("Desk")
        .transition("hang up")
        .weight(3)
        .from("Desk")
        .transition("give up")
        .from("Desk")
        .build();
  }

  private void openQueues() {
    document = open(queues());
    canvas = canvas();
    await(() -> !canvas.drawingStyle().roles().flows().isEmpty());
    settle();
  }

  /** The headless robot counts no clicks. */
  private void doubleClick(Position at) {
    fx(
        () -> {
          Point2D point = canvas.localToScene(canvas.view().toScreen(at));
          Stream.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)
              .forEach(
                  type ->
                      canvas.fireEvent(
                          new MouseEvent(
                              type,
                              point.getX(),
                              point.getY(),
                              0,
                              0,
                              MouseButton.PRIMARY,
                              2,
                              false,
                              false,
                              false,
                              false,
                              true,
                              false,
                              false,
                              false,
                              false,
                              true,
                              null)));
        });
  }

  private List<String> tags() {
    return canvas.tags().shown().stream().map(FigureTag::text).toList();
  }

  @Test
  void aDoubleClickOnACaptionEditsItsNumber() {
    openQueues();
    Box label =
        get(
            () ->
                canvas
                    .diagram()
                    .labelBox(
                        canvas.diagram().node(document.page().places().get(1).id()).orElseThrow(),
                        canvas.view().zoom()));
    doubleClick(new Position(label.centre().x(), label.bottom() - 5));
    settle();
    robot.write("0.5").type(KeyCode.ENTER);
    settle();
    assertThat(place("Server").colors().get(0).service()).isEqualTo(Distribution.exponential(2));
  }

  @Test
  void aProbabilityIsTypedAsItIsShown() {
    openQueues();
    String id = net().page().transitions().get(3).id();
    fx(() -> document.select(Set.of(id)));
    command("Edit Numbers");
    robot.write("90%").type(KeyCode.ENTER);
    settle();
    assertThat(net().page().transitions().get(3).weight().literal()).hasValue(9);
  }

  @Test
  void figuresFollowASliderWhichIsOneStepOfUndo() {
    openQueues();
    Net before = net();
    command("Add Slider…");
    robot.write("Server rate").type(KeyCode.ENTER);
    await(() -> tags().contains("response 0.333"));
    robot.type(KeyCode.LEFT, 12);
    await(() -> tags().contains("response 1"));
    assertThat(place("Server").colors().get(0).service()).isEqualTo(Distribution.exponential(2));
    assertThat(get(this::tags)).contains("▲ 50% bottleneck");
    command("Undo");
    assertThat(net()).isEqualTo(before);
    await(() -> tags().contains("response 0.333"));
  }

  @Test
  void aColourFadesTheRestOrStandsAloneAndTheNetStaysAsItWas() {
    openQueues();
    Net before = net();
    String server = place("Server").id();
    click("Follow the colour call");
    assertThat(get(canvas::diagram).isFaded(server)).isTrue();
    assertThat(get(canvas::diagram).isFaded(place("Desk").id())).isFalse();
    command("Show Only the Part Followed");
    await(() -> canvas.diagram().nodes().size() == 5);
    settle();
    Position desk = get(canvas::diagram).node(place("Desk").id()).orElseThrow().centre();
    drag(onScreen(desk), onScreen(new Position(desk.x(), desk.y() + 60)));
    robot.type(KeyCode.DOWN);
    assertThat(selectedNames()).containsExactly("Desk");
    robot.type(KeyCode.ESCAPE, 2);
    settle();
    assertThat(get(canvas::diagram).page()).isEqualTo(before.page());
    assertThat(get(canvas::diagram).isFaded(server)).isFalse();
    assertThat(net()).isEqualTo(before);
  }

  @Test
  void anInteractionOfSpecJmsIsShownAtASizeThatCanBeRead() {
    open(sharedModel("qpme/SPECjms2007Model.qpe"));
    NetCanvas large = canvas();
    await(() -> !large.drawingStyle().roles().flows().isEmpty());
    command("Follow a Flow, Colour or Place…");
    robot.write("Flow I4").type(KeyCode.ENTER);
    await(() -> large.view().zoom() > 0.7);
    assertThat(get(() -> large.diagram().colors())).hasSizeLessThan(10);

    command("Follow a Flow, Colour or Place…");
    robot.write("Flow I1").type(KeyCode.ENTER);
    command("Show Only the Part Followed");
    await(() -> large.diagram().nodes().size() < 60);
    settle();
    assertThat(get(large::view).zoom()).isGreaterThanOrEqualTo(0.7);
    assertThat(
            get(large::visible)
                .contains(
                    get(large::diagram).node(place("I1_Trigger_10").id()).orElseThrow().box()))
        .isTrue();
    click("Run Workspace");
    settle();
    assertThat(get(() -> large.view().zoom())).isGreaterThanOrEqualTo(0.7);
  }
}
