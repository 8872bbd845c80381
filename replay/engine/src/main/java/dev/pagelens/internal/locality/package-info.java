/**
 * Where a reference string is local and where it is not: by phase, line, data and thread, by reuse
 * distance, working set, stride and page use. {@code LocalityAnalysis} measures, in one streaming
 * pass, and {@code Locality} is the result.
 */
@NullMarked
package dev.pagelens.internal.locality;

import org.jspecify.annotations.NullMarked;
