/** Makes the passes over a reference string, and feeds them to analyses on all cores. */
@NullMarked
package dev.pagelens.internal.runner;

import org.jspecify.annotations.NullMarked;
