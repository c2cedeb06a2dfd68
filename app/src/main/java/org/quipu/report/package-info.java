/** Reports on results and partitions, and the one place that writes results in any format. */
@NullMarked
package org.quipu.report;

import org.jspecify.annotations.NullMarked;
