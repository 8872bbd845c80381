package dev.pagelens.internal.runner;

import dev.pagelens.internal.reference.ReferenceBatch.Column;
import java.util.List;
import java.util.Set;

/**
 * Something that is worked out in one pass over a reference string. Give it to the {@link Runner},
 * alone or with others, once.
 *
 * <p>In a sample, an entry stands for {@link ReferenceBatch#weight} references. An analysis lets
 * every entry change its state, and adds the weight, not 1, to what it counts.
 *
 * @param <R> the result
 */
public interface Analysis<R> {
  /** What it reads besides the references. */
  Set<Column> columns();

  /** Gets ready, and returns the parts that take the batches. They may run at the same time. */
  List<? extends BatchConsumer> start(Pass pass);

  /** Whether it needs no more batches. Asked only of one that has the column {@code NAMES}. */
  default boolean finished() {
    return false;
  }

  /** The result, once the pass has ended. */
  R result();
}
