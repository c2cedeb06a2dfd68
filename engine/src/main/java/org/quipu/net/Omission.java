package org.quipu.net;

/**
 * Something in an imported file that the net lacks, and without which its figures are wrong. It is
 * an error until the user dismisses it, or deletes the element.
 *
 * @param elementId the place, transition, queue or colour concerned; empty for the whole net
 * @param message whole sentences that name the element
 */
public record Omission(String elementId, String message) {}
