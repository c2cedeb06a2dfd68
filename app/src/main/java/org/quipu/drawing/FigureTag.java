package org.quipu.drawing;

/** A figure that a node wears. */
public record FigureTag(String nodeId, String text, Tone tone) {

  /** What kind of figure it is. Where room is short, the earlier kinds get it. */
  public enum Tone {
    ALARM,
    FLOW,
    RESOURCE,
    FORECAST
  }
}
