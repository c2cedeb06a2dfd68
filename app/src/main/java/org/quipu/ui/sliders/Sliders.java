package org.quipu.ui.sliders;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import org.quipu.animation.ElementLocator;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.FigureTag;
import org.quipu.editing.ModelNumber;
import org.quipu.editing.ModelNumbers;
import org.quipu.editing.Pages;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.background.TaskExecutor;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.TagLayer;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Form;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.validation.ModelException;

/** The sliders of one document. While it has any, the figures on the drawing follow every edit. */
public final class Sliders extends FlowPane {
  private static final Duration AT_ONCE = Duration.ofMillis(400);
  private static final Duration AT_REST = Duration.ofSeconds(4);

  private final Document document;
  private final NetCanvas canvas;
  private final TaskExecutor executor = new TaskExecutor("quipu-sliders");
  private final List<SliderRow> rows = new ArrayList<>();
  private final Label status = new Label();
  private final StringProperty origin = new SimpleStringProperty("");
  private @Nullable BackgroundTask<?> quick;
  private @Nullable BackgroundTask<?> thorough;
  private Function<Diagram, List<FigureTag>> tags = diagram -> List.of();

  public Sliders(DocumentTab tab) {
    super(20, 2);
    document = tab.document();
    canvas = tab.canvas();
    getStyleClass().add("canvas-bar");
    setAccessibleText("Sliders");
    status.getStyleClass().addAll(Styles.TEXT_MUTED, "slider-status");
    status
        .textProperty()
        .bind(
            Bindings.when(canvas.tags().ofRunProperty())
                .then("Figures of your run.")
                .otherwise(origin));
    managedProperty().bind(visibleProperty());
    setVisible(false);
    Form.keepDeleteKey(this);
    document
        .netProperty()
        .subscribe(
            () -> {
              if (!rows.isEmpty()) {
                rows.removeIf(row -> !row.refresh());
                changed();
              }
            });
    canvas.diagramProperty().subscribe(this::showTags);
    tab.whenClosed(
        () -> {
          stop();
          executor.close();
        });
  }

  /** Such as "CPU: Mean (browse)". */
  public static String title(Net net, String elementId, ModelNumber number) {
    return Pages.holding(net, elementId)
            .map(pageId -> nameOf(Pages.get(net, pageId), elementId) + ": ")
            .orElse("")
        + number.label();
  }

  private static String nameOf(Page page, String id) {
    return Pages.node(page, id)
        .map(node -> node.name())
        .orElseGet(
            () ->
                page.arcs().stream()
                    .filter(arc -> arc.id().equals(id))
                    .flatMap(arc -> Stream.of(arc.sourceId(), arc.targetId()))
                    .flatMap(end -> Pages.node(page, end).stream())
                    .map(node -> node.name())
                    .collect(Collectors.joining(" to ")));
  }

  /** A number that follows parameters keeps its arithmetic, and they get the sliders. */
  public void add(String elementId, ModelNumber number) {
    Set<String> parameters = elementId.isEmpty() ? Set.of() : number.value().parameters();
    if (!parameters.isEmpty()) {
      ModelNumbers.of(document.net(), "").stream()
          .filter(parameter -> parameters.contains(parameter.ownerId()))
          .forEach(parameter -> add("", parameter));
      return;
    }
    if (rows.stream().noneMatch(row -> row.isFor(elementId, number))) {
      rows.add(new SliderRow(document, elementId, number, this::remove));
      changed();
    }
    rows.stream().filter(row -> row.isFor(elementId, number)).forEach(SliderRow::focus);
  }

  private void remove(SliderRow row) {
    rows.remove(row);
    changed();
    canvas.requestFocus();
  }

  private void changed() {
    if (getChildren().size() != rows.size() + 1) {
      getChildren().setAll(rows);
      getChildren().add(status);
    }
    setVisible(!rows.isEmpty());
    if (rows.isEmpty()) {
      stop();
      show("", diagram -> List.of());
    } else if (quick == null || !quick.isRunning()) {
      // One that is under way may finish, or a steady drag would never see a figure.
      stop();
      quick = solve(AT_ONCE);
    }
  }

  private void stop() {
    Stream.of(quick, thorough).filter(Objects::nonNull).forEach(BackgroundTask::abandon);
  }

  private BackgroundTask<?> solve(Duration time) {
    Net net = document.net();
    return BackgroundTask.of(task -> QuickFigures.of(net, time, task::isCancelled))
        .onSuccess(
            figures -> {
              ElementLocator locator = new ElementLocator(net, figures.net());
              show(figures.origin(), diagram -> figures.tags(diagram, locator));
              if (!catchUp(net)
                  && (figures.rough() || figures.solvingCut())
                  && time.equals(AT_ONCE)) {
                thorough = solve(AT_REST);
              }
            })
        .onFailure(
            ModelException.class,
            invalid -> {
              show(
                  String.valueOf(invalid.getMessage()).lines().findFirst().orElse(""),
                  diagram -> List.of());
              catchUp(net);
            })
        .start(executor);
  }

  /** Starts again if the net has changed meanwhile, and returns whether it has. */
  private boolean catchUp(Net solved) {
    boolean stale = !solved.equals(document.net());
    if (stale) {
      changed();
    }
    return stale;
  }

  private void show(String origin, Function<Diagram, List<FigureTag>> next) {
    this.origin.set(origin);
    tags = next;
    showTags();
  }

  private void showTags() {
    canvas.tags().set(TagLayer.Origin.SLIDER, tags.apply(canvas.diagram()));
  }
}
