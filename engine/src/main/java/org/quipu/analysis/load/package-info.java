/**
 * What the rates and distributions of a net say before any run: the load on each resource, who
 * waits for whom, and which moments are infinite. Read {@code Forecast} first.
 */
@NullMarked
package org.quipu.analysis.load;

import org.jspecify.annotations.NullMarked;
