/** The welcome screen and the guided lessons, which are read from data files. */
@NullMarked
package org.quipu.ui.live.teaching;

import org.jspecify.annotations.NullMarked;
