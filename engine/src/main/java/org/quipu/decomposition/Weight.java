package org.quipu.decomposition;

/**
 * What a pilot run found for one piece of a net that the pipeline cannot cut.
 *
 * @param piece its nodes, and what holds them together
 * @param events its share of all events
 * @param work its share of the work of one process
 * @param inLane whether its departures are computed without an agenda, which costs less
 */
public record Weight(Decomposition.Merge piece, double events, double work, boolean inLane) {}
