package dev.pagelens.internal.survey;

import dev.pagelens.internal.reference.Pages;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.runner.Analysis;
import dev.pagelens.internal.runner.BatchConsumer;
import dev.pagelens.internal.runner.Pass;
import dev.pagelens.internal.survey.heat.AddressOrder;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Orders the pages that a pass meets. It takes no batches. */
final class AddressOrderAnalysis implements Analysis<AddressOrder> {
  private @Nullable Pages pages;

  @Override
  public Set<Column> columns() {
    return Set.of();
  }

  @Override
  public List<BatchConsumer> start(Pass pass) {
    pages = pass.pages();
    return List.of();
  }

  @Override
  public AddressOrder result() {
    return new AddressOrder(Objects.requireNonNull(pages));
  }
}
