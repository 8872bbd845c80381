package dev.pagelens.internal.mmu.calculator;

import org.jspecify.annotations.Nullable;

/**
 * An entry of a segment table.
 *
 * @param base null for a segment that has a page table of its own, or is not in memory
 * @param length null if only its page table limits it
 * @param rights as in a {@link PageTableEntry}
 * @param growsDown whether it lies below its base, as a stack may
 * @param pages its own page table, if it has one
 */
public record Segment(
    @Nullable Long base,
    @Nullable Long length,
    long rights,
    boolean growsDown,
    @Nullable GivenTable pages) {}
