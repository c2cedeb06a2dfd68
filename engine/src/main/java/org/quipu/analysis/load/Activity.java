package org.quipu.analysis.load;

import java.util.List;
import org.quipu.compile.Law;

/**
 * Something that takes time: the service of a slot, or the delay of a mode.
 *
 * @param slot {@code NONE} for a mode
 * @param mode {@code NONE} for a slot
 * @param description its name inside a sentence
 * @param blocks what it keeps from other tokens meanwhile
 */
public record Activity(
    int slot,
    int mode,
    Law law,
    double mean,
    String elementId,
    String description,
    List<Block> blocks) {
  /**
   * Servers of which it takes one, and the slots whose tokens wait for them.
   *
   * @param resource its position among the structure's; {@code NONE} if it is none of them
   * @param inQueue whether they wait in the queues of those slots, or in their depositories
   * @param yields whether short tokens can get past a long one, as under processor sharing
   */
  public record Block(
      int resource, double servers, List<Integer> waiting, boolean inQueue, boolean yields) {}
}
