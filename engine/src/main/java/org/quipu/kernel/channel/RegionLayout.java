package org.quipu.kernel.channel;

import org.quipu.decomposition.Cells;

/**
 * How cells are gathered into regions. Tokens only flow to regions that are later in the same
 * process, or in a deeper process.
 *
 * @param depthOfProcess by how many rounds each process follows the first
 */
@SuppressWarnings("ArrayRecordComponent") // Large, made for one use, and never compared.
public record RegionLayout(int[] regionOfCell, int[] processOfRegion, int[] depthOfProcess) {
  /** All cells in one region. */
  public static RegionLayout whole(Cells cells) {
    return new RegionLayout(new int[cells.count()], new int[1], new int[1]);
  }

  int lag(int fromRegion, int toRegion) {
    return depthOfProcess[processOfRegion[toRegion]] - depthOfProcess[processOfRegion[fromRegion]];
  }
}
