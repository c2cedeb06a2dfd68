package org.quipu.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.quipu.drawing.AutoLayout;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Position;
import org.quipu.net.Strategy;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.View;
import org.quipu.ui.document.Document;

/**
 * How fast the window opens a model, and its frames a second while dragging and panning, at 1280 by
 * 720 under software rendering. JavaFX draws at most about 60. Takes a model, by default
 * SPECjms2007.
 */
public final class CanvasSpeed {
  private static final int NODES = 10_000;
  private static final double SECONDS = 4;

  private CanvasSpeed() {}

  public static void main(String[] arguments) throws IOException {
    Path model =
        arguments.length > 0 ? Path.of(arguments[0]) : FixedModel.shared("qpme/SPECjms2007Model");
    if (!Files.exists(model)) {
      throw new IllegalArgumentException("There is no " + model + ". Name a model.");
    }
    try (DrivenWindow window = new DrivenWindow(1280, 720, true)) {
      DrivenWindow.settle();
      long start = System.nanoTime();
      DrivenWindow.fx(() -> window.workbench.files().open(model));
      DrivenWindow.settle();
      Table.line(
          "%s, first file opened and painted: %.2f s",
          model.getFileName(), (System.nanoTime() - start) / 1e9);
      drag(window, "one node");
      window.command("Select All");
      drag(window, "every node");
      window.discard();
      Net large = generated();
      start = System.nanoTime();
      DrivenWindow.fx(() -> window.workbench.open(new Document("generated", large)));
      DrivenWindow.settle();
      Table.line("%d nodes, shown: %.2f s", NODES, (System.nanoTime() - start) / 1e9);
      NetCanvas canvas = window.canvas();
      double fitted = DrivenWindow.get(canvas::view).zoom();
      for (double zoom : new double[] {fitted, 0.1, 0.21, 0.45, 1}) {
        Position centre = DrivenWindow.get(() -> canvas.diagram().bounds().centre());
        View view = new View(zoom, 0, 0);
        DrivenWindow.fx(
            () -> canvas.setView(view.centredOn(centre, canvas.getWidth(), canvas.getHeight())));
        Table.line(
            "%d nodes, panning at %.0f%%: %s",
            NODES, 100 * zoom, gesture(canvas, MouseButton.MIDDLE, new Point2D(400, 300), 600));
      }
    }
  }

  private static void drag(DrivenWindow window, String what) {
    NetCanvas canvas = window.canvas();
    Document document = canvas.document();
    Net before = DrivenWindow.get(document::net);
    Point2D grip =
        DrivenWindow.get(
            () -> canvas.view().toScreen(canvas.diagram().nodes().iterator().next().centre()));
    String rate = gesture(canvas, MouseButton.PRIMARY, grip, 250);
    if (DrivenWindow.get(document::net).equals(before)) {
      throw new IllegalStateException("The drag moved nothing.");
    }
    DrivenWindow.fx(document::undo);
    System.out.println("Dragging " + what + ": " + rate);
  }

  /** Holds a button and moves the pointer round a circle, by 20 pixels on every frame. */
  private static String gesture(NetCanvas canvas, MouseButton button, Point2D grip, double radius) {
    IntFunction<Point2D> path =
        frame ->
            grip.add(
                radius * Math.sin(20 * frame / radius),
                radius * (1 - Math.cos(20 * frame / radius)));
    DrivenWindow.fx(() -> send(canvas, MouseEvent.MOUSE_PRESSED, button, grip));
    DrivenWindow.settle();
    String rate =
        Frames.timed(
            SECONDS, frame -> send(canvas, MouseEvent.MOUSE_DRAGGED, button, path.apply(frame)));
    DrivenWindow.fx(() -> send(canvas, MouseEvent.MOUSE_RELEASED, button, path.apply(2)));
    return rate;
  }

  private static void send(
      NetCanvas canvas, EventType<MouseEvent> type, MouseButton button, Point2D at) {
    Point2D scene = canvas.localToScene(at);
    Event.fireEvent(
        canvas,
        new MouseEvent(
            type,
            scene.getX(),
            scene.getY(),
            0,
            0,
            button,
            1,
            false,
            false,
            false,
            false,
            button == MouseButton.PRIMARY,
            button == MouseButton.MIDDLE,
            false,
            true,
            false,
            false,
            null));
  }

  /** A ring of queueing places and transitions, with a token in every tenth place. */
  private static Net generated() {
    NetBuilder builder = new NetBuilder();
    int stations = NODES / 2;
    for (int i = 0; i < stations; i++) {
      builder
          .queueingPlace("Station " + i, Strategy.FCFS, 1)
          .service(Distribution.exponential(1))
          .tokens(i % 10 == 0 ? 1 : 0);
    }
    for (int i = 0; i < stations; i++) {
      builder.transition("t" + i).from("Station " + i).to("Station " + (i + 1) % stations);
    }
    return AutoLayout.completed(builder.build());
  }
}
