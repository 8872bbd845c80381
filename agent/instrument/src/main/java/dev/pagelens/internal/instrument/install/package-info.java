/** Has Byte Buddy rewrite classes as they load, and those that were loaded before. */
@NullMarked
package dev.pagelens.internal.instrument.install;

import org.jspecify.annotations.NullMarked;
