package dev.pagelens.internal.instrument.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.Opcodes;

class RoundCyclesTest {
  private static final String SCENES = RoundScenes.class.getName();

  @ParameterizedTest
  @CsvSource({
    // Only the index leads from round to round, and the JIT unrolls that.
    "fill, 0",
    // A product of 2 cycles and a sum of 1.
    "hash, 3",
    // The products overlap; each sum of doubles waits for the last.
    "dot, 3",
    // The outer loop is no way around the inner one's remainder of 12.
    "nested, 13",
    "sometimes, 2",
    "inField, 3",
    "get, 0"
  })
  void aRoundTakesTheArithmeticThatTheNextWaitsFor(String name, int cycles) throws IOException {
    assertThat(cycles(name, List.of())).isEqualTo(cycles);
  }

  @Test
  void theLoopMayBeInACaller() throws IOException {
    assertThat(cycles("get", List.of(CompiledMethod.of(SCENES, "throughCall").lastCall())))
        .isEqualTo(4 + 3);
  }

  private static int cycles(String name, List<CallingLine> callers) throws IOException {
    CompiledMethod method = CompiledMethod.of(SCENES, name);
    int line =
        method.lineOfLast(
            code ->
                code.getOpcode() == Opcodes.IASTORE
                    || (code.getOpcode() >= Opcodes.IALOAD && code.getOpcode() <= Opcodes.SALOAD));
    return RoundCycles.of(method.code(), line, callers);
  }
}
