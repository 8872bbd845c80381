package dev.pagelens.internal.report;

import dev.pagelens.internal.survey.source.SourceFile;
import dev.pagelens.internal.survey.source.SourceListing;
import dev.pagelens.internal.view.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Source files as rows of a page, within a budget of bytes. */
final class SourceRows {
  /** A longer file is shown only around its lines that made references. */
  private static final int MOST_LINES_WHOLE = 600;

  private static final int CONTEXT = 4;
  private static final int ROW_OVERHEAD = 40;
  private static final int TAB = 4;

  private int left;

  SourceRows(int budget) {
    left = budget;
  }

  /** The files, worst first. One that was not found has rows without text. */
  List<Object> files(AnalysedTrace subject, LineIds ids) {
    List<Object> files = new ArrayList<>();
    for (SourceListing listing : subject.listings()) {
      Set<Integer> numbers = choose(listing);
      if (!numbers.isEmpty()) {
        files.add(file(subject, listing, numbers.stream().mapToInt(number -> number), ids));
      }
    }
    return files;
  }

  private Set<Integer> choose(SourceListing listing) {
    SourceFile file = listing.file();
    Set<Integer> chosen = new TreeSet<>();
    List<Integer> worstFirst =
        listing.counts().entrySet().stream()
            .sorted(Comparator.comparingLong(entry -> -entry.getValue().faults()))
            .map(Map.Entry::getKey)
            .limit(MOST_LINES_WHOLE)
            .toList();
    for (int line : worstFirst) {
      if (file == null) {
        take(chosen, null, line, line);
      } else {
        take(chosen, file, line - CONTEXT, line + CONTEXT);
      }
    }
    if (file != null && file.lines().size() <= MOST_LINES_WHOLE) {
      take(chosen, file, 1, file.lines().size());
    }
    return chosen;
  }

  private void take(Set<Integer> chosen, @Nullable SourceFile file, int first, int last) {
    long end = file == null ? last : Math.min(last, file.lines().size());
    for (long line = Math.max(1, first); line <= end && left > 0; line++) {
      if (chosen.add((int) line)) {
        left -= ROW_OVERHEAD + ClippedText.cost(textOf(file, (int) line));
      }
    }
  }

  /** A file with the lines of these rising numbers. */
  static Object file(AnalysedTrace subject, SourceListing listing, IntStream numbers, LineIds ids) {
    SourceFile file = listing.file();
    return Json.object(
        "name", ClippedText.name(listing.name().path()),
        "faults", listing.faults(),
        "found", file != null,
        "changed", file != null && subject.changedSince(file),
        "rows", numbers.mapToObj(number -> row(listing, number, ids)).toList());
  }

  private static List<Object> row(SourceListing listing, int number, LineIds ids) {
    String text = textOf(listing.file(), number);
    SourceListing.Tally tally = listing.counts().get(number);
    return tally == null
        ? List.of(number, text)
        : List.of(number, text, ids.of(listing.name(), number), tally.references(), tally.faults());
  }

  private static String textOf(@Nullable SourceFile file, int number) {
    return file == null
        ? ""
        : ClippedText.text(file.lines().get(number - 1).replace("\t", " ".repeat(TAB)));
  }
}
