/**
 * A long precision run of a closed or mixed net, as independent paths on several threads. It only
 * moves the paths: {@code measurement} decides how many there are, and pools them. Read {@code
 * PooledRun} first.
 */
@NullMarked
package org.quipu.execution.paths;

import org.jspecify.annotations.NullMarked;
