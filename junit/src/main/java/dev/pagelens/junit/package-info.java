/** Records code inside JUnit Jupiter tests, and fails those that have too many faults or misses. */
@NullMarked
package dev.pagelens.junit;

import org.jspecify.annotations.NullMarked;
