package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.job.ScriptStep;
import org.jspecify.annotations.Nullable;

/**
 * A page-table entry.
 *
 * <p>A reference that {@link #access} allows costs the simulation next to nothing. Any other traps
 * to the {@link TrapHandler}, either for a fault or only to keep the R and M bits and the working
 * set.
 */
final class PageMapping {
  // Each allows the references whose write bit is less than it.
  static final byte TRAP = 0;
  static final byte READ = 1;
  static final byte READ_WRITE = 2;

  final ProcessControlBlock process;
  final Region region;

  /** Which of the region's pages it is. */
  final long index;

  Page page;
  @Nullable PageMapping nextSharer;

  /** The valid bit: whether the page is in this process's resident set. */
  boolean present;

  byte access = TRAP;

  /** While access is allowed: the page's id in the process's pool. */
  int poolId;

  /** The process's virtual time at its last reference. */
  long lastUse;

  /** Whether it is in the process's working set, and its neighbours there. */
  boolean inWorkingSet;

  @Nullable PageMapping older;
  @Nullable PageMapping newer;

  /** Its tag in the TLB, once it has been there. */
  int tlbId = -1;

  PageMapping(ProcessControlBlock process, Region region, long index, Page page) {
    this.process = process;
    this.region = region;
    this.index = index;
    this.page = page;
    page.share(this);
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
