package org.quipu.ui.live;

import atlantafx.base.theme.Styles;
import java.util.List;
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
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.charts.Chart;
import org.quipu.drawing.Box;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.View;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.live.teaching.Guide;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Displays;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;

/** The net of one document, with one chart or a lesson's text, above a few large controls. */
final class PresentationView extends BorderPane {
  private static final double MOST_ZOOM = 3;

  /** Around the net, in its own units, for the tags that a run puts on it. */
  private static final double MARGIN = 36;

  private static final double ASIDE_SHARE = 0.32;

  private final Workbench workbench;
  private final DocumentTab tab;
  private final BorderPane middle = new BorderPane();
  private final StackPane aside = new StackPane();
  private final ChartView chart = new ChartView();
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
    this.workbench = workbench;
    this.tab = tab;
    getStyleClass().add("presentation");
    lessonPage.getStyleClass().add("presentation-page");
    lesson = Parts.scrolling(lessonPage);
    aside.getStyleClass().add("presentation-aside");
    aside.setMinSize(0, 0);
    tab.frame().setCenter(null);
    middle.setCenter(tab.stack());
    middle.setMinSize(0, 0);
    setCenter(middle);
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
    fitting = tab.canvas().layoutBoundsProperty().subscribe(bounds -> fit());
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
    middle.setCenter(null);
    tab.frame().setCenter(tab.stack());
    tab.canvas().fit();
  }

  private Box net() {
    Box all = tab.canvas().diagram().bounds().grown(MARGIN);
    // Tags stand above their nodes.
    return new Box(all.x(), all.y() - MARGIN * 0.7, all.width(), all.height());
  }

  private void fit() {
    NetCanvas canvas = tab.canvas();
    canvas.setView(View.fitting(net(), canvas.getWidth(), canvas.getHeight(), MOST_ZOOM));
  }

  void showControls(String time, String forwardTitle, boolean canGoBack) {
    clock.setText(time);
    forward.setText(forwardTitle);
    Parts.show(back, canGoBack);
  }

  void turnAside() {
    choice++;
  }

  /** The charts are those of the panel that the window has open behind the presentation. */
  void showAside(Optional<Guide.Page> page, Supplier<Node> step) {
    if (!page.map(Guide.Page::number).equals(pageNumber)) {
      pageNumber = page.map(Guide.Page::number);
      choice = 0;
    }
    List<Chart> charts =
        Displays.charts(workbench.workspaces().panelBelow()).stream()
            .map(ChartView::chart)
            .toList();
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
      chart.show(charts.get(index));
      shown = List.of(chart);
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
    Box net = net();
    boolean right =
        Math.min((width - beside) / net.width(), height / net.height())
            > Math.min(width / net.width(), (height - below) / net.height());
    aside.setPrefSize(beside, below);
    boolean shown = !aside.getChildren().isEmpty();
    if (!(shown && right)) {
      middle.setRight(null);
    }
    middle.setBottom(shown && !right ? aside : null);
    middle.setRight(shown && right ? aside : null);
  }
}
