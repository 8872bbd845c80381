package dev.pagelens.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.trace.AccessBatch;
import dev.pagelens.internal.trace.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CollapsedInputTest {
  /** Long enough that runs cross the ends of batches. */
  @Property(tries = 10, seed = "1")
  void eachRunBecomesOneReferenceThatWritesIfAnyOfItDoes(@ForAll long seed) {
    Random random = new Random(seed);
    long[] addresses = random.longs(60_000, 0, 300).toArray();
    boolean[] writes = new boolean[addresses.length];
    List<Long> expected = new ArrayList<>();
    for (int i = 0; i < addresses.length; i++) {
      writes[i] = random.nextInt(4) == 0;
      long reference = addresses[i] / 100 << 1 | (writes[i] ? 1 : 0);
      boolean repeat = i > 0 && addresses[i] / 100 == addresses[i - 1] / 100;
      expected.add(repeat ? expected.remove(expected.size() - 1) | reference : reference);
    }
    Input collapsed = new CollapsedInput(ArrayInput.ofAddresses(addresses, writes), 100);
    List<Long> found = new ArrayList<>();
    try (AccessStream stream = collapsed.open()) {
      for (AccessBatch batch = new AccessBatch(); stream.next(batch); ) {
        for (int i = 0; i < batch.count; i++) {
          found.add(batch.address[i] / 100 << 1 | (Op.writes(batch.op[i]) ? 1 : 0));
        }
      }
    }
    assertThat(found).isEqualTo(expected);
  }
}
