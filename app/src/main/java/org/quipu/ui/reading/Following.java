package org.quipu.ui.reading;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.captions.Part;
import org.quipu.captions.Roles;
import org.quipu.drawing.AutoLayout;
import org.quipu.editing.Colors;
import org.quipu.editing.Pages;
import org.quipu.net.Color;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.Pointer;
import org.quipu.ui.canvas.PointerHandler;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.QuickPick;
import org.quipu.ui.shell.Workbench;

/** Singles out one part of a net, and is the bar that says which. */
final class Following extends HBox implements PointerHandler {
  private static final double PAN_PIXELS = 60;

  private final Workbench workbench;
  private final NetCanvas canvas;
  private final Document document;
  private final Button title = new Button("Follow…");
  private final CheckBox alone = new CheckBox("Only this part");
  private final Label hint = new Label();

  /** Finds the part in the present net, if it still has it. Null while nothing is followed. */
  private @Nullable Supplier<Optional<Part>> finder;

  private @Nullable BackgroundTask<?> layout;
  private @Nullable Page laidOut;

  Following(Workbench workbench, DocumentTab tab) {
    super(12);
    this.workbench = workbench;
    canvas = tab.canvas();
    document = tab.document();
    getStyleClass().add("canvas-bar");
    title.setMnemonicParsing(false);
    title.setOnAction(event -> pick());
    alone.setMinWidth(USE_PREF_SIZE);
    alone.selectedProperty().subscribe(this::refresh);
    hint.getStyleClass().add(Styles.TEXT_MUTED);
    getChildren()
        .addAll(
            title,
            alone,
            Buttons.icon(MaterialDesignC.CLOSE, "Stop following", () -> follow(null)),
            hint);
    managedProperty().bind(visibleProperty());
    setVisible(false);
    document.netProperty().subscribe(this::refresh);
    document.pageIdProperty().subscribe(this::refresh);
    canvas.addPointerHandler(this);
    canvas.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
  }

  /** Offers the selected places first, then the flows, the colours and the other places. */
  void pick() {
    List<QuickPick.Entry> entries = new ArrayList<>();
    List<Place> places = document.page().places();
    Predicate<Place> selected = place -> document.selection().contains(place.id());
    places.stream().filter(selected).forEach(place -> entries.addAll(entries(place)));
    for (Part flow : roles().flows()) {
      entries.add(
          entry(
              flow.title(),
              "from its start to its end",
              () ->
                  roles().flows().stream()
                      .filter(one -> one.key().equals(flow.key()))
                      .findFirst()));
    }
    for (Color color : Pages.colors(document.net()).toList()) {
      entries.add(entry("Colour " + color.name(), "", colorFinder(color.id())));
    }
    places.stream().filter(selected.negate()).forEach(place -> entries.addAll(entries(place)));
    new QuickPick(workbench.prompts(), "Follow a flow, colour or place", entries).show();
  }

  private List<QuickPick.Entry> entries(Place place) {
    Supplier<Optional<Place>> present = () -> Pages.place(document.net(), place.id());
    return List.of(
        entry(
            "Place " + place.name(),
            "and its neighbours",
            () -> present.get().map(one -> Part.ofPlace(document.net(), one))),
        entry(
            "Onward from " + place.name(),
            "where its tokens go",
            () -> present.get().map(one -> Part.onwardFrom(document.net(), one, roles()))));
  }

  private QuickPick.Entry entry(String name, String remark, Supplier<Optional<Part>> part) {
    return new QuickPick.Entry(name, remark, () -> follow(part));
  }

  private Supplier<Optional<Part>> colorFinder(String id) {
    return () -> Colors.find(document.net(), id).map(color -> Part.ofColor(document.net(), color));
  }

  private Roles roles() {
    return canvas.drawingStyle().roles();
  }

  /** Follows a colour, or stops if it is the one followed. */
  void toggle(Color color) {
    Part focus = canvas.drawingStyle().focus();
    boolean followed =
        focus != null && focus.key().equals(Part.ofColor(document.net(), color).key());
    follow(followed ? null : colorFinder(color.id()));
  }

  void toggleAlone() {
    alone.setSelected(finder == null || !alone.isSelected());
    if (finder == null) {
      pick();
    }
  }

  void follow(@Nullable Supplier<Optional<Part>> next) {
    finder = next;
    refresh();
  }

  /** Finds the part again, in a net that may have changed. */
  void refresh() {
    Part part = finder == null ? null : finder.get().orElse(null);
    if (layout != null) {
      layout.abandon();
    }
    if (part == null && isFocusWithin()) {
      canvas.requestFocus();
    }
    setVisible(part != null);
    canvas.setDrawingStyle(canvas.drawingStyle().withFocus(part));
    if (part == null) {
      finder = null;
      show(null);
      return;
    }
    title.setText(part.title());
    title.setAccessibleText("Following " + part.title() + ". Choose another");
    Page page = part.of(document.page());
    hint.setText(
        page.places().isEmpty()
            ? "None of it is on this page."
            : alone.isSelected() ? "Laid out for reading. The model does not change." : "");
    if (!alone.isSelected() || page.places().isEmpty()) {
      show(null);
    } else if (laidOut != null && ids(laidOut).equals(ids(page))) {
      show(AutoLayout.like(page, laidOut));
    } else {
      Net net = document.net();
      layout =
          BackgroundTask.of(task -> AutoLayout.wrapped(net, page))
              .onSuccess(
                  arranged -> {
                    show(arranged);
                    canvas.fitReadably();
                  })
              .start(workbench.background());
    }
  }

  private static Set<String> ids(Page page) {
    return Pages.elementIds(page).collect(Collectors.toSet());
  }

  private void show(@Nullable Page excerpt) {
    boolean returning = excerpt == null && laidOut != null;
    laidOut = excerpt;
    canvas.setExcerpt(excerpt);
    if (returning) {
      canvas.fit();
    }
  }

  /** The positions of a part by itself are not the net's, so nothing is moved or drawn there. */
  @Override
  public boolean pressed(Pointer pointer) {
    if (laidOut != null) {
      document.select(pointer.element().stream().toList());
    }
    return laidOut != null;
  }

  private void keyPressed(KeyEvent event) {
    KeyCode code = event.getCode();
    if (code == KeyCode.ESCAPE && finder != null && document.selection().isEmpty()) {
      follow(null);
    } else if (code.isArrowKey() && laidOut != null && !event.isShortcutDown()) {
      double across = code == KeyCode.LEFT ? 1 : code == KeyCode.RIGHT ? -1 : 0;
      double down = code == KeyCode.UP ? 1 : code == KeyCode.DOWN ? -1 : 0;
      canvas.setView(canvas.view().panned(across * PAN_PIXELS, down * PAN_PIXELS));
      event.consume();
    }
  }
}
