package dev.pagelens.internal.system.result;

import dev.pagelens.internal.system.config.EventKind;

/**
 * One line of the log.
 *
 * @param who a process, or a part of the kernel
 * @param what the rest of the sentence
 */
public record LogEvent(long nanos, EventKind kind, String who, String what) {}
