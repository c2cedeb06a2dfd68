package org.quipu.exercise;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.quipu.exercise.Judgement.Reason;
import org.quipu.find.Candidate;
import org.quipu.find.Condition;
import org.quipu.find.Trial;
import org.quipu.io.FileException;
import org.quipu.io.ModelFiles;
import org.quipu.io.results.Figures;
import org.quipu.io.text.Numerals;
import org.quipu.lesson.Permission;
import org.quipu.lesson.Question;
import org.quipu.lesson.Requirement;
import org.quipu.lesson.Tolerance;
import org.quipu.lesson.Variant;
import org.quipu.net.Net;
import org.quipu.results.Estimate;
import org.quipu.validation.ModelException;

/**
 * Judges one student's answers, the same way in the window and in grading. Steps count from 0. A
 * method that runs a net throws {@link java.util.concurrent.CancellationException} once cancelled.
 */
public final class Judge {
  private static final int MOST_FAULTS = 5;

  private final Variant variant;
  private final BooleanSupplier cancelled;
  private final Map<List<Object>, Truth> measured;

  /**
   * A right answer.
   *
   * @param doubt what is added to the tolerance, if it comes from a run
   */
  public record Truth(Estimate estimate, double doubt) {
    boolean admits(double number, Tolerance tolerance) {
      return Math.abs(number - estimate.value()) <= tolerance.around(estimate.value()) + doubt;
    }

    public String text() {
      return estimate.halfWidth() > 0 ? Figures.of(estimate, "±") : Figures.of(estimate.value(), 4);
    }
  }

  public Judge(Variant variant, BooleanSupplier cancelled) {
    this(variant, cancelled, new HashMap<>());
  }

  /** Judges that share a map measure a figure once for all students who have the same net. */
  public Judge(Variant variant, BooleanSupplier cancelled, Map<List<Object>, Truth> measured) {
    this.measured = measured;
    this.variant = variant;
    this.cancelled = cancelled;
  }

  /** An answer as a hand-in has it: a number as typed, an option's number from 1, or a model. */
  public Judgement judge(int step, String answer) {
    Question question = variant.lesson().question(step);
    if (answer.isBlank()) {
      return Judgement.of(false, "There is no answer.");
    }
    return switch (question.kind()) {
      case NUMBER -> number(step, answer);
      case CHOICE ->
          option(question, answer)
              .map(
                  chosen ->
                      Judgement.of(
                          chosen.right(),
                          ("\""
                                  + chosen.text()
                                  + "\" is "
                                  + (chosen.right() ? "right. " : "wrong. ")
                                  + chosen.explanation())
                              .strip()))
              .orElseGet(() -> Judgement.of(false, "The answer is none of the options."));
      case NET -> net(step, answer);
    };
  }

  public static Optional<Question.Option> option(Question question, String answer) {
    int number = answer.matches("[1-9]\\d{0,3}") ? Integer.parseInt(answer) : 0;
    return number > 0 && number <= question.options().size()
        ? Optional.of(question.options().get(number - 1))
        : Optional.empty();
  }

  /** A typed number, which may end in the question's unit, or be a share such as 75%. */
  public static OptionalDouble numberIn(String answer, Question question) {
    String bare = Numerals.trim(answer);
    if (!question.unit().isEmpty() && bare.endsWith(question.unit())) {
      return Numerals.parse(bare.substring(0, bare.length() - question.unit().length()));
    }
    return bare.endsWith("%")
        ? Numerals.parse(bare.substring(0, bare.length() - 1)).stream()
            .map(percent -> percent / 100)
            .findFirst()
        : Numerals.parse(bare);
  }

  private Judgement number(int step, String answer) {
    Question question = variant.lesson().question(step);
    OptionalDouble number = numberIn(answer, question);
    if (number.isEmpty()) {
      return Judgement.of(
          false,
          Numerals.isAmbiguous(answer)
              ? "The answer " + Numerals.ambiguity(answer)
              : "The answer is not a number.");
    }
    Tolerance tolerance = Tolerance.parse(question.tolerance());
    Truth truth = truth(step);
    boolean right = truth.admits(number.getAsDouble(), tolerance);
    return Judgement.of(
        right,
        "%s is %swithin %s of %s."
            .formatted(
                Numerals.spell(number.getAsDouble()),
                right ? "" : "not ",
                tolerance.text(),
                truth.text()));
  }

  /** Of a question for a number. Throws {@link ModelException} if its figure has no value. */
  public Truth truth(int step) {
    Question question = variant.lesson().question(step);
    return question.answer().isEmpty()
        ? figure(step)
        : new Truth(Estimate.point(variant.valueOf(question.answer())), 0);
  }

  Truth figure(int step) {
    Question question = variant.lesson().question(step);
    return measure(
        variant.netAt(step),
        question.figure(),
        question.unit().equals("%") ? 100 : 1,
        Tolerance.parse(question.tolerance()));
  }

  Truth measure(Net net, String figure, double scale, Tolerance tolerance) {
    return measured.computeIfAbsent(
        List.of(net, figure, scale, tolerance), key -> run(net, figure, scale, tolerance));
  }

  private Truth run(Net net, String figure, double scale, Tolerance tolerance) {
    Condition condition = Requirement.figure(figure);
    Candidate found =
        new Trial(net.withConfigurations(List.of()), List.of(condition), NetJudge.SEED, cancelled)
            .measured(
                each ->
                    scale * each.margin() <= tolerance.around(scale * each.estimate().value()) / 2);
    if (found.readings().isEmpty()) {
      throw new ModelException("", figure + " has no steady value. " + found.reason());
    }
    Candidate.Reading reading = found.readings().get(0);
    Estimate estimate = reading.estimate();
    return new Truth(
        new Estimate(scale * estimate.value(), scale * estimate.halfWidth(), estimate.confidence()),
        scale * Math.min(reading.margin(), NetJudge.MOST_DOUBT * estimate.value()));
  }

  private Judgement net(int step, String answer) {
    Question question = variant.lesson().question(step);
    Net given = read(ModelFiles.toText(variant.netAt(step)));
    try {
      Net net = read(answer);
      List<String> faults =
          Changes.forbidden(
              given, net, question.mayChange().stream().map(Permission::parse).toList());
      if (faults.isEmpty()) {
        return new NetJudge(given, net, cancelled)
            .judge(question.conditions().stream().map(Requirement::parse).toList());
      }
      List<Reason> reasons = new ArrayList<>();
      faults.stream().limit(MOST_FAULTS).forEach(fault -> reasons.add(new Reason(false, fault)));
      if (faults.size() > MOST_FAULTS) {
        reasons.add(new Reason(false, "There are more such changes."));
      }
      return new Judgement(reasons);
    } catch (ModelException wrong) {
      return Judgement.of(false, wrong.problems().get(0).message());
    } catch (FileException damaged) {
      return Judgement.of(false, String.valueOf(damaged.getMessage()));
    }
  }

  /** A model that is on no disk has no folder, so that it can name no file. */
  public static Net read(String model) {
    return ModelFiles.open("The net", model.getBytes(StandardCharsets.UTF_8)).net();
  }

  /** The lesson's own answer to a question, in the form of a student's, if it has one. */
  public Optional<String> modelAnswer(int step) {
    Question question = variant.lesson().question(step);
    if (!question.canBeJudged()) {
      return Optional.empty();
    }
    return switch (question.kind()) {
      case NUMBER -> Optional.of(Numerals.spell(truth(step).estimate().value()));
      case CHOICE ->
          Optional.of(
              String.valueOf(
                  question.options().stream().map(Question.Option::right).toList().indexOf(true)
                      + 1));
      case NET ->
          Optional.ofNullable(question.solution())
              .map(each -> ModelFiles.toText(variant.solution(step, each)));
    };
  }
}
