package dev.pagelens.internal.view.locality;

import dev.pagelens.internal.locality.Locality;
import dev.pagelens.internal.locality.PartCounts;
import dev.pagelens.internal.locality.SourceLine;
import dev.pagelens.internal.locality.Strides;
import dev.pagelens.internal.locality.UnitWords;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables that say where references come from: phases, lines, data, threads and strides. */
final class OriginTables {
  private static final int TOP = 8;

  private final Terminal terminal;
  private final Locality locality;
  private final UnitWords words;
  private final int limit;

  private record Row(List<String> names, PartCounts counts) {}

  OriginTables(Terminal terminal, Locality locality, boolean whole) {
    this.terminal = terminal;
    this.locality = locality;
    this.words = locality.words();
    this.limit = whole ? Integer.MAX_VALUE : TOP;
  }

  void phases() {
    // In the program's order, unless some must be left out.
    Stream<Locality.Phase> phases = locality.phases().stream();
    if (locality.phases().size() > limit) {
      phases = phases.sorted(Comparator.comparingLong(phase -> -phase.counts().faults()));
    }
    counts("phases", phases.map(phase -> new Row(List.of(phase.name()), phase.counts())), "Phase");
  }

  void lines() {
    counts(
        "lines",
        locality.lines().stream()
            .map(
                line ->
                    new Row(List.of(line.source().label(), line.source().method()), line.counts())),
        "Line",
        "Method");
  }

  void targets() {
    counts("targets", locality.targets().stream().map(OriginTables::row), "Data");
  }

  void threads() {
    counts("threads", locality.threads().stream().map(OriginTables::row), "Thread");
  }

  private static Row row(Locality.Named named) {
    return new Row(List.of(named.name()), named.counts());
  }

  private void counts(String name, Stream<Row> stream, String... headings) {
    List<Row> rows = stream.toList();
    boolean use = locality.pageUse() != null;
    TextTable table =
        new TextTable()
            .left(headings)
            .right(
                "References",
                LocalityText.capital(words.pages()),
                LocalityText.capital(words.faults()),
                "Share");
    if (use) {
      table.right("Used");
    }
    for (Row row : rows.subList(0, Math.min(limit, rows.size()))) {
      PartCounts counts = row.counts();
      List<Object> cells = new ArrayList<>(row.names());
      cells.addAll(List.of(counts.references(), counts.pages(), counts.faults()));
      cells.add(Amounts.percent(counts.faults(), locality.total().faults()));
      if (use) {
        cells.add(used(counts, locality.pageSize()));
      }
      table.row(cells.toArray());
    }
    table.print(terminal);
    more(rows.size(), name);
  }

  /** The used share of the pages that these faults fetched. */
  static String used(PartCounts counts, long pageSize) {
    long whole = 1L << 40;
    return counts.faults() == 0
        ? "-"
        : Amounts.percent((long) Math.ceil(counts.usedShare(pageSize) * whole), whole);
  }

  void strides() {
    boolean named = !locality.lines().isEmpty();
    TextTable table =
        named ? new TextTable().left("Line", "Access") : new TextTable().left("Access");
    table.right(
        "Steps",
        "Usual stride",
        "To another " + words.page(),
        LocalityText.capital(words.faults()));
    int rows = 0;
    for (Locality.SiteFigures figures : locality.sites()) {
      Strides strides = figures.strides();
      if (strides != null && rows++ < limit) {
        Site site = figures.site();
        SourceLine source = SourceLine.of(site);
        List<Object> cells = new ArrayList<>();
        if (named) {
          cells.add(source == null ? "" : source.label() + phaseIfOther(site));
        }
        String verb = site.op() == Op.FETCH ? "fetch" : site.op() == Op.WRITE ? "write" : "read";
        cells.addAll(
            List.of(verb + " " + site.target(), strides.steps(), stride(strides.stride())));
        cells.add(Amounts.percent(strides.toOtherPage(), strides.steps()));
        cells.add(figures.counts().faults());
        table.row(cells.toArray());
      }
    }
    table.print(terminal);
    more(rows, "strides");
  }

  /** A helper that several phases call has a row for each. */
  private static String phaseIfOther(Site site) {
    return site.phase().isEmpty() || site.phase().equals(site.method())
        ? ""
        : " (" + site.phase() + ")";
  }

  private static String stride(@Nullable Long bytes) {
    if (bytes == null) {
      return "varies";
    }
    return (bytes > 0 ? "+" : "")
        + Amounts.count(bytes)
        + (Math.abs(bytes) == 1 ? " byte" : " bytes");
  }

  private void more(int rows, String name) {
    if (rows > limit) {
      terminal.line("... and " + Amounts.count(rows - limit) + " more: --table " + name);
    }
  }
}
