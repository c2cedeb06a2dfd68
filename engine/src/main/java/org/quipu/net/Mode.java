package org.quipu.net;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a transition can fire.
 *
 * @param delay the firing delay, in a timed transition
 */
public record Mode(
    String id,
    String name,
    String rgb,
    Quantity weight,
    @Nullable Distribution delay,
    List<Incidence> incidences) {
  public Mode {
    incidences = List.copyOf(incidences);
  }

  public static Mode of(String id, String name, List<Incidence> incidences) {
    return new Mode(id, name, "#808080", Quantity.ONE, null, incidences);
  }

  /** The rate of its delay, if that is exponential. */
  public @Nullable Quantity rate() {
    return delay == null || delay.family() != Family.EXPONENTIAL
        ? null
        : delay.numbers().get("rate");
  }

  public Mode withId(String id) {
    return new Mode(id, name, rgb, weight, delay, incidences);
  }

  public Mode withName(String name) {
    return new Mode(id, name, rgb, weight, delay, incidences);
  }

  public Mode withRgb(String rgb) {
    return new Mode(id, name, rgb, weight, delay, incidences);
  }

  public Mode withWeight(Quantity weight) {
    return new Mode(id, name, rgb, weight, delay, incidences);
  }

  public Mode withDelay(@Nullable Distribution delay) {
    return new Mode(id, name, rgb, weight, delay, incidences);
  }

  public Mode withIncidences(List<Incidence> incidences) {
    return new Mode(id, name, rgb, weight, delay, incidences);
  }
}
