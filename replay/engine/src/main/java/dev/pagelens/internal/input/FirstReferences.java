package dev.pagelens.internal.input;

import dev.pagelens.internal.text.Numerals;
import dev.pagelens.internal.trace.AccessBatch;
import dev.pagelens.internal.trace.Op;
import java.util.StringJoiner;

/** The start of an input as it was understood, so that the user can see a wrong reading. */
final class FirstReferences {
  private static final int SHOWN = 5;

  private FirstReferences() {}

  /** Such as "7, 0, 1 (write), ..."; empty if the first batch is. Refuses what a pass would. */
  static String of(Input input) {
    try (AccessStream stream = input.open()) {
      AccessBatch batch = new AccessBatch();
      stream.next(batch);
      StringJoiner words = new StringJoiner(", ");
      boolean hex = input.format().contains("hexadecimal");
      for (int i = 0; i < Math.min(batch.count, SHOWN); i++) {
        long number = batch.address[i];
        String place = hex ? Numerals.hex(number) : Numerals.decimal(number);
        String process =
            input.hasProcesses() ? " of process " + stream.catalog().thread(batch.thread[i]) : "";
        words.add(
            (input.holdsPages() ? input.pageName(number) : place)
                + process
                + kind(Op.of(batch.op[i])));
      }
      return batch.count > SHOWN ? words + ", ..." : words.toString();
    }
  }

  private static String kind(Op op) {
    return op == Op.READ
        ? ""
        : op == Op.WRITE ? " (write)" : op == Op.FETCH ? " (fetch)" : " (new)";
  }
}
