package dev.pagelens.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LruOrderTest {
  /** Many uses between two questions make the times too sparse for a bit each. */
  @ParameterizedTest
  @CsvSource({"1, 1", "3, 2", "40, 3", "300, 40", "5, 9000"})
  void agreesWithAListThatMovesEachUsedIdToItsEnd(int ids, int mostSteps) {
    Random random = new Random(ids);
    LruOrder order = new LruOrder(0);
    Set<Integer> naive = new LinkedHashSet<>();
    for (int question = 0; question < Math.min(5000, 200_000 / mostSteps); question++) {
      int known = Math.min(ids, 1 + question);
      order.grow(known);
      for (int steps = random.nextInt(mostSteps); steps >= 0; steps--) {
        int id = random.nextInt(known);
        boolean held = naive.remove(id);
        if (random.nextInt(8) == 0) {
          order.remove(id);
          continue;
        }
        naive.add(id);
        if (held) {
          order.use(id);
        } else {
          order.add(id);
        }
      }
      assertThat(order.size()).isEqualTo(naive.size());
      assertThat(order.contains(0)).isEqualTo(naive.contains(0));
      if (!naive.isEmpty()) {
        assertThat(order.oldest()).isEqualTo(naive.iterator().next());
      }
    }
    assertThat(order.toArray()).containsExactly(naive.toArray(Integer[]::new));
  }
}
