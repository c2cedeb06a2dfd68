package org.quipu.ui.editor;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.quipu.editing.Addition;
import org.quipu.editing.Balancing;
import org.quipu.editing.Classes;
import org.quipu.editing.EditException;
import org.quipu.editing.Guarding;
import org.quipu.editing.Names;
import org.quipu.editing.NumberRule;
import org.quipu.editing.Stations;
import org.quipu.net.Color;
import org.quipu.net.Position;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Command.Category;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Prompts;
import org.quipu.ui.shell.Workbench;

/** The commands that build a whole piece of a model from one answer. */
final class StationCommands {
  static final String ROW = "Insert Stations…";
  private static final String GUARD = "Guard with a Pool…";
  private static final String LIMIT = "Limit and Drop the Rest…";
  private static final String COPIES = "Make Copies Behind a Balancer…";
  private static final String CLASS = "Add a Class Like This One…";
  static final List<String> FOR_PLACES = List.of(GUARD, LIMIT, COPIES, CLASS);

  private final Editor editor;
  private final Workbench workbench;

  StationCommands(Editor editor) {
    this.editor = editor;
    workbench = editor.workbench;
  }

  /** Adds the commands, and returns the one that belongs among the ready-made parts. */
  Command install() {
    Command row = editor.command(Category.DRAW, ROW, this::askForNames).group("stations").key("R");
    workbench.add(row);
    onStations(
        GUARD,
        "G",
        "Tokens in the pool",
        "4",
        "A request waits for a token before it enters the selected stations, and returns it when it leaves.",
        (document, text) ->
            Guarding.withPool(
                document.net(),
                document.pageId(),
                document.selection(),
                NumberRule.POSITIVE_COUNT.read(text, document.net())));
    onStations(
        LIMIT,
        "L",
        "Most requests inside",
        "5",
        "A request that finds so many in the selected stations, waiting or being served, is lost.",
        (document, text) ->
            Guarding.withLimit(
                document.net(),
                document.pageId(),
                document.selection(),
                NumberRule.POSITIVE_COUNT.read(text, document.net())));
    onStations(
        COPIES,
        "B",
        "Copies in all",
        "2",
        "Each request goes to one of the copies, at random. The selected stations are the first.",
        (document, text) ->
            Balancing.copies(
                document.net(),
                document.pageId(),
                document.selection(),
                (int) NumberRule.POSITIVE_COUNT.value(text, document.net())));
    workbench.add(
        editor.command(Category.DRAW, CLASS, this::askForClass).group("stations").key("K"));
    return row;
  }

  static void addRow(CanvasEditor target, Position at, String names) {
    Document document = target.document;
    Editor.add(
        document,
        "Insert Stations",
        (net, pageId) -> Stations.addRow(net, pageId, document.selection(), at, names));
    target.showSelection();
  }

  private void askForNames(CanvasEditor target) {
    Position at = target.target();
    ask(
        ROW,
        "One name, or several with commas between them. They become a row, after the selection if there is one. A number after a name is its mean service time.",
        field(
            "Names",
            Names.unique("Station 1", target.document.page().nodes().map(node -> node.name()))),
        List.of(),
        names -> addRow(target, at, names));
  }

  private void onStations(
      String title,
      String key,
      String label,
      String usual,
      String explanation,
      BiFunction<Document, String, Addition> edit) {
    Consumer<CanvasEditor> action =
        target ->
            ask(
                title,
                explanation,
                field(label, usual),
                List.of(),
                text -> {
                  Editor.add(
                      target.document,
                      bare(title),
                      (net, pageId) -> edit.apply(target.document, text));
                  target.showSelection();
                });
    workbench.add(
        editor
            .command(Category.DRAW, title, action)
            .group("stations")
            .key(key)
            .enabledWhen(editor.selected(1)));
  }

  private void askForClass(CanvasEditor target) {
    Document document = target.document;
    List<Color> classes = Classes.in(document.net(), document.selection());
    if (classes.isEmpty()) {
      throw new EditException("There is no class to copy yet. Draw the way of one first.");
    }
    ComboBox<Color> original = Parts.choice("Class to copy", classes, Color::name);
    ask(
        CLASS,
        "It takes the same way with the same numbers, and shares the queues and pools.",
        field("Name of the new class", Classes.freeName(document.net())),
        List.of(Parts.row(Parts.word("Like"), original)),
        name -> {
          document.edit(
              Classes.ADDING, net -> Classes.addLike(net, original.getValue().id(), name).net());
          workbench.command("Edit Service Times").run();
        });
  }

  private static TextField field(String label, String text) {
    TextField field = new TextField(text);
    field.setAccessibleText(label);
    field.getStyleClass().add("first-focus");
    return field;
  }

  private void ask(
      String title, String explanation, TextField field, List<Node> more, Consumer<String> answer) {
    ask(title, explanation, field, more, "", answer);
  }

  /** A refused answer is asked for again, with the reason. */
  private void ask(
      String title,
      String explanation,
      TextField field,
      List<Node> more,
      String reason,
      Consumer<String> answer) {
    VBox form =
        new VBox(
            8,
            Parts.text(explanation),
            Parts.row(Parts.word(field.getAccessibleText()), Parts.stretched(field)));
    form.getChildren().addAll(more);
    if (!reason.isEmpty()) {
      form.getChildren().add(Parts.text(reason, Styles.DANGER));
      field.setAccessibleHelp(reason);
    }
    Runnable accept =
        () -> {
          try {
            answer.accept(field.getText());
          } catch (EditException refusal) {
            ask(title, explanation, field, more, String.valueOf(refusal.getMessage()), answer);
          }
        };
    workbench
        .prompts()
        .ask(bare(title), form, new Prompts.Choice("OK", accept), Prompts.Choice.dismiss("Cancel"));
  }

  private static String bare(String title) {
    return title.replace("…", "");
  }
}
