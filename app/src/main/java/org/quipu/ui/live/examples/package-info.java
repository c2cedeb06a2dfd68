/** The bundled example nets, with their descriptions and theoretical values. */
@NullMarked
package org.quipu.ui.live.examples;

import org.jspecify.annotations.NullMarked;
