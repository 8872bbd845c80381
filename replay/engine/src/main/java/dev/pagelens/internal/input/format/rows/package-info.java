/** Traces that are tables: which column holds what, and the pass over their rows. */
@NullMarked
package dev.pagelens.internal.input.format.rows;

import org.jspecify.annotations.NullMarked;
