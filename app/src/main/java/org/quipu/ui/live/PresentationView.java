package org.quipu.ui.live;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.drawing.Box;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.View;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.live.teaching.Guide;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;

/** The net of one document, with one chart or a lesson's text, above a few large controls. */
final class PresentationView extends BorderPane {
  private static final double MOST_ZOOM = 3;

  /** Around the net, in its own units, for the tags that a run puts on it. */
  private static final double MARGIN = 36;

  private static final double ASIDE_SHARE = 0.32;
  private static final double MOST_ASIDE_SHARE = 0.6;

  private final DocumentTab tab;
  private final BorderPane middle = new BorderPane();
  private final StackPane aside = new StackPane();
  private final ChartView chart = new ChartView();
  private final Label subject = Parts.muted("");
  private final VBox chartPage = new VBox(subject, chart);
  private final Node bars;
  private final Node legend;
  private final Label title = Parts.text("", "live-heading");
  private final VBox lessonPage = new VBox(title);
  private final ScrollPane lesson;
  private final Label clock = Parts.word("");
  private final Button back;
  private final Button forward;
  private final Button turn;
  private final Subscription fitting;

  /** Which of the lesson's text, the charts, and nothing is beside the net. */
  private int choice;

  private Optional<Integer> pageNumber = Optional.empty();

  PresentationView(Workbench workbench, DocumentTab tab, Presentation presentation) {

    this.tab = tab;
    getStyleClass().add("presentation");
    lessonPage.getStyleClass().add("presentation-page");
    lesson = Parts.scrolling(lessonPage);
    aside.getStyleClass().add("presentation-aside");
    aside.setMinSize(0, 0);
    VBox.setVgrow(chart, Priority.ALWAYS);
    subject.getStyleClass().add("presentation-subject");
    legend = tab.stack().lookup(".net-legend");
    bars = tab.frame().getTop();
    tab.frame().setTop(null);
    tab.frame().setCenter(null);
    middle.setCenter(tab.stack());
    middle.setMinSize(0, 0);
    setCenter(middle);
    // After the middle, whose bounds may reach over it and would take its clicks.
    setTop(bars);
    back = button("Back", MaterialDesignC.CHEVRON_LEFT, "Page Up", presentation::back);
    forward = button("Forward", MaterialDesignC.CHEVRON_RIGHT, "Page Down", presentation::forward);
    forward.getStyleClass().setAll("button", Styles.ACCENT, "presentation-forward");
    turn = button("Next chart", MaterialDesignC.CHART_LINE, "", presentation::turnAside);
    clock.getStyleClass().add("live-heading");
    HBox bar = new HBox(back, forward, clock, Parts.stretched(new Region()));
    for (Speed speed : Speed.values()) {
      ButtonBase pill = workbench.command(speed.title()).button();
      pill.setMinWidth(Region.USE_PREF_SIZE);
      bar.getChildren().add(pill);
    }
    bar.getChildren()
        .addAll(turn, button("Leave", MaterialDesignC.CLOSE, "Escape", presentation::leave));
    bar.getStyleClass().add("presentation-bar");
    setBottom(bar);
    middle.layoutBoundsProperty().subscribe((before, now) -> Platform.runLater(this::placeAside));
    fitting =
        tab.canvas()
            .layoutBoundsProperty()
            .subscribe(bounds -> fit())
            .and(legend.layoutBoundsProperty().subscribe(this::fit))
            .and(legend.visibleProperty().subscribe(this::fit));
  }

  private static Button button(String text, Ikon icon, String key, Runnable action) {
    Button button = Buttons.text(text, icon, action);
    button.setAccessibleText(text);
    button.setTooltip(key.isEmpty() ? null : new Tooltip(key));
    return button;
  }

  /** Returns the drawing to its tab. */
  void giveBack() {
    fitting.unsubscribe();
    setTop(null);
    tab.frame().setTop(bars);
    middle.setCenter(null);
    tab.frame().setCenter(tab.stack());
    tab.canvas().fit();
  }

  private Box net() {
    Box all = tab.canvas().diagram().bounds().grown(MARGIN);
    // Tags stand above their nodes.
    return new Box(all.x(), all.y() - MARGIN * 0.7, all.width(), all.height());
  }

  /** The legend floats over the foot of the canvas, which the net leaves free. */
  private double legendHeight() {
    return legend.isVisible() ? legend.getLayoutBounds().getHeight() : 0;
  }

  private void fit() {
    NetCanvas canvas = tab.canvas();
    canvas.setView(
        View.fitting(net(), canvas.getWidth(), canvas.getHeight() - legendHeight(), MOST_ZOOM));
  }

  void showControls(String time, String forwardTitle, boolean canGoBack) {
    clock.setText(time);
    forward.setText(forwardTitle);
    Parts.show(back, canGoBack);
  }

  void turnAside() {
    choice++;
  }

  void showAside(Optional<Guide.Page> page, Supplier<Node> step, List<ChartView> charts) {
    if (!page.map(Guide.Page::number).equals(pageNumber)) {
      pageNumber = page.map(Guide.Page::number);
      choice = 0;
    }

    int texts = page.isPresent() ? 1 : 0;
    int index = choice % (texts + charts.size() + 1) - texts;
    Parts.show(turn, texts + charts.size() > 0);
    turn.setText(
        index == charts.size()
            ? (texts > 0 ? "Lesson" : "Chart")
            : index == charts.size() - 1 ? "Net only" : index < 0 ? "Chart" : "Next chart");
    List<Node> shown = List.of();
    if (index < 0) {
      showPage(page.orElseThrow(), step.get());
      shown = List.of(lesson);
    } else if (index < charts.size()) {
      chart.show(charts.get(index).chart());
      subject.setText(Objects.requireNonNullElse(charts.get(index).getAccessibleHelp(), ""));
      Parts.show(subject, !subject.getText().isEmpty());
      shown = List.of(chartPage);
    }
    if (!shown.equals(aside.getChildren())) {
      aside.getChildren().setAll(shown);
    }
    placeAside();
  }

  private void showPage(Guide.Page page, Node step) {
    title.setText(page.title() + " · " + page.number() + " of " + page.of());
    if (!lessonPage.getChildren().contains(step)) {
      lessonPage.getChildren().setAll(title, step);
    }
  }

  /** Beside the net or under it, whichever leaves the net larger. */
  private void placeAside() {
    double width = middle.getWidth();
    double height = middle.getHeight();
    boolean isText = aside.getChildren().contains(lesson);
    lesson.applyCss();
    // Text is as high as it needs to be, so that none of it is cut off.
    double below = isText ? lesson.getContent().prefHeight(width) + 4 : height * ASIDE_SHARE;
    double beside = width * ASIDE_SHARE;
    while (isText
        && beside < width * MOST_ASIDE_SHARE
        && lessonPage.prefHeight(beside) + 4 > height) {
      beside += width / 50;
    }
    Box net = net();
    double free = height - legendHeight();
    boolean right =
        Math.min((width - beside) / net.width(), free / net.height())
            > Math.min(width / net.width(), (free - below) / net.height());
    aside.setPrefSize(beside, below);
    boolean shown = !aside.getChildren().isEmpty();
    if (!(shown && right)) {
      middle.setRight(null);
    }
    middle.setBottom(shown && !right ? aside : null);
    middle.setRight(shown && right ? aside : null);
  }
}
