package org.quipu.lesson;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;

/**
 * Something that a step's text states about a net, in a form that can be checked. It has a {@code
 * figure}, or a condition that {@code holds} or {@code fails}.
 *
 * @param says words of the step; for a figure, their first number is what is claimed
 * @param value the number that is claimed, where the words have none
 * @param net empty for the step's net
 */
public record Claim(
    String says,
    String figure,
    String value,
    String tolerance,
    String holds,
    String fails,
    String net,
    Map<String, String> set) {
  public Claim {
    says = requireNonNullElse(says, "");
    figure = requireNonNullElse(figure, "");
    value = requireNonNullElse(value, "");
    tolerance = requireNonNullElse(tolerance, "");
    holds = requireNonNullElse(holds, "");
    fails = requireNonNullElse(fails, "");
    net = requireNonNullElse(net, "");
    set = requireNonNullElse(set, Map.of());
  }
}
