package dev.pagelens.internal.runner;

import dev.pagelens.internal.reference.ReferenceBatch.Column;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The plainest analysis: one consumer sees the batches on the calling thread, and may name pages.
 */
public abstract class Scan<R> implements Analysis<R>, BatchConsumer {
  private final Set<Column> columns = new HashSet<>(Set.of(Column.NAMES));
  private @Nullable Pass pass;

  /** A scan that reads these columns besides the references. */
  protected Scan(Column... others) {
    Collections.addAll(columns, others);
  }

  @Override
  public final Set<Column> columns() {
    return columns;
  }

  @Override
  public final List<BatchConsumer> start(Pass started) {
    pass = started;
    return List.of(this);
  }

  /** The pass, once it has started. */
  protected final Pass pass() {
    return Objects.requireNonNull(pass);
  }
}
