package dev.pagelens.internal.input.table;

/** A column that a reader of tables knows by its heading. */
public interface ColumnName {
  /**
   * Its headings with commas between them, such as "page, virtual page, vpn". Letter case,
   * punctuation, a unit in brackets and a last word such as "number" or "bit" do not count.
   */
  String headings();
}
