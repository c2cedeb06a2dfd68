package org.quipu.ui.live.teaching;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import javafx.application.Platform;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quipu.captions.Shorthand;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Lessons;
import org.quipu.lesson.OpenedLesson;
import org.quipu.query.MetricTitles;
import org.quipu.results.LocationKind;
import org.quipu.results.Results;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LivePanel;
import org.quipu.ui.live.document.LiveWindow;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Panel;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;
import org.quipu.ui.shell.Workspace;

/** The panel beside the net: the page of a lesson, or what there is to know about an example. */
public final class Guide implements LivePanel {
  /** A page of a lesson, counted from 1. Its task may be empty. */
  public record Page(String title, int number, int of, String text, String task, boolean done) {}

  private static final String TITLE = "Guide";

  private final Workbench workbench;
  private final LiveWindow view;
  private final VBox page = new VBox();
  private final ScrollPane root = Parts.scrolling(page);
  private final Map<Example.Theory, Label> simulated = new HashMap<>();
  private final Set<LiveDocument> introduced = Collections.newSetFromMap(new WeakHashMap<>());
  private @Nullable LessonProgress progress;
  private @Nullable Tab welcome;
  private List<Object> builtFor = List.of();

  public Guide(Workbench workbench, LiveWindow view) {
    this.workbench = workbench;
    this.view = view;
    page.getStyleClass().add("live-guide");
    page.setMinWidth(0);
  }

  public Panel install() {
    workbench.add(
        new Command(Command.Category.HELP, "Examples and Lessons", this::showWelcome)
            .group("learn"));
    workbench.add(
        new Command(Command.Category.HELP, "Open Lesson…", this::chooseLesson).group("learn"));
    Panel panel = workbench.addPanel(Side.RIGHT, TITLE, root);
    panel.setListed(false);
    return panel;
  }

  public void showWelcome() {
    if (welcome == null) {
      welcome = new Tab("Welcome");
      Tab tab = welcome;
      // Reading every example takes a moment, which a start on another tab should not pay.
      tab.selectedProperty()
          .subscribe(
              selected -> {
                if (selected && tab.getContent() == null) {
                  Platform.runLater(
                      () -> {
                        if (tab.isSelected()) {
                          tab.setContent(new Gallery(workbench, this).node());
                        }
                      });
                }
              });
      tab.setOnClosed(event -> welcome = null);
    }
    workbench.show(welcome);
  }

  private void chooseLesson() {
    workbench.filePicker().toOpen("Open Lesson", "json").stream().findFirst().ifPresent(this::open);
  }

  void open(Path lesson) {
    workbench.files().attempt("The lesson could not be opened", () -> start(Lessons.read(lesson)));
  }

  public void start(OpenedLesson lesson) {
    progress = new LessonProgress(lesson, workbench, view);
    progress.turnTo(0);
    workbench.panel(TITLE).showIn(Workspace.values());
  }

  /** Opens an example with its tokens moving. */
  void watch(Example example) {
    workbench.files().openExample(example.name() + ".qpe");
    view.front().ifPresent(live -> live.model().speed().set(Speed.WATCH));
    workbench.command("Run").run();
    workbench.panel(TITLE).show();
  }

  public boolean isTeaching(LiveDocument live) {
    return progress != null && progress.isOn(live);
  }

  /** The page of the lesson on a document, if there is one. */
  public Optional<Page> page(LiveDocument live) {
    return Optional.ofNullable(progress)
        .filter(lesson -> lesson.isOn(live))
        .map(
            lesson ->
                new Page(
                    lesson.lesson().title(),
                    lesson.page() + 1,
                    lesson.lesson().steps().size(),
                    lesson.step().text(),
                    Optional.ofNullable(lesson.step().goal()).map(Lesson.Goal::task).orElse(""),
                    lesson.isReached()));
  }

  /** For a presenter: does the next part of the page's task, or else turns the page. */
  public void forward() {
    LessonProgress lesson = progress;
    if (lesson != null && !lesson.workOnGoal()) {
      leaveOrTurn(lesson, lesson.page() == lesson.lesson().steps().size() - 1);
    }
  }

  public void back() {
    if (progress != null && progress.page() > 0) {
      progress.turnTo(progress.page() - 1);
    }
  }

  /** Called on every change, also while the panel is hidden. */
  public void follow(LiveDocument live) {
    if (progress != null && progress.isOn(live)) {
      progress.observe();
    }
    if (live.example().isPresent() && introduced.add(live)) {
      workbench.panel(TITLE).showIn(Workspace.MODEL);
    }
    workbench.panel(TITLE).setListed(live.example().isPresent() || isTeaching(live));
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public void refresh(LiveDocument live) {
    LessonProgress lesson = isTeaching(live) ? progress : null;
    List<Object> subject =
        lesson != null
            ? List.of(lesson, lesson.page(), lesson.isReached())
            : List.of(live.example(), live.document().net());
    if (!subject.equals(builtFor)) {
      builtFor = subject;
      page.getChildren().clear();
      simulated.clear();
      if (lesson != null) {
        showLesson(lesson);
      } else {
        live.example().ifPresent(example -> showExample(example, live));
      }
    }
    Optional<Results> results =
        live.model()
            .liveRun()
            .filter(liveRun -> !live.model().outdated().get())
            .flatMap(liveRun -> liveRun.history().estimates().latest());
    simulated.forEach(
        (theory, label) ->
            label.setText(
                "simulated "
                    + results.flatMap(theory.measure()::in).map(Shorthand::estimate).orElse("–")));
  }

  @Override
  public void forget(LiveDocument closed) {
    if (isTeaching(closed)) {
      progress = null;
    } else if (progress != null) {
      progress.forget(closed);
    }
    builtFor = List.of();
    page.getChildren().clear();
  }

  private void showLesson(LessonProgress lesson) {
    int pages = lesson.lesson().steps().size();
    add(Parts.text(lesson.lesson().title(), "live-title"));
    add(Parts.muted("Step " + (lesson.page() + 1) + " of " + pages));
    add(Parts.text(lesson.step().text(), "live-prose"));
    Lesson.Goal goal = lesson.step().goal();
    if (goal != null) {
      Label task =
          Parts.text(
              (lesson.isReached() ? "✓ " : "") + goal.task(),
              lesson.isReached() ? "live-done" : "live-task");
      task.setMaxWidth(Double.MAX_VALUE);
      add(task);
    }
    boolean last = lesson.page() == pages - 1;
    Button back = button("Previous", () -> lesson.turnTo(lesson.page() - 1));
    back.setDisable(lesson.page() == 0);
    Button next =
        button(
            !lesson.isReached() ? "Skip" : last ? "Finish" : "Continue",
            () -> leaveOrTurn(lesson, last));
    next.getStyleClass().add(lesson.isReached() ? Styles.ACCENT : Styles.FLAT);
    add(Parts.row(back, next));
    add(link("Leave the lesson", () -> leaveOrTurn(lesson, true)));
  }

  private void leaveOrTurn(LessonProgress lesson, boolean leave) {
    if (leave) {
      progress = null;
      view.front().ifPresent(live -> live.model().setBreakpoint(null));
      view.refreshSoon();
    } else {
      lesson.turnTo(lesson.page() + 1);
    }
  }

  private void showExample(Example example, LiveDocument live) {
    add(Parts.text(example.title(), "live-title"));
    add(Parts.text(live.document().net().description(), "live-prose"));
    if (!example.theory().isEmpty()) {
      add(Parts.heading("Theory"));
      if (live.isUnchangedExample(live.document().net())) {
        example.theory().forEach(this::showTheory);
      } else {
        add(Parts.muted("The net has been changed, so the example's values no longer apply."));
      }
    }
    add(Parts.heading("Things to try"));
    example.thingsToTry().forEach(text -> add(Parts.text(text, "live-try")));
    add(link("More examples, and lessons", this::showWelcome));
  }

  private void showTheory(Example.Theory theory) {
    Label value = Parts.text("");
    simulated.put(theory, value);
    add(
        new VBox(
            Parts.muted(
                theory.location()
                    + (theory.color().isEmpty() ? "" : ", " + theory.color())
                    + (theory.kind() == LocationKind.DEPOSITORY ? " (depository)" : "")
                    + ": "
                    + MetricTitles.of(theory.metric()).toLowerCase(Locale.ROOT)
                    + " · "
                    + theory.basis()),
            Parts.row(
                Parts.text(Shorthand.plain(theory.value()), Styles.SUCCESS, "live-exact"), value)));
  }

  private void add(Node node) {
    page.getChildren().add(node);
  }

  private static Button button(String text, Runnable action) {
    Button button = new Button(text);
    button.setAccessibleText(text);
    button.setOnAction(event -> action.run());
    return button;
  }

  static Hyperlink link(String text, Runnable action) {
    Hyperlink link = new Hyperlink(text);
    link.setMnemonicParsing(false);
    link.setOnAction(
        event -> {
          link.setVisited(false);
          action.run();
        });
    return link;
  }
}
