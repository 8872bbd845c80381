package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.job.ScriptStep;
import org.jspecify.annotations.Nullable;

/** A page-table entry. What a hit needs of it is in its process's {@link EntryColumns}. */
final class PageMapping {
  final ProcessControlBlock process;

  /** Its place in those columns. */
  final int id;

  final Region region;

  /** Which of the region's pages it is. */
  final long index;

  Page page;
  @Nullable PageMapping nextSharer;

  /** The valid bit: whether the page is in this process's resident set. */
  boolean present;

  /** Its tag in the TLB, once it has been there. */
  int tlbId = -1;

  PageMapping(ProcessControlBlock process, Region region, long index, Page page) {
    this.process = process;
    this.id = process.columns.add(1);
    this.region = region;
    this.index = index;
    this.page = page;
    page.share(this);
  }

  /** Lets these references pass from now on; one of the constants of {@link EntryColumns}. */
  void allow(byte access) {
    process.columns.access[id] = access;
  }

  /** The process's virtual time at its last reference. */
  long lastUse() {
    return process.columns.lastUse[id];
  }

  /** Whether a write must first copy the page. */
  boolean copyOnWrite() {
    return region.sharing != ScriptStep.Sharing.SHARED && (page.shareCount > 1 || page.ofFile);
  }

  /** The page as the log names it. */
  String name() {
    return region.pageName(index);
  }
}
