package dev.pagelens.internal.trace;

import java.util.List;

/**
 * Everything that is known of an access apart from its address and thread. Unknown text is empty
 * and an unknown line is 0.
 *
 * @param size bytes accessed, or 0 where each access gives its own size
 * @param className binary name of the program's class that made the access or the library call
 * @param file that class's source file, without its folder
 * @param target the data, such as {@code Node.next} or {@code double[]}
 * @param callers the program's calls that led to the method, nearest first; only the nearest few
 * @param dependent whether the address comes from what an earlier round of the same loop or
 *     recursion loaded, as in {@code p = p.next}, so that the processor cannot start it early
 * @param roundCycles the arithmetic that each round of the loop around it must finish before the
 *     next can, as in {@code hash = 31 * hash + x}; 0 if unknown
 */
public record Site(
    Op op,
    int size,
    String className,
    String method,
    String file,
    int line,
    String target,
    String phase,
    List<Caller> callers,
    boolean dependent,
    int roundCycles) {

  /** A site without callers that depends on no load. */
  public Site(
      Op op,
      int size,
      String className,
      String method,
      String file,
      int line,
      String target,
      String phase) {
    this(op, size, className, method, file, line, target, phase, List.of(), false, 0);
  }

  /** This site with other callers. */
  public Site with(List<Caller> newCallers) {
    return new Site(
        op, size, className, method, file, line, target, phase, newCallers, dependent, roundCycles);
  }

  /** This site with another part in its loop. */
  public Site inLoop(boolean isDependent, int cycles) {
    return new Site(
        op, size, className, method, file, line, target, phase, callers, isDependent, cycles);
  }

  /** A site of which only the operation is known. */
  public static Site of(Op op) {
    return new Site(op, 0, "", "", "", 0, "", "");
  }
}
