package org.quipu.captions;

import java.util.List;

/**
 * One line under the name of a node.
 *
 * @param detail the text with every number, for where there is room
 * @param colorIds the colours that it is about; none if it is about the whole node
 * @param ownerId the colour entry, mode, queue, probe or node whose numbers it shows
 */
public record Caption(
    String text, String detail, List<String> colorIds, Topic topic, String ownerId) {

  /** What a caption tells. */
  public enum Topic {
    TIME,
    QUEUE,
    TOKENS,
    CAPACITY,
    PRIORITY,
    WEIGHT,
    PROBE,
    OTHER
  }

  static Caption of(String text, Topic topic, String ownerId) {
    return new Caption(text, text, List.of(), topic, ownerId);
  }

  Caption after(String prefix) {
    return new Caption(prefix + text, prefix + detail, colorIds, topic, ownerId);
  }

  Caption before(String suffix) {
    return new Caption(text + suffix, detail + suffix, colorIds, topic, ownerId);
  }

  Caption about(List<String> colors) {
    return new Caption(text, detail, List.copyOf(colors), topic, ownerId);
  }
}
