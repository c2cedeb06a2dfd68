package org.quipu.captions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a drawing says about a node besides its name.
 *
 * @param summary one line that stands for the captions where they have no room; none if they are
 *     none
 * @param sharedQueue is meaningless without that mark
 */
public record Inscription(
    List<Caption> captions, List<Caption> summary, Set<Mark> marks, SharedQueue sharedQueue) {
  public static final Inscription NONE =
      new Inscription(List.of(), List.of(), Set.of(), SharedQueue.ANY);

  private static final int MOST_LINES = 6;

  /** As many captions as are written beside a node. The last may count those left out. */
  public List<Caption> lines() {
    if (captions.size() <= MOST_LINES) {
      return captions;
    }
    List<Caption> lines = new ArrayList<>(captions.subList(0, MOST_LINES - 1));
    Caption next = captions.get(lines.size());
    lines.add(
        Caption.of(
            "and " + (captions.size() - lines.size()) + " more", next.topic(), next.ownerId()));
    return lines;
  }

  /** With the steps of a followed part before the other captions. */
  public Inscription atSteps(Collection<Integer> steps, String nodeId) {
    String text =
        steps.stream()
            .map(String::valueOf)
            .collect(Collectors.joining(", ", steps.size() > 1 ? "steps " : "step ", ""));
    Caption line = Caption.of(text, Caption.Topic.OTHER, nodeId);
    return new Inscription(
        Stream.concat(Stream.of(line), captions.stream()).toList(),
        List.of(line),
        marks,
        sharedQueue);
  }

  public Inscription withoutCaptions() {
    return new Inscription(List.of(), List.of(), marks, sharedQueue);
  }
}
