package dev.pagelens.internal.report;

import dev.pagelens.internal.mmu.Mapping;
import dev.pagelens.internal.mmu.MmuSetup;
import dev.pagelens.internal.mmu.MmuStep;
import dev.pagelens.internal.mmu.cache.CacheGeometry;
import dev.pagelens.internal.mmu.picture.MmuPicture;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableKind;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Numerals;
import dev.pagelens.internal.view.mmu.MachineTables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lays the pictures of one step out as small tables of text. */
final class MmuPanels {
  /**
   * A row of a panel.
   *
   * @param key the same in every picture of a step
   * @param kind a class of sections/mmu-steps.css, or empty
   */
  record PanelRow(String key, String kind, List<String> cells) {}

  /**
   * A table with a title.
   *
   * @param lit the keys of the rows that the access has read or reached
   */
  record Panel(
      String title, List<String> head, List<PanelRow> rows, List<String> lit, String note) {}

  private static final List<String> ENTRY_HEAD =
      List.of("Entry", "State", "Where", "Rights", "R", "M");

  private final MmuSetup setup;
  private final TableSpec spec;
  private final MmuStep step;

  MmuPanels(MmuSetup setup, MmuStep step) {
    this.setup = setup;
    this.step = step;
    spec = setup.machine().table();
  }

  Panel tlb(MmuPicture picture, boolean hit) {
    CacheGeometry geometry = setup.machine().tlb().get(0).geometry();
    boolean sets = geometry.sets() > 1;
    List<PanelRow> rows = new ArrayList<>();
    for (Mapping page : picture.tlb()) {
      List<String> cells =
          new ArrayList<>(
              sets ? List.of(Long.toString(page.number() & (geometry.sets() - 1))) : List.of());
      cells.addAll(
          List.of(
              brief(page),
              Integer.toString(PageTableEntry.place(page.entry())),
              MachineTables.bit(page, PageTableEntry.MODIFIED)));
      rows.add(new PanelRow(brief(page), "", cells));
    }
    String size =
        Amounts.count(geometry.entries()) + (geometry.entries() == 1 ? " entry" : " entries");
    return new Panel(
        "TLB",
        sets ? List.of("Set", "Page", "Frame", "M") : List.of("Page", "Frame", "M"),
        rows,
        hit ? List.of(brief(step.process(), step.page())) : List.of(),
        size
            + ", "
            + geometry.describe()
            + (geometry.entries() > MmuPicture.WHOLE ? "; some are shown" : ""));
  }

  /** The tables of the walk, of which it has read this many. */
  List<Panel> tables(MmuPicture picture, long read) {
    if (spec.kind().inverted()) {
      return List.of(inverted(picture, read));
    }
    List<Panel> panels = new ArrayList<>();
    for (MmuPicture.Level level : picture.levels()) {
      int at = panels.size();
      boolean leaves = at + 1 == picture.levels().size();
      panels.add(
          new Panel(
              picture.levels().size() == 1 ? "Page table" : "Level " + (at + 1),
              leaves ? ENTRY_HEAD : List.of("Entry", "Leads to"),
              level.exists() ? level.rows().stream().map(this::entry).toList() : List.of(),
              at < read ? List.of(Numerals.decimal(spec.indexBits(step.number(), at))) : List.of(),
              level.exists() ? "" : "No such table"));
    }
    return panels;
  }

  private PanelRow entry(MmuPicture.Row row) {
    String index = Numerals.decimal(row.index());
    Mapping page = row.page();
    if (page != null) {
      boolean named =
          !page.page().equals(Numerals.decimal(page.number())) && step.address() == null;
      return entry(index, named ? page.page() : index, page);
    }
    return switch (row.state()) {
      case PRESENT -> new PanelRow(index, "", List.of(index, "a table"));
      case ABSENT -> new PanelRow(index, "absent", List.of(index, "none yet"));
      case INVALID -> new PanelRow(index, "invalid", List.of(index, "invalid"));
    };
  }

  private static PanelRow entry(String key, String label, Mapping page) {
    if (!page.has(PageTableEntry.VALID)) {
      return new PanelRow(key, "invalid", List.of(label, "invalid", "", "", "", ""));
    }
    boolean present = page.has(PageTableEntry.PRESENT);
    return new PanelRow(
        key,
        present ? "" : "absent",
        List.of(
            label,
            present ? "present" : "absent",
            MachineTables.whereabouts(page.entry()),
            PageTableEntry.rights(page.entry()),
            present ? MachineTables.bit(page, PageTableEntry.REFERENCED) : "",
            present ? MachineTables.bit(page, PageTableEntry.MODIFIED) : ""));
  }

  /** A plain search reads the entries from frame 0 on; a hashed one an anchor and then a chain. */
  private Panel inverted(MmuPicture picture, long read) {
    boolean hashed = spec.kind() == TableKind.HASHED;
    List<Integer> chain = picture.chain().stream().limit(Math.max(0, read - 1)).toList();
    List<PanelRow> rows = new ArrayList<>();
    List<String> lit = new ArrayList<>();
    for (MmuPicture.Frame frame : picture.frames()) {
      String key = Integer.toString(frame.number());
      rows.add(
          new PanelRow(
              key,
              frame.pages().isEmpty() ? "absent" : "",
              MachineTables.invertedRow(frame.number(), frame.pages())));
      if (hashed ? chain.contains(frame.number()) : frame.number() < read) {
        lit.add(key);
      }
    }
    String followed =
        chain.stream().map(frame -> ", then frame " + frame).collect(Collectors.joining());
    String note =
        hashed && read > 0
            ? "The search reads the hash's anchor" + followed
            : "One entry for each frame";
    return new Panel(
        hashed ? "Hashed inverted table" : "Inverted table",
        MachineTables.INVERTED_HEAD,
        rows,
        lit,
        note);
  }

  Panel others(MmuPicture picture) {
    List<String> head = new ArrayList<>(ENTRY_HEAD);
    head.set(0, "Page");
    List<PanelRow> rows =
        picture.others().stream().map(page -> entry(brief(page), brief(page), page)).toList();
    return new Panel(
        spec.kind().inverted() ? "What the operating system knows" : "In other tables",
        head,
        rows,
        List.of(),
        "");
  }

  Panel frames(MmuPicture picture, boolean reached) {
    List<PanelRow> rows = new ArrayList<>();
    for (MmuPicture.Frame frame : picture.frames()) {
      String key = Integer.toString(frame.number());
      String pages =
          frame.pages().stream()
              .limit(MmuPicture.WHOLE)
              .map(MmuPanels::brief)
              .collect(Collectors.joining(", "));
      rows.add(
          new PanelRow(
              key,
              pages.isEmpty() ? "absent" : "",
              List.of(key, pages.isEmpty() ? "free" : pages)));
    }
    String note =
        rows.size() < setup.frames() ? rows.size() + " of " + Amounts.count(setup.frames()) : "";
    return new Panel(
        "Memory",
        List.of("Frame", "Page"),
        rows,
        reached ? List.of(Integer.toString(step.frame())) : List.of(),
        note);
  }

  Panel swap(MmuPicture picture) {
    List<PanelRow> rows = new ArrayList<>();
    for (MmuPicture.Slot slot : picture.swap()) {
      Mapping page = slot.page();
      String key = Integer.toString(slot.number());
      boolean resident = page.has(PageTableEntry.PRESENT);
      String copy =
          !resident ? "only copy" : page.has(PageTableEntry.MODIFIED) ? "outdated" : "spare";
      rows.add(new PanelRow(key, resident ? "absent" : "", List.of(key, brief(page), copy)));
    }
    return new Panel(
        "Swap",
        List.of("Slot", "Page", "Copy"),
        rows,
        List.of(),
        rows.isEmpty() ? "No slot in use" : "");
  }

  private static String brief(Mapping page) {
    return brief(page.process(), page.page());
  }

  /** Such as "5", or "A:5" for that page of process A. */
  private static String brief(@Nullable String process, String page) {
    return process == null ? page : process + ":" + page;
  }
}
