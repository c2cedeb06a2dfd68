/** The tab in which a lecturer writes, tries and shares a lesson. It edits a {@code Draft}. */
@NullMarked
package org.quipu.ui.authoring;

import org.jspecify.annotations.NullMarked;
