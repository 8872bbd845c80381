/**
 * The simulated kernel: processes that share one CPU, one disk and one memory.
 *
 * <p>Start at {@link dev.pagelens.internal.system.kernel.Kernel}, which holds the event loop. The
 * disk serves requests in order, so a request's end is known when it is made; the kernel therefore
 * updates its tables at once, and blocks the process until then.
 */
@NullMarked
package dev.pagelens.internal.system.kernel;

import org.jspecify.annotations.NullMarked;
