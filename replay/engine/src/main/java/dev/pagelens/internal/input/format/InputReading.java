package dev.pagelens.internal.input.format;

import dev.pagelens.internal.text.Remedy;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** All that was decided about one input: its format, and what its numbers mean. */
public abstract class InputReading {
  /** The format and how its numbers are read, in words. */
  public final String description;

  public final boolean holdsPages;
  public final boolean hasProcesses;
  public final PageNames names;

  /** Choices that the user should hear of, each a clause such as "skipping the title". */
  public final List<String> remarks = new ArrayList<>();

  /** Other readings that the user may have meant. */
  public final List<Remedy> suggestions = new ArrayList<>();

  /** Whether the sample has a TICK. */
  public boolean hasTicks;

  protected InputReading(String description, boolean pages, boolean processes, PageNames names) {
    this.description = description;
    this.holdsPages = pages;
    this.hasProcesses = processes;
    this.names = names;
  }

  /** Starts a pass over the input's bytes, which the caller closes. */
  public abstract Decoder open(InputStream in) throws IOException;
}
