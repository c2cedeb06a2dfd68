/** Text that every format shares: numbers, CSV cells, escaping and parts of messages. */
@NullMarked
package org.quipu.io.text;

import org.jspecify.annotations.NullMarked;
