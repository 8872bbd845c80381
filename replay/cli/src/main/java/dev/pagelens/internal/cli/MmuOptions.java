package dev.pagelens.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code mmu} that shape its page tables and its memory, a group for each. */
final class MmuOptions {
  private MmuOptions() {}

  /** The kind of page table, and the shape of its addresses and entries. */
  static final class Tables extends AddressOptions {
    @Option(
        names = "--table-kind",
        paramLabel = "KIND",
        description =
            "The page table: linear, multi-level, inverted or hashed. A list compares them.")
    @Nullable String kinds;

    /** The first release's name. */
    @Option(names = "--table", hidden = true)
    @Nullable String oldKinds;

    @Nullable String kinds() {
      return kinds != null ? kinds : oldKinds;
    }
  }

  /** The frames, their policy, and the valid addresses. */
  static final class Paging {
    @Option(
        names = "--frames",
        paramLabel = "N",
        description =
            "A count, or a memory size such as 64M. Default: one for every page, or with --policy few enough to need it.")
    @Nullable String frames;

    @Option(
        names = "--policy",
        paramLabel = "NAME",
        description = "The replacement policy for frames. Default: lru.")
    @Nullable String policy;

    @Option(
        names = "--region",
        paramLabel = "RANGE",
        description =
            "Valid addresses and their rights, such as 0-0x3fff:rx:file:shared or 0x8000-0x8fff:rw. Repeatable. Default: all are valid.")
    List<String> regions = new ArrayList<>();
  }
}
