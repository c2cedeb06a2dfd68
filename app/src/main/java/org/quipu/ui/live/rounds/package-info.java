/** Charts of barrier rounds: the work, waiting and clock of each logical process. */
@NullMarked
package org.quipu.ui.live.rounds;

import org.jspecify.annotations.NullMarked;
