/** Large directed graphs as bare numbers. Knows nothing of nets. */
@NullMarked
package org.quipu.graph;

import org.jspecify.annotations.NullMarked;
