/**
 * The simulated kernel: processes that share one CPU, one disk and one memory.
 *
 * <p>Start at {@link dev.pagelens.internal.system.kernel.Kernel}, which holds the event loop. The
 * disk serves requests in order, so a request's end is known when it is made; the kernel therefore
 * updates its tables at once, and blocks the process until then. {@code PlainRun} is a faster way
 * to the same results for the simplest machines; a change to scheduling or to the cost of a fault
 * belongs in both.
 *
 * <p>{@code mmu} handles faults too, and differs on purpose. It follows one access through the
 * hardware: its page-table entries are the bits that a walk reads, a fault's cost is added to a
 * sum, and a page keeps its swap slot for good. Here time passes and other processes run during a
 * fault, so a page is an object that several entries can share, that can be on its way in or on the
 * free list, and that gives its slot up when it is written, since swap space can run out. What is
 * the same is shared: {@code Memory} and its policies choose the victims, and both use {@code
 * SwapSpace} and {@code Tlb}.
 */
@NullMarked
package dev.pagelens.internal.system.kernel;

import org.jspecify.annotations.NullMarked;
