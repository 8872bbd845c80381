package dev.pagelens.internal.mmu;

import dev.pagelens.internal.mmu.table.PageTableEntry;
import org.jspecify.annotations.Nullable;

/**
 * A page of a process and its page-table entry.
 *
 * @param process null in a trace of one process
 * @param page as the user spelled it
 * @param entry {@link PageTableEntry#NONE} for an invalid page
 */
public record Mapping(@Nullable String process, String page, long number, long entry) {
  /** Such as "5", or "5 of process A". */
  public String name() {
    return process == null ? page : page + " of process " + process;
  }

  /** Whether the entry has all of these flags. */
  public boolean has(long flags) {
    return PageTableEntry.has(entry, flags);
  }
}
