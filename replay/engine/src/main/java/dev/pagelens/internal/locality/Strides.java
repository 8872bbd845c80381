package dev.pagelens.internal.locality;

import org.jspecify.annotations.Nullable;

/**
 * How a site moves through memory. A step leads from one of its references to its next, if the same
 * thread makes both.
 *
 * @param toOtherPage steps that end on another page than they start on
 * @param stride a length in bytes that more than half of the steps have, negative for downwards;
 *     always found if more than three quarters have it, otherwise it may be null
 * @param withStride at least this many steps have that length
 */
public record Strides(long steps, long toOtherPage, @Nullable Long stride, long withStride) {
  /** For a sample: the same shares, in a site that made this many references in the whole run. */
  Strides over(long references) {
    double factor = (double) references / (steps + 1);
    return new Strides(
        Math.max(1, Math.round(steps * factor)),
        Math.round(toOtherPage * factor),
        stride,
        Math.round(withStride * factor));
  }
}
