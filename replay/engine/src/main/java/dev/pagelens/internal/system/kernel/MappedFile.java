package dev.pagelens.internal.system.kernel;

import java.util.HashMap;
import java.util.Map;

/** A program's text or a mapped file: one set of pages for all the processes that use it. */
final class MappedFile {
  private final Map<Long, Page> pages = new HashMap<>();

  Page page(ProcessControlBlock user, long index) {
    return pages.computeIfAbsent(index, unused -> new Page(user, true, true));
  }
}
