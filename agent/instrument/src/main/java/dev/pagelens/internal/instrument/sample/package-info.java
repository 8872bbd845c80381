/** Chooses the windows of a run that a trace keeps within its budget. */
@NullMarked
package dev.pagelens.internal.instrument.sample;

import org.jspecify.annotations.NullMarked;
