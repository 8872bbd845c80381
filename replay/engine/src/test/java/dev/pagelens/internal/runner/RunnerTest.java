package dev.pagelens.internal.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.ArrayInput;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.reference.ReferenceString;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunnerTest {
  private static final int LENGTH = 9 * ReferenceBatch.CAPACITY + 17;
  private final int[] pages = IntStream.range(0, LENGTH).map(i -> i % 1001).toArray();

  private record Parts(List<BatchConsumer> consumers) implements Analysis<Object> {
    @Override
    public Set<Column> columns() {
      return Set.of();
    }

    @Override
    public List<BatchConsumer> start(Pass pass) {
      return consumers;
    }

    @Override
    public Object result() {
      return this;
    }
  }

  private ReferenceString string() {
    return new ReferenceString(ArrayInput.ofPages(IntStream.of(pages).asLongStream().toArray()), 1);
  }

  private void run(List<BatchConsumer> consumers) {
    Runner.run(string(), new Parts(consumers));
  }

  @Test
  void everyConsumerSeesTheWholeStringInOrder() {
    List<IntStream.Builder> seen = new ArrayList<>();
    List<BatchConsumer> consumers = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      IntStream.Builder own = IntStream.builder();
      seen.add(own);
      consumers.add(batch -> IntStream.range(0, batch.count).map(batch::page).forEach(own));
    }
    run(consumers);
    assertThat(seen).allSatisfy(own -> assertThat(own.build().toArray()).isEqualTo(pages));
  }

  @Test
  void whatAConsumerThrowsReachesTheCaller() {
    BatchConsumer failing =
        batch -> {
          if (batch.start > 2 * ReferenceBatch.CAPACITY) {
            throw new BadInputException("late");
          }
        };
    assertThatThrownBy(() -> run(List.of(failing, batch -> {})))
        .isInstanceOf(BadInputException.class)
        .hasMessage("late");
  }

  @Test
  void anInterruptCancelsThePass() {
    Thread caller = Thread.currentThread();
    BatchConsumer interrupting =
        batch -> {
          if (batch.start == ReferenceBatch.CAPACITY) {
            caller.interrupt();
          }
        };
    assertThatThrownBy(() -> run(List.of(interrupting))).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aFinishedAnalysisEndsThePassEarly() {
    assertThat(ReadAhead.to(string(), 10).references()).isEqualTo(ReferenceBatch.CAPACITY);
    assertThat(ReadAhead.to(string(), Long.MAX_VALUE).references()).isEqualTo(LENGTH);
  }
}
