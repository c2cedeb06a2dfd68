package org.quipu.ui.authoring;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.Region;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.LessonDraft;
import org.quipu.lesson.Question;
import org.quipu.lesson.Setup;
import org.quipu.simulation.Engine;
import org.quipu.ui.shell.Parts;

/** The fields of one step, in the order in which a student meets them. */
final class StepForm extends DraftForm {
  private static final String UNCHANGED = "as it is";

  private final int index;
  private final String step;
  private final String question;
  private final DraftNets nets;
  private final Suggestions suggestions;

  StepForm(LessonDraft draft, int index, DraftNets nets) {
    super(draft);
    this.index = index;
    this.nets = nets;
    step = "/steps/" + index;
    question = step + "/question";
    suggestions = new Suggestions(draft, index);
  }

  @Override
  void build() {
    row(
        prose(
            "Text",
            step + "/text",
            3,
            "What the student reads. {rate} stands for a variable's value."));
    section("Question");
    buildQuestion();
    section("Task");
    buildGoal(step + "/goal");
    row(
        prose(
            "Outcome",
            step + "/outcome",
            2,
            "Shown once the question is settled and the task is done"));
    section("On reaching the step");
    buildSetup(step + "/setup");
    section("Claims");
    buildClaims(step + "/claims");
  }

  private void buildQuestion() {
    String kind = draft.text(question + "/kind");
    List<Region> head = new ArrayList<>();
    head.add(
        choice(
            "Asks for",
            kind,
            "nothing",
            spelt(Question.Kind.values()),
            chosen -> {
              draft.setQuestion(index, chosen);
              rebuild();
            }));
    if (!kind.isEmpty()) {
      head.add(number("Points", question + "/points", "1; for a prediction 0", false));
      head.add(line("Name in the grades", question + "/id", ""));
    }
    if (kind.matches("number|choice")) {
      head.add(tick("A prediction, before the task", question + "/predict"));
    }
    row(head.toArray(Region[]::new));
    if (kind.isEmpty()) {
      return;
    }
    row(line("Ask", question + "/ask", "The question itself"));
    switch (kind) {
      case "number" ->
          row(
              line("Right answer", question + "/answer", "such as 1 / (1 - rate)"),
              offered("Or a figure of the net", question + "/figure", "", suggestions.figures()),
              line("Tolerance", question + "/tolerance", "2%"),
              line("Unit", question + "/unit", ""));
      case "choice" -> buildOptions(question + "/options");
      default -> buildTask();
    }
    row(prose("Explanation", question + "/explanation", 2, "Shown with the right answer"));
  }

  private void buildOptions(String options) {
    for (int i = 0; i < draft.size(options); i++) {
      String option = options + "/" + i;
      Region right = tick("Right", option + "/right");
      right.setAccessibleText("Option " + (i + 1) + " is right");
      row(
          line("Option " + (i + 1), option + "/text", ""),
          line("Why option " + (i + 1) + " is right or wrong", option + "/explanation", ""),
          right,
          remover("option " + (i + 1), options, i));
    }
    add(adder("Add an option", options));
  }

  private void buildTask() {
    withSuggestions(
        lines("Conditions", question + "/conditions", "One to a line, as in CPU:p95<=2"),
        "Conditions for this net",
        suggestions::conditions);
    withSuggestions(
        lines("May change", question + "/mayChange", "One to a line. Add =1..8 for a range."),
        "Changes to allow",
        suggestions::permissions);
    String solution = question + "/solution";
    row(
        choice("Your solution's net", solution + "/net", "the step's net", draft.netNames()),
        action("Draw the solution", () -> nets.editSolution(index, solution + "/net")));
    withSuggestions(
        values("Your solution's values", solution + "/set"),
        "Values for the solution",
        suggestions::values);
  }

  private void buildGoal(String goal) {
    String kind = draft.text(goal + "/kind");
    List<Region> head = new ArrayList<>();
    ComboBox<String> kinds =
        choice(
            "Done when",
            kind,
            "there is no task",
            spelt(Lesson.Kind.values()),
            chosen -> {
              draft.set(chosen.isEmpty() ? goal : goal + "/kind", chosen);
              rebuild();
            });
    kinds.setConverter(Parts.naming(StepForm::goalTitle));
    head.add(kinds);
    if (kind.equals("fired")) {
      head.add(choice("Transition", goal + "/name", "", suggestions.transitions()));
    } else if (kind.equals("tokens")) {
      head.add(choice("Place", goal + "/name", "", suggestions.places()));
    }
    if (!kind.isEmpty()
        && Lesson.Kind.values()[spelt(Lesson.Kind.values()).indexOf(kind)].needsAmount()) {
      head.add(number("Amount", goal + "/amount", "", false));
    }
    row(head.toArray(Region[]::new));
    if (!kind.isEmpty()) {
      row(line("Task", goal + "/task", "Press Run."));
    }
  }

  private static String goalTitle(String kind) {
    return switch (kind) {
      case "" -> "there is no task";
      case "fired" -> "a transition has fired so often";
      case "tokens" -> "a place holds so many tokens";
      case "time" -> "the clock has reached a time";
      case "rounds" -> "so many rounds are done";
      case "stepped-back" -> "the student has stepped back";
      case "finished" -> "the run has finished";
      case "film-ended" -> "the film under Split has ended";
      case "parts" -> "Split shows so many processes";
      case "hundred-runs" -> "the 100 runs have ended";
      case "straggler" -> "a token has arrived in an LP's past";
      default -> kind.replace('-', ' ');
    };
  }

  private void buildSetup(String setup) {
    row(
        choice(
            "Net",
            draft.text(setup + "/net"),
            UNCHANGED,
            draft.netNames(),
            chosen -> {
              draft.set(setup + "/net", chosen);
              rebuild();
            }),
        choice("Speed", setup + "/speed", UNCHANGED, spelt(Setup.Speed.values())),
        choice("Panel", setup + "/tab", UNCHANGED, spelt(Setup.Tab.values())),
        tick("Discard the run so far", setup + "/reset"));
    withSuggestions(
        values("Values to set", setup + "/set"), "Values of this net", suggestions::values);
    withSuggestions(
        lines("Places to select", setup + "/select", "The charts then show them"),
        "Places of this net",
        suggestions::places);
    row(
        choice("Configuration", setup + "/configuration", UNCHANGED, suggestions.configurations()),
        number("Seed", setup + "/seed", UNCHANGED, true),
        choice("Engine", setup + "/engine", UNCHANGED, spelt(Engine.values())),
        number("Threads", setup + "/threads", UNCHANGED, true),
        number("Slices", setup + "/slices", UNCHANGED, true),
        tick("Use the split", setup + "/useSplit"));
  }

  private void buildClaims(String claims) {
    add(
        Parts.muted(
            "Review checks that the step's words agree with its net: a figure, or a condition that holds or fails."));
    for (int i = 0; i < draft.size(claims); i++) {
      String claim = claims + "/" + i;
      row(
          line("Claim " + (i + 1) + ": the words", claim + "/says", "80% busy"),
          offered("Figure", claim + "/figure", "", suggestions.figures()),
          line("Tolerance", claim + "/tolerance", "rounding"),
          line("Or holds", claim + "/holds", ""),
          line("Or fails", claim + "/fails", ""),
          remover("claim " + (i + 1), claims, i));
    }
    add(adder("Add a claim", claims));
  }
}
