package org.quipu.ui.authoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.quipu.lesson.LessonDraft;
import org.quipu.lesson.Lessons;
import org.quipu.lesson.OpenedLesson;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Feature;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Prompts.Choice;
import org.quipu.ui.shell.Workbench;

/** The commands that open the lesson editor. */
public final class AuthoringFeature implements Feature {
  private record Start(String title, Supplier<LessonDraft> draft) {}

  @Override
  public void install(Workbench workbench) {
    workbench.add(
        new Command(Command.Category.HELP, "Write a Lesson…", () -> write(workbench))
            .group("learn"));
    workbench.add(
        new Command(Command.Category.HELP, "Edit Lesson…", () -> edit(workbench)).group("learn"));
  }

  private static void write(Workbench workbench) {
    List<Start> starts = new ArrayList<>();
    DraftNets.sources(workbench)
        .forEach(
            net ->
                starts.add(
                    new Start(net.title(), () -> LessonDraft.on(net.name(), net.net().get()))));
    Lessons.bundled()
        .forEach(
            lesson ->
                starts.add(
                    new Start(
                        "A copy of the lesson: " + lesson.lesson().title(), () -> copyOf(lesson))));
    ComboBox<Start> start = Parts.choice("Start from", starts, Start::title);
    start.setMaxWidth(Double.MAX_VALUE);
    workbench
        .prompts()
        .ask(
            "Write a lesson",
            new VBox(
                6,
                Parts.text("Start from a net, or from a lesson. You can add more nets later."),
                start),
            new Choice(
                "Write", () -> new LessonEditor(workbench, start.getValue().draft().get(), null)),
            Choice.dismiss("Cancel"));
  }

  private static LessonDraft copyOf(OpenedLesson lesson) {
    LessonDraft draft = new LessonDraft(lesson);
    draft.set("/title", lesson.lesson().title() + " (my version)");
    return draft;
  }

  private static void edit(Workbench workbench) {
    for (Path file : workbench.filePicker().toOpen("Edit Lesson", "json")) {
      workbench
          .files()
          .attempt(
              "The lesson could not be opened",
              () -> new LessonEditor(workbench, new LessonDraft(Lessons.readDraft(file)), file));
    }
  }
}
