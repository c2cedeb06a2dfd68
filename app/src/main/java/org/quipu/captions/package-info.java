/**
 * A net in words: what is written beside its nodes and arcs, its modes as sentences, and the parts
 * that one can follow through it. It knows no geometry, and copes with nets that are not valid.
 */
@NullMarked
package org.quipu.captions;

import org.jspecify.annotations.NullMarked;
