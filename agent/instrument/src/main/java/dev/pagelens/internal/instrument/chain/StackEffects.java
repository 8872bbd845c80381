package dev.pagelens.internal.instrument.chain;

import org.objectweb.asm.Opcodes;

/**
 * How many stack slots an instruction without operands takes and gives (JVMS 6.5), and its time.
 */
final class StackEffects {
  // One digit for each opcode from IADD to DCMPG: arithmetic, shifts, logic, IINC, casts, compares.
  private static final String TAKES =
      "24242424242424242424" + "1212" + "232323" + "242424" + "0" + "111222111222111" + "42244";
  private static final String GIVES =
      "12121212121212121212" + "1212" + "121212" + "121212" + "0" + "212112122121111" + "11111";

  /**
   * Latencies that are usual on processors since 2020, in base 36. A whole number's factor is
   * mostly a constant, of which the JIT makes a shift and a sum.
   */
  private static final String CYCLES =
      "113311332244ccbeccww" + "1111" + "111111" + "111111" + "1" + "044044443443111" + "13333";

  private StackEffects() {}

  static boolean isArithmetic(int opcode) {
    return opcode >= Opcodes.IADD && opcode <= Opcodes.DCMPG;
  }

  static int takes(int arithmetic) {
    return TAKES.charAt(arithmetic - Opcodes.IADD) - '0';
  }

  static int cycles(int arithmetic) {
    return Character.digit(CYCLES.charAt(arithmetic - Opcodes.IADD), Character.MAX_RADIX);
  }

  static int gives(int arithmetic) {
    return GIVES.charAt(arithmetic - Opcodes.IADD) - '0';
  }

  /**
   * The size of the value in a family of instructions that starts with int, long, float and double,
   * such as {@code ILOAD} to {@code ALOAD}.
   */
  static int size(int opcode, int firstOfFamily) {
    return opcode - firstOfFamily == 1 || opcode - firstOfFamily == 3 ? 2 : 1;
  }
}
