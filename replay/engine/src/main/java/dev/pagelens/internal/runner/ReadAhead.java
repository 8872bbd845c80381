package dev.pagelens.internal.runner;

import dev.pagelens.internal.reference.Pages;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceString;

/** Reads a string at least as far as a step, or to its end, to learn what stands before it. */
public final class ReadAhead extends Scan<ReadAhead.Result> {
  /** The references that were read, and their pages. */
  public record Result(long references, Pages pages) {}

  private final long step;
  private long position;

  private ReadAhead(long step) {
    this.step = step;
  }

  /** Makes the pass. */
  public static Result to(ReferenceString string, long step) {
    return Runner.run(string, new ReadAhead(step));
  }

  @Override
  public void accept(ReferenceBatch batch) {
    position += batch.count;
  }

  @Override
  public boolean finished() {
    return position >= step;
  }

  @Override
  public Result result() {
    return new Result(position, pass().pages());
  }
}
