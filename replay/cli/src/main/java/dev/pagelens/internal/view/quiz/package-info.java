/** Exercises as questions with blanks to fill in, and the forms in which those are written. */
@NullMarked
package dev.pagelens.internal.view.quiz;

import org.jspecify.annotations.NullMarked;
