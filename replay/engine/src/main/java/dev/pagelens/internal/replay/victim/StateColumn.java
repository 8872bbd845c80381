package dev.pagelens.internal.replay.victim;

import dev.pagelens.internal.input.table.ColumnName;
import java.util.Locale;

/** What a table may say of each page in memory. */
public enum StateColumn implements ColumnName {
  PAGE("Page", "virtual page, vpn"),
  FRAME("Frame", "page frame, physical page, pfn, ppn"),
  LOADED(
      "Loaded", "load, load time, time loaded, loaded at, time of loading, arrival, arrival time"),
  LAST_USE(
      "Last use",
      "last used, last ref, last reference, last referenced, last access, last accessed, time referenced,"
          + " reference time, access time, time of last use, time of last access, last use time, time stamp, timestamp, stamp"),
  R("R", "ref, referenced, reference, use, used, accessed"),
  M("M", "modified, modify, dirty, d"),
  COUNTER("Counter", "count, references, uses, frequency, history"),
  NEXT_USE("Next use", "next, next ref, next reference"),
  VALID("Valid", "v, present"),
  HAND("Hand", "pointer");

  private final String title;
  private final String otherHeadings;

  StateColumn(String title, String otherHeadings) {
    this.title = title;
    this.otherHeadings = otherHeadings;
  }

  /** Its usual heading. */
  public String title() {
    return title;
  }

  @Override
  public String headings() {
    return title.toLowerCase(Locale.ROOT) + ", " + otherHeadings;
  }
}
