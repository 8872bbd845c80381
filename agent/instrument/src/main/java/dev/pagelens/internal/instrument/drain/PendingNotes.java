package dev.pagelens.internal.instrument.drain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sentences on what the trace lacks, on their way from any thread to the one that writes. */
public final class PendingNotes {
  private static final int MOST = 1000;

  private final List<String> notes = new ArrayList<>();

  /** Adds a note, unless it has been made before. */
  public synchronized void add(String note) {
    if (notes.size() <= MOST && !notes.contains(note)) {
      notes.add(notes.size() < MOST ? note : "further notes were left out");
    }
  }

  /** Adds a note that the user should see at once. */
  public void warn(String note) {
    AgentMessages.print(note);
    add(note);
  }

  /** The note with this index, or null if there are not so many yet. */
  synchronized @Nullable String get(int index) {
    return index < notes.size() ? notes.get(index) : null;
  }
}
