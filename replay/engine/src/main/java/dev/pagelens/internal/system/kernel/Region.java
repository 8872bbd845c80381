package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.job.Script;
import dev.pagelens.internal.system.job.ScriptStep;
import dev.pagelens.internal.system.job.StoredReferences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stretch of an address space, with its part of the page table. Entries are made on demand. */
final class Region {
  final String name;
  final ScriptStep.Sharing sharing;

  /** Its pages are 0 to this, exclusive; those of a trace may have any number. */
  long size;

  /** The virtual page number of page 0. */
  private final long base;

  /** The file whose pages it shows; null for a process's own pages. */
  private final @Nullable MappedFile file;

  private final @Nullable StoredReferences trace;

  /**
   * By page. Of a trace, only the neighbours that it never uses; the others are by the trace's ids.
   */
  private final Map<Long, PageMapping> entries = new LinkedHashMap<>();

  private PageMapping[] traceEntries = new PageMapping[0];
  private @Nullable Map<Long, PageMapping> traceEntriesByNumber;

  Region(String name, ScriptStep.Sharing sharing, long base, long size, @Nullable MappedFile file) {
    this(name, sharing, base, size, file, null);
  }

  private Region(
      String name,
      ScriptStep.Sharing sharing,
      long base,
      long size,
      @Nullable MappedFile file,
      @Nullable StoredReferences trace) {
    this.name = name;
    this.sharing = sharing;
    this.base = base;
    this.size = size;
    this.file = file;
    this.trace = trace;
  }

  /**
   * The one region of a process that runs a trace. A trace does not tell heap from data, so every
   * page comes from the program's file at first, and each fault of a replay reads the disk.
   */
  static Region of(ProcessControlBlock process, StoredReferences trace) {
    Region region = new Region("page", ScriptStep.Sharing.PRIVATE, 0, 0, null, trace);
    region.traceEntries = new PageMapping[trace.pages()];
    Arrays.setAll(
        region.traceEntries,
        id -> new PageMapping(process, region, trace.number(id), new Page(process, false, true)));
    return region;
  }

  /** The same region in a child, with every page so far shared. */
  Region copyFor(ProcessControlBlock child) {
    Region copy = new Region(name, sharing, base, size, file);
    entries.forEach(
        (index, entry) -> copy.entries.put(index, new PageMapping(child, copy, index, entry.page)));
    return copy;
  }

  /** The page table of a trace's pages, by their ids. */
  PageMapping[] traceEntries() {
    return traceEntries;
  }

  PageMapping entry(ProcessControlBlock process, long index) {
    PageMapping entry = trace == null ? null : traceEntriesByNumber().get(index);
    return entry != null
        ? entry
        : entries.computeIfAbsent(
            index, unused -> new PageMapping(process, this, index, page(process, index)));
  }

  private Page page(ProcessControlBlock process, long index) {
    return file == null ? new Page(process, false, trace != null) : file.page(process, index);
  }

  private Map<Long, PageMapping> traceEntriesByNumber() {
    if (traceEntriesByNumber == null) {
      traceEntriesByNumber = new HashMap<>();
      for (PageMapping entry : traceEntries) {
        traceEntriesByNumber.putIfAbsent(entry.index, entry);
      }
    }
    return traceEntriesByNumber;
  }

  /** Whether a page lies within it. */
  boolean contains(long index) {
    return trace != null || index < size;
  }

  /** Every entry that has been made. */
  List<PageMapping> entries() {
    List<PageMapping> all = new ArrayList<>(Arrays.asList(traceEntries));
    all.addAll(entries.values());
    return all;
  }

  /** A page's virtual page number. The stack's pages count down from the top. */
  long number(long index) {
    return name.equals(Script.STACK) ? base - index : base + index;
  }

  String pageName(long index) {
    return name + " " + spelling(index);
  }

  /** A page's number, or its name if the trace gives it one. */
  String spelling(long index) {
    return trace != null && !entries.containsKey(index)
        ? trace.name(index)
        : Long.toUnsignedString(index);
  }
}
