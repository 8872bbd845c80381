/** Makes up exercises from a seed. */
@NullMarked
package dev.pagelens.internal.quiz;

import org.jspecify.annotations.NullMarked;
