package dev.pagelens.internal.instrument.drain;

import dev.pagelens.internal.instrument.chain.DependentLoads;
import dev.pagelens.internal.instrument.chain.RoundCycles;
import dev.pagelens.internal.probe.EventWord;
import dev.pagelens.internal.probe.HeapLayout;
import dev.pagelens.internal.probe.Instruction;
import dev.pagelens.internal.probe.Instructions;
import dev.pagelens.internal.probe.ProbedMethod;
import dev.pagelens.internal.probe.ProbedTypes;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;

/** Puts an event into words. */
public final class SiteNamer {
  private SiteNamer() {}

  /** The site of an event. */
  public static Site describe(long word, String phase) {
    Instruction access = Instructions.get(EventWord.instruction(word));
    Instruction charged =
        EventWord.caller(word) == 0 ? access : Instructions.get(EventWord.caller(word));
    int kind = EventWord.kind(word);
    Op op;
    if (kind == EventWord.ALLOCATION) {
      op = Op.ALLOCATE;
    } else {
      op = kind == EventWord.WRITE_RANGE || access.writes ? Op.WRITE : Op.READ;
    }
    int size = kind == EventWord.SINGLE ? HeapLayout.sizeOf(access.type.charAt(0)) : 0;
    ProbedMethod method = charged.method;
    String target = target(word, access);
    return new Site(
        op,
        size,
        method.className(),
        method.name(),
        method.file(),
        charged.line,
        target,
        phase,
        CallerLines.of(EventWord.callers(word)),
        DependentLoads.isDependent(word),
        RoundCycles.of(word));
  }

  private static String target(long word, Instruction access) {
    if (!access.field.isEmpty()) {
      return readable(access.owner) + "." + access.field;
    }
    boolean primitive = EventWord.kind(word) == EventWord.SINGLE && !access.type.equals("L");
    if (primitive && EventWord.type(word) == 0) {
      return readable("[" + access.type);
    }
    return readable(ProbedTypes.name(EventWord.type(word)));
  }

  /**
   * A class as people write it: {@code double[][]}, the program's {@code Node}, and the JDK's
   * {@code HashMap.Node}, which is seen from outside.
   */
  public static String readable(String name) {
    if (name.startsWith("[")) {
      String element =
          switch (name.charAt(1)) {
            case 'Z' -> "boolean";
            case 'B' -> "byte";
            case 'C' -> "char";
            case 'S' -> "short";
            case 'I' -> "int";
            case 'J' -> "long";
            case 'F' -> "float";
            case 'D' -> "double";
            case 'L' -> readable(name.substring(2, name.length() - 1));
            default -> readable(name.substring(1));
          };
      return element + "[]";
    }
    // A hidden class's name ends in its address, which differs from run to run.
    int slash = name.indexOf('/');
    String local = name.substring(name.lastIndexOf('.') + 1, slash < 0 ? name.length() : slash);
    int dollar = local.lastIndexOf('$');
    int start = dollar + 1;
    while (start < local.length() && Character.isDigit(local.charAt(start))) {
      start++;
    }
    if (dollar <= 0 || start == local.length()) {
      return local;
    }
    return name.startsWith("java.") ? local.replace('$', '.') : local.substring(start);
  }
}
