/**
 * Reads a net in terms of requests and resources. Whatever needs to know a source, a pool or a
 * route asks {@code NetStructure}, which is the class to read first. It runs nothing.
 */
@NullMarked
package org.quipu.analysis.flows;

import org.jspecify.annotations.NullMarked;
