package dev.pagelens.internal.mmu.picture;

import dev.pagelens.internal.mmu.Mapping;
import dev.pagelens.internal.mmu.MmuEvent;
import dev.pagelens.internal.mmu.MmuSetup;
import dev.pagelens.internal.mmu.MmuState;
import dev.pagelens.internal.mmu.MmuState.PageKey;
import dev.pagelens.internal.mmu.MmuStep;
import dev.pagelens.internal.mmu.cache.CacheGeometry;
import dev.pagelens.internal.mmu.picture.MmuPicture.Frame;
import dev.pagelens.internal.mmu.picture.MmuPicture.Level;
import dev.pagelens.internal.mmu.picture.MmuPicture.Row;
import dev.pagelens.internal.mmu.picture.MmuPicture.RowState;
import dev.pagelens.internal.mmu.picture.MmuPicture.Slot;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows that matter to one step, which all of its pictures show. */
final class StepFocus {
  private final MmuSetup setup;
  private final MmuStep step;
  private final List<List<Long>> rowsByLevel = new ArrayList<>();
  private final List<Integer> frames;
  private final List<Integer> slots;

  /** The frames that lose or write back a page in the step. */
  private final List<Integer> victims = new ArrayList<>();

  /** Takes a step that has been made, and the machine at the end of all steps to be drawn. */
  StepFocus(MmuSetup setup, MmuStep step, MmuState end, boolean named) {
    this.setup = setup;
    this.step = step;
    TableSpec spec = setup.machine().table();
    NavigableSet<Long> used = end.pagesOf(step.processId());
    for (int level = 0; !spec.kind().inverted() && level < spec.levels().size(); level++) {
      List<Long> rows = RowChooser.indexes(spec, level, step.number(), used);
      // Pages that have names exist only where the input names them.
      boolean leaves = level + 1 == spec.levels().size();
      rowsByLevel.add(named && leaves ? rows.stream().filter(used::contains).toList() : rows);
    }
    List<Integer> usedSlots = new ArrayList<>();
    for (MmuEvent event : step.events()) {
      if (event instanceof MmuEvent.Evicted victim) {
        victims.add(victim.frame());
        usedSlots.add(victim.slot());
      } else if (event instanceof MmuEvent.Cleaned cleaned) {
        victims.add(cleaned.frame());
        usedSlots.add(cleaned.slot());
      } else if (event instanceof MmuEvent.Loaded load) {
        usedSlots.add(0, load.slot());
      }
    }
    List<Integer> usedFrames =
        Stream.concat(Stream.of(step.frame()), victims.stream())
            .filter(frame -> frame >= 0)
            .toList();
    frames = RowChooser.around(usedFrames, setup.frames());
    slots =
        RowChooser.around(usedSlots.stream().filter(slot -> slot >= 0).toList(), end.slotsUsed());
  }

  /** Just before the step: the pages that it concerns, and that none of its tables shows. */
  List<PageKey> others(MmuState state) {
    PageKey own = new PageKey(step.processId(), step.number());
    List<PageKey> others = new ArrayList<>(List.of(own));
    victims.stream()
        .limit(RowChooser.SOME)
        .forEach(frame -> others.addAll(state.keysInFrame(frame)));
    others.addAll(state.sharers(own));
    return others.stream().distinct().filter(key -> !inLevels(key)).limit(RowChooser.SOME).toList();
  }

  private boolean inLevels(PageKey key) {
    return !rowsByLevel.isEmpty()
        && key.process() == step.processId()
        && rowsByLevel.get(rowsByLevel.size() - 1).contains(key.number());
  }

  MmuPicture take(MmuState state, List<PageKey> others) {
    int slotsUsed = state.slotsUsed();
    return new MmuPicture(
        tlb(state),
        IntStream.range(0, rowsByLevel.size()).mapToObj(level -> level(state, level)).toList(),
        others.stream().map(key -> state.mapping(key.process(), key.number())).toList(),
        frames.stream().map(frame -> new Frame(frame, state.inFrame(frame))).toList(),
        slots.stream()
            .filter(slot -> slot < slotsUsed)
            .map(slot -> new Slot(slot, state.inSlot(slot)))
            .toList(),
        state.chain(step.processId(), step.number()));
  }

  private List<Mapping> tlb(MmuState state) {
    if (setup.machine().tlb().isEmpty()) {
      return List.of();
    }
    CacheGeometry geometry = setup.machine().tlb().get(0).geometry();
    int mask = geometry.entries() <= MmuPicture.WHOLE ? 0 : geometry.sets() - 1;
    List<Mapping> held = state.tlb(number -> ((number ^ step.number()) & mask) == 0);
    List<Integer> own =
        IntStream.range(0, held.size())
            .filter(row -> held.get(row).number() == step.number())
            .boxed()
            .toList();
    return RowChooser.around(own, held.size()).stream().map(held::get).toList();
  }

  private Level level(MmuState state, int level) {
    TableSpec spec = setup.machine().table();
    int below = spec.bitsBelow(level);
    List<Row> rows = new ArrayList<>();
    for (long row : rowsByLevel.get(level)) {
      long first = row << below;
      Mapping page = below == 0 ? state.mapping(step.processId(), first) : null;
      boolean present =
          page == null ? hasTable(state, first, below) : page.has(PageTableEntry.PRESENT);
      boolean valid = state.anyValid(first, first + (1L << below) - 1);
      rows.add(
          new Row(
              spec.indexBits(first, level),
              present ? RowState.PRESENT : valid ? RowState.ABSENT : RowState.INVALID,
              page));
    }
    return new Level(level == 0 || hasTable(state, step.number(), spec.bitsBelow(level - 1)), rows);
  }

  /** Whether there is a table for the pages that differ from this one only in their low bits. */
  private boolean hasTable(MmuState state, long page, int lowBits) {
    long low = (1L << lowBits) - 1;
    return state.hasEntries(step.processId(), page & ~low, page | low);
  }
}
