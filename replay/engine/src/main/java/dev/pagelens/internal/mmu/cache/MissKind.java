package dev.pagelens.internal.mmu.cache;

/** Why a cache missed. */
public enum MissKind {
  /** A cache of any size would miss: the line is new, or was flushed. */
  COMPULSORY,
  /** A fully associative LRU cache of the same size would miss too. */
  CAPACITY,
  /** Only the division into sets, or the policy, lost the line. */
  CONFLICT
}
