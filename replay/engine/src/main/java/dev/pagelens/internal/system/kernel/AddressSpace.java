package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.job.Script;
import dev.pagelens.internal.system.job.ScriptStep;
import dev.pagelens.internal.system.job.StoredReferences;
import dev.pagelens.internal.text.Amounts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A process's regions. From the bottom up: text, a heap that grows up, mapped files, and a stack
 * that grows down from the top.
 */
final class AddressSpace {
  /** The last page of 47 bits of address with pages of 4 KB. */
  private static final long TOP = (1L << 35) - 1;

  private final ProcessControlBlock process;
  private final Map<String, Region> regions = new LinkedHashMap<>();
  private int stackLimit;

  AddressSpace(ProcessControlBlock process) {
    this.process = process;
  }

  /** Lays out the process of a trace, and returns its one region. */
  Region load(StoredReferences trace) {
    return add(Region.of(process, trace));
  }

  /** Lays out a new program. */
  void load(Script.Layout layout, MappedFile program) {
    add(new Region(Script.TEXT, ScriptStep.Sharing.READ_ONLY, 0, layout.text(), program));
    add(new Region(Script.HEAP, ScriptStep.Sharing.PRIVATE, layout.text(), layout.heap(), null));
    add(new Region(Script.STACK, ScriptStep.Sharing.PRIVATE, TOP, layout.stack(), null));
    stackLimit = layout.stackLimit();
  }

  /** Becomes a copy of a parent's address space that shares all its pages. */
  void inherit(AddressSpace parent) {
    parent.regions.values().forEach(region -> add(region.copyFor(process)));
    stackLimit = parent.stackLimit;
  }

  void map(ScriptStep.MapFile step, MappedFile file) {
    long base = (long) regions.size() * Script.LARGEST_REGION;
    add(new Region(step.file(), step.sharing(), base, step.pages(), file));
  }

  private Region add(Region region) {
    regions.put(region.name, region);
    return region;
  }

  /** A region that the scenario's reader has made sure exists. */
  Region region(String name) {
    return Objects.requireNonNull(regions.get(name));
  }

  /** Grows the stack if this is the page just below it and the limit allows; true if it grew. */
  boolean growStack(Region region, int index) {
    boolean grows = region.name.equals(Script.STACK) && index == region.size && index < stackLimit;
    if (grows) {
      region.size++;
    }
    return grows;
  }

  /** Why a reference is illegal, or null if it is legal. */
  @Nullable String violation(Region region, int index, boolean write) {
    if (index < region.size) {
      return write && region.sharing == ScriptStep.Sharing.READ_ONLY ? "is read-only" : null;
    }
    if (!region.name.equals(Script.STACK)) {
      return "lies past the region's " + Amounts.count(region.size, "page");
    }
    return index >= stackLimit
        ? "lies past the stack's limit of " + Amounts.count(stackLimit, "page")
        : "lies more than one page below the stack";
  }

  /** The entries of the program file's first pages: its text, or a trace's lowest pages. */
  List<PageMapping> firstPages(int count) {
    Region text = regions.get(Script.TEXT);
    if (text == null) {
      return entries().stream()
          .sorted((a, b) -> Long.compareUnsigned(a.index, b.index))
          .limit(count)
          .toList();
    }
    return LongStream.range(0, Math.min(count, text.size))
        .mapToObj(index -> text.entry(process, index))
        .toList();
  }

  /** Every page-table entry. */
  List<PageMapping> entries() {
    List<PageMapping> all = new ArrayList<>();
    regions.values().forEach(region -> all.addAll(region.entries()));
    return all;
  }

  void clear() {
    regions.clear();
  }
}
