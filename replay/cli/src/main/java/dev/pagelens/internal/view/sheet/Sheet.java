package dev.pagelens.internal.view.sheet;

import java.util.List;

/** A document, written from top to bottom. Every string given to it is plain text. */
public interface Sheet {
  /** Starts a part. */
  void heading(String text);

  /** Starts a part of a part. */
  void subheading(String text);

  void paragraph(String text);

  /** A list of sentences; nothing if there are none. */
  void bullets(List<String> items);

  /** A short table, headings first. Its first column holds words and the others numbers. */
  void table(List<List<String>> rows);

  /** A wide table, continued below itself as often as its width demands. */
  void grid(TimeGrid grid);

  /** Starts a new page, where the medium has pages. */
  default void newPage() {}

  /** Ends the document. */
  default void finish() {}
}
