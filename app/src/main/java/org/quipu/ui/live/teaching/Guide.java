package org.quipu.ui.live.teaching;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quipu.captions.Shorthand;
import org.quipu.lesson.Attempt;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Lessons;
import org.quipu.lesson.OpenedLesson;
import org.quipu.query.MetricTitles;
import org.quipu.results.LocationKind;
import org.quipu.results.Results;
import org.quipu.ui.background.TaskExecutor;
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
  /**
   * A page of a lesson, counted from 1. Its task may be empty.
   *
   * @param forward what a presenter's next press does
   */
  public record Page(String title, int number, int of, String task, boolean done, String forward) {}

  private static final String TITLE = "Guide";

  private final Workbench workbench;
  private final LiveWindow view;
  private final VBox page = new VBox();
  private final ScrollPane root = Parts.scrolling(page);
  private final Map<Example.Theory, Label> simulated = new HashMap<>();
  private final Set<LiveDocument> introduced = Collections.newSetFromMap(new WeakHashMap<>());
  private final TaskExecutor judging;
  private final Homework homework;
  private final TaskStrip strip;
  private @Nullable LessonProgress progress;
  private @Nullable LessonPage lessonPage;
  private @Nullable StepView presented;
  private @Nullable Tab welcome;
  private List<Object> builtFor = List.of();

  public Guide(Workbench workbench, LiveWindow view) {
    this.workbench = workbench;
    this.view = view;
    judging = new TaskExecutor("judge", view::refreshSoon);
    homework = new Homework(workbench, this);
    strip = new TaskStrip(() -> workbench.panel(TITLE).show());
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
    workbench.add(
        new Command(Command.Category.HELP, "Go to Lesson", panel::enter)
            .group("learn")
            .key("F1")
            .enabledWhen(workbench.hasDocument()));
    workbench.watch(panel.showingProperty(), view::refreshSoon);
    workbench.files().addOpener(Lessons::isLesson, file -> homework.open(Lessons.read(file)));
    workbench.whenClosed(
        () -> {
          leave();
          judging.close();
        });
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
                // It is built anew each time, since it shows how far each lesson has come.
                if (selected) {
                  Platform.runLater(
                      () -> {
                        if (tab.isSelected()) {
                          tab.setContent(new Gallery(workbench, this, homework).node());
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
    workbench
        .files()
        .attempt("The lesson could not be opened", () -> homework.open(Lessons.read(lesson)));
  }

  /** Starts a lesson, or goes on where it was left. */
  public void start(OpenedLesson lesson) {
    leave();
    homework.attempt(lesson).ifPresent(attempt -> start(attempt, false));
  }

  /** Starts on the attempt's page. Starting afresh closes the tabs of the lesson before. */
  public void start(Attempt attempt, boolean afresh) {
    LessonProgress before = progress;
    leave();
    if (afresh && before != null) {
      before.documents().closeUnmodified();
    }
    progress = new LessonProgress(attempt, workbench, view, judging);
    progress.resume();
    workbench.panel(TITLE).showIn(Workspace.values());
  }

  void leave() {
    if (progress != null) {
      progress.end();
    }
    progress = null;
    lessonPage = null;
    presented = null;
    strip.hide();
    view.refreshSoon();
  }

  /** Turns the page, or after the last one ends the lesson. */
  void turn(LessonProgress lesson) {
    if (lesson.isLast()) {
      lesson.attempt().finish();
      leave();
    } else {
      lesson.turnTo(lesson.page() + 1);
    }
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

  /** Whether a figure on the net could give away what the student has yet to predict. */
  public boolean awaitsPrediction(LiveDocument live) {
    return progress != null && progress.isOn(live) && progress.awaitsPrediction();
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
                    Optional.ofNullable(lesson.step().goal()).map(Lesson.Goal::task).orElse(""),
                    lesson.isDone(),
                    lesson.nextMove().orElse(lesson.isLast() ? "Finish" : "Continue")));
  }

  /** The present step as a presentation shows it, brought up to date. */
  public Node presentedStep() {
    LessonProgress lesson = Objects.requireNonNull(progress);
    if (presented == null || presented.page() != lesson.page()) {
      presented = new StepView(lesson);
    }
    presented.refresh();
    return presented;
  }

  /** For a presenter: does the next part of the page's task, or else turns the page. */
  public void forward() {
    LessonProgress lesson = progress;
    if (lesson != null && !lesson.work()) {
      turn(lesson);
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
    if (progress != null && progress.isOn(live) && !workbench.panel(TITLE).isShowing()) {
      strip.showIn(live.tab(), progress.step());
    } else {
      strip.hide();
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
            ? List.of(lesson, lesson.page())
            : List.of(live.example(), live.document().net());
    if (!subject.equals(builtFor)) {
      builtFor = subject;
      boolean hadFocus = page.isFocusWithin();
      lessonPage = null;
      page.getChildren().clear();
      simulated.clear();
      if (lesson != null) {
        lessonPage = new LessonPage(lesson, this, homework, hadFocus);
        add(lessonPage);
        root.setVvalue(0);
      } else {
        live.example().ifPresent(example -> showExample(example, live));
      }
    }
    if (lessonPage != null) {
      lessonPage.refresh();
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
      leave();
    } else if (progress != null) {
      progress.documents().forget(closed);
    }
    builtFor = List.of();
    page.getChildren().clear();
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

  public static Button button(String text, Runnable action) {
    Button button = new Button(text);
    button.setAccessibleText(text);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static Hyperlink link(String text, Runnable action) {
    Hyperlink link = new Hyperlink(text);
    link.setMnemonicParsing(false);
    link.setAccessibleText(text);
    link.setOnAction(
        event -> {
          link.setVisited(false);
          action.run();
        });
    return link;
  }
}
