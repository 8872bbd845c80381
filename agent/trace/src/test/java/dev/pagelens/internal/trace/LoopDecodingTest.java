package dev.pagelens.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LoopDecodingTest {
  /**
   * Loops of any period, whose sites stride or follow a neighbour, entered and left at any point.
   */
  @Property(tries = 60, seed = "1")
  void roundsDecodeAsTheirAccessesDo(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Traces.Access> accesses = new ArrayList<>();
    while (accesses.size() < 20_000) {
      int period = 1 + random.nextInt(Traces.SITES.size());
      int firstSite = random.nextInt(Traces.SITES.size());
      long[] addresses = new long[period];
      long[] strides = new long[period];
      for (int i = 0; i < period; i++) {
        boolean follows = i > 0 && random.nextBoolean();
        addresses[i] = follows ? addresses[i - 1] + 4 : random.nextLong() >> random.nextInt(60);
        strides[i] = follows ? strides[i - 1] : random.nextInt(5) * 1000 - 2000;
      }
      for (int i = 0, length = random.nextInt(1 << random.nextInt(13)); i < length; i++) {
        int site = (firstSite + i % period) % Traces.SITES.size();
        accesses.add(new Traces.Access(0, site, addresses[i % period], 4 + site));
        addresses[i % period] += strides[i % period];
      }
    }
    assertThat(Traces.read(Traces.write(accesses)).accesses()).isEqualTo(accesses);
  }
}
