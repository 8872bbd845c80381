/** Which page a policy evicts from a memory that an exercise gives as a table of times and bits. */
@NullMarked
package dev.pagelens.internal.replay.victim;

import org.jspecify.annotations.NullMarked;
