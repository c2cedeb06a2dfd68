/** Continuous-time Markov chains as bare numbers. Knows nothing of nets. */
@NullMarked
package org.quipu.analysis.chain;

import org.jspecify.annotations.NullMarked;
