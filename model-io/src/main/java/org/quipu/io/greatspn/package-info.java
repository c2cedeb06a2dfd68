/** Reads the projects of GreatSPN's editor. Read {@code PnproReader} first. */
@NullMarked
package org.quipu.io.greatspn;

import org.jspecify.annotations.NullMarked;
