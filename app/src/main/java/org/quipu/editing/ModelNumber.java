package org.quipu.editing;

import java.util.function.BiFunction;
import org.quipu.captions.Caption;
import org.quipu.net.Net;
import org.quipu.net.Quantity;

/**
 * One number of a net, with the way to change it.
 *
 * @param ownerId the colour entry, mode, queue, node or arc that has it
 * @param colorId empty unless it is about one colour
 */
public record ModelNumber(
    String ownerId,
    String colorId,
    Caption.Topic topic,
    String label,
    Quantity value,
    NumberRule rule,
    BiFunction<Net, Quantity, Net> set) {

  /** Stays the same while the net is edited. */
  public String key() {
    return ownerId + " " + label.replaceFirst(" \\(.*", "");
  }
}
