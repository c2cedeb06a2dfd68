package org.quipu.captions;

/** What a node can be recognised as at a glance. */
public enum Mark {
  SOURCE("source"),
  POOL("pool"),
  SINK("requests end"),
  SHARED_QUEUE("shared queue"),
  PROBE_START("probe starts"),
  PROBE_END("probe ends");

  private final String title;

  Mark(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
