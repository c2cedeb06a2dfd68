package org.quipu.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quipu.analysis.limits.Budget;
import org.quipu.compile.Phrases;
import org.quipu.find.Candidate.Reading;
import org.quipu.find.Candidate.Verdict;
import org.quipu.io.results.JoinedWarnings;
import org.quipu.io.results.WarningMarks;

/**
 * What a search found, with the words that the terminal, the window and the JSON all use.
 *
 * @param subjects what each condition's name stands for
 * @param candidates the values tried, from the most wanted on
 * @param partial the search has not come to its end
 */
public record Outcome(
    Goal goal, List<Subject> subjects, long seed, List<Candidate> candidates, boolean partial) {

  /** The best value that surely does; without one, the best whose estimates meet the limits. */
  public Optional<Candidate> answer() {
    return candidates.stream()
        .filter(Candidate::holds)
        .findFirst()
        .or(
            () ->
                candidates.stream()
                    .filter(each -> each.verdict() == Verdict.TOO_CLOSE)
                    .filter(
                        each -> each.readings().stream().allMatch(reading -> reading.excess() <= 0))
                    .findFirst());
  }

  /** The value tried next to the answer, on the side that would have been better. */
  public Optional<Candidate> neighbour() {
    return answer().map(candidates::indexOf).filter(at -> at > 0).map(at -> candidates.get(at - 1));
  }

  /** Whether every value that bears on the answer was decided. */
  public boolean isCertain() {
    return !partial && undecided().isEmpty();
  }

  private List<Candidate> undecided() {
    return candidates.stream()
        .takeWhile(each -> !each.holds())
        .filter(Candidate::isUndecided)
        .toList();
  }

  /** The answer and its neighbour, or else the value that came nearest. */
  public List<Candidate> deciding() {
    if (answer().isPresent()) {
      return Stream.concat(answer().stream(), neighbour().stream()).toList();
    }
    return candidates.stream()
        .filter(Candidate::hasFigures)
        .min(Comparator.comparingDouble(this::shortfall))
        .or(() -> candidates.stream().reduce((first, second) -> second))
        .stream()
        .toList();
  }

  private double shortfall(Candidate candidate) {
    return IntStream.range(0, subjects.size())
        .mapToDouble(
            i ->
                candidate.readings().get(i).excess()
                    / Math.max(1e-12, goal.conditions().get(i).limit()))
        .max()
        .orElse(0);
  }

  public String headline() {
    String conditions =
        goal.conditions().stream().map(Condition::text).collect(Collectors.joining(" and "));
    Optional<Candidate> answer = answer();
    if (answer.isEmpty()) {
      return "No value of "
          + goal.target()
          + " from "
          + goal.lowest()
          + " to "
          + goal.highest()
          + (isCertain() ? " gives " : " is known to give ")
          + conditions
          + ".";
    }
    return "The "
        + (goal.least() ? "least " : "most ")
        + goal.target()
        + " with "
        + conditions
        + " is "
        + (answer.get().holds() ? "" : "probably ")
        + answer.get().value()
        + (partial ? ", so far." : ".");
  }

  /** The titles of {@link #row}. */
  public List<String> header() {
    List<String> cells = new ArrayList<>(List.of(goal.target()));
    goal.conditions().forEach(condition -> cells.add(condition.title()));
    cells.add("verdict");
    return cells;
  }

  public List<String> row(Candidate candidate) {
    List<String> cells = new ArrayList<>(List.of(candidate.value()));
    for (int i = 0; i < subjects.size(); i++) {
      cells.add(
          candidate.hasFigures()
              ? WarningMarks.marked(
                  goal.conditions().get(i).figure().format(candidate.readings().get(i).estimate()),
                  candidate.readings().get(i).doubted())
              : "-");
    }
    cells.add(candidate.verdict().phrase());
    return cells;
  }

  /** How the answer came about. */
  public String method() {
    long solved = candidates.stream().filter(Candidate::isSolved).count();
    long run = candidates.stream().filter(each -> each.looks() > 0).count();
    List<String> ways = new ArrayList<>();
    if (solved > 0) {
      ways.add(solved + " solved exactly");
    }
    long unstable =
        candidates.stream()
            .filter(each -> each.looks() == 0 && each.verdict() == Verdict.OVERLOADED)
            .count();
    if (unstable > 0) {
      ways.add(unstable + " found unstable without a run");
    }
    if (run > 0) {
      ways.add(
          run
              + " simulated with seed "
              + seed
              + " in "
              + Budget.count(candidates.stream().mapToLong(Candidate::events).sum())
              + " events");
    }
    return "Tried "
        + candidates.size()
        + " of "
        + goal.size()
        + " values"
        + (ways.isEmpty() ? "" : ": " + String.join(", and ", ways))
        + ".";
  }

  /** What the reader must know about the answer, in sentences. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (partial) {
      notes.add("The search was stopped, so a better value may exist.");
    }
    List<String> close =
        undecided().stream()
            .filter(each -> each.verdict() == Verdict.TOO_CLOSE)
            .map(Candidate::value)
            .toList();
    if (!close.isEmpty()) {
      notes.add(
          "At "
              + Phrases.list(close)
              + " the figures cannot be told from the limit, so "
              + (close.size() == 1 ? "that value" : "those values")
              + " may or may not do. Longer runs may tell.");
    }
    answer().ifPresent(answer -> addAbout(answer, notes));
    if (answer().isEmpty()) {
      deciding().stream()
          .filter(Candidate::hasFigures)
          .forEach(each -> notes.add("Of the values tried, " + each.value() + " came nearest."));
    }
    for (int i = 0; i < subjects.size(); i++) {
      if (changes(i, Reading::isSurelyWorseThan)
          && changes(i, (one, other) -> other.isSurelyWorseThan(one))) {
        notes.add(
            goal.conditions().get(i).title()
                + " is not monotone: it both rises and falls in the range."
                + (candidates.size() < goal.size()
                    ? " The search followed each turn that it saw, but could miss a narrow one between the values tried."
                    : ""));
      }
    }
    for (Candidate each : deciding()) {
      if (!each.reason().isEmpty() && !each.isUndecided()) {
        notes.add(at(each) + each.reason());
      }
    }
    return notes;
  }

  private void addAbout(Candidate answer, List<String> notes) {
    int position = candidates.indexOf(answer);
    if (position == 0 && !partial && goal.size() > 1) {
      notes.add(
          answer.value()
              + " is the end of the range, so a "
              + (goal.least() ? "lower" : "higher")
              + " value may do too.");
    }
    neighbour()
        .filter(other -> other.verdict() == Verdict.TOO_CLOSE)
        .filter(
            other ->
                IntStream.range(0, subjects.size())
                    .noneMatch(
                        i -> other.readings().get(i).isSurelyWorseThan(answer.readings().get(i))))
        .ifPresent(
            other ->
                notes.add(answer.value() + " and " + other.value() + " cannot be told apart."));
    candidates.stream()
        .skip(position + 1L)
        .filter(each -> !each.holds() && !each.isUndecided())
        .findFirst()
        .ifPresent(
            each ->
                notes.add(
                    "Not every "
                        + (goal.least() ? "higher" : "lower")
                        + " value does too. "
                        + at(each)
                        + each.verdict().phrase()
                        + "."));
  }

  /** Whether some value's figure stands in a relation to that of a later one. */
  private boolean changes(int condition, BiPredicate<Reading, Reading> relation) {
    List<Reading> curve =
        candidates.stream()
            .filter(Candidate::hasFigures)
            .map(each -> each.readings().get(condition))
            .toList();
    return IntStream.range(0, curve.size())
        .anyMatch(
            i -> curve.stream().skip(i + 1L).anyMatch(later -> relation.test(curve.get(i), later)));
  }

  /** Those of the deciding runs that gave figures. */
  public List<String> warnings() {
    JoinedWarnings joined = new JoinedWarnings();
    deciding().stream()
        .filter(Candidate::hasFigures)
        .forEach(each -> each.warnings().forEach(warning -> joined.add(each.value(), warning)));
    return joined.lines();
  }

  private String at(Candidate candidate) {
    return "At " + candidate.value() + ": ";
  }
}
