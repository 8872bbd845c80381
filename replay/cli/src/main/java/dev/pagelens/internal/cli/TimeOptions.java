package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.mmu.Latencies;
import dev.pagelens.internal.text.Durations;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The latencies of memory and disk, for {@code mmu} and {@code eat} alike. */
final class TimeOptions {
  @Option(
      names = "--memory-time",
      paramLabel = "TIME",
      description = "One memory access, such as 100ns.")
  @Nullable String memory;

  @Option(
      names = "--walk-time",
      paramLabel = "TIME",
      description = "Reading one page-table entry, if that is not a plain memory access.")
  @Nullable String walk;

  @Option(
      names = "--fault-service-time",
      paramLabel = "TIME",
      description = "The whole cost of a page fault, with the disk, such as 8ms.")
  @Nullable String service;

  @Option(
      names = "--fault-overhead",
      paramLabel = "TIME",
      description = "The kernel's own time for a page fault. The next three are added to it.")
  @Nullable String overhead;

  /** The first release's name for both of those. */
  @Option(names = "--fault-time", hidden = true)
  @Nullable String fault;

  @Option(
      names = "--swap-in-time",
      paramLabel = "TIME",
      description = "Added for reading a page from disk.")
  @Nullable String swapIn;

  @Option(
      names = "--swap-out-time",
      paramLabel = "TIME",
      description = "Added for writing a dirty victim back.")
  @Nullable String swapOut;

  @Option(
      names = "--restart-time",
      paramLabel = "TIME",
      description = "Added for restarting the instruction.")
  @Nullable String restart;

  /** Whether the user gave a time that every fault pays. */
  boolean hasFaultTime() {
    return service != null || overhead != null || fault != null;
  }

  /** The usual latencies, changed by those that the user gave. */
  Latencies over(Latencies usual) {
    if (Stream.of(service, overhead, fault).filter(Objects::nonNull).count() > 1) {
      throw new BadInputException(
          "a fault's time is given twice; keep --fault-service-time or --fault-overhead");
    }
    double memoryNanos = nanos("--memory-time", memory, usual.memory());
    double kernelNanos =
        nanos("--fault-overhead", overhead, nanos("--fault-time", fault, usual.fault()));
    // A book's "a fault takes 8 ms" is the whole cost, so no disk time may be added unasked.
    boolean whole = service != null || fault != null;
    return new Latencies(
        memoryNanos,
        nanos("--walk-time", walk, usual.walk() == usual.memory() ? memoryNanos : usual.walk()),
        nanos("--fault-service-time", service, kernelNanos),
        nanos("--swap-in-time", swapIn, whole ? 0 : usual.swapIn()),
        nanos("--swap-out-time", swapOut, whole ? 0 : usual.swapOut()),
        nanos("--restart-time", restart, usual.restart()));
  }

  static double nanos(String option, @Nullable String text, double otherwise) {
    return text == null ? otherwise : Durations.parseNanos(option, text);
  }
}
