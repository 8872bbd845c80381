import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagelens.BadInputException;
import dev.pagelens.Replay;
import dev.pagelens.Trace;
import dev.pagelens.junit.LocalityLimit;
import dev.pagelens.junit.Pagelens;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs beside the sample assignment's tests. */
class BlocksTest {
  private static List<String> accesses(Trace trace) {
    List<String> all = new ArrayList<>();
    trace.forEach(access -> all.add(access.toString()));
    return all;
  }

  private static void fill(int[] data) {
    for (int i = 0; i < 3000; i++) {
      data[i] = i;
    }
  }

  @Test
  void aBlockAloneIsRecordedAndAlikeEachTime() {
    int[] one = new int[3000];
    int[] other = new int[3000];
    Trace first = Pagelens.record(() -> fill(one));
    fill(one);
    assertEquals(3000, accesses(first).size());
    assertEquals(accesses(first), accesses(Pagelens.record(() -> fill(other))));
    assertEquals(3, Replay.of(first).policy("opt").frames(2).run().get(0).faults());
  }

  @Test
  void failuresComeThroughAndLeaveTheRecorderUsable() {
    assertThrows(IOException.class, () -> Pagelens.record(() -> { throw new IOException(); }));
    assertThrows(BadInputException.class, () -> Pagelens.record("jdk=all", () -> {}));
    assertThrows(BadInputException.class, () -> Pagelens.record(() -> Pagelens.record(() -> {})));
    assertEquals(List.of(), accesses(Pagelens.record(() -> {})));
  }

  /** 3,000 ints fill three pages, and 4,000 fill four. */
  @ParameterizedTest
  @ValueSource(ints = {3000, 4000})
  @LocalityLimit(faults = 3)
  void eachRunHasTheLimit(int length) {
    fill(new int[length]);
  }
}
