package org.quipu.ui.authoring;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.quipu.io.FileException;
import org.quipu.lesson.Attempt;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.LessonChecks;
import org.quipu.lesson.LessonDraft;
import org.quipu.lesson.Lessons;
import org.quipu.ui.live.LiveView;
import org.quipu.ui.live.teaching.Guide;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;

/** The tab of one lesson: its steps beside the form of one, and what to do with the whole. */
final class LessonEditor {
  private static final String STEPS = "/steps";

  private final Workbench workbench;
  private final LessonDraft draft;
  private final DraftNets nets;
  private final ReviewBar review;
  private final Tab tab;

  /** The first entry is the lesson as a whole, so a step's index is one less than its entry's. */
  private final ListView<String> outline = new ListView<>();

  private final ScrollPane form = Parts.scrolling(new Region());
  private final TextField student = new TextField("s1");
  private final Button undo;
  private final Button redo;
  private final Button up;
  private final Button down;
  private final Button delete;
  private @Nullable Path file;
  private boolean listing;

  LessonEditor(Workbench workbench, LessonDraft draft, @Nullable Path file) {
    this.workbench = workbench;
    this.draft = draft;
    this.file = file;
    nets = new DraftNets(draft, workbench);
    review = new ReviewBar(draft, workbench);
    undo = Buttons.icon(MaterialDesignU.UNDO, "Undo in the lesson", () -> travel(draft::undo));
    redo = Buttons.icon(MaterialDesignR.REDO, "Redo in the lesson", () -> travel(draft::redo));
    up = Buttons.icon(MaterialDesignA.ARROW_UP, "Move the step up", () -> move(-1));
    down = Buttons.icon(MaterialDesignA.ARROW_DOWN, "Move the step down", () -> move(1));
    delete = Buttons.icon(MaterialDesignD.DELETE_OUTLINE, "Delete the step", this::deleteStep);
    BorderPane root = new BorderPane(form, toolBar(), null, review, stepList());
    root.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    tab = workbench.openTab("Lesson", root);
    tab.selectedProperty().subscribe((before, now) -> nets.takeEdits());
    tab.setOnClosed(
        event -> {
          nets.closeTabs();
          review.close();
        });
    workbench
        .unsavedWork()
        .add(
            tab,
            () ->
                draft.isModified()
                    ? List.of("The lesson \"" + title() + "\" has changes that are not saved.")
                    : List.of());
    outline
        .getSelectionModel()
        .selectedIndexProperty()
        .subscribe(
            (before, now) -> {
              if (!listing && now.intValue() >= 0) {
                showEntry(now.intValue());
              }
            });
    draft.onChange(this::refresh);
    showEntry(0);
  }

  private HBox toolBar() {
    Button attempt = Guide.button("Try", this::tryOut);
    attempt.getStyleClass().add(Styles.ACCENT);
    student.setAccessibleText("Student id to try with");
    student.setPrefColumnCount(6);
    HBox bar =
        Parts.row(
            Guide.button("Save", this::save),
            Guide.button("Save as…", this::saveAs),
            Guide.button("Save the students' copy…", this::share),
            undo,
            redo,
            Parts.stretched(new Region()),
            Guide.button("Review", review::review),
            attempt,
            Parts.caption("as student"),
            student);
    bar.getStyleClass().add("lesson-tools");
    return bar;
  }

  private VBox stepList() {
    outline.setAccessibleText("Steps of the lesson");
    outline.getStyleClass().add("live-list");
    outline.setCellFactory(
        list -> {
          ListCell<String> cell = new TextFieldListCell<>();
          cell.setPrefWidth(0); // A long text is cut short, and does not widen the list.
          return cell;
        });
    VBox.setVgrow(outline, Priority.ALWAYS);
    VBox side =
        new VBox(outline, Parts.row(Guide.button("Add a step", this::addStep), up, down, delete));
    side.getStyleClass().add("lesson-steps");
    return side;
  }

  private void pressed(KeyEvent key) {
    if (KeyCombination.valueOf("Shortcut+S").match(key)) {
      key.consume();
      save();
    }
  }

  private String title() {
    return draft.text("/title").isEmpty() ? "New lesson" : draft.text("/title");
  }

  private int entry() {
    return Math.max(0, outline.getSelectionModel().getSelectedIndex());
  }

  private void refresh() {
    list(entry());
  }

  private void list(int wanted) {
    List<String> entries = new ArrayList<>(List.of("The lesson"));
    for (int i = 0; i < draft.size(STEPS); i++) {
      String kind = draft.text(STEPS + "/" + i + "/question/kind");
      entries.add(
          (i + 1)
              + ". "
              + (kind.isEmpty() ? "" : "[" + kind + "] ")
              + draft.text(STEPS + "/" + i + "/text").replace('\n', ' '));
    }
    int entry = Math.min(wanted, entries.size() - 1);
    listing = true;
    if (!entries.equals(outline.getItems())) {
      outline.getItems().setAll(entries);
    }
    outline.getSelectionModel().select(entry);
    listing = false;
    tab.setText((draft.isModified() ? "• " : "") + title());
    undo.setDisable(!draft.canUndo());
    redo.setDisable(!draft.canRedo());
    up.setDisable(entry <= 1);
    down.setDisable(entry == 0 || entry == entries.size() - 1);
    delete.setDisable(entry == 0);
  }

  private void showEntry(int wanted) {
    list(wanted);
    DraftForm fields =
        entry() == 0 ? new LessonForm(draft, nets) : new StepForm(draft, entry() - 1, nets);
    fields.build();
    form.setContent(fields);
    form.setVvalue(0);
  }

  private void addStep() {
    int index = entry() == 0 ? draft.size(STEPS) : entry();
    draft.insert(STEPS, index, Map.of());
    showEntry(index + 1);
  }

  private void deleteStep() {
    int entry = entry();
    draft.remove(STEPS, entry - 1);
    showEntry(entry);
  }

  private void move(int by) {
    int entry = entry();
    draft.move(STEPS, entry - 1, entry - 1 + by);
    showEntry(entry + by);
  }

  private void travel(Runnable undoOrRedo) {
    Map<String, String> before = draft.map("/nets");
    undoOrRedo.run();
    if (!before.equals(draft.map("/nets"))) {
      nets.closeTabs();
    }
    showEntry(entry());
  }

  private void save() {
    if (file == null) {
      saveAs();
    } else {
      Path known = file;
      workbench.files().attempt("The lesson could not be saved", () -> write(known));
    }
  }

  private void saveAs() {
    workbench
        .files()
        .export("Save Lesson", fileName(""), "The lesson could not be saved", this::write);
  }

  private String fileName(String suffix) {
    return title().replaceAll("[^\\p{L}\\p{N}]+", "-") + suffix + ".json";
  }

  /** An unfinished lesson can be saved too. */
  private void write(Path to) {
    Lessons.write(draft.opened().lesson(), to);
    file = to;
    draft.markSaved();
    refresh();
    workbench.status("Saved " + to.getFileName() + ", with its nets and answers.");
  }

  private void share() {
    if (isSound("The students' copy cannot be saved yet")) {
      Lesson copy = draft.opened().studentsCopy();
      workbench
          .files()
          .export(
              "Save the Students' Copy",
              fileName("-students"),
              "The copy could not be saved",
              to -> {
                if (file != null
                    && file.toAbsolutePath().normalize().equals(to.toAbsolutePath().normalize())) {
                  throw new FileException(
                      to.toString(),
                      "This is your own copy, whose answers would be lost. Choose another name.");
                }
                Lessons.write(copy, to);
                workbench.status(
                    "Saved "
                        + to.getFileName()
                        + " without the answers. Keep your own copy for grading.");
              });
    }
  }

  private void tryOut() {
    if (isSound("The lesson cannot be tried yet")) {
      try {
        Attempt attempt = new Attempt(draft.opened(), student.getText(), null);
        attempt.turnTo(Math.max(0, entry() - 1));
        LiveView.of(workbench).guide().start(attempt, true);
      } catch (IllegalArgumentException wrong) {
        workbench
            .prompts()
            .message("The lesson does not work for this id", String.valueOf(wrong.getMessage()));
      }
    }
  }

  private boolean isSound(String otherwise) {
    Optional<String> mistake = LessonChecks.firstMistake(draft.opened());
    mistake.ifPresent(text -> workbench.prompts().message(otherwise, text));
    return mistake.isEmpty();
  }
}
