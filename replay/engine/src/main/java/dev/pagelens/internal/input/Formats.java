package dev.pagelens.internal.input;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.format.TraceFormat;
import dev.pagelens.internal.input.format.binary.OracleGeneral;
import dev.pagelens.internal.input.format.binary.PltInputFormat;
import dev.pagelens.internal.input.format.list.PageList;
import dev.pagelens.internal.input.format.rows.TableFormat;
import dev.pagelens.internal.text.Spelling;
import java.util.List;

/** The registry of input formats. */
public final class Formats {
  /** Asked in this order; a list of pages takes any text, so those after it must be named. */
  private static final List<TraceFormat> ALL =
      List.of(
          new PltInputFormat(),
          new OracleGeneral(),
          new TableFormat("csv"),
          new TableFormat("lackey"),
          new TableFormat("pinatrace"),
          new TableFormat("processes"),
          new TableFormat("load-store"),
          new TableFormat("rw"),
          new TableFormat("dinero"),
          PageList.PAGES,
          PageList.HEX,
          PageList.NAMES);

  private Formats() {}

  static List<TraceFormat> all() {
    return ALL;
  }

  /** The names by which the user can ask for a format. */
  public static List<String> names() {
    return ALL.stream().map(TraceFormat::name).toList();
  }

  /** Whether the user means this format; libCacheSim spells its own oracleGeneral. */
  public static boolean sameName(String format, String typed) {
    return format.replace("-", "").equalsIgnoreCase(typed.strip().replace("-", ""));
  }

  static TraceFormat named(String name) {
    for (TraceFormat format : ALL) {
      if (sameName(format.name(), name)) {
        return format;
      }
    }
    throw new BadInputException(
        "unknown format '" + name + "'; " + Spelling.suggest(name, names()));
  }
}
