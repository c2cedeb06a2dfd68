package org.quipu.lesson;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a step asks. Only the fields of its kind are filled.
 *
 * @param predict it is answered once, before the step's goal, and explained after it
 * @param answer of a number: arithmetic over the lesson's variables
 * @param figure of a number: {@code NAME:FIGURE} of the step's net, where there is no formula
 * @param mayChange of a net: targets, and kinds of change to the structure
 * @param explanation shown with the right answer
 */
public record Question(
    String id,
    Kind kind,
    String ask,
    boolean predict,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double points,
    String answer,
    String figure,
    String tolerance,
    String unit,
    List<Option> options,
    List<String> conditions,
    List<String> mayChange,
    @Nullable Solution solution,
    String explanation) {

  /** What is answered with. */
  public enum Kind {
    NUMBER,
    CHOICE,
    NET
  }

  /** One of the answers to choose from, and why it is right or wrong. */
  public record Option(String text, boolean right, String explanation) {
    public Option {
      text = requireNonNullElse(text, "");
      explanation = requireNonNullElse(explanation, "");
    }
  }

  /**
   * A net that meets the conditions.
   *
   * @param net empty for the net that the student starts from
   */
  public record Solution(String net, Map<String, String> set) {
    public Solution {
      net = requireNonNullElse(net, "");
      set = requireNonNullElse(set, Map.of());
    }
  }

  public Question {
    id = requireNonNullElse(id, "");
    ask = requireNonNullElse(ask, "");
    answer = requireNonNullElse(answer, "");
    figure = requireNonNullElse(figure, "");
    tolerance = requireNonNullElse(tolerance, "");
    unit = requireNonNullElse(unit, "");
    options = requireNonNullElse(options, List.of());
    conditions = requireNonNullElse(conditions, List.of());
    mayChange = requireNonNullElse(mayChange, List.of());
    explanation = requireNonNullElse(explanation, "");
  }

  /** A prediction may be wrong at no cost, unless the lesson says otherwise. */
  public double worth() {
    return requireNonNullElse(points, predict ? 0.0 : 1.0);
  }

  /** False in a students' copy, unless conditions are all that it takes. */
  public boolean canBeJudged() {
    return switch (kind) {
      case NUMBER -> !answer.isEmpty() || !figure.isEmpty();
      case CHOICE -> options.stream().anyMatch(Option::right);
      case NET -> true;
    };
  }

  Question withoutAnswer() {
    List<Option> bare = options.stream().map(each -> new Option(each.text(), false, "")).toList();
    return new Question(
        id,
        kind,
        ask,
        predict,
        points,
        "",
        "",
        tolerance,
        unit,
        bare,
        conditions,
        mayChange,
        null,
        "");
  }
}
