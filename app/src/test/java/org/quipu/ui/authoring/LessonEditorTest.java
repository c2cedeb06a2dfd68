package org.quipu.ui.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import org.junit.jupiter.api.Test;
import org.quipu.exercise.Judge;
import org.quipu.io.qpe.Targets;
import org.quipu.lesson.HandIn;
import org.quipu.lesson.Lessons;
import org.quipu.lesson.Variant;
import org.quipu.ui.WindowTest;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;

class LessonEditorTest extends WindowTest {
  @Test
  void homeworkIsWrittenDoneAndJudgedWithoutAnyJson() {
    Path own = folder.resolve("own.json");
    Path copy = folder.resolve("copy.json");
    Path handed = folder.resolve("handed.json");
    write();
    press("Review");
    awaitText("Every answer, solution and claim holds");
    pickedFiles.addAll(List.of(own, copy, handed));
    press("Save");
    press("Save the students' copy…");
    press("Try");
    awaitText("Step 2 of 2");
    press("Check");
    awaitText("no steady value");
    press("Show a solution");
    awaitText("(solved), which meets");

    fx(() -> workbench.files().open(copy));
    type("Student id", "AB 123");
    press("Start");
    awaitText("The rate is 2.36.");
    type("Your answer", "4,72");
    press("Answer");
    press("Continue");
    setServers(5);
    press("Leave the lesson");
    fx(() -> workbench.files().open(copy));
    // The next student at this computer types over the id.
    assertThat(get(((TextField) control("Student id"))::getSelectedText)).isEqualTo("AB 123");
    press("Start");
    awaitText("Step 2 of 2");
    assertThat(Targets.of(net())).containsEntry("Server:number-of-servers", "5");
    press("Save the hand-in…");
    press("Save…");

    HandIn handIn = HandIn.read(handed);
    Judge judge = new Judge(new Variant(Lessons.read(own), handIn.student()), () -> false);
    assertThat(judge.judge(0, handIn.answers().get("q1")).right()).isTrue();
    assertThat(judge.judge(1, handIn.answers().get("q2")).right()).isTrue();
    assertThat(Lessons.read(copy).lesson().nets()).hasSize(1);
  }

  private void write() {
    open(Examples.net(Example.named("mm1").orElseThrow()));
    command("Write a Lesson…");
    press("Write");
    type("Title", "Week 1");
    type("Summary", "Servers.");
    press("Add a variable");
    Map.of("Variable 1", "rate", "From", "2.3", "To", "2.8", "In steps of", "0.01")
        .forEach(this::type);
    press("Add a step");
    press("Move the step up");
    type("Text", "The rate is {rate}.");
    choose("Asks for", "number");
    type("Ask", "What is twice that?");
    type("Right answer", "2 * rate");
    press("Delete the step");
    press("Undo in the lesson");
    ListView<?> steps = (ListView<?>) control("Steps of the lesson");
    fx(() -> steps.getSelectionModel().selectLast());
    type("Text", "It is overloaded.");
    choose("Asks for", "net");
    type("Ask", "Add servers.");
    type("Conditions", "Sever:mean<=1.5");
    type("May change", "Server:number-of-servers");
    type("Values to set", "Arrivals:customer:lambda = {rate}");
    awaitText("Did you mean \"Server\"");
    type("Conditions", "Server:mean<=1.5\nservers<=5");
    press("Draw the solution");
    setServers(4);
    command("Previous Tab");
  }

  private void setServers(int count) {
    Document document = document();
    fx(
        () ->
            document.edit(
                "Servers",
                net -> Targets.set(net, Map.of("Server:number-of-servers", "" + count))));
    settle();
  }

  private void awaitText(String text) {
    await(
        () ->
            robot
                .lookup(
                    node ->
                        node instanceof Label label
                            && label.getText() != null
                            && label.getText().contains(text))
                .tryQuery()
                .isPresent());
  }

  private void type(String name, String text) {
    TextInputControl field = (TextInputControl) control(name);
    fx(() -> field.setText(text));
  }

  @SuppressWarnings("unchecked")
  private void choose(String name, String option) {
    ComboBox<String> box = (ComboBox<String>) control(name);
    fx(() -> box.setValue(option));
  }

  private void press(String name) {
    settle();
    ButtonBase button = (ButtonBase) control(name);
    fx(button::fire);
    settle();
  }
}
