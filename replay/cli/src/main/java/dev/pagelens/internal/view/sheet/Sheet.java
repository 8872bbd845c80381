package dev.pagelens.internal.view.sheet;

import java.util.List;

/** A document, written from top to bottom. Every string given to it is plain text. */
public interface Sheet {
  /** A label and what it stands for, such as "Page size" and "4 KB". */
  record Fact(String label, String text) {}

  /** Starts a part. */
  void heading(String text);

  /** Starts a part of a part. */
  void subheading(String text);

  void paragraph(String text);

  /** A list of sentences; nothing if there are none. */
  void bullets(List<String> items);

  /** Sentences that each start a line. */
  default void lines(List<String> lines) {
    lines.forEach(this::paragraph);
  }

  /** Labelled lines, under a title unless that is empty. */
  default void facts(String title, List<Fact> facts) {
    if (!title.isEmpty()) {
      subheading(title);
    }
    bullets(facts.stream().map(fact -> fact.label() + ": " + fact.text()).toList());
  }

  /** One numbered step of a story. */
  default void step(long number, String title, List<String> sentences) {
    subheading(number + ". " + title);
    bullets(sentences);
  }

  /** A short table, headings first. Its first column holds words and the others numbers. */
  default void table(List<List<String>> rows) {
    table(1, rows);
  }

  /** A short table, headings first. After this many columns of words, the others hold numbers. */
  void table(int wordColumns, List<List<String>> rows);

  /** A wide table, continued below itself as often as its width demands. */
  void grid(TimeGrid grid);

  /** Starts a new page, where the medium has pages. */
  default void newPage() {}

  /** Ends the document. */
  default void finish() {}
}
