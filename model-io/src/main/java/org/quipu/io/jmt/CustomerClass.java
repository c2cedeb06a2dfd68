package org.quipu.io.jmt;

/**
 * A class of jobs.
 *
 * @param priority the larger wins
 * @param reference the name of the station at which a closed class's cycles are counted
 */
record CustomerClass(String name, boolean closed, int priority, String reference) {}
