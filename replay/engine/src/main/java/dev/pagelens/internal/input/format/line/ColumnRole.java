package dev.pagelens.internal.input.format.line;

import dev.pagelens.internal.input.format.TitleWords;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a column of a table holds, known by its heading. */
enum ColumnRole {
  ADDRESS(
      "address addresses addr vaddr va virtualaddress virtualaddr logicaladdress memoryaddress"
          + " memaddr dataaddress byteaddress effectiveaddress ea"),
  PAGE(
      "page pages pagenumber pageno pagenum pageid vpn virtualpage virtualpagenumber reference"
          + " ref pagereference block blockid objid objectid"),
  OP("op operation rw readwrite accesstype optype opcode write iswrite dirty modified"),
  SIZE("size bytes length len accesssize"),
  PROCESS("pid process processid proc"),
  THREAD("thread tid threadid threadname"),
  PHASE("phase"),
  CLASS("class"),
  METHOD("method function"),
  LINE("line"),
  TARGET("target"),
  /** Known, so that a header that has it is recognised, but not used. */
  UNUSED("time timestamp step index id no pc ip value type access mode kind action");

  private final String headings;

  ColumnRole(String headings) {
    this.headings = " " + headings + " ";
  }

  /** Letter case, punctuation and a unit in brackets do not count. */
  static @Nullable ColumnRole of(String heading) {
    int bracket = heading.indexOf('(');
    String words =
        String.join("", TitleWords.of(bracket > 0 ? heading.substring(0, bracket) : heading));
    String key = words.toLowerCase(Locale.ROOT).replace("_", "").replace("hex", "");
    for (ColumnRole role : values()) {
      if (role.headings.contains(" " + key + " ")) {
        return role;
      }
    }
    return null;
  }
}
