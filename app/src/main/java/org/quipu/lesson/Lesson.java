package org.quipu.lesson;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Pages that lead through nets and ask about them, as a file has them. What a file leaves out is
 * empty here.
 *
 * @param net a key of {@code nets}, the name of an example, or a model file beside the lesson
 * @param nets the text of the models that the lesson brings along, by name
 */
public record Lesson(
    int version,
    String title,
    String summary,
    String net,
    List<Variable> variables,
    List<Step> steps,
    Map<String, String> nets) {
  public static final int VERSION = 2;

  public Lesson {
    title = requireNonNullElse(title, "");
    summary = requireNonNullElse(summary, "");
    net = requireNonNullElse(net, "");
    variables = requireNonNullElse(variables, List.of());
    steps = requireNonNullElse(steps, List.of());
    nets = requireNonNullElse(nets, Map.of());
  }

  public Lesson withSteps(List<Step> changed) {
    return new Lesson(version, title, summary, net, variables, changed, nets);
  }

  /** The steps that have a question, counted from 0. */
  public List<Integer> questionSteps() {
    List<Integer> asking = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).question() != null) {
        asking.add(i);
      }
    }
    return asking;
  }

  /** The steps whose question earns points. */
  public List<Integer> gradedSteps() {
    return questionSteps().stream().filter(step -> question(step).worth() > 0).toList();
  }

  /** The question of a step that has one. */
  public Question question(int step) {
    return Objects.requireNonNull(steps.get(step).question());
  }

  /** What hand-ins and tables of points call a step's question. */
  public String questionId(int step) {
    String own = question(step).id();
    return own.isEmpty() ? "q" + (questionSteps().indexOf(step) + 1) : own;
  }

  public double points() {
    return questionSteps().stream().mapToDouble(step -> question(step).worth()).sum();
  }

  /** The name of the net that a step is about. */
  public String netAt(int step) {
    for (int i = step; i >= 0; i--) {
      String named = steps.get(i).setup().net();
      if (named != null) {
        return named;
      }
    }
    return net;
  }

  /**
   * One page, with what is set up on reaching it and what the student is asked to do.
   *
   * @param outcome shown once the question is settled and the goal is met
   */
  public record Step(
      String text,
      Setup setup,
      @Nullable Question question,
      @Nullable Goal goal,
      String outcome,
      List<Claim> claims) {
    public Step {
      text = requireNonNullElse(text, "");
      setup = requireNonNullElse(setup, Setup.NONE);
      outcome = requireNonNullElse(outcome, "");
      claims = requireNonNullElse(claims, List.of());
    }
  }

  /**
   * What completes a page.
   *
   * @param task the instruction to the student
   * @param name the transition or place, for the kinds that concern one
   */
  public record Goal(Kind kind, String task, @Nullable String name, double amount) {}

  /** The things that a lesson can wait for. */
  public enum Kind {
    /** The named transition has fired {@code amount} times in this run. */
    FIRED,
    /** The named place holds at least {@code amount} tokens. */
    TOKENS,
    /** The model time has reached {@code amount}. */
    TIME,
    /** The run has done {@code amount} barrier rounds. */
    ROUNDS,
    STEPPED_BACK,
    FINISHED,
    /** The decomposition under Split has reached its last stage. */
    FILM_ENDED,
    /** The slider under Split stands at {@code amount} logical processes. */
    PARTS,
    /** All of the 100 runs have ended, with the present net and settings. */
    HUNDRED_RUNS,
    /** An LP has ignored its horizon until a token arrived in its past. */
    STRAGGLER;

    public boolean needsAmount() {
      return !List.of(STEPPED_BACK, FINISHED, FILM_ENDED, HUNDRED_RUNS, STRAGGLER).contains(this);
    }
  }
}
