/**
 * Reads a trace that was recorded in windows so that its counts estimate those of the whole run.
 */
@NullMarked
package dev.pagelens.internal.input.sample;

import org.jspecify.annotations.NullMarked;
