package org.quipu.drawing;

/**
 * A figure that a node wears.
 *
 * @param brief what it says where the text has no room
 */
public record FigureTag(String nodeId, String text, String brief, Tone tone) {

  public FigureTag(String nodeId, String text, Tone tone) {
    this(nodeId, text, text, tone);
  }

  /** What kind of figure it is. Where room is short, the earlier kinds get it. */
  public enum Tone {
    ALARM,
    FLOW,
    RESOURCE,
    FORECAST
  }
}
