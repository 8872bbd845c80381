package dev.pagelens.internal.mmu;

import dev.pagelens.internal.input.AccessStream;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.reference.ReferenceStream;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.trace.AccessBatch;
import dev.pagelens.internal.trace.Catalog;
import java.util.HashMap;
import java.util.Map;

/** The references of a string that its regions allow, with page ids for page numbers. */
record LegalReferences(ReferenceString string, Regions regions) implements Input {
  @Override
  public String name() {
    return string.input().name();
  }

  @Override
  public String format() {
    return string.input().format();
  }

  @Override
  public boolean holdsPages() {
    return true;
  }

  @Override
  public AccessStream open() {
    ReferenceStream stream = string.open(Column.ACCESS);
    ReferenceBatch all = stream.newBatch(AccessBatch.CAPACITY);
    Map<Long, Integer> sharedIds = new HashMap<>();
    return new AccessStream() {
      @Override
      public boolean next(AccessBatch legal) {
        legal.clear();
        boolean more = stream.next(all);
        for (int i = 0; i < all.count; i++) {
          int page = all.page(i);
          long number = stream.pages().number(page);
          if (regions.allows(number, all.op[i])) {
            legal.address[legal.count++] =
                regions.shares(number) ? sharedIds.computeIfAbsent(number, first -> page) : page;
          }
        }
        return more;
      }

      @Override
      public Catalog catalog() {
        return stream.catalog();
      }

      @Override
      public void close() {
        stream.close();
      }
    };
  }
}
