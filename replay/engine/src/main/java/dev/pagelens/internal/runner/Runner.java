package dev.pagelens.internal.runner;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.policy.own.PolicyFailure;
import dev.pagelens.internal.policy.own.Watchdog;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.reference.ReferenceStream;
import dev.pagelens.internal.reference.ReferenceString;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Owns the passes over a reference string: it opens the input with the columns that the analyses
 * need, looks ahead for OPT, decodes once for all of them, and names the pages in a policy's
 * mistake. The input reports the progress.
 *
 * <p>Whatever an analysis or the input throws cancels the pass, and so does interrupting the
 * calling thread.
 */
public final class Runner {
  private Runner() {}

  /** Makes a pass for one analysis. */
  public static <R> R run(ReferenceString string, Analysis<R> analysis) {
    runAll(string, List.of(analysis));
    return analysis.result();
  }

  /** Makes one pass for all the analyses; afterwards each has its result. */
  public static void runAll(ReferenceString string, List<? extends Analysis<?>> analyses) {
    Set<Column> columns = new HashSet<>();
    for (Analysis<?> analysis : analyses) {
      columns.addAll(analysis.columns());
    }
    try (ReferenceStream stream = string.open(columns.toArray(new Column[0]))) {
      Pass pass = new Pass(string, stream);
      Watchdog.namePagesBy(pass);
      try {
        List<BatchConsumer> consumers = new ArrayList<>();
        for (Analysis<?> analysis : analyses) {
          consumers.addAll(analysis.start(pass));
        }
        ReferenceBatch batch = stream.newBatch();
        // A short string ends within its first batch, and so needs no threads.
        boolean alone = true;
        while (alone && stream.next(batch)) {
          Pipeline.checkNotInterrupted();
          for (BatchConsumer consumer : consumers) {
            consumer.accept(batch);
          }
          if (columns.contains(Column.NAMES) && allFinished(analyses)) {
            return;
          }
          alone = columns.contains(Column.NAMES) || stream.position() < ReferenceBatch.CAPACITY;
        }
        if (!stream.ended()) {
          new Pipeline(stream, batch, consumers).run();
        }
      } catch (BadInputException e) {
        throw PolicyFailure.named(e, pass);
      }
    }
  }

  private static boolean allFinished(List<? extends Analysis<?>> analyses) {
    for (Analysis<?> analysis : analyses) {
      if (!analysis.finished()) {
        return false;
      }
    }
    return true;
  }

  /** The columns that memories under these policies read, together with some others. */
  public static Set<Column> columnsFor(List<PolicyFactory> policies, Column... others) {
    Set<Column> columns = new HashSet<>(List.of(others));
    columns.add(Column.LAST_USES);
    for (PolicyFactory policy : policies) {
      if (policy.needsFuture()) {
        columns.add(Column.NEXT_USE);
      }
    }
    return columns;
  }

  /**
   * The policies that can be replayed: all, unless the disk has no room for the next uses that some
   * of them need and others do not. Then {@link ReferenceString#whyNoNextUses} says why.
   */
  public static List<PolicyFactory> replayable(
      ReferenceString string, List<PolicyFactory> policies) {
    List<PolicyFactory> withoutFuture = new ArrayList<>();
    for (PolicyFactory policy : policies) {
      if (!policy.needsFuture()) {
        withoutFuture.add(policy);
      }
    }
    boolean all = withoutFuture.size() == policies.size() || string.lookAhead();
    return all || withoutFuture.isEmpty() ? policies : withoutFuture;
  }
}
