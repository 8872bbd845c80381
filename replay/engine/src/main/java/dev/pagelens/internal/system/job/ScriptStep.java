package dev.pagelens.internal.system.job;

/** One line of a script. */
public sealed interface ScriptStep {
  /** What a write to a mapped file does. */
  enum Sharing {
    /** It changes the file, for every process. */
    SHARED,
    /** It copies the page. */
    PRIVATE,
    /** It is illegal. */
    READ_ONLY
  }

  /** References to a region's pages from {@code first} to {@code last}, up or down, repeated. */
  record Touch(String region, int first, int last, boolean write, long times)
      implements ScriptStep {
    /** References in one pass. */
    public int span() {
      return Math.abs(last - first) + 1;
    }

    /** References in all passes. */
    public long references() {
      return span() * times;
    }

    /** The page of the reference with this number, from 0. */
    public int page(long reference) {
      return first + Integer.signum(last - first) * (int) (reference % span());
    }
  }

  /** The heap grows by this many pages. */
  record GrowHeap(int pages) implements ScriptStep {}

  /** A file's first pages become a region under the file's name. */
  record MapFile(String file, int pages, Sharing sharing) implements ScriptStep {}

  /** A child starts with this process's address space. */
  record Fork(Job child) implements ScriptStep {}

  /** The process uses the CPU without touching memory. */
  record Compute(long nanos) implements ScriptStep {}

  /** The process blocks. */
  record Sleep(long nanos) implements ScriptStep {}

  /** The process ends. */
  record Exit() implements ScriptStep {}
}
