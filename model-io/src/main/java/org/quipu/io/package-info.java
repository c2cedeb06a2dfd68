/**
 * Opens and saves models and results. QPME's spellings live in this module and nowhere else. Every
 * failure is a {@link org.quipu.io.FileException} in words fit for users.
 *
 * <p>Each format has a package below this one, and uses the decoding, guarded XML parsing and
 * atomic writing that are here. This package knows the formats only through {@code
 * META-INF/services}. Read {@link org.quipu.io.ModelFormat} first.
 */
@NullMarked
package org.quipu.io;

import org.jspecify.annotations.NullMarked;
