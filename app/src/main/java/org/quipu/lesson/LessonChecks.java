package org.quipu.lesson;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.compile.Phrases;
import org.quipu.find.Subject;
import org.quipu.io.FileException;
import org.quipu.io.qpe.Targets;
import org.quipu.lesson.Lesson.Goal;
import org.quipu.lesson.Lesson.Step;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.validation.ModelException;
import org.quipu.validation.Problem;
import org.quipu.validation.Validator;

/** Checks a lesson against its nets, without running any, before a student meets its mistakes. */
public final class LessonChecks {
  private final Variant variant;
  private final Lesson lesson;
  private final Set<String> ids = new HashSet<>();

  private LessonChecks(Variant variant) {
    this.variant = variant;
    lesson = variant.lesson();
  }

  public static Optional<String> firstMistake(OpenedLesson opened) {
    try {
      checkHead(opened.lesson());
      LessonChecks checks = new LessonChecks(new Variant(opened, ""));
      checks.open(opened.lesson().net());
      for (int i = 0; i < opened.lesson().steps().size(); i++) {
        try {
          checks.checkStep(i);
        } catch (IllegalArgumentException | ModelException wrong) {
          return Optional.of("Step " + (i + 1) + ": " + wrong.getMessage());
        }
      }
      return Optional.empty();
    } catch (IllegalArgumentException wrong) {
      return Optional.of(String.valueOf(wrong.getMessage()));
    }
  }

  private static void checkHead(Lesson lesson) {
    require("The lesson", "title", lesson.title());
    require("The lesson", "summary", lesson.summary());
    require("The lesson", "net", lesson.net());
    require("The lesson", "steps", lesson.steps());
    Set<String> names = new HashSet<>();
    for (Variable each : lesson.variables()) {
      String subject = "The variable \"" + each.name() + "\"";
      demand(
          each.name().matches("\\p{L}[\\p{L}\\w]*"),
          subject + " needs a name of letters and digits.");
      demand(names.add(each.name()), subject + " is there twice.");
      demand(
          Double.isFinite(each.to() - each.from() + each.step())
              && each.from() <= each.to()
              && each.step() >= 0,
          subject + " needs \"from\" no greater than \"to\", and a \"step\" above 0.");
    }
  }

  private void open(@Nullable String name) {
    try {
      if (name != null && !name.isEmpty()) {
        variant.source().model(name);
      }
    } catch (FileException wrong) {
      throw new IllegalArgumentException(
          "The net \"" + name + "\" is no example, and cannot be read. " + wrong.getMessage(),
          wrong);
    }
  }

  private void checkStep(int index) {
    Step step = lesson.steps().get(index);
    require("it", "text", step.text());
    Setup setup = step.setup();
    open(setup.net());
    Net net = variant.netAt(index);
    Question question = step.question();
    if (question == null || question.kind() != Question.Kind.NET) {
      NetCompiler.compile(net); // A net that is to be built or repaired need not run yet.
    }
    if (setup.select() != null) {
      List<String> drawn = net.page().places().stream().map(Place::name).toList();
      setup.select().forEach(name -> among("place", name, drawn));
    }
    if (setup.configuration() != null) {
      among("configuration", setup.configuration(), net.configurationNames());
    }
    if (step.goal() != null) {
      checkGoal(step.goal(), net);
    }
    if (question != null) {
      checkQuestion(question, index, net);
    }
    step.claims().forEach(claim -> checkClaim(claim, index));
  }

  private static void checkGoal(Goal goal, Net net) {
    require("the goal", "kind", goal.kind());
    require("the goal", "task", goal.task());
    if (goal.kind() == Lesson.Kind.FIRED) {
      among(
          "transition",
          goal.name(),
          NetCompiler.compile(net).transitions().stream()
              .map(CompiledNet.FlatTransition::name)
              .toList());
    } else if (goal.kind() == Lesson.Kind.TOKENS) {
      among(
          "place",
          goal.name(),
          NetCompiler.compile(net).places().stream().map(CompiledNet.FlatPlace::name).toList());
    }
    demand(
        !goal.kind().needsAmount() || goal.amount() > 0, "the goal needs an \"amount\" above 0.");
  }

  private void checkQuestion(Question question, int index, Net net) {
    require("the question", "kind", question.kind());
    require("the question", "ask", question.ask());
    String id = lesson.questionId(index);
    demand(ids.add(id), "an earlier question is also called \"" + id + "\".");
    demand(
        question.worth() >= 0 && Double.isFinite(question.worth()),
        "the points must be 0 or more.");
    Question.Kind kind = question.kind();
    demand(
        kind == Question.Kind.NUMBER
            || (question.answer() + question.figure() + question.tolerance()).isEmpty(),
        "only a number has an \"answer\", a \"figure\" or a \"tolerance\".");
    demand(
        kind == Question.Kind.CHOICE || question.options().isEmpty(),
        "only a choice has \"options\".");
    demand(
        kind == Question.Kind.NET
            || (question.conditions().isEmpty()
                && question.mayChange().isEmpty()
                && question.solution() == null),
        "only a question for a net has \"conditions\", \"mayChange\" or a \"solution\".");
    switch (kind) {
      case NUMBER -> {
        Tolerance.parse(question.tolerance());
        if (!question.answer().isEmpty()) {
          variant.valueOf(question.answer());
        }
        if (!question.figure().isEmpty()) {
          checkFigure(question.figure(), net);
        }
      }
      case CHOICE -> {
        List<String> texts = question.options().stream().map(Question.Option::text).toList();
        texts.forEach(text -> require("an option", "text", text));
        demand(texts.size() >= 2, "a choice needs two options or more.");
        demand(Set.copyOf(texts).size() == texts.size(), "two options have the same text.");
      }
      case NET -> checkTask(question, index, net);
    }
  }

  private void checkTask(Question question, int index, Net net) {
    demand(!question.predict(), "a prediction is a number or a choice.");
    require("the question", "conditions", question.conditions());
    require("the question", "mayChange", question.mayChange());
    question.conditions().forEach(Requirement::parse);
    Set<String> targets = Targets.of(net).keySet();
    List<Permission> permissions = question.mayChange().stream().map(Permission::parse).toList();
    for (Permission permission : permissions) {
      if (permission instanceof Permission.Values values
          && targets.stream()
              .noneMatch(each -> values.covers(each) || values.covers(distributionOf(each)))) {
        Targets.check(net, List.of(values.pattern()));
      }
    }
    // Unless the student can build it, what a condition names must be there already.
    if (permissions.stream().noneMatch(Permission.Structure.class::isInstance)
        && question.solution() == null) {
      checkNames(question, net);
    }
    if (question.solution() != null) {
      open(question.solution().net());
      checkNames(question, variant.solution(index, question.solution()));
    }
  }

  private static void checkNames(Question question, Net net) {
    if (Validator.check(net).stream().noneMatch(Problem::isError)) {
      for (String condition : question.conditions()) {
        if (Requirement.parse(condition) instanceof Requirement.OfFigure figure) {
          checkFigure(figure.condition().title(), net);
        }
      }
    }
  }

  /** A distribution as a whole is no target, but may be freed all the same. */
  private static String distributionOf(String target) {
    return target.substring(0, target.lastIndexOf(':') + 1) + "distribution";
  }

  private void checkClaim(Claim claim, int index) {
    demand(
        Stream.of(claim.figure(), claim.holds(), claim.fails())
                .filter(each -> !each.isEmpty())
                .count()
            == 1,
        "a claim needs one of \"figure\", \"holds\" and \"fails\".");
    open(claim.net());
    Net net = variant.net(index, claim.net(), claim.set());
    if (claim.figure().isEmpty()) {
      Requirement.parse(claim.holds() + claim.fails());
    } else {
      require("a claim", "says", claim.says());
      Tolerance.parse(claim.tolerance());
      checkFigure(claim.figure(), net);
    }
  }

  private static void checkFigure(String figure, Net net) {
    Subject.named(
        Requirement.figure(figure), Subject.all(new NetStructure(NetCompiler.compile(net))));
  }

  private static void require(String subject, String field, @Nullable Object value) {
    demand(
        value != null && !value.equals("") && !value.equals(List.of()),
        subject + " needs the field \"" + field + "\".");
  }

  private static void among(String kind, @Nullable String name, List<String> names) {
    demand(
        name != null && names.contains(name),
        "the net has no "
            + kind
            + " \""
            + Objects.toString(name, "")
            + "\". It has "
            + Phrases.list(names.stream().map(one -> "\"" + one + "\"").toList(), 12)
            + ".");
  }

  private static void demand(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
