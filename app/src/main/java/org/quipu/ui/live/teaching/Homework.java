package org.quipu.ui.live.teaching;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.quipu.compile.Phrases;
import org.quipu.io.FileException;
import org.quipu.lesson.Attempt;
import org.quipu.lesson.HandIn;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Lessons;
import org.quipu.lesson.OpenedLesson;
import org.quipu.lesson.Variant;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Prompts.Choice;
import org.quipu.ui.shell.Workbench;

/** Who the student is, where their progress is kept, and their hand-in files. */
final class Homework {
  private static final String ID = "student.id";
  private static final String NAME = "student.name";
  private static final String WHY_ID =
      "The numbers in this lesson follow from your id. Type it as your lecturer has it.";

  private final Workbench workbench;
  private final Guide guide;

  Homework(Workbench workbench, Guide guide) {
    this.workbench = workbench;
    this.guide = guide;
  }

  String student() {
    return workbench.settings().text(ID, "");
  }

  private Path folder() {
    return workbench.settings().folder().resolve("progress");
  }

  Optional<Attempt.Kept> kept(Lesson lesson) {
    return Attempt.kept(folder(), lesson, student());
  }

  Optional<Attempt> attempt(OpenedLesson lesson) {
    try {
      return Optional.of(new Attempt(lesson, student(), folder()));
    } catch (IllegalArgumentException wrong) {
      workbench
          .prompts()
          .message("The lesson does not work for your id", String.valueOf(wrong.getMessage()));
      return Optional.empty();
    }
  }

  /** The bundled lessons can be handed in too, but do not ask for it. */
  boolean isToBeHandedIn(Lesson lesson) {
    return lesson.points() > 0
        && Lessons.bundled().stream()
            .noneMatch(each -> each.lesson().title().equals(lesson.title()));
  }

  /** Asks for the id first, where points hang on it. */
  void open(OpenedLesson lesson) {
    if (lesson.lesson().variables().isEmpty() || lesson.lesson().points() == 0) {
      guide.start(lesson);
    } else {
      identify(lesson.lesson().title(), WHY_ID, "Start", () -> guide.start(lesson));
    }
  }

  void changeStudent(LessonProgress progress) {
    identify(
        "Your numbers", WHY_ID + " Answers are kept for each id.", "OK", () -> renumber(progress));
  }

  /**
   * Returns whether the id now gives other numbers, in which case the lesson is opened with them.
   */
  private boolean renumber(LessonProgress progress) {
    if (progress.attempt().isFor(student())) {
      return false;
    }
    progress.keep();
    attempt(progress.attempt().variant().source()).ifPresent(attempt -> guide.start(attempt, true));
    return true;
  }

  private void identify(String title, String why, String verb, Runnable then) {
    TextField id = new TextField(student());
    id.setAccessibleText("Student id");
    id.getStyleClass().add("first-focus");
    TextField name = new TextField(workbench.settings().text(NAME, ""));
    name.setAccessibleText("Name");
    Runnable accept =
        () -> {
          workbench.settings().set(NAME, name.getText().strip());
          if (Variant.canonical(id.getText()).isEmpty()) {
            identify(title, "The id cannot be empty.", verb, then);
          } else {
            workbench.settings().set(ID, id.getText().strip());
            workbench.settings().save();
            then.run();
          }
        };
    workbench
        .prompts()
        .ask(
            title,
            new VBox(
                6, Parts.text(why), Parts.caption("Student id"), id, Parts.caption("Name"), name),
            new Choice(verb, accept),
            Choice.dismiss("Cancel"));
  }

  void restart(LessonProgress progress) {
    workbench
        .prompts()
        .confirmLoss(
            "Start the lesson again?",
            "Your answers to it will be discarded.",
            new Choice(
                "Start Again",
                () -> {
                  progress.keep();
                  progress.attempt().clear();
                  guide.start(progress.attempt(), true);
                }),
            Choice.dismiss("Cancel"));
  }

  void handIn(LessonProgress progress) {
    progress.keep();
    Lesson lesson = progress.lesson();
    List<String> open =
        lesson.gradedSteps().stream()
            .filter(step -> progress.attempt().answer(step).isEmpty())
            .map(step -> String.valueOf(step + 1))
            .toList();
    identify(
        "Save the hand-in",
        open.isEmpty()
            ? "You have answered every question that earns points."
            : "There is no answer yet in "
                + (open.size() == 1 ? "step " : "steps ")
                + Phrases.list(open)
                + ".",
        "Save…",
        () -> {
          if (progress.attempt().isKept() && renumber(progress)) {
            workbench
                .prompts()
                .message(
                    "Nothing was saved",
                    "This id has other numbers, which the lesson now shows. Your earlier answers are kept for the earlier id.");
          } else {
            save(
                progress
                    .attempt()
                    .handIn(
                        progress.attempt().isKept() ? student() : progress.attempt().student(),
                        workbench.settings().text(NAME, "")));
          }
        });
  }

  private void save(HandIn handIn) {
    String name = (handIn.lesson() + "-" + handIn.student()).replaceAll("[^\\p{L}\\p{N}]+", "-");
    workbench
        .files()
        .export(
            "Save Hand-in",
            name + ".json",
            "The hand-in could not be saved",
            file -> {
              handIn.write(file);
              workbench.status("Saved " + file.getFileName() + ". Hand in this one file.");
            });
  }

  void load(LessonProgress progress) {
    for (Path file :
        workbench.filePicker().toOpen("Load Hand-in", "json").stream().limit(1).toList()) {
      workbench.files().attempt("The hand-in could not be loaded", () -> load(progress, file));
    }
  }

  private void load(LessonProgress progress, Path file) {
    HandIn saved = HandIn.read(file);
    if (!saved.lesson().equals(progress.lesson().title())) {
      throw new FileException(file.toString(), "It is for the lesson \"" + saved.lesson() + "\".");
    }
    Runnable adopt =
        () -> {
          progress.keep();
          workbench.settings().set(ID, saved.student());
          workbench.settings().set(NAME, saved.name());
          attempt(progress.attempt().variant().source())
              .ifPresent(
                  attempt -> {
                    attempt.adopt(saved);
                    guide.start(attempt, true);
                  });
        };
    workbench
        .prompts()
        .ask(
            "Go on from the hand-in of " + saved.student() + "?",
            "Its answers replace those that are kept here for the same questions.",
            new Choice("Load", adopt),
            Choice.dismiss("Cancel"));
  }
}
