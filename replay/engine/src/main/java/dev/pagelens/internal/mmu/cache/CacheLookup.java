package dev.pagelens.internal.mmu.cache;

import org.jspecify.annotations.Nullable;

/**
 * One look into one cache, for narration.
 *
 * @param miss null for a hit
 * @param evicted a line was replaced
 * @param wroteBack that line was dirty
 */
public record CacheLookup(
    CacheSpec cache,
    int set,
    long tag,
    @Nullable MissKind miss,
    boolean evicted,
    boolean wroteBack) {}
