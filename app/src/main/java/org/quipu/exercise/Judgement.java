package org.quipu.exercise;

import java.util.List;
import java.util.stream.Collectors;

/** Whether an answer is right, and why. */
public record Judgement(List<Reason> reasons) {
  /** A sentence on one thing that was asked for. */
  public record Reason(boolean met, String text) {}

  static Judgement of(boolean right, String reason) {
    return new Judgement(List.of(new Reason(right, reason)));
  }

  public boolean right() {
    return reasons.stream().allMatch(Reason::met);
  }

  /** What is wrong, or else what is right. */
  public String summary() {
    return reasons.stream()
        .filter(reason -> reason.met() == right())
        .map(Reason::text)
        .collect(Collectors.joining(" "));
  }
}
