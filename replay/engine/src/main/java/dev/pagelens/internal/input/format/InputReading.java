package dev.pagelens.internal.input.format;

import dev.pagelens.internal.text.Remedy;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** All that was decided about one input: its format, and what its numbers mean. */
public abstract class InputReading {
  private final String description;
  private final boolean pages;
  private final boolean processes;
  private final PageNames names;
  private final List<String> remarks = new ArrayList<>();
  private final List<Remedy> suggestions = new ArrayList<>();
  private boolean ticks;

  protected InputReading(String description, boolean pages, boolean processes, PageNames names) {
    this.description = description;
    this.pages = pages;
    this.processes = processes;
    this.names = names;
  }

  /** Starts a pass over the input's bytes, which the caller closes. */
  public abstract Decoder open(InputStream in) throws IOException;

  /** The format and how its numbers are read, in words. */
  public final String description() {
    return description;
  }

  public final boolean holdsPages() {
    return pages;
  }

  public final boolean hasProcesses() {
    return processes;
  }

  public final PageNames names() {
    return names;
  }

  /** Whether the sample has a TICK. */
  public final boolean hasTicks() {
    return ticks;
  }

  public final void foundTick() {
    ticks = true;
  }

  /** Choices that the user should hear of, each a clause such as "skipping the title". */
  public final List<String> remarks() {
    return Collections.unmodifiableList(remarks);
  }

  public final void remark(String clause) {
    remarks.add(clause);
  }

  /** Other readings that the user may have meant. */
  public final List<Remedy> suggestions() {
    return Collections.unmodifiableList(suggestions);
  }

  public final void suggest(Remedy other) {
    suggestions.add(other);
  }
}
