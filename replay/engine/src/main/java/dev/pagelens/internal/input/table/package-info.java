/** The one reader of tables in text: traces, page tables and the tables of exercises. */
@NullMarked
package dev.pagelens.internal.input.table;

import org.jspecify.annotations.NullMarked;
