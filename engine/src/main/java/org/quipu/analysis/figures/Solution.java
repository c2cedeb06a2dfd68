package org.quipu.analysis.figures;

import java.util.List;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.results.Finding;
import org.quipu.results.Location;

/**
 * What an exact method found.
 *
 * @param findings the first is a note on how it was found
 * @param predictsRuns whether every long run of the net approaches these figures
 */
public record Solution(
    NetStructure structure,
    List<Location> locations,
    List<Finding> findings,
    boolean predictsRuns) {}
