package org.quipu.exercise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.NetCompiler;
import org.quipu.exercise.Judgement.Reason;
import org.quipu.find.Candidate;
import org.quipu.find.Candidate.Reading;
import org.quipu.find.Condition;
import org.quipu.find.Subject;
import org.quipu.find.Trial;
import org.quipu.lesson.Requirement;
import org.quipu.lesson.TargetWords;
import org.quipu.net.Net;
import org.quipu.validation.ModelException;

/** Judges whether a net meets conditions. The answer depends on the nets alone. */
final class NetJudge {
  static final long SEED = 1;

  /** A figure gets the benefit of the doubt, but no more than this share of its limit. */
  static final double MOST_DOUBT = 0.05;

  private final Net given;
  private final Net net;
  private final NetStructure structure;
  private final BooleanSupplier cancelled;
  private final Map<Requirement, Reason> reasons = new HashMap<>();

  /** Why the figures have no steady value, once that has been said. */
  private String unsteady = "";

  /** Throws {@link ModelException} if the net has errors. */
  NetJudge(Net given, Net net, BooleanSupplier cancelled) {
    this.given = given;
    this.net = net.withConfigurations(List.of());
    this.cancelled = cancelled;
    structure = new NetStructure(NetCompiler.compile(this.net));
  }

  /**
   * A net that is too large is not run at all.
   *
   * @throws ModelException if a condition names something that the net lacks
   */
  Judgement judge(List<Requirement> requirements) {
    List<Condition> figures = new ArrayList<>();
    List<Requirement> ofMarkings = new ArrayList<>();
    for (Requirement requirement : requirements) {
      if (requirement instanceof Requirement.OfFigure figure) {
        figures.add(figure.condition());
      } else if (requirement instanceof Requirement.Count count
          && count.counted() != Requirement.Counted.BOUND) {
        reasons.put(count, Counts.judge(count, given, structure));
      } else {
        ofMarkings.add(requirement);
      }
    }
    if (reasons.values().stream().allMatch(Reason::met)) {
      Markings markings = new Markings(structure, ofMarkings, judgeFigures(figures), cancelled);
      ofMarkings.forEach(each -> reasons.put(each, withoutRepeat(markings.judge(each))));
    }
    return new Judgement(
        requirements.stream().filter(reasons::containsKey).map(reasons::get).distinct().toList());
  }

  private Reason withoutRepeat(Reason reason) {
    String rest = reason.text().replace(unsteady, "").strip();
    return rest.isEmpty() ? reason : new Reason(reason.met(), rest);
  }

  /** Returns a run of the net, which is only made if the figures have not needed one. */
  private Supplier<Candidate> judgeFigures(List<Condition> figures) {
    List<Condition> exact = new ArrayList<>();
    List<Condition> run = new ArrayList<>();
    figures.forEach(each -> (subject(each).needsRun(each.figure()) ? run : exact).add(each));
    Optional<Candidate> solved =
        exact.isEmpty() || run.isEmpty() ? Optional.empty() : trial(exact).solved();
    solved.ifPresentOrElse(solution -> note(exact, solution), () -> run.addAll(exact));
    if (run.isEmpty()) {
      return () -> trial(List.of()).decided();
    }
    Candidate found = trial(run).decided();
    note(run, found);
    return () -> found;
  }

  private Trial trial(List<Condition> conditions) {
    return new Trial(
        net, conditions.stream().map(each -> each.about(subject(each))).toList(), SEED, cancelled);
  }

  /** A name means what it does in the given net, so that a new element cannot take it over. */
  private Subject subject(Condition condition) {
    List<Subject> all = Subject.all(structure);
    Subject meant;
    try {
      meant = Subject.named(condition, Subject.all(new NetStructure(NetCompiler.compile(given))));
    } catch (ModelException yetToBeBuilt) {
      return Subject.named(condition, all);
    }
    List<Subject> alike =
        all.stream()
            .filter(
                each -> each.kind() == meant.kind() && each.aliases().containsAll(meant.aliases()))
            .filter(each -> each.figures().contains(condition.figure().kind()))
            .toList();
    return Subject.named(
        condition,
        alike.isEmpty()
            ? all.stream().filter(each -> each.kind() == meant.kind()).toList()
            : alike);
  }

  private void note(List<Condition> conditions, Candidate found) {
    if (found.readings().isEmpty()) {
      unsteady = found.reason();
    }
    for (int i = 0; i < conditions.size(); i++) {
      Condition condition = conditions.get(i);
      reasons.put(
          new Requirement.OfFigure(condition),
          found.readings().isEmpty()
              ? new Reason(false, "The figures have no steady value. " + unsteady)
              : reason(condition, found.readings().get(i), found.looks() == 0));
    }
  }

  private static Reason reason(Condition condition, Reading reading, boolean exact) {
    Requirement.OfFigure asked = new Requirement.OfFigure(condition);
    // Otherwise a net that starves its own measurement could pass by luck.
    boolean vague =
        Double.isInfinite(reading.margin())
            || (condition.limit() > 0 && reading.margin() > condition.limit());
    if (vague && !reading.holds() && !reading.fails()) {
      return new Reason(false, "The run measured too little to show that " + asked.text() + ".");
    }
    boolean met = reading.excess() <= Math.min(reading.margin(), MOST_DOUBT * condition.limit());
    String verdict =
        !met
            ? "which misses "
            : reading.holds() ? "which meets " : "which the run cannot tell from ";
    return new Reason(
        met,
        TargetWords.capitalised(asked.subject())
            + " is "
            + condition.figure().format(reading.estimate())
            + (exact ? " (solved), " : " (simulated), ")
            + verdict
            + condition.text().substring(condition.title().length() + 1)
            + ".");
  }
}
