package dev.pagelens.internal.policy.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pagelens.BadInputException;
import dev.pagelens.ReplacementPolicy;
import dev.pagelens.internal.memory.Memory;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  private final Semaphore released = new Semaphore(0);

  private final class Hanging implements ReplacementPolicy {
    @Override
    public void referenced(int frame, int pageId, boolean dirty, boolean fault) {}

    @Override
    public int victim(int frames, int pageId) {
      released.acquireUninterruptibly();
      return 0;
    }
  }

  @AfterEach
  void release() {
    released.release(2);
  }

  private static int watched(IntSupplier work) {
    return new Watchdog(200) {
      @Override
      protected int work() {
        return work.getAsInt();
      }

      @Override
      protected void exiting(BadInputException refusal) {}
    }.run();
  }

  private Memory memoryWithOnePage() {
    Memory memory = Memory.of(OwnPolicy.factory("Mine", Hanging::new), 1);
    Watchdog.namePagesBy(id -> "p" + id);
    memory.reference(0, false, 0);
    return memory;
  }

  @Test
  void aCallThatDoesNotReturnIsReported() {
    assertThatThrownBy(() -> watched(() -> memoryWithOnePage().reference(1, false, 0) ? 1 : 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "victim() does not return", "step 2", "page p1", "frame 0: page p0");
  }

  @Test
  void soIsAConstructor() {
    IntSupplier work =
        () ->
            OwnPolicy.factory(
                    "Mine",
                    () -> {
                      released.acquireUninterruptibly();
                      return new Hanging();
                    })
                .hashCode();
    assertThatThrownBy(() -> watched(work))
        .hasMessageContaining("Mine: its constructor does not return");
  }

  @Test
  void slowWorkBetweenCallsIsLeftAlone() {
    IntSupplier work =
        () -> {
          Memory memory = memoryWithOnePage();
          LockSupport.parkNanos(700_000_000);
          return memory.resident();
        };
    assertThat(watched(work)).isEqualTo(1);
  }
}
