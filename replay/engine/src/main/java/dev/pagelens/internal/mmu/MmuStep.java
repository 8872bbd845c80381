package dev.pagelens.internal.mmu;

import dev.pagelens.internal.trace.Op;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reference on its way to a physical address.
 *
 * @param position counts from 1
 * @param process null in a trace of one process
 * @param processId by which {@link MmuState} knows the process
 * @param address null in an input of page numbers, which have no offset
 * @param page as the user spelled it
 * @param frame negative if the access was illegal
 */
public record MmuStep(
    long position,
    @Nullable String process,
    int processId,
    Op op,
    @Nullable Long address,
    String page,
    long number,
    long offset,
    int frame,
    long pageSize,
    List<MmuEvent> events) {

  /** Null for an illegal access, and in an input of page numbers. */
  public @Nullable Long physicalAddress() {
    return frame < 0 || address == null ? null : frame * pageSize + offset;
  }

  /** The events of one kind, in order. */
  public <E extends MmuEvent> List<E> all(Class<E> kind) {
    return events.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Whether the page was written to swap in this step, as it left or on an earlier lap. */
  public boolean wroteBack(MmuEvent.Evicted victim) {
    return victim.dirty()
        || all(MmuEvent.Cleaned.class).stream().anyMatch(one -> one.frame() == victim.frame());
  }

  public boolean has(Class<? extends MmuEvent> kind) {
    return events.stream().anyMatch(kind::isInstance);
  }
}
