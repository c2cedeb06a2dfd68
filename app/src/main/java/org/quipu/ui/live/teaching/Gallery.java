package org.quipu.ui.live.teaching;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.quipu.charts.NetChart;
import org.quipu.drawing.Diagram;
import org.quipu.io.FileException;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Lessons;
import org.quipu.lesson.OpenedLesson;
import org.quipu.net.Net;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;

/** The welcome screen: lessons, examples and the user's own recent nets. */
final class Gallery {
  private static final int RECENT_SHOWN = 4;

  private final VBox page = new VBox();
  private final Homework homework;
  private int lessonCount;

  Gallery(Workbench workbench, Guide guide, Homework homework) {
    this.homework = homework;
    FlowPane own = new FlowPane(18, 4);
    own.getChildren().add(Guide.link("Draw a new net", workbench.command("New")::run));
    own.getChildren().add(Guide.link("Open a file…", workbench.command("Open…")::run));
    own.getChildren().add(Guide.link("Open a lesson…", workbench.command("Open Lesson…")::run));
    own.getChildren()
        .add(Guide.link("Write a lesson…", () -> workbench.command("Write a Lesson…").run()));
    workbench.files().recent().stream()
        .limit(RECENT_SHOWN)
        .map(
            file ->
                Guide.link(String.valueOf(file.getFileName()), () -> workbench.files().open(file)))
        .forEach(own.getChildren()::add);
    VBox course = new VBox(8);
    for (Lessons.Part part : Lessons.course()) {
      FlowPane cards = new FlowPane(12, 12);
      for (OpenedLesson found : part.lessons()) {
        addLesson(cards, found.lesson(), () -> guide.start(found));
      }
      course.getChildren().addAll(Parts.heading(part.title()), cards);
    }
    FlowPane lessons = new FlowPane(12, 12);
    for (Path file : Lessons.filesIn(workbench.settings().folder().resolve("lessons"))) {
      try {
        Lesson lesson = Lessons.read(file).lesson();
        addLesson(lessons, lesson, () -> guide.open(file));
      } catch (FileException wrong) {
        addLesson(
            lessons,
            String.valueOf(file.getFileName()),
            "It has a mistake. Click to see which.",
            "",
            () -> guide.open(file));
      }
    }
    if (!lessons.getChildren().isEmpty()) {
      course.getChildren().addAll(Parts.heading("Your own"), lessons);
    }
    FlowPane examples = new FlowPane(12, 12);
    for (Example example : Example.all()) {
      Net net = Examples.net(example);
      Node picture = new ChartView(NetChart.thumbnail(new Diagram(net, net.page())));
      picture.getStyleClass().add("live-thumbnail");
      examples
          .getChildren()
          .add(
              card(
                  example.title(),
                  example.summary(),
                  List.of(picture),
                  () -> guide.watch(example)));
    }
    page.getStyleClass().add("live-gallery");
    page.getChildren()
        .addAll(
            Parts.text("Quipu", "live-banner"),
            Parts.muted(
                "Draw a queueing Petri net, watch its tokens flow, and get figures that you can trust."),
            own,
            Parts.text("Lessons", "live-title"),
            course,
            Parts.text("Examples", "live-title"),
            examples);
  }

  Node node() {
    return Parts.scrolling(page);
  }

  private void addLesson(FlowPane lessons, Lesson lesson, Runnable action) {
    String progress =
        homework
            .kept(lesson)
            .map(
                kept ->
                    kept.page() > 0
                        ? "At step " + (kept.page() + 1) + " of " + lesson.steps().size()
                        : kept.finished() ? "✓ Finished" : "")
            .orElse("");
    addLesson(lessons, lesson.title(), lesson.summary(), progress, action);
  }

  private void addLesson(
      FlowPane lessons, String title, String summary, String progress, Runnable action) {
    Button card = card(++lessonCount + ". " + title, summary, List.of(), action);
    if (!progress.isEmpty()) {
      ((VBox) card.getGraphic())
          .getChildren()
          .add(Parts.text(progress, Styles.SUCCESS, Styles.TEXT_SMALL));
      card.setAccessibleHelp(progress);
    }
    card.getStyleClass().add("live-lesson");
    card.setAccessibleText(title);
    lessons.getChildren().add(card);
  }

  private static Button card(String title, String summary, List<Node> picture, Runnable action) {
    VBox face = new VBox(4);
    face.getChildren().addAll(picture);
    face.getChildren().addAll(Parts.heading(title), Parts.muted(summary));
    face.getStyleClass().add("live-face");
    Button card = new Button("", face);
    card.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    card.getStyleClass().setAll("live-card");
    card.setAccessibleText(title);
    card.setOnAction(event -> action.run());
    return card;
  }
}
