/**
 * The state of a running net, as engines arrange it and statistics read it. All of it belongs to
 * exactly one cell, so threads that run different cells share only channels. Read {@code NetState}
 * first.
 */
@NullMarked
package org.quipu.kernel.state;

import org.jspecify.annotations.NullMarked;
