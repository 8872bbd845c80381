/** The parts of a machine that one reference touches, as they are after each event, for drawing. */
@NullMarked
package dev.pagelens.internal.mmu.picture;

import org.jspecify.annotations.NullMarked;
