package org.quipu.kernel;

import java.util.Arrays;
import org.quipu.partition.Cells;
import org.quipu.partition.Components;
import org.quipu.partition.Plan;

/**
 * How cells are gathered into regions. Tokens only flow to regions that are later in the same
 * process, or in a deeper process.
 *
 * @param depthOfProcess by how many rounds each process follows the first
 */
@SuppressWarnings("ArrayRecordComponent") // Large, made for one use, and never compared.
public record Layout(int[] regionOfCell, int[] processOfRegion, int[] depthOfProcess) {
  /** All cells in one region. */
  public static Layout whole(Cells cells) {
    return new Layout(new int[cells.count()], new int[1], new int[1]);
  }

  /**
   * Each process of a plan, cut into lanes, and regions of about so many queues and timed modes.
   */
  public static Layout of(Plan plan, int regionSize, Lanes lanes) {
    Components components = plan.components();
    int[] regionOfComponent = new int[components.count()];
    int[] processOfRegion = new int[components.count() + 1];
    int[] openRegion = new int[plan.parts()];
    int[] filled = new int[plan.parts()];
    Arrays.fill(openRegion, -1);
    int regions = 0;
    for (int component = 0; component < components.count(); component++) {
      int process = plan.partOf(component);
      int size = components.sources(component);
      if (lanes.isStop(component)) {
        int before = lanes.before(component, plan);
        if (before < 0) {
          processOfRegion[regions++] = process;
          // What comes next may get tokens from this lane, so it cannot join an earlier region.
          openRegion[process] = -1;
        }
        regionOfComponent[component] = before < 0 ? regions - 1 : regionOfComponent[before];
        continue;
      }
      if (openRegion[process] < 0 || (filled[process] > 0 && filled[process] + size > regionSize)) {
        processOfRegion[regions] = process;
        openRegion[process] = regions++;
        filled[process] = 0;
      }
      filled[process] += size;
      regionOfComponent[component] = openRegion[process];
    }
    int[] regionOfCell = new int[components.cells().count()];
    for (int cell = 0; cell < regionOfCell.length; cell++) {
      regionOfCell[cell] = regionOfComponent[components.ofCell(cell)];
    }
    return new Layout(
        regionOfCell, Arrays.copyOf(processOfRegion, Math.max(1, regions)), plan.depths());
  }

  int lag(int fromRegion, int toRegion) {
    return depthOfProcess[processOfRegion[toRegion]] - depthOfProcess[processOfRegion[fromRegion]];
  }
}
