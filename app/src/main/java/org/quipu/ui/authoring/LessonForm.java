package org.quipu.ui.authoring;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.lesson.LessonDraft;
import org.quipu.ui.live.teaching.Guide;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;

/** The fields of a lesson as a whole: its title, its nets and its variables. */
final class LessonForm extends DraftForm {
  private final DraftNets nets;

  LessonForm(LessonDraft draft, DraftNets nets) {
    super(draft);
    this.nets = nets;
  }

  @Override
  void build() {
    row(line("Title", "/title", "Progress and hand-ins go by it"));
    row(line("Summary", "/summary", "One sentence for the gallery"));
    section("Nets");
    row(
        choice(
            "The first net",
            draft.text("/net"),
            "",
            draft.netNames(),
            chosen -> {
              draft.set("/net", chosen);
              rebuild();
            }));
    draft.netNames().forEach(this::buildNet);
    buildSources();
    section("Numbers for each student");
    add(
        Parts.muted(
            "A variable's value follows from the student's id. Write {name} in a step's texts, conditions and values. It also sets the net's parameter of that name."));
    for (int i = 0; i < draft.size("/variables"); i++) {
      String variable = "/variables/" + i;
      row(
          line("Variable " + (i + 1), variable + "/name", "rate"),
          number("From", variable + "/from", "0", false),
          number("To", variable + "/to", "0", false),
          number("In steps of", variable + "/step", "1", false),
          remover("variable " + (i + 1), "/variables", i));
    }
    add(adder("Add a variable", "/variables"));
  }

  private void buildNet(String name) {
    Button edit = Guide.button("Edit", () -> nets.edit(name));
    edit.setAccessibleText("Edit " + name);
    Button remove =
        Buttons.icon(
            MaterialDesignC.CLOSE,
            "Remove " + name,
            () -> {
              draft.setNet(name, null);
              rebuild();
            });
    remove.setDisable(draft.isUsed(name));
    add(Parts.row(Parts.stretched(Parts.text(name)), edit, remove));
  }

  private void buildSources() {
    ComboBox<DraftNets.Source> source =
        Parts.choice("Net to add", nets.sources(), DraftNets.Source::title);
    source.setOnShowing(
        event -> {
          List<DraftNets.Source> now = nets.sources();
          source.getItems().setAll(now);
          source.setValue(now.get(0));
        });
    row(
        source,
        action("Add this net", () -> nets.add(source.getValue())),
        action("Add a file…", nets::addFile));
  }
}
