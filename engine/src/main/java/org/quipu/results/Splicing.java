package org.quipu.results;

import org.quipu.Api;

/**
 * How the slices of a finished time-parallel run were joined.
 *
 * @param matching {@code regenerative} or {@code coupled}
 * @param slices how many were asked for
 * @param spliced how many of them are part of the joined path
 * @param overhead the fix-ups, as a share of the length
 * @param furtherOverhead likewise the lead-ins of regenerative slices, or what coupled ones ran on
 *     to the next comparison of whole states
 */
@Api
public record Splicing(
    String matching, int slices, int spliced, double overhead, double furtherOverhead) {}
