package dev.pagelens.internal.input.format.rows;

import java.util.List;

/**
 * A well-known table that has no heading. A new one needs only a line in {@link #ALL}.
 *
 * @param format what the user calls it
 * @param columns as the user would name them. A column of pages holds addresses if its numbers are
 *     hexadecimal; long decimal ones could be either, so the user must say.
 * @param certain the shapes that can be nothing else: a pattern over {@link ColumnProfile#kind}'s
 *     letters, with a comma last for rows like {@code L 04222cac,8}
 * @param possible the shapes that it can have, if the user names the format
 */
record Layout(String format, String columns, String certain, String possible) {
  private static final String NEVER = "-";

  /** Asked in this order. N stands for any number, O for any operation and H for hexadecimal. */
  static final List<Layout> ALL =
      List.of(
          new Layout("lackey", "op=1,address=2:hex,size=3", "l[xsd][sd],?|lX[sd],", "ONN,?"),
          new Layout("pinatrace", "op=2,address=3:hex,size=4", "HOXs.*", "NONs.*"),
          new Layout("pinatrace", "op=2,address=3:hex", "HOX", "NON"),
          new Layout("processes", "process=1,op=2,page=3", "[sdw]ON", "[Nw]ON"),
          new Layout("processes", "process=1,page=2,op=3", "[sdw]NO", "[Nw]NO"),
          new Layout("processes", "process=2,op=3,page=4", "csON", "csON"),
          new Layout("processes", "op=1,page=2,process=3", NEVER, "ONN"),
          new Layout("processes", "process=1,page=2", NEVER, "[Nw]N"),
          new Layout("load-store", "op=1,address=2:hex", "lN|lHN+", "ON+"),
          new Layout("load-store", "address=1:hex,op=2", "Nl|HlN+", "NON*"),
          new Layout("rw", "op=1,page=2", "r[Nw]|rHN+", "ON+"),
          new Layout("rw", "page=1,op=2", "[Nw]r|HrN+", "NON*"),
          new Layout("dinero", "op=1,address=2:hex", "sH.*", "sN.*"),
          new Layout("", "page=2", "[cp]N", NEVER),
          new Layout("", "op=1,page=3", "rpN", NEVER),
          new Layout("", "address=2", "aN", NEVER));

  boolean isCertain(String shape) {
    return matches(certain, shape);
  }

  boolean isPossible(String shape) {
    return matches(possible, shape.replace(",", ""));
  }

  private static boolean matches(String pattern, String shape) {
    return shape.matches(pattern.replace("N", "[Xxsd]").replace("H", "[Xx]").replace("O", "[rl]"));
  }

  /** In words, for "reading the file as ...". */
  String description() {
    return switch (format) {
      case "lackey" -> "a Valgrind Lackey trace";
      case "pinatrace" -> "a pinatrace log";
      case "processes" -> "process ids and accesses";
      case "load-store" -> "loads and stores";
      case "rw" -> "reads and writes";
      case "dinero" -> "a Dinero trace";
      default -> "a table";
    };
  }
}
