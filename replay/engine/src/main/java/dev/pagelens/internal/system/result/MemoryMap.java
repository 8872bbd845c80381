package dev.pagelens.internal.system.result;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Memory and swap space at one moment.
 *
 * @param events those that have just happened
 * @param frames by number, null where one is empty; frames past the list's end were never used
 * @param freeList from its head
 * @param slots of swap space by number, null where one is free
 * @param compressed the pages in compressed memory, oldest first
 * @param processes those that have started and not ended
 */
public record MemoryMap(
    long nanos,
    List<LogEvent> events,
    List<@Nullable Content> frames,
    List<Span> freeList,
    List<@Nullable Content> slots,
    List<Content> compressed,
    List<Holding> processes) {

  /** What is special about a page in a frame. */
  public enum Mark {
    DIRTY,
    /** More than one process has it in its address space. */
    SHARED,
    /** A write must copy it first. */
    COPY_ON_WRITE,
    /** It cannot be used until the disk has finished. */
    ARRIVING,
    LOCKED,
    /** Its frame is on the free list, from which it can be reclaimed. */
    FREE
  }

  /**
   * A page in a frame or a slot.
   *
   * @param users the indexes of the processes that have it, lowest first
   * @param page its name within the region, which is a number unless the trace has words
   */
  public record Content(List<Integer> users, String region, String page, Set<Mark> marks) {}

  /** Frames that follow each other, both ends included. */
  public record Span(int first, int last) {}

  /**
   * A process's memory, with what load control compares it to.
   *
   * @param share its frames under local replacement; otherwise null
   * @param workingSet its size under working-set control; otherwise null
   * @param faults those of the current interval under fault-frequency control; otherwise null
   */
  public record Holding(
      int process,
      Activity activity,
      int resident,
      @Nullable Integer share,
      @Nullable Integer workingSet,
      @Nullable Long faults) {}

  /** Half as many maps of the same run: the first, the third and so on. */
  public static List<MemoryMap> everySecond(List<MemoryMap> maps) {
    return IntStream.range(0, (maps.size() + 1) / 2).mapToObj(i -> maps.get(2 * i)).toList();
  }

  /** The length of the free list. */
  public int free() {
    return freeList.stream().mapToInt(span -> span.last() - span.first() + 1).sum();
  }

  /** The sum of the working sets of the processes in memory. */
  public long demand() {
    return processes.stream()
        .filter(one -> one.activity() != Activity.SWAPPED_OUT)
        .mapToLong(one -> Objects.requireNonNullElse(one.workingSet(), 0))
        .sum();
  }
}
