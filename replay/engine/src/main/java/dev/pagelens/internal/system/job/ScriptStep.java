package dev.pagelens.internal.system.job;

import java.util.ArrayList;
import java.util.List;

/** One line of a script. */
public sealed interface ScriptStep {
  /** The references that it makes if it runs once to its end. */
  default long references() {
    return 0;
  }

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

    @Override
    public long references() {
      return span() * times;
    }

    /** The page of the reference with this number, from 0. */
    public int page(long reference) {
      return first + Integer.signum(last - first) * (int) (reference % span());
    }
  }

  /** One reference of an instruction. */
  record Operand(String region, int page, boolean write) {}

  /** One machine instruction, which starts again from its first operand after each fault. */
  sealed interface Restartable extends ScriptStep {
    /** Its references, in order. */
    List<Operand> operands();

    @Override
    default long references() {
      return operands().size();
    }

    /** The pages that must be in memory together. */
    default int pages() {
      return (int)
          operands().stream().map(one -> List.of(one.region(), one.page())).distinct().count();
    }
  }

  /** An instruction given by its references. */
  record Instruction(List<Operand> operands) implements Restartable {}

  /**
   * An instruction that copies bytes within a region, lowest first: a read and a write for each.
   */
  record Copy(String region, long from, long to, int bytes, long pageSize) implements Restartable {
    @Override
    public List<Operand> operands() {
      List<Operand> operands = new ArrayList<>();
      for (int i = 0; i < bytes; i++) {
        operands.add(new Operand(region, (int) ((from + i) / pageSize), false));
        operands.add(new Operand(region, (int) ((to + i) / pageSize), true));
      }
      return operands;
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
