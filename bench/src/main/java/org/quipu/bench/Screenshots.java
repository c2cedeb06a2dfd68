package org.quipu.bench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.image.WritableImage;
import javax.imageio.ImageIO;
import org.quipu.editing.Addition;
import org.quipu.editing.Connections;
import org.quipu.editing.Elements;
import org.quipu.editing.Fragment;
import org.quipu.editing.NodeKind;
import org.quipu.editing.Pages;
import org.quipu.lesson.Lessons;
import org.quipu.lesson.OpenedLesson;
import org.quipu.net.Net;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Transition;
import org.quipu.simulation.Engine;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.LiveView;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.live.teaching.Guide;
import org.quipu.ui.shell.Workbench;

/**
 * Regenerates the pictures in {@code docs/images}; or, given {@code FOLDER [WIDTH HEIGHT [dark]]},
 * takes them there. Needs no display.
 */
public final class Screenshots {
  private final DrivenWindow window;
  private final Workbench workbench;
  private final Path folder;

  private Screenshots(DrivenWindow window, Path folder) {
    this.window = window;
    this.folder = folder;
    workbench = window.workbench;
  }

  public static void main(String[] arguments) throws IOException {
    Path folder =
        Files.createDirectories(
            Path.of(
                arguments.length > 0
                    ? arguments[0]
                    : System.getProperty("quipu.root") + "/docs/images"));
    int width = arguments.length > 2 ? Integer.parseInt(arguments[1]) : 1440;
    int height = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 860;
    try (DrivenWindow window = new DrivenWindow(width, height, false)) {
      Screenshots screenshots = new Screenshots(window, folder);
      screenshots.editor();
      DrivenWindow.fx(() -> window.workbench.darkProperty().set(arguments.length > 3));
      screenshots.tutorial();
      screenshots.midRun();
      screenshots.spaceTime();
      screenshots.settingsAndResults();
      screenshots.presentation();
    }
  }

  private void editor() throws IOException {
    DrivenWindow.fx(() -> workbench.files().openExample("workshop.qpe"));
    DrivenWindow.settle();
    Document document = window.canvas().document();
    DrivenWindow.fx(
        () -> {
          workbench.darkProperty().set(true);
          workbench.panel("Properties").show();
          workbench.panel("Outline").show();
          workbench.panel("Incidences").show();
          Transition busiest =
              Collections.max(
                  document.page().transitions(),
                  Comparator.comparingInt(transition -> transition.modes().size()));
          document.select(Set.of(busiest.id()));
        });
    shoot("editor");
    DrivenWindow.fx(
        () -> {
          workbench.panel("Outline").hide();
          workbench.panel("Incidences").hide();
        });
    window.discard();
  }

  private void tutorial() throws IOException {
    window.command("New");
    NetCanvas canvas = window.canvas();
    Document document = canvas.document();
    DrivenWindow.fx(
        () -> {
          Addition source =
              Fragment.OPEN_SOURCE.addTo(document.net(), Pages.TOP, new Position(200, 200));
          Addition server =
              Elements.add(
                  source.net(), Pages.TOP, NodeKind.QUEUEING_PLACE, new Position(400, 200));
          Net joined =
              Connections.connect(
                      Elements.rename(server.net(), Pages.TOP, server.id(), "Server"),
                      Pages.TOP,
                      source.ids().get(1),
                      server.id(),
                      false)
                  .net();
          document.edit(
              "Draw",
              net ->
                  Connections.extend(joined, Pages.TOP, server.id(), new Position(540, 200)).net());
          document.select(server.ids());
          canvas.fit();
        });
    shoot("tutorial-drawn");
    RunModel run = window.runModel();
    DrivenWindow.fx(
        () -> {
          run.settings().seed.set("1");
          run.speed().set(Speed.RUN);
        });
    window.command("Run");
    DrivenWindow.eachFrame(frame -> run.results().isEmpty());
    awaitSummary();
    DrivenWindow.fx(workbench.panel("Results")::show);
    shoot("tutorial-results");
    window.discard();
  }

  private void midRun() throws IOException {
    DrivenWindow.fx(() -> workbench.files().openExample("layered.qpe"));
    RunModel run = window.runModel();
    Document document = window.canvas().document();
    DrivenWindow.fx(
        () -> {
          document.edit(
              "Lengthen",
              net ->
                  net.withConfigurations(
                      List.of(
                          net.configurations()
                              .get(0)
                              .withStoppingRule(RunConfiguration.StoppingRule.FIXED_LENGTH)
                              .withLength(Quantity.of(4e6)))));

          run.settings().seed.set("1");
          run.settings().engine.set(Engine.PIPELINE);
          run.settings().threads.set(3);
          run.speed().set(Speed.RUN);
        });
    window.command("Run");
    DrivenWindow.eachFrame(
        frame ->
            run.liveRun()
                .flatMap(LiveRun::snapshot)
                .filter(snapshot -> snapshot.progress() > 0.4)
                .isEmpty());
    shoot("window");
    window.discard();
  }

  private void spaceTime() throws IOException {
    DrivenWindow.fx(() -> workbench.files().openExample("ring.qpe"));
    RunModel run = window.runModel();
    DrivenWindow.fx(
        () -> {
          run.settings().seed.set("1");
          run.settings().engine.set(Engine.WINDOW);
          run.settings().threads.set(3);
        });
    window.command("Space-Time Diagram");
    DrivenWindow.fx(() -> IntStream.range(0, 14).forEach(round -> run.nextRound()));
    DrivenWindow.fx(run::step);
    DrivenWindow.eachFrame(
        frame ->
            run.liveRun()
                .flatMap(LiveRun::diagram)
                .filter(shown -> shown.rounds().size() > 14)
                .isEmpty());
    DrivenWindow.settle();
    DrivenWindow.eachFrame(frame -> LiveView.of(workbench).front().orElseThrow().isMoving());
    shoot("space-time");
    window.discard();
  }

  private void settingsAndResults() throws IOException {
    DrivenWindow.fx(() -> workbench.files().openExample("thread-pool.qpe"));
    RunModel run = window.runModel();
    DrivenWindow.fx(() -> run.settings().seed.set("1"));
    window.command("Show Settings");
    shoot("settings");
    window.command("Run");
    awaitSummary();
    window.command("Show Summary");
    shoot("results");
    window.discard();
  }

  private void awaitSummary() {
    DrivenWindow.eachFrame(frame -> !workbench.panel("Summary").isShowing());
  }

  private void presentation() throws IOException {
    Guide guide = DrivenWindow.get(() -> LiveView.of(workbench).guide());
    OpenedLesson lesson =
        Lessons.bundled().stream()
            .filter(one -> one.lesson().net().equals("lanes"))
            .findFirst()
            .orElseThrow();
    DrivenWindow.fx(() -> guide.start(lesson));
    window.command("Presentation Mode");
    DrivenWindow.eachFrame(
        frame -> {
          Guide.Page page = LiveView.of(workbench).front().flatMap(guide::page).orElseThrow();
          boolean arrived = page.task().startsWith("Press Next round") && page.done();
          if (!arrived && frame % 10 == 9) {
            guide.forward();
          }
          return !arrived;
        });
    shoot("presentation");
  }

  private void shoot(String name) throws IOException {
    DrivenWindow.eachFrame(frame -> frame < 30);
    WritableImage shot = DrivenWindow.get(() -> workbench.stage().getScene().snapshot(null));
    BufferedImage image =
        new BufferedImage(
            (int) shot.getWidth(), (int) shot.getHeight(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        image.setRGB(x, y, shot.getPixelReader().getArgb(x, y));
      }
    }
    Path file = folder.resolve(name + ".png");
    ImageIO.write(image, "png", file.toFile());
    System.out.println(file);
  }
}
