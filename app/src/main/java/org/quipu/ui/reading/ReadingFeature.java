package org.quipu.ui.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import org.quipu.captions.Caption;
import org.quipu.captions.NumberText;
import org.quipu.captions.Roles;
import org.quipu.drawing.NodeShape;
import org.quipu.editing.Colors;
import org.quipu.editing.ModelNumber;
import org.quipu.editing.ModelNumbers;
import org.quipu.editing.Pages;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Command.Category;
import org.quipu.ui.shell.Feature;
import org.quipu.ui.shell.QuickPick;
import org.quipu.ui.shell.Workbench;
import org.quipu.ui.sliders.Sliders;

/** Adds captions, the legend, following and sliders to every document's canvas. */
public final class ReadingFeature implements Feature {
  private static final long DELAY_MILLIS = 80;

  /** A search through the numbers of more nodes than this would be slow to open. */
  private static final int MOST_LISTED = 300;

  private record Aids(NetCanvas canvas, Following following, NumberCard card, Sliders sliders) {}

  private final Map<Document, Aids> documents = new HashMap<>();

  @Override
  public void install(Workbench workbench) {
    BooleanProperty captions = workbench.settings().flag("captions", true);
    BooleanProperty legend = workbench.settings().flag("legend", true);
    workbench.add(Command.toggle(Category.VIEW, "Captions", captions).group("look"));
    workbench.add(Command.toggle(Category.VIEW, "Legend", legend).group("look"));
    captions.subscribe(
        shown ->
            documents.values().stream()
                .map(Aids::canvas)
                .forEach(
                    canvas -> canvas.setDrawingStyle(canvas.drawingStyle().withCaptions(shown))));
    workbench.forEachDocument(
        tab -> {
          NetCanvas canvas = tab.canvas();
          canvas.setDrawingStyle(canvas.drawingStyle().withCaptions(captions.get()));
          Following following = new Following(workbench, tab);
          Sliders sliders = new Sliders(tab);
          documents.put(
              tab.document(), new Aids(canvas, following, new NumberCard(tab, sliders), sliders));
          tab.whenClosed(() -> documents.remove(tab.document()));
          tab.bars().addAll(List.of(following, sliders));
          tab.stack().getChildren().add(1, new LegendBar(canvas, following, legend));
          findRoles(workbench, canvas, following);
          tab.document()
              .selectionProperty()
              .subscribe(() -> canvas.setAccessibleHelp(describe(canvas)));
        });
    addCommands(workbench);
  }

  private void addCommands(Workbench workbench) {
    workbench.add(
        command(
                workbench,
                Category.VIEW,
                "Follow a Flow, Colour or Place…",
                aids -> aids.following().pick())
            .group("follow")
            .key("Shortcut+Shift+F"));
    workbench.add(
        command(
                workbench,
                Category.VIEW,
                "Show Only the Part Followed",
                aids -> aids.following().toggleAlone())
            .group("follow")
            .key("Shortcut+Shift+L"));
    workbench.add(
        command(workbench, Category.VIEW, "Stop Following", aids -> aids.following().follow(null))
            .group("follow"));
    workbench.add(
        command(workbench, Category.EDIT, "Edit Numbers", aids -> aids.card().showForSelection())
            .group("numbers")
            .key("Shift+F2")
            .enabledWhen(
                workbench
                    .documentProperty()
                    .flatMap(Document::selectionProperty)
                    .map(ids -> !ids.isEmpty())));
    workbench.add(
        command(workbench, Category.EDIT, "Add Slider…", aids -> pickNumber(workbench, aids))
            .group("numbers")
            .key("Shortcut+Shift+N"));
  }

  private Command command(
      Workbench workbench, Category category, String title, Consumer<Aids> action) {
    return new Command(
            category, title, () -> workbench.document().map(documents::get).ifPresent(action))
        .enabledWhen(workbench.hasDocument());
  }

  /** While the net has errors, as in the middle of drawing, its nodes keep their last roles. */
  private static void findRoles(Workbench workbench, NetCanvas canvas, Following following) {
    Document document = canvas.document();
    Runnable find =
        workbench
            .background()
            .throttled(
                DELAY_MILLIS,
                () -> {
                  Net net = document.net();
                  BackgroundTask.of(task -> Roles.of(net))
                      .onSuccess(
                          roles -> {
                            roles
                                .map(canvas.drawingStyle()::withRoles)
                                .ifPresent(canvas::setDrawingStyle);
                            following.refresh();
                          })
                      .start(workbench.background());
                });
    document.netProperty().subscribe(net -> find.run());
  }

  /** The numbers of the selection, or else of the whole page, and the parameters. */
  private static void pickNumber(Workbench workbench, Aids aids) {
    Document document = aids.canvas().document();
    Net net = document.net();
    Stream<String> elements =
        document.selection().isEmpty()
            ? Stream.concat(Stream.of(""), Pages.elementIds(document.page()))
            : Stream.concat(document.selection().stream(), Stream.of(""));
    List<QuickPick.Entry> entries = new ArrayList<>();
    for (String id : elements.limit(MOST_LISTED).toList()) {
      for (ModelNumber number : ModelNumbers.of(net, id)) {
        entries.add(
            new QuickPick.Entry(
                Sliders.title(net, id, number),
                number.topic() == Caption.Topic.CAPACITY && number.value().equals(Quantity.ZERO)
                    ? "no limit"
                    : number.value().literal().isPresent()
                        ? new NumberText(net).of(number.value())
                        : number.value().text(),
                () -> aids.sliders().add(id, number)));
      }
    }
    new QuickPick(workbench.prompts(), "Which number gets a slider?", entries).show();
  }

  /** What the drawing says about a selected node, for a screen reader. */
  private static String describe(NetCanvas canvas) {
    Document document = canvas.document();
    NodeShape shape =
        document.selection().size() == 1
            ? canvas.diagram().node(document.selection().iterator().next()).orElse(null)
            : null;
    if (shape == null) {
      return "";
    }
    List<String> words = new ArrayList<>(List.of(shape.node().name()));
    shape.inscription().marks().forEach(mark -> words.add(mark.title()));
    for (Caption caption : shape.inscription().captions()) {
      words.add(
          caption.colorIds().stream()
                  .map(id -> Colors.name(document.net(), id) + " ")
                  .collect(Collectors.joining())
              + caption.detail());
    }
    canvas.tags().shown().stream()
        .filter(tag -> tag.nodeId().equals(shape.node().id()))
        .forEach(tag -> words.add(tag.text()));
    return String.join(". ", words);
  }
}
