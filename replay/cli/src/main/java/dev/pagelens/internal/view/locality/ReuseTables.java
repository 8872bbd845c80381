package dev.pagelens.internal.view.locality;

import dev.pagelens.internal.locality.Locality;
import dev.pagelens.internal.locality.PageUse;
import dev.pagelens.internal.locality.ReuseDistances;
import dev.pagelens.internal.locality.UnitWords;
import dev.pagelens.internal.locality.WorkingSets;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.TerminalText;
import dev.pagelens.internal.view.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tables that need no names: reuse distances, LRU's curve, working sets and page use. */
final class ReuseTables {
  /** Up to this many distances or times, a summary shows every one. */
  private static final int FEW = 24;

  private final Terminal terminal;
  private final Locality locality;
  private final UnitWords words;
  private final boolean whole;

  ReuseTables(Terminal terminal, Locality locality, boolean whole) {
    this.terminal = terminal;
    this.locality = locality;
    this.words = locality.words();
    this.whole = whole;
  }

  void distances() {
    ReuseDistances reuse = locality.reuse();
    long references = locality.total().references();
    terminal.paragraph(
        "Reuse distance: the other %s touched between two uses of a %s. LRU hits if it has more %s."
            .formatted(words.pages(), words.page(), words.frames()));
    TextTable table =
        new TextTable()
            .right(
                "Distance",
                "References",
                "Share",
                LocalityText.capital(words.frames()),
                "LRU " + words.faults());
    boolean exact = whole || reuse.framesForAll() <= FEW;
    for (ReuseDistances.Bucket bucket : exact ? reuse.exact() : reuse.doubling()) {
      if (bucket.references() > 0) {
        int to = Math.min(bucket.to(), reuse.framesForAll() - 1);
        table.row(
            Amounts.count(bucket.from()) + (to == bucket.from() ? "" : "-" + Amounts.count(to)),
            bucket.references(),
            Amounts.percent(bucket.references(), references),
            to + 1,
            reuse.lruFaults(to + 1));
      }
    }
    table.row(
        "first use", reuse.firstUses(), Amounts.percent(reuse.firstUses(), references), "", "");
    table.print(terminal);
  }

  void curve() {
    terminal.paragraph(
        "A size that is not listed has the " + words.faults() + " of the row above it.");
    TextTable table =
        new TextTable()
            .right(LocalityText.capital(words.frames()), "LRU " + words.faults(), "Of references");
    for (ReuseDistances.Point point : locality.reuse().lruCurve()) {
      table.row(
          point.frames(),
          point.faults(),
          Amounts.percent(point.faults(), locality.total().references()));
    }
    table.print(terminal);
  }

  void workingSets() {
    WorkingSets sets = locality.workingSets();
    int times = sets.times().size();
    terminal.paragraph(
        "Working set: the %s touched in a window of the latest references%s."
            .formatted(
                words.pages(),
                times < locality.total().references() ? ", taken at " + times + " times" : ""));
    if (whole) {
      everyTime(sets);
      return;
    }
    int shown = times <= FEW ? times : 10;
    TextTable table = new TextTable().right("Window", "Mean", "Peak");
    table.left(shown == times ? "After each reference" : "After each tenth of the input");
    List<List<String>> courses = new ArrayList<>();
    for (WorkingSets.Series series : sets.series()) {
      courses.add(
          IntStream.rangeClosed(1, shown)
              .mapToObj(i -> Amounts.count(series.sizes().get(i * times / shown - 1)))
              .toList());
    }
    int width = courses.stream().flatMap(List::stream).mapToInt(String::length).max().orElse(0);
    for (int i = 0; i < courses.size(); i++) {
      WorkingSets.Series series = sets.series().get(i);
      String course =
          courses.get(i).stream()
              .map(size -> TerminalText.right(size, width))
              .collect(Collectors.joining(" "));
      table.row(series.window(), Amounts.decimal(series.mean(), 1), series.peak(), course);
    }
    table.print(terminal);
  }

  private void everyTime(WorkingSets sets) {
    TextTable table = new TextTable().right("Time");
    sets.series().forEach(series -> table.right("Window " + Amounts.count(series.window())));
    for (int i = 0; i < sets.times().size(); i++) {
      List<Object> cells = new ArrayList<>(List.of(sets.times().get(i)));
      for (WorkingSets.Series series : sets.series()) {
        cells.add(series.sizes().get(i));
      }
      table.row(cells.toArray());
    }
    table.print(terminal);
  }

  void pageUse() {
    PageUse use = locality.pageUse();
    TextTable table =
        new TextTable()
            .right("Used of the " + words.page(), LocalityText.capital(words.faults()), "Share");
    for (int i = 0; use != null && i < 10; i++) {
      long faults = use.fetchesByTenth().get(i);
      table.row(
          "up to " + 10 * (i + 1) + " %",
          faults,
          Amounts.percent(faults, locality.total().faults()));
    }
    table.print(terminal);
  }
}
