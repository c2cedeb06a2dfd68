/**
 * What the readers of other tools' files share: a tree of XML that knows what was read of it, and
 * the report of what was assumed, left out or not understood. Read {@link
 * org.quipu.io.imports.ImportReport} first.
 */
@NullMarked
package org.quipu.io.imports;

import org.jspecify.annotations.NullMarked;
