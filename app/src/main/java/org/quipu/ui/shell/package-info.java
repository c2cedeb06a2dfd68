/**
 * The window that features plug into: tabs, commands, panels, prompts, theme and settings, and the
 * small parts that features share.
 */
@NullMarked
package org.quipu.ui.shell;

import org.jspecify.annotations.NullMarked;
