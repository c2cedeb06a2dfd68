package org.quipu.analysis.flows;

import java.util.List;
import org.quipu.net.Color;

/**
 * One flow of a net.
 *
 * @param id stays the same when elements are renamed
 * @param start the slot of its source or think place
 * @param population the initial tokens of a closed flow; 0 for an open one
 * @param placeIds the places on its way, beginning with the start
 */
public record FlowDefinition(
    String id,
    String name,
    int start,
    Color color,
    long population,
    Route route,
    List<String> placeIds) {}
